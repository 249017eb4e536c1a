import { useEdge } from "../../support/edge.js";
import { fragment, withSource } from "../../support/fragments.js";
import { page } from "../../support/sites.js";

const edge = useEdge();
const NOINDEX = { head: '<meta name="robots" content="noindex">' };
const ESSAY =
  "<p>Sow the marrows in May, under glass, and plant them out after the last frost.</p>";
const rpc = async (name, given) => {
  const params = { name, arguments: given };
  const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "tools/call", params });
  return edge.get("/_edge/mcp", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body,
  });
};
const deploy = (files, ...args) => edge.deploy(...withSource(files, "--agents", ...args));

/** The lists that name the page whose title is `Zebra`. */
async function listsWithZebra() {
  const answers = {
    search: edge.get("/_edge/search?q=stripes"),
    suggestions: edge.get("/_edge/suggestions?path=/stripes"),
    navigation: edge.get("/_edge/navigation.json"),
    llms: edge.get("/llms.txt"),
    full: edge.get("/llms-full.txt"),
    markdown: edge.get("/zoo/z.md"),
    listed: rpc("list_pages", {}),
    read: rpc("read_page", { url: "/zoo/z/" }),
    loop: edge.get("/_edge/fragments/all"),
    popular: edge.get("/_edge/fragments/popular"),
  };
  const names = [];
  for (const [name, answer] of Object.entries(answers)) {
    names.push(...((await answer).text.includes("Zebra") ? [name] : []));
  }
  return names;
}

const siteWith = (more, options) => ({
  "index.html": page("Home", fragment("popular")),
  "other.html": page("Other"),
  "zoo/z/index.html": page("Zebra", "<p>It has stripes.</p>", options),
  "_fragments/all.html": "{% for one in site.pages %}{{ one.title }}{% endfor %}",
  ...more,
});
const robots = (path, value = "noindex") => ({ _headers: `${path}\n  X-Robots-Tag: ${value}` });

test.each([
  ["a rule for its folder", { _redirects: "/zoo/* / 302" }],
  ["a rule for its file's name", { _redirects: "/zoo/z/index.html https://example.org/ 301" }],
  ["a rewrite to another page", { _redirects: "/zoo/z/ /other.html 200" }],
  ["a header for its folder", robots("/zoo/*")],
  ["a header for one robot", robots("/zoo/z/", "googlebot: none")],
  ["a header for its folder on one host", robots("https://docs.example.com/zoo/*")],
  ["a robots tag", {}, NOINDEX],
  ["hidden: true", {}, { head: '<meta name="edge:hidden" content="true">' }],
])(
  "%s takes a page out of every list, and without it the page is back",
  async (_, more, options = {}) => {
    await deploy(siteWith());
    const all = await listsWithZebra();
    expect(all).toHaveLength(10);
    await deploy(siteWith(more, options));
    expect(await listsWithZebra()).toEqual([]);
    await deploy(siteWith());
    expect(await listsWithZebra()).toEqual(all);
  },
);

test.each([
  ["a rule that only adds its slash", { _redirects: "/zoo/z /zoo/z/ 301" }],
  [
    "rules that lead back to it",
    { _redirects: "/zoo/* /park/:splat 301\n/park/* /zoo/:splat 200" },
  ],
  ["a header for the whole of a second host", robots("https://:site.workers.dev/*")],
  ["a limit on previews of images", robots("/*", "max-image-preview: none")],
  ["the same in a tag", {}, { head: '<meta name="robots" content="max-image-preview:none">' }],
  ["noindex with search: true", robots("/*"), { head: '<meta name="edge:search" content="true">' }],
])("%s hides nothing", async (_, more, options = {}) => {
  await deploy(siteWith(more, options));
  expect(await listsWithZebra()).toEqual(expect.arrayContaining(["search", "full", "loop"]));
});

test("a page's headers hold for its Markdown", async () => {
  await deploy(
    siteWith({
      _headers: "/zoo/z/\n  Cache-Control: private, no-store\n  X-Robots-Tag: noarchive",
    }),
  );
  expect((await edge.get("/zoo/z.md")).headers).toMatchObject({
    "cache-control": "private, no-store",
    "x-robots-tag": "noarchive",
    "content-type": "text/markdown; charset=utf-8",
  });
});

test("no move leads to a hidden address, nor to one that is hidden later", async () => {
  const move = (files) => edge.deploy({ "index.html": page("Home"), ...files }, ["--follow-moves"]);
  const statuses = () =>
    Promise.all(["/a.html", "/a.pdf"].map(async (url) => (await edge.get(url)).status));
  await move({ "a.html": page("Marrows", ESSAY), "a.pdf": "%PDF" });
  await move({ "b.html": page("Marrows", ESSAY), "b.pdf": "%PDF" });
  expect(await statuses()).toEqual([301, 301]);

  const hidden = { "x9/k.html": page("Marrows", ESSAY, NOINDEX), "x9/k.pdf": "%PDF" };
  const report = await move({ ...hidden, ...robots("/x9/k.pdf") });
  expect([report.moves, report.vanished]).toEqual([
    undefined,
    ["/a.html", "/a.pdf", "/b.html", "/b.pdf"],
  ]);
  expect(await statuses()).toEqual([404, 404]);
  expect((await edge.get("/b.html")).status).toBe(404);
});
