// A removed version's URLs keep working, and rules may name versions.
import { ruleLineForUrls } from "../../../src/deploy/offered-rules.ts";
import { useEdge } from "../../support/edge.js";
import { page } from "../../support/sites.js";

const edge = useEdge();
const essay = (topic) =>
  page(topic, `<p>${Array.from({ length: 60 }, (_, index) => topic + index).join(" ")}</p>`);
const deploy = (version, more, ...args) =>
  edge.deploy(
    { "index.html": page("Home"), "guide/index.html": page(`Guide ${version}`), ...more },
    ["--version", version, ...args],
  );
const remove = (version, more) => edge.command("remove", { version, ...more });

/** Where a reader ends up: the path, or else the status. */
async function end(path, hops = 0) {
  const { status, headers } = await edge.get(path);
  if (headers.location?.startsWith("/") && hops < 5) {
    return end(headers.location, hops + 1);
  }
  return headers.location ?? (status === 200 ? path : status);
}
const ends = async (expected) =>
  expect(
    Object.fromEntries(
      await Promise.all(Object.keys(expected).map(async (path) => [path, await end(path)])),
    ),
  ).toEqual(expected);

test("a removed version's URLs lead to the same pages in the default, after gc too", async () => {
  const old = {
    "walrus.html": essay("walrus"),
    "only.html": essay("only"),
    _redirects: "/short /walrus.html\n/chat https://example.com/chat",
  };
  await deploy("1.0", old, "--base-path", "/docs", "--aliases", "old", "--agents");
  await deploy("2.0", { "animals/walrus.html": essay("walrus") }, "--full");
  expect(await remove("1.0")).toMatchObject({
    urlChanges: expect.arrayContaining([expect.stringContaining("default version, now 2.0")]),
    warnings: [expect.stringMatching(/^1 page of 1.0 .*\/docs\/1.0\/only.html/)],
  });
  await edge.command("gc", { grace: "0" });
  await ends({
    "/docs/1.0": "/docs/2.0/",
    "/docs/1.0/guide/?a=1": "/docs/2.0/guide/?a=1",
    "/docs/old/guide": "/docs/2.0/guide/",
    "/docs/1.0/walrus": "/docs/2.0/animals/walrus.html",
    "/docs/1.0/walrus.md": "/docs/2.0/animals/walrus.md",
    "/docs/1.0/short": "/docs/2.0/animals/walrus.html",
    "/docs/1.0/chat": "https://example.com/chat",
    "/docs/1.0/_edge/search?q=guide": "/docs/2.0/_edge/search?q=guide",
    "/docs/1.0/only.html": 404,
  });
  expect((await edge.run("rollback", ["1.0"])).stderr).toContain("no longer kept. Deploy it again");
  expect((await edge.command("verify")).ok).toBe(true);

  const moved = { "zoo/walrus.html": essay("walrus") };
  await deploy("3.0", moved, "--follow-moves", "--aliases", "latest", "--alias-mode", "serve");
  await ends({ "/docs/1.0/walrus": "/docs/latest/zoo/walrus.html" });
  await deploy("1.0");
  await ends({ "/docs/1.0/guide/": "/docs/1.0/guide/", "/docs/old/guide/": 404 });
});

test("redirect-to names another, even an older one, and leads on when that goes too", async () => {
  await deploy("1.0", { "a.html": essay("walrus") });
  await deploy("2.0", { "b.html": essay("walrus") }, "--aliases", "two");
  await deploy("3.0", { "c.html": essay("walrus") });
  for (const [to, error] of [
    ["9", 'no version or alias "9"'],
    ["two", "goes with version 2.0"],
  ]) {
    expect((await edge.run("remove", ["2.0", "--redirect-to", to])).stderr).toContain(error);
  }
  expect((await edge.run("remove", ["two", "--redirect-to", "1.0"])).stderr).toContain(
    "is for removing a version",
  );
  edge.r2.reset();
  await remove("2.0", { "dry-run": true });
  expect(edge.r2.writes()).toEqual([]);
  await remove("2.0", { "redirect-to": "1.0" });
  await ends({ "/2.0/b.html": "/1.0/a.html" });
  await remove("1.0");
  await ends({ "/2.0/b.html": "/3.0/c.html", "/1.0/a.html": "/3.0/c.html" });
  await deploy("2.5");
  await remove("2.0", { "redirect-to": "2.5" });
  await ends({ "/2.0/guide/": "/2.5/guide/" });
  expect((await edge.command("list")).retired).toEqual([
    { version: "1.0", redirectTo: null },
    { version: "2.0", redirectTo: "2.5" },
  ]);
});

test("the moves that only a removed version knew still serve the others", async () => {
  await deploy("2.0", { "b.html": essay("walrus") }, "--follow-moves");
  await deploy("1.0", { "a.html": essay("walrus") });
  await remove("1.0");
  await edge.command("gc", { grace: "0" });
  await ends({ "/2.0/a.html": "/2.0/b.html", "/1.0/a.html": "/2.0/b.html" });
});

test("a rollback undoes a removal, with the aliases, the settings and the history", async () => {
  await deploy("1.0", { "first.html": page("First") });
  await deploy("1.0", {}, "--aliases", "lts,stable", "--default", "--keep", "7");
  await deploy("2.0", {}, "--keep", "3");
  await remove("1.0");
  await deploy("2.0", { "new.html": page("New") }, "--aliases", "stable");
  await edge.command("gc");
  await edge.command("rollback", { version: "1.0" });
  await ends({ "/": "/1.0/", "/lts/": "/1.0/", "/stable/": "/2.0/" });
  expect((await edge.command("list", { version: "1.0" })).settings.keep).toBe(7);
  await edge.command("rollback", { version: "1.0" });
  await ends({ "/1.0/first.html": "/1.0/first.html" });
});

test("an undo cannot bring back what was erased", async () => {
  await deploy("1.0", { "key.txt": "secret" });
  await deploy("2.0");
  await remove("1.0");
  await edge.run("erase", ["/key.txt", "--force"]);
  expect((await edge.run("rollback", ["1.0"])).stderr).toContain("no longer kept");
});

describe.each([
  ["redirect", "", "/5.2"],
  ["serve", "/docs", "/latest"],
])("alias-mode %s, base path %j", (mode, base, latest) => {
  const flags = ["--aliases", "latest", "--alias-mode", mode, "--base-path", `${base}/`];
  const under = (expected) =>
    ends(Object.fromEntries(Object.entries(expected).map((pair) => pair.map((p) => base + p))));

  test("a rule that names versions means what it would at the root", async () => {
    const _redirects = [
      "/4.21/* /latest/:splat 301",
      `${base}/3.0/* ${base}/latest/:splat`,
      `${base}/based ${base}/guide/`,
      "/latest/a /latest/guide/",
      "/latest/hidden.html /latest/guide/",
      "/latest/b /guide/",
      "/c /5.2/guide/",
      "/5.2/d /guide/",
      "/e /1.0/guide/",
      "/1.0/f /1.0/guide/",
      "/g /5.2/guide/ 200",
      "/latest/* /5.2/:splat",
    ].join("\n");
    await deploy("1.0", {}, "--base-path", `${base}/`);
    await deploy("4.21");
    const { brokenLinks } = await deploy("5.2", { _redirects, "hidden.html": "" }, ...flags);
    expect(JSON.stringify(brokenLinks ?? [])).not.toContain("_redirects");
    await remove("4.21", { "redirect-to": "1.0" });
    await under({
      "/4.21/guide/": `${latest}/guide/`,
      "/3.0/guide/": `${latest}/guide/`,
      "/latest/based": `${latest}/guide/`,
      "/latest/a": `${latest}/guide/`,
      "/latest/hidden.html": `${latest}/guide/`,
      "/latest/b": `${latest}/guide/`,
      "/latest/c": "/5.2/guide/",
      "/5.2/d": "/5.2/guide/",
      "/latest/e": "/1.0/guide/",
      "/1.0/f": "/1.0/guide/",
      "/latest/g": `${latest}/g`,
      "/latest/guide/": `${latest}/guide/`,
    });
    await deploy("1.0", { _redirects: "/* /latest/:splat" });
    await under({ "/1.0/guide/": `${latest}/guide/` });
  });

  test("the lines that are offered work when they are pasted", async () => {
    await deploy("1.0", {}, "--base-path", `${base}/`);
    await deploy("4.21");
    await deploy("5.2", {}, ...flags);
    await remove("4.21");
    const root = await edge.root();
    const lines = [
      ["/latest/a", "/5.2/guide/"],
      ["/5.2/b%20(c)", "/5.2/guide/"],
      ["/d", "/5.2/guide/"],
      ["/4.21/e", "/5.2/guide/"],
      ["/1.0/f", "/1.0/guide/"],
      ["/5.2/%2A", "/5.2/"],
      ["/5.2/:any", "/5.2/"],
    ].map(([from, to]) => ruleLineForUrls(root, base + from, base + to, true));
    await deploy("5.2", { _redirects: lines.join("\n") });
    await under({
      "/latest/a": `${latest}/guide/`,
      "/5.2/b%20(c)": "/5.2/guide/",
      "/d": `${latest}/guide/`,
      "/4.21/e": `${latest}/guide/`,
      "/1.0/f": "/1.0/guide/",
      "/5.2/guide": "/5.2/guide/",
    });
  });
});

test("a rule for a folder that had the version's name hides nothing, and a loop is still refused", async () => {
  await deploy("dev", { "a.html": "a", _redirects: "/dev/* /guide/:splat" });
  await ends({ "/dev/a.html": "/dev/a.html", "/dev/dev/": "/dev/guide/", "/dev/none": 404 });
  const looping = { "index.html": "", _redirects: "/x/a /y/b\n/y/b /x/a" };
  expect((await edge.tryDeploy(looping, ["--version", "dev"])).stderr).toContain("in a loop");
});

test("a header rule may name the alias that serves the page", async () => {
  const _headers = "/latest/*\n  X-Latest: yes";
  await deploy("1.0", { _headers }, "--aliases", "latest", "--alias-mode", "serve");
  const header = async (path) => (await edge.get(path)).headers["x-latest"];
  expect([await header("/latest/guide/"), await header("/1.0/guide/")]).toEqual(["yes", undefined]);
});

test("Netlify's rules keep their conditions and statuses in a version, and once it is removed", async () => {
  const rules = (...own) => ({
    "404.html": page("Missing"),
    "netlify.toml": "",
    _redirects: [...own, "/* /404.html 404"].join("\n"),
  });
  await deploy("1.0", {
    ...rules(
      "/guide/* /chat",
      "/hallo /guide/ 302 Language=de",
      "/old /404.html 410",
      "/a /guide/",
    ),
    "walrus.html": essay("walrus"),
  });
  await deploy(
    "2.0",
    { ...rules("/1.0/b /2.0/guide/"), "zoo/walrus.html": essay("walrus") },
    "--full",
  );
  const expected = { "/1.0/hallo": 404, "/1.0/b": "/2.0/guide/" };
  await ends({ ...expected, "/1.0/guide/": "/1.0/guide/", "/1.0/old": 410 });
  await remove("1.0");
  await ends({
    ...expected,
    "/1.0/guide/": "/2.0/guide/",
    "/1.0/a": "/2.0/guide/",
    "/1.0/walrus": "/2.0/zoo/walrus.html",
    "/1.0/old": 404,
  });
  const german = await edge.get("/1.0/hallo", { headers: { "accept-language": "de" } });
  expect(german.headers).toMatchObject({
    location: "/2.0/guide/",
    "cache-control": expect.stringMatching(/private|no-store/),
  });
});
