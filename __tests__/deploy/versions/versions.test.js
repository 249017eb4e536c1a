import { execFileSync } from "node:child_process";
import { randomBytes } from "node:crypto";
import { join } from "node:path";
import { newestFirst } from "../../../src/shared/versions/version-order.ts";
import { useEdge } from "../../support/edge.js";
import { eventEnv } from "../../support/github.js";
import { cli, reportOf } from "../../support/program.js";
import { page, writeSite } from "../../support/sites.js";

const edge = useEdge();
const site = (version, more) => ({
  "index.html": page(`Home ${version}`),
  "guide/index.html": page("Guide", `<p>walrus edition${version.replace(/\W/g, "")}</p>`),
  ...more,
});
const deploy = (version, args = [], more) =>
  edge.deploy(site(version, more), ["--version", version, ...args]);
const run = async (...args) => reportOf(await edge.run(...args));
const location = async (...args) => (await edge.get(...args)).headers.location;
const listed = async () => (await edge.get("/_edge/versions.json")).json;

test("versions are ordered as versions, with unnumbered ones first", () => {
  const order = [
    "main",
    "dev",
    "10.0",
    "release_2.x",
    "v2.1",
    "2.0.1",
    "2.0",
    "2.0-rc1",
    "2.0-beta2",
    "1.10",
    "1.9",
  ];
  expect(order.toReversed().sort(newestFirst)).toEqual(order);
});

test("aliases, titles and marks make mike's versions.json, and aliases keep path and query", async () => {
  await deploy("1.9", ["--aliases", "latest", "--deprecated"]);
  await deploy("1.10", ["--aliases", "latest, stable", "--title", "1.10 <LTS>"]);
  await deploy("release/2.x", ["--hidden"]);
  await deploy("1.10", [], { "more.html": "x" });
  const expected = [
    { version: "1.10", title: "1.10 <LTS>", aliases: ["latest", "stable"] },
    { version: "1.9", title: "1.9", aliases: [], properties: { deprecated: true } },
  ];
  expect([
    await listed(),
    (await edge.get("/versions.json")).json,
    (await edge.get("/1.9/_edge/versions.json")).json,
  ]).toEqual([expected, expected, expected]);
  expect(await edge.get("/release_2.x/")).toMatchObject({
    status: 200,
    headers: { "x-docs-version": "release_2.x" },
  });
  expect(await edge.get("/latest/guide/?a=1")).toMatchObject({
    status: 302,
    headers: { location: "/1.10/guide/?a=1" },
  });
  expect([await location("/latest"), await location("/1.9?a")]).toEqual(["/1.10/", "/1.9/?a"]);

  await run("alias", ["1.9", "stable", "old", "--no-deprecated"]);
  await run("alias", ["stable", "--default"]);
  expect([await location("/stable/"), await location("/")]).toEqual(["/1.9/", "/1.9/"]);
  await run("alias", ["1.10", "stable"]);
  expect(await location("/")).toBe("/1.10/");
  await run("remove", ["old"]);
  expect((await run("list")).versions).toMatchObject([
    { version: "release_2.x", hidden: true },
    { version: "1.10", default: true },
    { version: "1.9", aliases: [], deprecated: false },
  ]);

  expect((await edge.run("alias", ["1.10", "1.9"])).stderr).toContain('"1.9" is a version');
  expect((await edge.tryDeploy(site("x"), ["--version", "latest"])).stderr).toContain(
    '"latest" is an alias of 1.10',
  );
  expect((await edge.run("remove", ["3.0"])).stderr).toContain("Deployed: release_2.x, 1.10, 1.9");
});

describe("serving", () => {
  const current = { "new.html": page("New"), "sitemap.xml": "<urlset/>", "404.html": "lost" };
  const both = async (args = []) =>
    Promise.all([deploy("1.0", args, { "old.html": page("Old") }), deploy("2.0", args, current)]);

  test("a URL without a version follows the reader's cookie, else the default, and is never shared", async () => {
    await both(["--base-path", "docs"]);
    const as = (version) => ({ headers: { cookie: `a=b; docs_version=${version}` } });
    expect(await edge.get("/docs/guide/?a=1")).toMatchObject({
      status: 302,
      headers: {
        location: "/docs/2.0/guide/?a=1",
        vary: "Cookie",
        "cache-control": "private, no-store",
      },
    });
    expect([
      await location("/docs/guide/", as("1.0")),
      await location("/", as("gone")),
      await location("/docs"),
    ]).toEqual(["/docs/1.0/guide/", "/docs/2.0/", "/docs/2.0/"]);
    expect(await edge.get("/docs/nothing")).toMatchObject({ status: 404, text: "lost" });
    expect((await edge.get("/sitemap.xml", as("1.0"))).text).toBe("<urlset/>");
    expect((await edge.get("/robots.txt")).text).toContain(
      `Sitemap: ${edge.origin}/docs/2.0/sitemap.xml`,
    );
  });

  test("a missing page leads to the default's, unless that is off; old pages point to current ones", async () => {
    await both();
    expect(await edge.get("/1.0/new?a=1")).toMatchObject({
      status: 302,
      headers: { location: "/2.0/new.html?a=1" },
    });
    expect((await edge.get("/1.0/guide/index.html")).headers).toMatchObject({
      "x-docs-version": "1.0",
      link: `<${edge.origin}/2.0/guide/>; rel="canonical"`,
    });
    expect([
      (await edge.get("/1.0/old")).headers.link,
      (await edge.get("/2.0/guide/")).headers.link,
    ]).toEqual([undefined, undefined]);

    await deploy("1.0", ["--no-fallback"]);
    expect((await edge.get("/1.0/new")).status).toBe(404);
  });

  test("search stays in a version, or covers all", async () => {
    await both();
    const urls = async (path) =>
      (await edge.get(path)).json.results.map(({ url, version }) => `${version} ${url}`).sort();
    expect(await urls("/1.0/_edge/search?q=walrus")).toEqual(["1.0 /1.0/guide/"]);
    expect(await urls("/_edge/search?q=walrus")).toEqual(["2.0 /2.0/guide/"]);
    expect(await urls("/2.0/_edge/search?q=walrus&version=1.0")).toEqual(["1.0 /1.0/guide/"]);
    expect(await urls("/1.0/_edge/search?q=walrus&version=*")).toEqual([
      "1.0 /1.0/guide/",
      "2.0 /2.0/guide/",
    ]);
    expect(await edge.search("walrus", { version: "*", limit: 1, page: 2 })).toMatchObject({
      total: 2,
      results: [{ title: "Guide" }],
    });
    expect((await edge.get("/_edge/search?q=a&version=9")).status).toBe(400);
  });

  test("a site beside its versions keeps its own URLs", async () => {
    const [one] = await both();
    const { release } = await edge.deploy({ "index.html": "front", "robots.txt": "own" });
    expect([
      (await edge.get("/")).text,
      (await edge.get("/robots.txt")).text,
      await location("/guide/"),
    ]).toEqual(["front", "own", "/2.0/guide/"]);
    expect((await edge.get("/_edge/status")).json).toMatchObject({
      release,
      versions: { "1.0": { release: one.release } },
    });
    await run("remove", ["--unversioned"]);
    expect(await location("/")).toBe("/2.0/");
  });
});

test("versions share blobs, and one is rolled back, removed or collected without touching another", async () => {
  const photo = { "photo.jpg": randomBytes(300_000) };
  await deploy("1.0", [], photo);
  expect((await deploy("2.0", [], photo)).uploaded.bytes).toBeLessThan(10_000);
  await deploy("2.0", [], { ...photo, "index.html": "broken" });
  const mountOf = async (name) =>
    (await edge.root()).mounts.find(({ version }) => version === name);
  const untouched = await mountOf("1.0");
  expect((await edge.run("rollback")).stderr).toContain("Set --version to one of: 2.0, 1.0");
  await run("rollback", ["2.0"]);
  expect([(await edge.get("/2.0/")).text, await mountOf("1.0")]).toEqual([
    page("Home 2.0"),
    untouched,
  ]);

  await run("remove", ["1.0"]);
  await run("gc", ["--grace", "0"]);
  expect([(await edge.get("/1.0/")).status, (await edge.get("/2.0/photo.jpg")).bytes]).toEqual([
    302,
    photo["photo.jpg"],
  ]);
  expect(await run("verify")).toMatchObject({ ok: true, releases: 2 });
});

test("verify finds a changed byte and a lost pack, and exits with 1", async () => {
  await edge.deploy({ "photo.jpg": randomBytes(1000) });
  const bucket = await edge.bucket();
  const [pack] = await edge.packs();
  const bytes = new Uint8Array(await (await bucket.get(pack)).arrayBuffer());
  bytes[500] ^= 1;
  await bucket.put(pack, bytes);
  expect(await edge.run("verify")).toMatchObject({
    code: 1,
    report: { ok: false, damaged: [{ live: true, files: ["photo.jpg"] }] },
  });
  await bucket.delete(pack);
  expect((await edge.run("verify")).report.damaged).toMatchObject([{ files: ["(manifest)"] }]);
});

test("a wrong baseurl, and a version that YAML read as a number, are explained", async () => {
  const builtFor = (base) => ({
    "index.html": `<a href="${base}/guide/">Guide</a>`,
    "guide/index.html": "",
  });
  expect((await edge.deploy(builtFor("/other"), ["--version", "1.10"])).warnings).toEqual([
    expect.stringContaining("jekyll build --baseurl /1.10"),
    expect.stringContaining("1 link is broken"),
  ]);
  expect((await edge.tryDeploy(builtFor("/1.0"), ["--version", "1"])).stderr).toContain(
    'Quote it: version: "1.0"',
  );
  expect((await deploy("1.1")).warnings).toEqual([expect.stringContaining("If you meant 1.10")]);
});

describe("a slow run for an older commit", () => {
  const live = async () => (await edge.get("/v1/")).text;
  const push = (text, args, options) =>
    edge.deploy({ "index.html": text }, ["--version", "v1", ...args], options);

  test("is told by the commits' times, and gives way unless it is forced or a force push", async () => {
    const by = (sha, minute, id, forced) => ({
      env: eventEnv(
        "push",
        { forced, head_commit: { timestamp: `2026-01-01T00:0${minute}:00Z` } },
        { GITHUB_SHA: sha, GITHUB_RUN_ID: id },
      ),
    });
    await push("new", [], by("b", 2, "20"));
    expect(await push("old", [], by("a", 1, "10"))).toMatchObject({
      changed: false,
      skipped: "older-commit",
    });
    expect(await live()).toBe("new");
    await push("reset", [], by("a", 1, "30", true));
    expect(await live()).toBe("reset");
    await push("forced", ["--force"], by("c", 0, "5"));
    expect(await live()).toBe("forced");
  });

  test("is told by ancestry where git has it", async () => {
    const cwd = writeSite({});
    const env = { ...process.env, GIT_COMMITTER_DATE: "2026-01-01T00:00:00Z" };
    const git = (...args) =>
      execFileSync("git", ["-c", "user.name=test", "-c", "user.email=test@example.com", ...args], {
        cwd,
        env,
        stdio: "ignore",
      });
    git("init");
    ["one", "two"].forEach((message) => git("commit", "--allow-empty", "-m", message));
    await push("new", [], { cwd });
    git("checkout", "HEAD~1");
    expect((await push("old", [], { cwd })).skipped).toBe("older-commit");
  });
});

test("build gives a version its baseurl and configuration, beside the site's own plugins", async () => {
  const cwd = writeSite({
    "docs/_config.yml": "title: Shared\nbaseurl: /wrong",
    "docs/_config.2.0.yml": "title: Two",
    "docs/_plugins/own.rb":
      'Jekyll::Hooks.register(:site, :after_init) { |site| site.config["own"] = ENV.fetch("CLOUDFLARE_API_TOKEN", "ran") }',
    "docs/index.html":
      "---\n---\n<head></head>{{ site.title }} {{ '/a' | relative_url }} {{ site.own }}",
  });
  reportOf(
    await cli(["build", "docs", "--version", "2.0", "--base-path", "d", "--json"], {
      cwd,
      env: { CLOUDFLARE_API_TOKEN: "not-for-plugins" },
    }),
  );
  await edge.deploy(join(cwd, "_site"));
  expect((await edge.get("/")).text).toBe(
    '<head><meta name="edge:type" content="page"></head>Two /d/2.0/a ran',
  );

  writeSite({ "docs/bad.html": "---\n---\n{% nonsense %}" }, cwd);
  expect(await cli(["build", "docs"], { cwd })).toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/bad\.html[^]*Jekyll failed/),
  });
});

describe("crawlers", () => {
  const crawled = useEdge();

  test("get the default version's own robots.txt at the root, whatever their cookie", async () => {
    await crawled.deploy({ "index.html": "one", "robots.txt": "of 1" }, ["--version", "1"]);
    await crawled.deploy({ "index.html": "two", "robots.txt": "of 2" }, ["--version", "2"]);
    const { text, headers } = await crawled.get("/robots.txt", {
      headers: { cookie: "docs_version=1" },
    });
    expect([text, headers["cache-control"]]).toEqual(["of 2", expect.stringContaining("public")]);
  });
});
