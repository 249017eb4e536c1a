import { startCloudflare } from "../support/cloudflare.js";
import {
  ADMIN_TOKEN,
  eventually,
  fragment,
  SESSION_SECRET,
  signedIn,
  template,
  useSource,
  withSource,
} from "../support/fragments.js";
import { reportOf } from "../support/program.js";
import { page, writeSite } from "../support/sites.js";

let cloudflare;
const source = useSource();
const others = Array.from({ length: 120 }, (_, index) => ({
  id: `other${index}`,
  title: `other${index}`,
}));
beforeAll(async () => (cloudflare = await startCloudflare({ namespaces: others })));
beforeEach(() => cloudflare.forget());
afterAll(() => cloudflare.close());

const SECRETS = { ADMIN_TOKEN, SESSION_SECRET };
const run = (verb, args, env) => cloudflare.run(verb, ["--json", "--no-warm", ...args], env);
function tryDeploy(title, args = [], env = {}) {
  const [site, flags] = withSource({
    "index.html": page(title),
    "who.html": fragment("who"),
    "price.html": fragment("price"),
    "now.html": fragment("price", ' ttl="0"'),
    "bare.html": page("Bare"),
    "news.html": fragment("news"),
    "_fragments/news.html": template({ ttl: 600 }, "{{ data.news.headline }}"),
    "_data/news.yml": "headline: Frost",
    _headers:
      "/who\n  Cache-Control: public, s-maxage=9999\n/bare\n  ! Cache-Control\n/\n  Cache-Control: public, s-maxage=9999",
    "_fragments/who.html": template({ vary: "user" }, "{{ user.name }}"),
    "_fragments/price.html": template({ source: `${source.origin}/price`, ttl: 30 }),
  });
  return run("deploy", [writeSite(site), ...flags, ...args], env);
}
const deploy = async (...args) => reportOf(await tryDeploy(...args));
const bound = (worker = "docs") =>
  cloudflare.state.scripts
    .get(worker)
    .bindings.map(({ name }) => name)
    .sort();
const get = (path, { headers } = {}) =>
  cloudflare.get(path, { headers: { ...headers, host: "docs.team.workers.dev" } });

test("kv and the secrets are bound by the deploy, and stay until an input says otherwise", async () => {
  const { stdout, stderr } = await tryDeploy("One", ["--kv"], SECRETS);
  const all = ["ADMIN_TOKEN", "JEKYLL_EDGE", "KV", "SESSION_SECRET", "SITE"];
  expect(bound()).toEqual(all);
  expect((await get("/who", await signedIn({ name: "Ann" }))).text).toBe("Ann");
  const marker = cloudflare.state.scripts
    .get("docs")
    .bindings.find(({ name }) => name === "JEKYLL_EDGE");
  const written = [
    stdout,
    stderr,
    marker.text,
    ...cloudflare.r2.writes().map(({ body }) => body),
  ].join();
  expect(written).not.toMatch(new RegExp(`${ADMIN_TOKEN}|${SESSION_SECRET}`));

  cloudflare.forget();
  await deploy("One", ["--kv"], SECRETS);
  await deploy("One");
  expect([cloudflare.changes(), cloudflare.r2.writes()]).toEqual([[], []]);

  await deploy("One", ["--no-kv"], { SESSION_SECRET: "another-secret-of-thirty-two-bytes!" });
  expect(bound()).toEqual(all.filter((name) => name !== "KV"));
  expect((await get("/who", await signedIn({ name: "Ann" }))).text).toBe("");
  await deploy("One", ["--kv"], SECRETS);
  expect([bound(), cloudflare.state.namespaces.length]).toEqual([all, 121]);
});

describe("the front cache", () => {
  const through = () => ["--url", cloudflare.origin];
  const isHit = async (path, init) => (await get(path, init)).headers["cf-cache-status"] === "HIT";

  test("needs the admin token before anything is changed", async () => {
    expect(await tryDeploy("Two", ["--front-cache"])).toMatchObject({
      code: 2,
      stderr: expect.stringContaining("ADMIN_TOKEN"),
    });
    expect([cloudflare.changes(), cloudflare.r2.writes()]).toEqual([[], []]);
  });

  test("keeps what is the same for all, briefly, and nothing else", async () => {
    source.routes["/price"] = () => "1";
    await deploy("Two", ["--front-cache", ...through()], SECRETS);
    const ann = await signedIn({ name: "Ann" });
    const unshared = [
      "/who",
      "/_edge/fragments/who",
      "/now",
      "/bare",
      "/missing",
      "/_edge/status",
      "/_edge/search?q=two",
    ];
    for (const path of ["/", "/price", "/price", ...unshared]) {
      await get(path, ann);
    }
    await cloudflare.get("/index.html");
    expect([...cloudflare.front.entries].map(({ target, seconds }) => [target, seconds])).toEqual([
      ["/", 60],
      ["/price", 30],
    ]);
    expect([await isHit("/"), (await get("/who")).text]).toEqual([true, ""]);
  });

  test("is purged through the Worker by an invalidation, a deploy and a rollback", async () => {
    source.routes["/price"] = () => "2";
    reportOf(await run("purge", ["--fragments", "price", ...through()], SECRETS));
    expect([(await get("/price")).text, await isHit("/")]).toEqual(["2", true]);
    await deploy("Three", through(), SECRETS);
    expect((await get("/")).text).toContain("Three");
    reportOf(await run("rollback", through(), SECRETS));
    expect((await get("/")).text).toContain("Two");
  });

  test("is purged when provisional content changes", async () => {
    expect([(await get("/news")).text, await isHit("/news")]).toEqual(["Frost", true]);
    const headers = { authorization: `Bearer ${SECRETS.ADMIN_TOKEN}` };
    await cloudflare.get("/_edge/content?path=_data/news.yml", {
      method: "PUT",
      headers,
      body: "headline: Thaw",
    });
    await eventually(async () => expect((await get("/news")).text).toBe("Thaw"));
  });

  test("a failed purge is an error, which says that the release is live", async () => {
    cloudflare.front.isFailing = true;
    expect(await tryDeploy("Four", through(), SECRETS)).toMatchObject({
      code: 1,
      stderr: expect.stringMatching(/published, but the front cache was not purged.*Rate limit/),
    });
    // An address that has only just been attached may not answer yet.
    const moved = await deploy("Four", ["--domain", "docs.example.com", ...through()], SECRETS);
    expect(moved.warnings).toEqual([expect.stringContaining("front cache was not purged")]);
  });

  test("previews never use it, and an input turns it off", async () => {
    await deploy("Five", ["--preview", "try", "--front-cache", "--kv"], SECRETS);
    expect(cloudflare.state.scripts.get("docs-preview").hasFrontCache).toBe(false);
    expect(bound("docs-preview")).toEqual(["JEKYLL_EDGE", "PREVIEW_HOSTS", "SITE"]);
    await deploy("Six", ["--no-front-cache"]);
    expect([
      cloudflare.state.scripts.get("docs").hasFrontCache,
      bound().includes("FRONT_CACHE"),
    ]).toEqual([false, false]);
  });
});
