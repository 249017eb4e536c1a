import { gunzipSync } from "node:zlib";
import { checkForAgents } from "../../support/afdocs.js";
import { launchChromium } from "../../support/browser.js";
import { useEdge } from "../../support/edge.js";
import { hasManual, jekyllBuild, manual, manyPages, page } from "../../support/sites.js";

const edge = useEdge();
const deploy = (files, ...flags) =>
  edge.deploy(files, ["--agents", "--url", edge.origin, ...flags]);
const meta = (name, content) => ({ head: `<meta name="${name}" content="${content}">` });
const textOf = async (path) => (await edge.get(path)).text.replaceAll(edge.origin, "");
const linksIn = (text) => [...text.matchAll(/^ *- \[.*?\]\((.*?)\)/gm)].map(([, url]) => url);

const SITE = {
  "index.html": page("Garden", "<p>Welcome.</p>", meta("description", "All about beds.")),
  "guide/index.html": page("Guide", "<p>The guide starts with digging, and ends with eating.</p>"),
  "guide/a.html": page(
    "Sow [seeds]",
    '<p>See <a href="z.html">digging</a>.</p>',
    meta("edge:nav-order", 2),
  ),
  "guide/z.html": page("Dig", "<p>Deep.</p>", {
    head: meta("edge:nav-order", 1).head + meta("description", "How to dig.").head,
  }),
  "2024/01/02/old.html": page("Old post"),
  "2025/01/02/new.html": page("New post"),
  "aside.html": page("Aside", "", meta("edge:nav-exclude", true)),
};

test("llms.txt follows the navigation, with descriptions, and llms-full.txt has the same pages", async () => {
  const { mcp } = await deploy(SITE);
  const [opening, ...sections] = (await textOf("/llms.txt")).split("\n## ");
  expect(opening).toMatch(/^# Garden\n\n> All about beds\.\n\n.*\/llms-full\.txt.*\/_edge\/mcp\n$/);
  expect(sections).toEqual([
    "Pages\n\n- [Garden](/index.md)\n",
    "Guide\n\n- [Guide](/guide/index.md): The guide starts with digging, and ends with eating.\n" +
      "  - [Dig](/guide/z.md): How to dig.\n  - [Sow \\[seeds\\]](/guide/a.md)\n",
    "Posts\n\n- [New post](/2025/01/02/new.md)\n- [Old post](/2024/01/02/old.md)\n",
    "Other pages\n\n- [Aside](/aside.md)\n",
  ]);
  const { text } = await edge.get("/llms-full.txt");
  expect(text.match(/(?<=^# ).*/gm)).toEqual([
    "Garden",
    "Garden",
    "Guide",
    "Dig",
    "Sow \\[seeds\\]",
    "New post",
    "Old post",
    "Aside",
  ]);
  expect(text).toContain(
    `Source: ${edge.origin}/guide/a.html\n\nSee [digging](${edge.origin}/guide/z.html).`,
  );
  expect(mcp).toBe(`${edge.origin}/_edge/mcp`);
});

test("x.html and x/index.html are both listed", async () => {
  await deploy({ "x.html": page("File"), "x/index.html": page("Folder") });
  const links = linksIn(await textOf("/llms.txt")).sort();
  expect(links).toEqual(["/x.md", "/x/index.md"]);
  expect([await textOf(links[0]), await textOf(links[1])].join()).toMatch(/^# File[^]*# Folder/);
  expect((await textOf("/llms-full.txt")).match(/^Source: .*/gm)).toHaveLength(2);
});

test("a source that is copied beside its page keeps its address, and agents are sent to the page's Markdown", async () => {
  const built = { "a.html": page("A", "<p>Built.</p>"), _redirects: "/old /a 301" };
  const expectLinksTo = async (url) => {
    const { text, headers } = await edge.get("/a");
    expect([
      ...linksIn(await textOf("/llms.txt")),
      /<(.*?)>/.exec(headers.link)[1],
      /markdown" href="(.*?)"/.exec(text)[1],
      (await edge.get("/old.md")).headers.location,
    ]).toEqual([url, url, url, url]);
    expect(await textOf(url)).toContain("Built.");
  };
  await deploy(built);
  await deploy({ ...built, "a.md": "# A {#id}" });
  await expectLinksTo("/a.html.md");
  expect(await textOf("/a.md")).toBe("# A {#id}");
  expect((await edge.get("/a", { headers: { accept: "text/markdown" } })).text).toContain("Built.");
  const call = async (name, input) => {
    const params = { name, arguments: input };
    const body = JSON.stringify({ jsonrpc: "2.0", id: 1, method: "tools/call", params });
    const headers = { "content-type": "application/json" };
    return (await edge.get("/_edge/mcp", { method: "POST", headers, body })).text;
  };
  expect(await call("list_pages", {})).toContain("/a.html.md");
  expect(await call("read_page", { url: "/a.md" })).toContain("Built.");
  await deploy(built);
  await expectLinksTo("/a.md");
});

test("a description leaves out what is struck or hidden", async () => {
  const body = "<p>A bag of seed now costs <del>$10</del> $20<span hidden> or less</span>.</p>";
  await deploy({ "a.html": page("A", body) });
  expect(await textOf("/llms.txt")).toContain("(/a.md): A bag of seed now costs $20.\n");
});

test("a large site's lists are nested, and its full text is one gzip file made of a few reads", async () => {
  const files = manyPages(900, (n) => `<p>${`Bed ${n} is dug in the autumn. `.repeat(8)}</p>`);
  await deploy(files);
  const pages = [];
  for (const lists = ["/llms.txt"]; lists.length > 0;) {
    const { text } = await edge.get(lists.shift());
    expect(text.length).toBeLessThan(50_000);
    for (const url of linksIn(text.replaceAll(edge.origin, ""))) {
      (url.endsWith(".txt") ? lists : pages).push(url);
    }
  }
  expect(pages).toEqual(Object.keys(files).map((path) => `/${path.replace("html", "md")}`));
  await edge.probe();
  const { bytes, headers } = await edge.get("/llms-full.txt", {
    headers: { "accept-encoding": "gzip" },
  });
  expect([
    headers["content-encoding"],
    gunzipSync(bytes)
      .toString()
      .match(/^Source: /gm).length,
  ]).toEqual(["gzip", 900]);
  const { reads } = await edge.probe();
  expect([reads > 1, reads <= 24]).toEqual([true, true]);
  expect(
    (await edge.get("/llms-full.txt", { headers: { "if-none-match": headers.etag } })).status,
  ).toBe(304);
});

test("what is unlisted is on none of the routes, even once it has been listed", async () => {
  const secret = (more) => page("Marmalade", "<p>marmalade</p>", more);
  const names = ["noindex", "hidden", "unsearched"];
  await deploy({ ...SITE, ...Object.fromEntries(names.map((name) => [`${name}.html`, secret()])) });
  expect(await textOf("/llms-full.txt")).toContain("marmalade");
  await deploy({
    ...SITE,
    "noindex.html": secret(meta("robots", "noindex")),
    "hidden.html": secret(meta("edge:hidden", true)),
    "unsearched.html": secret(meta("edge:search", false)),
    "unmapped.html": secret(meta("edge:sitemap", false)),
    "404.html": secret(),
    "part.html": "<p>marmalade</p>",
    "whole.html": page("Whole", '<esi:include src="/part.html"/>'),
  });
  expect((await textOf("/llms.txt")) + (await textOf("/llms-full.txt"))).not.toMatch(/marmalade/i);
  for (const name of [...names, "404", "part"]) {
    expect([name, (await edge.get(`/${name}.md`)).status]).toEqual([name, 404]);
    const { text, headers } = await edge.get(`/${name}`, { headers: { accept: "text/markdown" } });
    expect([text[0], text.includes("llms.txt"), headers.link]).toEqual(["<", false, undefined]);
  }
  expect((await edge.get("/unmapped.md")).status).toBe(200);
});

test("each version has its own, the root's is the default's, and the site's own file wins", async () => {
  const siteOf = (version) => ({
    "index.html": page(`Garden ${version}`, `<p><a href="/${version}/a">A</a></p>`),
  });
  await deploy({ ...siteOf("1.0"), "llms.txt": "by hand" }, "--version", "1.0");
  await deploy(siteOf("2.0"), "--version", "2.0", "--aliases", "latest", "--alias-mode", "serve");
  expect([await textOf("/1.0/llms.txt"), await textOf("/1.0/llms-full.txt")]).toEqual([
    "by hand",
    expect.stringContaining("Garden 1.0"),
  ]);
  expect(linksIn(await textOf("/2.0/llms.txt"))).toEqual(["/2.0/index.md"]);
  expect(linksIn(await textOf("/llms.txt"))).toEqual(["/latest/index.md"]);
  expect(await textOf("/llms-full.txt")).toContain("Garden 2.0");
  expect(await textOf("/latest/index.md")).toMatch(/\/latest\/llms\.txt[^]*\[A\]\(\/latest\/a\)/);
  expect((await edge.get("/index.md")).headers.location).toBe("/latest/index.md");
});

test("the browser script copies a page where the site marks a place, under a strict policy", async () => {
  await deploy(
    {
      "a.html": page("A", "<div data-edge-copy-markdown></div><p>Text.</p>"),
      "b.html": page("B", "<div data-edge-copy-markdown></div>", meta("robots", "noindex")),
      _headers:
        "/*\n  Content-Security-Policy: default-src 'self'; require-trusted-types-for 'script'",
    },
    "--ui",
  );
  const browser = await launchChromium();
  try {
    const tab = await browser.newPage({ permissions: ["clipboard-read", "clipboard-write"] });
    await tab.goto(`${edge.origin}/a`);
    await tab.getByRole("button", { name: "Copy as Markdown" }).press("Enter");
    await tab.getByRole("button", { name: "Copied" }).waitFor();
    expect(await tab.evaluate("navigator.clipboard.readText()")).toBe(
      (await edge.get("/a.md")).text,
    );
    await tab.reload();
    expect(await tab.locator("h1").textContent()).toBe("A");
    await tab.goto(`${edge.origin}/b`, { waitUntil: "networkidle" });
    expect(await tab.getByRole("button", { name: "Copy as Markdown" }).count()).toBe(0);
  } finally {
    await browser.close();
  }
});

(hasManual ? test : test.skip)(
  "Jekyll's manual passes afdocs' checks, but for its own dead links and its theme's long menu",
  async () => {
    await deploy(await jekyllBuild(manual("v4.4")));
    const { score, unmet, refused } = await checkForAgents(edge.origin, { maxLinksToTest: 20 });
    expect([score >= 95, refused]).toEqual([true, []]);
    const own = ["markdown-link-portability", "content-start-position"];
    expect(unmet.map(({ id }) => id).filter((id) => !own.includes(id))).toEqual([]);
  },
);
