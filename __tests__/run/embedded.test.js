import { appendFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { build, commitAll, LAYOUT, matter } from "../support/building.js";
import { fragment } from "../support/fragments.js";
import { AS_PERSON, request } from "../support/http.js";
import { BUNDLE, scratch } from "../support/paths.js";
import { cli, reportOf, start } from "../support/program.js";
import { pushTo, WEBHOOK_SECRET } from "../support/pushes.js";
import { page, writeSite } from "../support/sites.js";

let server, state, get;
beforeAll(async () => {
  state = ["--state", scratch()];
  server = start(process.execPath, [BUNDLE, "serve", "--port", "0", ...state]);
  const [, port] = await server.printed(/localhost:(\d+)/);
  get = (path, init) => request(Number(port), path, init);
});
afterAll(() => server.stop());

const run = async (args, options) =>
  reportOf(await cli([...args, "--local", "--json", ...state], options));
const SITE = {
  "index.html": page("Home", fragment("popular")),
  "a.html": page("Sowing", "<p>marrow marrow marrow</p>"),
  "b.html": page("Feeding", "<p>marrow marrow soil</p>"),
};

test("it keeps what the Worker records, so stats and popularity work", async () => {
  const deploy = () => run(["deploy", writeSite(SITE), "--analytics", "--popularity"]);
  const first = async () => (await get("/_edge/search?q=marrow")).json.results[0].url;
  expect((await deploy()).warnings).toEqual([]);
  expect(await first()).toBe("/a.html");
  for (let click = 0; click < 60; click++) {
    await get("/b.html?edge-q=marrow", AS_PERSON);
  }
  await get("/old/feeding", AS_PERSON);
  await get("/_edge/search?q=soil", AS_PERSON);

  // A point as the last release kept it, with no referrer or country.
  const older = { kind: "page", cache: "hit", colo: "", path: "/a.html", query: "", version: "" };
  const rest = {
    client: "reader",
    missing: "",
    milliseconds: 1,
    status: 200,
    results: 0,
    crowd: 3,
  };
  appendFileSync(
    join(state[1], "storage/points.jsonl"),
    `${JSON.stringify({ ...older, ...rest, at: Date.now() / 1000 })}\n`,
  );

  const stats = await run(["stats"]);
  expect([stats.pageViews, stats.referrers]).toEqual([61, []]);
  expect([stats.pages[0].name, stats.unclickedSearches, stats.missingUrls]).toEqual([
    "/b.html",
    [{ name: "soil", total: 1 }],
    [{ name: "/old/feeding", total: 1, redirect: "/old/feeding /b.html 301" }],
  ]);
  await deploy();
  expect(await first()).toBe("/b.html");
  expect((await get("/")).text).toContain('<ul class="edge-popular"><li><a href="/b.html">');
});

test("it takes replicas, and says which inputs have no effect", async () => {
  const site = writeSite({ ...SITE, "c.html": page("Copied") });
  const idle = ["--domain", "docs.example.com", "--kv"];
  const { warnings } = await run(["deploy", site, "--replicas", "weur,apac", ...idle]);
  expect(warnings).toEqual([
    expect.stringMatching(/^--domain has no effect on the embedded edge/),
    expect.stringMatching(/^--kv has no effect on the embedded edge/),
  ]);
  expect((await get("/c.html")).text).toBe(page("Copied"));
  expect(await run(["verify"])).toMatchObject({ ok: true, replicas: [], unchecked: [] });
  const folders = readdirSync(state[1], { recursive: true }).join();
  expect(["weur", "apac", "enam"].map((region) => folders.includes(`-${region}/blobs/`))).toEqual([
    true,
    true,
    false,
  ]);
  await run(["deploy", site, "--replicas", "none"]);
  expect((await get("/c.html")).text).toBe(page("Copied"));
});

test("a signed push shows a commit of the repository on this machine, and an unsigned one is refused", async () => {
  const home = (text) => matter(`${text}\n`, { layout: "default", title: "Home" });
  const source = writeSite({ ...LAYOUT, "index.md": home("Sow in April.") });
  commitAll(source);
  const { site } = await build(source, ["--fast-lane"]);
  await run(["deploy", site, "--source", source, "--fast-lane", "--force"], {
    cwd: source,
    env: { GITHUB_WEBHOOK_SECRET: WEBHOOK_SECRET },
  });
  commitAll(writeSite({ "index.md": home("Sow in May.") }, source));

  expect(
    (await get("/_edge/github", pushTo("main", { secret: "wrong" }, "local/site"))).status,
  ).toBe(401);
  expect((await get("/_edge/local-secrets", { method: "POST", body: "{}" })).status).not.toBe(204);
  expect((await get("/")).text).toContain("Sow in April.");
  await get("/_edge/github", pushTo("main", undefined, "local/site"));
  let text = "";
  for (let tries = 0; tries < 200 && !text.includes("May"); tries++) {
    await get("/_edge/status");
    ({ text } = await get("/"));
  }
  expect(text).toContain("Sow in May.");
});
