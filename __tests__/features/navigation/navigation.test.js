import { load } from "cheerio";
import { useEdge } from "../../support/edge.js";
import { fragment } from "../../support/fragments.js";
import { manyPages, page } from "../../support/sites.js";

const edge = useEdge();
const ALL = ["sidebar", "breadcrumbs", "prev-next"].map((name) => fragment(name)).join("");

function doc(title, fields = {}, body = ALL) {
  const head = Object.entries(fields).map(
    ([name, value]) => `<meta name="edge:${name}" content="${value}">`,
  );
  return page(title, body, { head: head.join("") });
}
const outline = (nodes) =>
  nodes.map(({ title, children }) =>
    children.length > 0 ? { [title]: outline(children) } : title,
  );
const textsAt = async (path, selector) => {
  const $ = load((await edge.get(path)).text);
  return $(selector)
    .toArray()
    .map((node) => $(node).text());
};

const SITE = {
  "index.html": doc("Home"),
  "about.html": doc("About &lt;us&gt;"),
  "guide/index.html": doc("Guide", { "nav-order": 1 }),
  "guide/ten.html": doc("Ten", { "nav-order": 10 }),
  "guide/two.html": doc("Two", { "nav-order": 2 }),
  "guide/zero.html": doc("Unordered"),
  "elsewhere.html": doc("Adopted", { parent: "Two" }),
  "by-path.html": doc("By path", {
    parent: "/guide/two.html",
    "nav-group": "Extras",
    "nav-title": "Short",
  }),
  "how-to/step-10.html": doc("Step 10"),
  "how-to/step-9.html": doc("Step 9"),
  "secret.html": doc("Secret", { "nav-exclude": true }),
  "child.html": doc("Child", { parent: "Secret" }),
  "loop-a.html": doc("Loop A", { parent: "Loop B" }),
  "loop-b.html": doc("Loop B", { parent: "Loop A" }),
  "moved.html": page("Moved", "", { head: '<meta http-equiv="refresh" content="0; url=/">' }),
  "404.html": doc("Lost"),
  "2026/01/01/a.html": doc("First post"),
  "2026/02/01/b.html": doc("Second post"),
};

test("the tree comes from nav_order, parent and nav_exclude, else from the paths", async () => {
  const { warnings } = await edge.deploy(SITE, ["--base-path", "docs"]);
  const tree = (await edge.get("/docs/_edge/navigation.json")).json;
  expect(outline(tree)).toEqual([
    "Home",
    { Guide: [{ Two: ["Adopted", { Extras: ["Short"] }] }, "Ten", "Unordered"] },
    "About <us>",
    { "How to": ["Step 9", "Step 10"] },
    { "Loop B": ["Loop A"] },
  ]);
  expect(tree[1].url).toBe("/docs/guide/");
  expect(warnings).toEqual([expect.stringContaining('/docs/loop-b.html ("Loop A" lies under it)')]);

  const at = (selector) => textsAt("/docs/elsewhere", selector);
  expect(await at(".edge-open > a")).toEqual(["Guide", "Two"]);
  expect(await at(".edge-sidebar [aria-current]")).toEqual(["Adopted"]);
  expect(await at(".edge-sidebar > ul > li:not([class]) > a")).toEqual(["Home", "About <us>"]);
  expect(await at(".edge-breadcrumbs li")).toEqual(["Guide", "Two", "Adopted"]);
  expect(await at("[rel=prev], [rel=next]")).toEqual(["Two", "Short"]);
  expect(await textsAt("/docs/2026/02/01/b", "[rel=prev], [rel=next]")).toEqual(["First post"]);
  expect(
    await textsAt("/docs/secret", ".edge-prev-next, .edge-breadcrumbs, [aria-current]"),
  ).toEqual([]);
});

test("adding a page uploads that page and the tree, and every page shows it", async () => {
  const many = Object.entries(manyPages(400, (index) => `<p>${"Text. ".repeat(index)}</p>${ALL}`));
  const site = {
    "index.html": doc("Home"),
    ...Object.fromEntries(many.map(([path, html], index) => [`part${index % 4}/${path}`, html])),
  };
  await edge.deploy(site);
  const report = await edge.deploy({ ...site, "part1/new.html": doc("A new page") });
  expect(report).toMatchObject({ files: { added: 1, changed: 0 }, uploaded: { objects: 3 } });
  expect(report.uploaded.bytes).toBeLessThan(20_000);
  expect(await textsAt("/part1/p5", "details a")).toContain("A new page");
  // In a large tree, the other branches are only links.
  expect(await textsAt("/part1/p5", ".edge-branch")).toEqual(["Part0", "Part2", "Part3"]);
});

test("related pages are alike in text, share a category, or link a guide to the API and back", async () => {
  const about = (title, text, fields) => doc(title, fields, `<p>${text}</p>${fragment("related")}`);
  await edge.deploy({
    "bees.html": about("Keeping bees", "Hives need frames, wax and a queen. Honey follows."),
    "honey.html": about("Harvesting honey", "Lift the frames from the hive, and cut the wax."),
    "tax.html": about("Tax", "Receipts and invoices.", { category: "money" }),
    "loans.html": about("Loans", "Interest compounds.", { category: "money" }),
    "start.html": about("Tutorial", 'Begin <a href="api/get/">here</a>.'),
    "api/get/index.html": about("Fetch widget", "Returns JSON.", { type: "api" }),
  });
  const related = (path) => textsAt(path, ".edge-related a");
  expect(await Promise.all(["/bees", "/tax", "/start", "/api/get/"].map(related))).toEqual([
    ["Harvesting honey"],
    ["Loans"],
    ["Fetch widget"],
    ["Tutorial"],
  ]);
});

test("broken links and anchors are reported, and can fail the deploy", async () => {
  const links = [
    "/a#here",
    "/a#inside",
    "/old",
    "https://example.org/x",
    "#top",
    "/gone",
    "/a#nowhere",
  ];
  const site = {
    "index.html": page("Home", links.map((href) => `<a href="${href}">link</a>`).join("")),
    "a.html": page("A", '<p id="here"></p><esi:include src="/part.html"/>'),
    "part.html": '<p id="inside"></p>',
    _redirects: "/old /a",
  };
  const failed = await edge.tryDeploy(site, ["--broken-links", "fail"]);
  expect([failed.code, failed.stderr, edge.r2.writes()]).toEqual([
    1,
    expect.stringMatching(/\/ → \/a#nowhere\s+\/ → \/gone/),
    [],
  ]);
  expect(await edge.deploy(site)).toMatchObject({
    brokenLinks: [
      { from: "/", to: "/a#nowhere" },
      { from: "/", to: "/gone" },
    ],
    warnings: [expect.stringContaining("2 links are broken")],
  });
});

test("a large tree is kept through an edit, and made again when a page is renamed or replaced", async () => {
  const files = manyPages(300);
  const treeAfter = async (changes) => {
    await edge.deploy({ ...files, ...changes }, ["--force"]);
    return (await edge.get("/_edge/navigation.json")).text;
  };
  const first = await treeAfter({ "x.html": page("Named") });
  expect(await treeAfter({ "x.html": page("Named", "<p>Edited.</p>") })).toBe(first);
  expect(await treeAfter({ "x.html": page("Renamed") })).toContain("Renamed");
  expect(await treeAfter({ "x.txt": "" })).not.toContain("Renamed");
});
