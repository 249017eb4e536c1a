import { useEdge } from "../support/edge.js";
import { manyPages, page } from "../support/sites.js";

const edge = useEdge();
const headerOf = async (path, name, init) => (await edge.get(path, init)).headers[name];

test("a rule for a page that has gone answers every spelling that worked", async () => {
  await edge.deploy({ ...manyPages(4), "old/index.html": page("Old"), "was.html": page("Was") });
  const report = await edge.deploy({
    ...manyPages(4),
    _redirects: "/old/ /p1.html 301\n/was.html /p2.html 301",
  });
  const paths = ["/old", "/old/", "/old/index.html", "/was", "/was.html"];
  expect(await Promise.all(paths.map((path) => headerOf(path, "location")))).toEqual([
    ...Array(3).fill("/p1.html"),
    ...Array(2).fill("/p2.html"),
  ]);
  expect(report.vanished).toEqual([]);
});

test("a rule that hides files is counted in a warning and in the summary", async () => {
  const { warnings, urlChanges } = await edge.deploy({
    ...manyPages(3),
    "index.html": page("Home"),
    _redirects: "/* /index.html 200",
  });
  expect([warnings, urlChanges]).toEqual(
    Array(2).fill([expect.stringMatching(/\/\* \/index\.html 200.* hides 3 files/)]),
  );
});

test("of 20,000 rules a request reads a small part, and the first that matches wins", async () => {
  const rules = Array.from({ length: 20_000 }, (_, index) => `/r/${index} /to/${index} 301`);
  const _redirects = [...rules.slice(0, 10), "/r/1* /star 302", ...rules.slice(10)].join("\n");
  await edge.deploy({ "index.html": "home", _redirects });
  await edge.get("/");
  await edge.probe();
  expect(await headerOf("/r/7777", "location")).toBe("/to/7777");
  expect((await edge.probe()).bytes).toBeLessThan(15_000);
  expect([await headerOf("/r/1", "location"), await headerOf("/r/19", "location")]).toEqual([
    "/to/1",
    "/star",
  ]);
});

test("the nearest 404 page answers, and none is listed", async () => {
  await edge.deploy({
    "index.html": page("Home"),
    "404.html": page("Lost"),
    "de/404.html": page("Verloren"),
    "status/400.html": page("Bad request"),
    "status/404.html": page("What 404 means"),
  });
  const titleAt = async (path) => /<h1>(.*)<\/h1>/.exec((await edge.get(path)).text)[1];
  expect(await Promise.all(["/de/a/nope", "/nope", "/status/nope"].map(titleAt))).toEqual([
    "Verloren",
    "Lost",
    "Lost",
  ]);
  expect([(await edge.search("verloren")).total, (await edge.search("means")).total]).toEqual([
    0, 1,
  ]);
});

test("a redirect stub is HTML whatever its name", async () => {
  const stub = '<!DOCTYPE html>\n<html><meta http-equiv="refresh" content="0; url=/"></html>';
  await edge.deploy({ "index.html": "home", "old/index.php": stub });
  expect(await headerOf("/old/index.php", "content-type")).toMatch(/^text\/html/);
});

test.each([
  ["chart-ES2015v2.js", false],
  ["report-20260302.pdf", false],
  ["app-3f9a1c7be2.js", true],
])("%s is kept for a year: %s", async (name, isKept) => {
  await edge.deploy({ "index.html": "home", [name]: "x" });
  expect(/immutable/.test(await headerOf(`/${name}`, "cache-control"))).toBe(isKept);
});

test("_headers may set ETag, and a host's placeholder is one label", async () => {
  const { warnings } = await edge.deploy({
    "index.html": "home",
    _headers: '/\n  ETag: "mine"\nhttps://:name.example.org/*\n  X-Name: :name',
  });
  expect(warnings).toEqual([expect.stringContaining("_headers sets ETag")]);
  expect((await edge.get("/", { headers: { "if-none-match": '"mine"' } })).status).toBe(304);
  const nameAt = (host) =>
    headerOf("/", "x-name", { headers: { host, "x-forwarded-proto": "https" } });
  expect([await nameAt("a.example.org"), await nameAt("a.b.example.org")]).toEqual([
    "a",
    undefined,
  ]);
});

test("ESI's variables work directly in a block, and its comments as the specification says", async () => {
  await edge.deploy({
    "when.html": '<esi:choose><esi:when test="1==1">$(QUERY_STRING{a})</esi:when></esi:choose>',
    "tight.html": "<!--esiX-->",
    "nested.html": "<!--esi a<!--esi b-->c-->",
  });
  const textOf = async (path) => (await edge.get(path)).text.trim();
  expect(await Promise.all(["/when?a=%3C7", "/tight", "/nested"].map(textOf))).toEqual([
    "&lt;7",
    "X",
    "a bc",
  ]);
});
