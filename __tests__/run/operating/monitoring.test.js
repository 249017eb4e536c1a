import { startCloudflare, TOKEN } from "../../support/cloudflare.js";
import { useEdge } from "../../support/edge.js";
import { ADMIN_TOKEN, SECRETS } from "../../support/fragments.js";
import { AS_PERSON, BROWSER } from "../../support/http.js";
import { reportOf } from "../../support/program.js";
import { runAction } from "../../support/runner.js";
import { manyPages, page, writeSite } from "../../support/sites.js";

const edge = useEdge({ keep: true, env: SECRETS });
const AS_ADMIN = { authorization: `Bearer ${ADMIN_TOKEN}` };
let cloudflare;
beforeAll(async () => (cloudflare = await startCloudflare({ hasAnalytics: false })));
afterAll(() => cloudflare.close());
const run = (verb, args, env) => cloudflare.run(verb, ["--no-warm", ...args], env);

test("_edge/metrics counts deploys and their failures, in Prometheus' format", async () => {
  await edge.deploy({ ...manyPages(30), "index.html": page("Home", "<p>marrow</p>") });
  const failed = await edge.tryDeploy({ "index.html": "Almost nothing" }, ["--url", edge.origin], {
    env: { ADMIN_TOKEN },
  });
  const { text, headers } = await edge.get("/_edge/metrics", { headers: AS_ADMIN });
  const samples = text
    .trim()
    .split("\n")
    .filter((line) => !line.startsWith("#"));
  const values = Object.fromEntries(
    samples.map((line) => line.replace("jekyll_edge_", "").split(" ")),
  );
  expect([failed.code, headers["content-type"]]).toEqual([
    1,
    "text/plain; version=0.0.4; charset=utf-8",
  ]);
  expect(
    samples.filter((line) => !/^\w+(\{\w+="[^"]*"(,\w+="[^"]*")*\})? [\d.]+$/.test(line)),
  ).toEqual([]);
  expect(values).toMatchObject({
    deploys_total: "1",
    deploy_failures_total: "1",
    syncs_total: "0",
  });
  expect(Number(values.deploy_duration_seconds_total)).toBeGreaterThan(0);
  expect(Math.abs(values.deploy_last_success_timestamp_seconds - Date.now() / 1000)).toBeLessThan(
    600,
  );
});

test("stats tells agents from readers", async () => {
  await edge.deploy({ ...manyPages(30), "index.html": page("Home", "<p>marrow</p>") }, [
    "--agents",
  ]);
  await edge.probe({ analytics: true });
  await edge.get("/p1", AS_PERSON);
  await edge.get("/p2", {
    headers: { ...AS_PERSON.headers, accept: "text/markdown", "sec-fetch-site": "same-origin" },
  });
  await edge.get("/p3.md");
  await edge.get("/p3.md");
  await edge.get("/p4", { headers: { "user-agent": "Mozilla/5.0 (compatible; GPTBot/1.2)" } });
  await edge.get("/llms.txt");
  await edge.get("/_edge/mcp", {
    method: "POST",
    body: '{"jsonrpc":"2.0","id":1,"method":"ping"}',
  });
  const { points } = await edge.probe({});
  cloudflare.state.points = points.map((point) => ({
    ...point,
    dataset: "jekyll_edge_docs",
    at: Date.now(),
    interval: 1,
  }));
  expect(reportOf(await run("stats", ["--json"]))).toMatchObject({
    requests: 7,
    agentRequests: 5,
    pages: [{ name: "/p1" }, { name: "/p2" }],
    agentPages: [{ name: "/p3.md", total: 2 }, { name: "/p4" }],
  });
});

test("the Worker records requests with nothing that identifies a reader, and stats allows for sampling", async () => {
  await edge.probe({ analytics: true });
  const headers = {
    cookie: "session=ann",
    "user-agent": `${BROWSER} ann/2.1`,
    referer: "https://example.org/ann",
  };
  for (const path of [
    "/?who=ann",
    "/",
    "/p1",
    "/users/ann@example.org",
    "/_edge/search?q=Marrow",
    "/_edge/search?q=ann@example.org",
  ]) {
    await edge.get(path, { headers });
  }
  await edge.get("/_edge/invalidate", {
    method: "POST",
    headers: AS_ADMIN,
    body: '{"user":"ann"}',
  });
  const { points } = await edge.probe({});
  expect([points.length, JSON.stringify(points)]).toEqual([
    7,
    expect.not.stringMatching(/ann|127\.0/),
  ]);

  // The second request, a hit, was one of a hundred like it.
  const stored = points.map((point, index) => ({
    ...point,
    dataset: "jekyll_edge_docs",
    at: Date.now(),
    interval: index === 1 ? 100 : 1,
  }));
  stored[1].doubles[0] = 7;
  cloudflare.state.points = [...stored, { ...stored[0], at: 0 }];
  const report = reportOf(await run("stats", ["--json"]));
  expect(report).toMatchObject({
    ...{ requests: 105, searches: 2, invalidations: 1, latency: { p50: 7 } },
    pages: [
      { name: "/", total: 101 },
      { name: "/p1", total: 1 },
    ],
    emptySearches: [{ name: "…", total: 1 }],
    regions: [{ total: 105 }],
    advice: [expect.stringContaining("Readers find nothing")],
  });
  expect(report.hitRate).toBeGreaterThan(100 / 105);
  expect((await run("stats", [])).stdout).toMatch(/Hit rate +9\d\.\d%[^]*"marrow" +1/);
  const { summary } = await runAction(
    { command: "stats", "api-token": TOKEN, name: "docs" },
    { env: cloudflare.env },
  );
  expect(summary).toMatch(
    /```mermaid\n.*\nxychart-beta\n.* by hour .*\n.*\n.*\nbar \[(0,){23,24}102(,0)?\]\n```[^]*<table>/,
  );
});

test("each part is provisioned from inputs; an account without Analytics Engine gets a warning and a working site", async () => {
  const deploy = async (args, env) => {
    const site = writeSite({ "index.html": page("Home") });
    const common = [site, "--json", "--url", cloudflare.origin];
    const report = reportOf(await run("deploy", [...common, ...args], env));
    // Nothing is purged or warmed, so the Worker could keep the root before for two seconds.
    await cloudflare.get("/_edge/status");
    return report;
  };
  const bound = () =>
    cloudflare.state.scripts
      .get("docs")
      .bindings.map(({ name }) => name)
      .sort()
      .join(" ");
  const all = ["--analytics", "--live", "--replicas", "weur"];
  const { warnings } = await deploy(all, {
    GITHUB_WEBHOOK_SECRET: "secret",
    GITHUB_WEBHOOK_TOKEN: "token",
  });
  expect(warnings).toEqual([expect.stringContaining("Analytics Engine is not enabled")]);
  // Although warming is off, the deploy asked too, which is how the hub hears of a release.
  expect(cloudflare.visits).toEqual(["/_edge/status", "/_edge/status"]);
  expect(bound()).toBe("GITHUB_TOKEN GITHUB_WEBHOOK_SECRET HUB JEKYLL_EDGE REPLICA_WEUR SITE");
  expect([cloudflare.state.hints["docs-weur"], (await cloudflare.get("/")).text]).toEqual([
    "weur",
    expect.stringContaining("_edge/live.js"),
  ]);

  cloudflare.state.hasAnalytics = true;
  await deploy(["--analytics", "--no-live", "--replicas", "none"]);
  expect(bound()).toBe("GITHUB_TOKEN GITHUB_WEBHOOK_SECRET JEKYLL_EDGE METRICS SITE");
  expect((await cloudflare.get("/")).text).toBe(page("Home"));
});
