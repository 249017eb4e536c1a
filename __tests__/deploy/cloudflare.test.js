import { r2Endpoint } from "../../src/hosts/r2/endpoint.ts";
import { envelope, startCloudflare } from "../support/cloudflare.js";
import { ORIGIN_ANSWER } from "../support/cloudflare-edge.js";
import { ACCOUNT } from "../support/cloudflare-routes.js";
import { reportOf } from "../support/program.js";
import { manyPages, page, writeSite } from "../support/sites.js";

let cloudflare;
const open = async (overrides) => (cloudflare = await startCloudflare(overrides));
afterEach(() => cloudflare?.close().then(() => (cloudflare = undefined)));

const SITE = { "index.html": page("Home"), "a.html": page("A"), "d/index.html": page("D") };
const DOMAIN = ["--domain", "docs.example.com"];
const without = (permission) =>
  ["scripts", "r2", "zones", "routes", "purge", "accounts"].filter((name) => name !== permission);

function run(verb, args = [], env = {}) {
  const warm = args.includes("--url") ? [] : ["--no-warm"];
  return cloudflare.run(verb, ["--json", ...warm, ...args], env);
}
const tryDeploy = (files, args = [], env) => run("deploy", [writeSite(files), ...args], env);
const deploy = async (...args) => reportOf(await tryDeploy(...args));
const purged = (kind) => cloudflare.state.purges.flatMap((purge) => purge[kind] ?? []);
const marker = () =>
  cloudflare.state.scripts.get("docs").bindings.find(({ name }) => name === "JEKYLL_EDGE");

describe("setting up", () => {
  test("one token makes the bucket, the Worker and its address, and a second run changes nothing", async () => {
    await open();
    expect((await deploy(SITE, ["--dry-run"])).files.added).toBe(3);
    expect([cloudflare.changes(), cloudflare.r2.writes()]).toEqual([[], []]);

    expect((await deploy(SITE)).url).toBe("https://docs.team.workers.dev/");
    expect(cloudflare.state.scripts.get("docs").flags).toEqual(["global_fetch_strictly_public"]);
    expect(cloudflare.changes()).toEqual([
      "POST /r2/buckets",
      "PUT /workers/scripts/docs",
      "POST /workers/scripts/docs/subdomain",
    ]);
    expect((await cloudflare.get("/a")).text).toBe(SITE["a.html"]);

    cloudflare.forget();
    await deploy(SITE);
    expect([cloudflare.changes(), cloudflare.r2.writes()]).toEqual([[], []]);
    await deploy({ ...SITE, _redirects: "/old /a" });
    expect(cloudflare.changes()).toEqual([]);
  });

  test("the API is asked for the release and the date that wrangler gets", async () => {
    const { state } = await open();
    await deploy(SITE);
    await deploy(SITE, ["--preview", "one"]);
    const sent = (calls, header) => calls.map(({ headers }) => headers[header]);
    const switches = state.calls.filter(
      ({ method, path }) => method === "POST" && path.endsWith("/subdomain"),
    );
    expect(new Set(sent(state.calls, "api-version"))).toEqual(new Set(["2026-10-01.epoch"]));
    expect(sent(switches, "cloudflare-workers-script-api-date")).toEqual([
      "2025-08-01",
      "2025-08-01",
    ]);
  });

  test("a bucket lock is named, and not taken for a lost race", async () => {
    const { r2 } = await open();
    await deploy(SITE);
    r2.lockedPrefixes = ["jekyll-edge/"];
    const edited = { ...SITE, "a.html": "new" };
    expect((await tryDeploy(edited)).stderr).toMatch(/bucket lock rule.*jekyll-edge\/root.json/);
    const refused = r2.writes().filter(({ status }) => status === 409);
    expect(refused.filter(({ key }) => key.endsWith("root.json"))).toHaveLength(1);
    r2.lockedPrefixes = [];
    expect((await deploy(edited)).changed).toBe(true);
  });

  test("a file that Cloudflare compressed is revalidated by its weak ETag", async () => {
    await open();
    await deploy({ ...SITE, "a.css": "a { color: red }" });
    const headers = { "accept-encoding": "gzip" };
    const { etag } = (await cloudflare.get("/a.css", { headers })).headers;
    const again = await cloudflare.get("/a.css", {
      headers: { ...headers, "if-none-match": etag },
    });
    expect([etag.slice(0, 2), again.status]).toEqual(["W/", 304]);
  });

  test("a token that an account owns works too, as does a jurisdiction", async () => {
    await open({ tokenOwner: "account" });
    await deploy(SITE, ["--jurisdiction", "EU"]);
    expect(cloudflare.state.buckets.get("docs")).toBe("eu");
    expect(cloudflare.state.scripts.get("docs").bindings[0]).toMatchObject({
      name: "SITE",
      jurisdiction: "eu",
    });
    expect([r2Endpoint("id", "default"), r2Endpoint("id", "eu")]).toEqual([
      "https://id.r2.cloudflarestorage.com",
      "https://id.eu.r2.cloudflarestorage.com",
    ]);
  });

  test("an older Worker is replaced, keeping the user's secrets and bindings; a newer one stops the deploy", async () => {
    await open();
    await deploy(SITE);
    const own = [
      { type: "secret_text", name: "ADMIN_TOKEN", text: "theirs" },
      { type: "plain_text", name: "COLOUR", text: "red" },
    ];
    cloudflare.state.scripts.get("docs").bindings.push(...own);

    marker().text = JSON.stringify({ version: "999.0.0", build: "later" });
    cloudflare.forget();
    expect((await tryDeploy({ ...SITE, "new.txt": "new" })).stderr).toContain(
      "is from jekyll-edge 999.0.0",
    );
    expect([cloudflare.changes(), cloudflare.r2.writes()]).toEqual([[], []]);

    marker().text = JSON.stringify({ version: "0.0.1", build: "earlier" });
    await deploy(SITE);
    expect(cloudflare.changes()).toEqual(["PUT /workers/scripts/docs"]);
    expect(cloudflare.state.scripts.get("docs").bindings).toEqual(expect.arrayContaining(own));
  });

  test("a Worker moves to another bucket only with force, and once that one holds the site", async () => {
    const { state, r2 } = await open();
    await deploy(SITE);
    cloudflare.forget();
    for (const args of [
      ["--bucket", "other"],
      ["--bucket", "other", "--jurisdiction", "eu"],
    ]) {
      expect((await tryDeploy(SITE, args)).stderr).toContain(
        "serves from bucket docs, and this run uses other",
      );
    }
    let writesAtUpload;
    state.intercept = (call, pass) => {
      writesAtUpload ??=
        call.method === "PUT"
          ? r2
              .writes()
              .filter(({ status }) => status === 200)
              .map(({ key }) => key)
          : undefined;
      return pass();
    };
    await deploy(SITE, ["--bucket", "other", "--force"]);
    expect(writesAtUpload).toContain("jekyll-edge/root.json");
    expect(state.scripts.get("docs").bindings[0].bucket_name).toBe("other");
  });

  test("someone else's Worker, domain or route is taken only with force", async () => {
    const { state } = await open({
      scripts: new Map([["docs", { bindings: [], enabled: true }]]),
      domains: [{ hostname: "docs.example.com", service: "shop" }],
      routes: [{ id: "r", pattern: "example.com/docs/*", script: "shop" }],
    });
    expect((await tryDeploy(SITE)).stderr).toMatch(/jekyll-edge did not make it.*force/);
    expect(cloudflare.changes()).toEqual([]);
    await deploy(SITE, ["--force"]);

    for (const address of [DOMAIN, ["--route", "example.com/docs/*"]]) {
      expect((await tryDeploy(SITE, address)).stderr).toContain('is served by Worker "shop"');
      await deploy(SITE, [...address, "--force"]);
    }
    expect([state.domains[0].service, state.routes[0].script]).toEqual(["docs", "docs"]);
  });

  test("a route sets the base path, and later runs remember where the site is", async () => {
    const { state } = await open();
    expect((await deploy(SITE, ["--route", "https://example.com/docs"])).url).toBe(
      "https://example.com/docs/",
    );
    expect(state.routes).toMatchObject([
      { pattern: "example.com/docs/*", script: "docs" },
      { pattern: "example.com/docs", script: "docs" },
      { pattern: "example.com/docs*", script: "docs-slash" },
    ]);
    expect((await cloudflare.get("/docs/a")).status).toBe(200);

    const atRoot = await tryDeploy(SITE, ["--base-path", "/"]);
    expect(atRoot.stderr).toContain("Set --base-path to /docs/");
    expect((await deploy({ ...SITE, "b.html": "b" })).url).toBe("https://example.com/docs/");
    expect(state.scripts.get("docs").enabled).toBe(false);
    expect((await deploy(SITE, ["--domain", "workers.dev", "--base-path", "/"])).url).toBe(
      "https://docs.team.workers.dev/",
    );
  });

  test("a link with a query and no slash reaches a site on a route, and its neighbours stay the origin's", async () => {
    await open();
    await deploy(SITE, ["--route", "example.com/docs/*"]);
    const get = (path) => cloudflare.get(path, { headers: { host: "example.com" } });
    expect(await get("/docs?utm=x")).toMatchObject({
      status: 301,
      headers: { location: "/docs/?utm=x" },
    });
    expect((await get("/docs/?utm=x")).text).toBe(SITE["index.html"]);
    expect([(await get("/docs-old?a")).text, (await get("/docsearch/")).text]).toEqual([
      ORIGIN_ANSWER,
      ORIGIN_ANSWER,
    ]);
    cloudflare.forget();
    await deploy(SITE, ["--route", "example.com/docs/*"]);
    expect(cloudflare.changes()).toEqual([]);
  });

  test("a site that moves to another folder, or takes over another's, is the one that answers", async () => {
    await open({ routes: [{ id: "r", pattern: "example.com/docs*", script: "shop" }] });
    const get = (path) => cloudflare.get(path, { headers: { host: "example.com" } });
    expect((await deploy(SITE, ["--route", "example.com/docs/*"])).warnings).toEqual([
      expect.stringMatching(/route example.com\/docs\*, which is served by Worker "shop".*force/),
    ]);
    await deploy(SITE, ["--route", "example.com/docs/*", "--force"]);
    expect((await get("/docs/")).text).toBe(SITE["index.html"]);

    await deploy(SITE, ["--route", "example.com/manual/*"]);
    expect([(await get("/manual?a")).status, (await get("/docs?a")).status]).toEqual([301, 301]);
    expect((await get("/docs/")).text).not.toBe(ORIGIN_ANSWER);
  });

  test("those neighbours are never taken from another Worker", async () => {
    const { state } = await open({
      routes: [{ id: "r", pattern: "*example.com/*", script: "shop" }],
    });
    const { warnings } = await deploy(SITE, ["--route", "example.com/docs/*"]);
    expect(warnings).toEqual([
      expect.stringMatching(/query and no slash.*route \*example.com\/\* has/),
    ]);
    expect([state.routes.length, [...state.scripts.keys()]]).toEqual([3, ["docs"]]);
  });

  test("plain HTTP on the site's own domain is redirected", async () => {
    await open();
    await deploy(SITE, DOMAIN);
    const headers = { host: "docs.example.com", "x-forwarded-proto": "http" };
    await cloudflare.get("/_edge/status");
    expect(await cloudflare.get("/a?b=1", { headers })).toMatchObject({
      status: 301,
      headers: { location: "https://docs.example.com/a?b=1" },
    });
  });

  test("limits, placement and logs survive an upload, until the plan no longer has limits", async () => {
    const { state } = await open({ isPaid: true });
    await deploy(SITE);
    const settings = {
      limits: { cpu_ms: 50 },
      placement: { mode: "smart" },
      observability: { enabled: true },
    };
    const upload = async () => {
      marker().text = JSON.stringify({ version: "0.0.1", build: "earlier" });
      await deploy(SITE);
      const { limits, placement, observability } = state.scripts.get("docs");
      return { limits, placement, observability };
    };
    Object.assign(state.scripts.get("docs"), settings);
    expect(await upload()).toEqual(settings);
    state.isPaid = false;
    expect(await upload()).toEqual({ ...settings, limits: undefined });
  });

  test("an account with no subdomain is told so on its own domain too, and a long name still has previews", async () => {
    const { state } = await open({ subdomain: undefined });
    expect((await tryDeploy(SITE, DOMAIN)).stderr).toContain("even of a site on its own domain");
    state.subdomain = "team";
    const name = "a-very-long-name-".repeat(3).slice(0, 50);
    const { url } = await deploy(SITE, ["--name", name, "--bucket", "docs", "--preview", "pr-1"]);
    expect(url).toMatch(/^https:\/\/pr-1-a-very-long-name-a-\w{6}-preview\.team/);
    expect((await cloudflare.get("/a", { headers: { host: new URL(url).host } })).status).toBe(200);
  });

  test("workers.dev stays off once its owner has turned it off", async () => {
    const { state } = await open();
    await deploy(SITE);
    state.scripts.get("docs").enabled = false;
    await deploy({ ...SITE, "b.html": "b" });
    expect(state.scripts.get("docs").enabled).toBe(false);
  });

  test("each call survives a lost reply", async () => {
    const { state } = await open();
    const dropped = new Set();
    state.intercept = async ({ method, path }, pass) => {
      const reply = await pass();
      return dropped.has(method + path) ? reply : void dropped.add(method + path);
    };
    expect((await deploy(SITE, ["--route", "example.com/*"])).warnings).toEqual([]);
    expect([state.routes.length, (await cloudflare.get("/a")).status]).toEqual([1, 200]);
  });

  test.each([
    ["no R2 permission", { permissions: without("r2") }, [], "Workers R2 Storage: Edit"],
    ["no Workers permission", { permissions: without("scripts") }, [], "Workers Scripts: Edit"],
    ["no zone permission", { permissions: without("zones") }, DOMAIN, "Zone: Read"],
    [
      "no routes permission",
      { permissions: without("routes") },
      ["--route", "example.com/*"],
      "Workers Routes: Edit",
    ],
    ["no way to find the account", { permissions: without("accounts") }, [], "Set --account-id"],
    [
      "several accounts",
      {
        accounts: [
          { id: ACCOUNT, name: "One" },
          { id: "b", name: "Two" },
        ],
      },
      [],
      "Two (b). Set --account-id",
    ],
    ["an expired token", { tokenStatus: "expired" }, [], "token is expired"],
    ["R2 not enabled", { hasR2: false }, [], "R2 is not enabled"],
    ["no workers.dev subdomain", { subdomain: undefined }, [], "no workers.dev subdomain"],
  ])("%s is named, and nothing is made", async (_, overrides, args, message) => {
    const { state } = await open(overrides);
    expect(await tryDeploy(SITE, args)).toMatchObject({
      code: 1,
      stderr: expect.stringContaining(message),
    });
    expect([state.buckets.size, state.scripts.size]).toEqual([0, 0]);
    expect(new Set(state.calls.map(({ target }) => target)).size).toBe(state.calls.length);
  });

  test("a wrong token, bad input and a host with DNS records each get their remedy", async () => {
    await open({ hostsWithRecords: ["docs.example.com"] });
    expect((await tryDeploy({ ...SITE, _redirects: "bad" })).code).toBe(1);
    expect(cloudflare.changes()).toEqual([]);

    const wrong = await tryDeploy(SITE, [], { CLOUDFLARE_API_TOKEN: "wrong-token-value" });
    expect(wrong.stderr).toContain("does not accept the API token");
    expect(wrong.stdout + wrong.stderr).not.toContain("wrong-token-value");

    expect((await tryDeploy(SITE, DOMAIN)).stderr).toContain("has DNS records of its own");
    expect((await deploy(SITE)).url).toBe("https://docs.team.workers.dev/");
  });
});

describe("refreshing caches", () => {
  const at = (paths) => paths.map((path) => `https://docs.example.com${path}`).sort();

  test("every spelling of what changed is purged, with the pages that include it and the root's tag", async () => {
    await open();
    const site = {
      ...SITE,
      "my page.html": "x",
      "with.html": '<esi:include src="/part.txt"/>',
      "part.txt": "1",
    };
    await deploy(site, DOMAIN);
    cloudflare.forget();

    const edited = { ...site, "d/index.html": page("New"), "part.txt": "2" };
    delete edited["my page.html"];
    const report = await deploy(edited);
    const expected = at([
      "/d/",
      "/d",
      "/d/index",
      "/d/index.html",
      "/my%20page",
      "/my%20page.html",
      "/part.txt",
      "/with",
      "/with.html",
    ]);
    expect(purged("files").sort()).toEqual(expected);
    expect(purged("tags")).toEqual([expect.stringContaining("-root-")]);
    expect(report.purged).toEqual({ urls: 9, tags: 1 });

    cloudflare.forget();
    reportOf(await run("rollback"));
    expect(purged("files")).toEqual(expect.arrayContaining(at(["/d/", "/with"])));

    // A deploy that only moves an alias changes the root alone.
    await deploy(site, ["--version", "2.0"]);
    cloudflare.forget();
    const labelled = ["--version", "2.0", "--aliases", "latest"];
    expect((await deploy(site, [...labelled, "--dry-run"])).changed).toBe(true);
    expect((await deploy(site, labelled)).changed).toBe(true);
    expect(purged("tags")).toEqual([expect.stringContaining("-root-")]);
    expect((await deploy(site, [...labelled, "--dry-run"])).changed).toBe(false);
  });

  test("a page is purged when only the name of its asset changed", async () => {
    await open();
    const site = {
      ...SITE,
      "with.html": '<esi:include src="/part.html"/>',
      "part.html": '<img src="/i.png">',
    };
    await deploy({ ...site, "i.png": "1" }, [...DOMAIN, "--immutable-assets"]);
    cloudflare.forget();
    await deploy({ ...site, "i.png": "2" }, ["--immutable-assets"]);
    expect(purged("files").sort()).toEqual(
      at(["/i.png", "/part", "/part.html", "/with", "/with.html"]),
    );
  });

  test("URLs go a hundred a call, and a long list becomes a tag", async () => {
    const { state } = await open();
    const site = (edited, part) => ({
      ...manyPages(
        300,
        (index) => `${index < edited ? "new" : "old"}<esi:include src="/part.txt"/>`,
      ),
      "part.txt": part,
    });
    await deploy(site(0, "1"), DOMAIN);
    const purgesFor = async (files) => {
      cloudflare.forget();
      await deploy(files);
      return state.purges.map(
        ({ files: urls, tags }) => urls?.length ?? tags.map((tag) => tag.split("-")[2]).join(),
      );
    };
    expect(await purgesFor(site(120, "1"))).toEqual(["root", 100, 100, 40]);
    expect(await purgesFor(site(120, "2"))).toEqual(["root,fragment", 1]);
    expect(await purgesFor(manyPages(300))).toEqual(["root,mount"]);
  });

  test("changed pages are warmed once the release answers, the most important first, within a budget", async () => {
    await open();
    const deep = Object.fromEntries(
      Object.entries(manyPages(80)).map(([path, html]) => [`a/deep/${path}`, html]),
    );
    const report = await deploy(
      { ...deep, "zebra.html": page("Zebra"), "index.html": page("Home"), "a.css": "" },
      ["--url", cloudflare.origin],
    );
    expect(report.warmed).toBe(50);
    expect(cloudflare.visits[0]).toBe("/_edge/status");
    expect(cloudflare.visits).toHaveLength(51);
    expect(cloudflare.visits).toEqual(expect.arrayContaining(["/", "/zebra.html"]));
    expect((await cloudflare.get("/zebra.html")).headers["x-edge-cache"]).toBe("hit");
  });

  test("a failed purge or warm is a warning", async () => {
    const { state } = await open({ permissions: without("purge") });
    expect((await deploy(SITE, DOMAIN)).warnings).toEqual([
      expect.stringContaining("Cache Purge: Purge"),
    ]);

    // The API's own port stands in for a site behind a bot challenge.
    state.intercept = ({ path }, pass) => {
      if (path.endsWith("/purge_cache")) {
        return envelope(429, [{ code: 1134, message: "Rate limit reached." }], null, {
          "retry-after": "60",
        });
      }
      return path === "/_edge/status"
        ? { status: 403, headers: { "cf-mitigated": "challenge" } }
        : pass();
    };
    const report = await deploy({ ...SITE, "a.html": "new" }, [
      "--url",
      cloudflare.env.CLOUDFLARE_BASE_URL,
    ]);
    expect(report).toMatchObject({
      changed: true,
      warmed: 0,
      warnings: [expect.stringContaining("Rate limit"), expect.stringContaining("Bot Fight Mode")],
    });
  });
});
