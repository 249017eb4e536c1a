import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { launchChromium } from "../../support/browser.js";
import { matter } from "../../support/building.js";
import { useEdge } from "../../support/edge.js";
import { browseFromDisk, exported } from "../../support/exports.js";
import {
  ADMIN_TOKEN,
  fragment,
  include,
  SECRETS,
  template,
  useSource,
  withSource,
} from "../../support/fragments.js";
import { restoreFixture } from "../../support/old-stores.js";
import { page } from "../../support/sites.js";

const edge = useEdge({ env: SECRETS });
const source = useSource();
const offline = (...args) => exported(edge, "--offline", ...args);
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"/>';
const NOINDEX = { head: '<meta name="robots" content="noindex">' };

test("a version with every feature on opens from a disk, with no broken link or request", async () => {
  const web = source.origin;
  const head = `<link rel="canonical" href="https://docs.example/docs/2/">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'">
    <link rel=stylesheet href=/docs/2/css/site.css?v=1 crossorigin integrity="sha256-AAAA">
    <link rel="stylesheet" href="${web}/font.css"><link rel="preconnect" href="${web}">
    <script src="${web}/count.js"></script><script src='/js/app.js' defer></script>
    <script type="module" src="js/main.js?1"></script>`;
  const links = {
    "/docs/2/guide/": "guide/index.html",
    "guide#top": "guide/index.html#top",
    "/docs/latest/guide/deep?x=1": "guide/deep.html?x=1",
    "https://docs.example/docs/2/guide/deep": "guide/deep.html",
    "/guide/": "guide/index.html",
    "/docs/2/old": "guide/deep.html#part",
    "/docs/2/away": "https://example.org/there",
    "/docs/2/stub.html": "stub.html",
    "/docs/2/what%3F%20%C3%A9:": "what_%20%C3%A9_.html",
    "/docs/1/": "https://docs.example/docs/1/",
    "//example.org/x": "https://example.org/x",
    "mailto:ann@example.org": "mailto:ann@example.org",
    "/docs/2/gone": null,
  };
  const anchors = Object.keys(links).map((url) => `<a href="${url}">link</a>`);
  const body = `<nav>${anchors.join("")}</nav><code>&lt;a href="/docs/2/guide/"&gt;</code>
    <img src="/docs/2/img/a (1).svg" srcset="/docs/2/img/b.svg 1x, ${web}/b.svg 2x" alt="">
    <img src="${web}/badge.svg" alt="Badge"><iframe src="${web}/film"></iframe>
    <p style="background: url(&quot;/docs/2/img/b.svg&quot;)">Café</p>`;
  await edge.deploy({ "index.html": "one" }, ["--version", "1", "--base-path", "/docs"]);
  await edge.deploy(
    {
      "index.html": page("Home", body, { head }),
      "guide/index.html": page("Guide", `<a href="deep">Deep</a>${fragment("sidebar")}`),
      "guide/deep.html": page("Deep", '<a href="guide/">Up</a>', {
        head: '<base href="/docs/2/">',
      }),
      "stub.html": `<!doctype html><script>location="https://docs.example/docs/2/guide/"</script><meta http-equiv="refresh" content="0; url=/docs/2/guide/">`,
      "what? é:": Buffer.from(
        '<!doctype html><meta charset="latin1"><title>Café</title>',
        "latin1",
      ),
      "Case.html": page("Upper"),
      "case.html": page("Lower"),
      "css/site.css": `@import "/docs/2/css/more.css"; @import url(${web}/x.css); main { background: url(../img/b.svg?x) }`,
      "css/more.css": "h1 { color: rgb(1, 2, 3) }",
      "js/app.js": `fetch("${web}/beacon").catch(() => (document.body.dataset.ran = "yes"));`,
      "img/a (1).svg": SVG,
      "img/b.svg": SVG,
      "js/main.js": `import { word } from "./lib/word.js"; addEventListener("DOMContentLoaded", () => (document.title = word));`,
      "js/lib/word.js": `import "../main.js"; export const word = "Née";`,
      _redirects: "/old /guide/deep#part 301\n/away https://example.org/there\n",
    },
    "--version 2 --aliases latest --base-path /docs --ui --agents --immutable-assets".split(" "),
  );
  const { folder, texts, report } = await offline("--url", "https://docs.example");
  expect(new Set(Object.keys(texts).map((path) => path.toLowerCase())).size).toBe(report.files);
  expect(texts["index.html"]).toContain('<code>&lt;a href="/docs/2/guide/"&gt;</code>');
  expect(Object.values(texts).join()).not.toContain("_edge/");
  expect(report.warnings).toEqual([
    expect.stringContaining(`load from ${new URL(web).host}`),
    expect.stringContaining("1 URL that the release lacks: /docs/2/gone."),
  ]);

  const browser = await launchChromium();
  try {
    const { faults, tab } = await browseFromDisk(browser, folder);
    expect(faults).toEqual([]);
    const open = (path) => tab.goto(pathToFileURL(join(folder, path)).href);
    await open("index.html");
    const hrefs = await tab.$$eval("nav a", (all) => all.map((a) => a.getAttribute("href")));
    expect(hrefs).toEqual(Object.values(links));
    expect(await tab.$eval("h1", (h1) => globalThis.getComputedStyle(h1).color)).toBe(
      "rgb(1, 2, 3)",
    );
    expect(await tab.$eval("img", (img) => img.naturalWidth)).toBe(9);
    expect(await tab.title()).toBe("Née");
    await tab.waitForSelector("body[data-ran]");
    await open("what_ é_.html");
    expect(await tab.title()).toBe("Café");
    await open("index.html");
    await tab.click('a[href="stub.html"]');
    await tab.waitForURL(/guide\/index\.html$/);
  } finally {
    await browser.close();
  }
});

test("it holds what a stranger sees, and nothing that they could not find", async () => {
  source.routes["/news"] = () => ({ text: "Fresh news" });
  const choice = `<esi:choose><esi:when test="$(SEGMENT) == 'premium'">SECRET ${include("/paid.html")}</esi:when><esi:otherwise>Subscribe</esi:otherwise></esi:choose>`;
  const parts = `${choice}<esi:remove>SECRET</esi:remove>${fragment("hello")}${fragment("news")}${fragment("down")}`;
  await edge.deploy(
    ...withSource({
      "index.html": page("Home", `${parts}<a href="/linked">x</a><a href="/covered.html">y</a>`),
      "linked.html": page("Linked", "", NOINDEX),
      "paid.html": "<p>SECRET</p>",
      "SECRET/index.html": page("SECRET", '<img src="/SECRET.svg">', NOINDEX),
      "SECRET.svg": SVG,
      "SECRET.pdf": "unlinked",
      "covered.html": page("SECRET"),
      "404.html": page("Not found"),
      _redirects: "/covered* / 302\n/SECRET-way /SECRET/",
      "_data/codes.yml": "gold: SECRET",
      "_fragments/hello.html": template(
        { vary: "user", priority: "low" },
        "{% if user %}{{ site.data.codes.gold }}{% else %}Hello, stranger{% endif %}",
      ),
      "_fragments/news.html": template({ source: `${source.origin}/news` }, "{{ data.text }}"),
      "_fragments/down.html": template({ source: `${source.origin}/down`, fallback: "Later" }),
    }),
  );
  const { texts, report } = await offline();
  expect(Object.keys(texts)).toEqual(["index.html", "linked.html"]);
  expect(texts["index.html"]).toContain("SubscribeHello, strangerFresh newsLater");
  expect(JSON.stringify(texts)).not.toMatch(/SECRET|esi:/);
  expect(report.warnings).toEqual([expect.stringContaining("include of down failed")]);
});

test("a private site or preview needs force", async () => {
  const site = { "index.html": page("Home") };
  await edge.deploy(site, ["--private", "previews"]);
  await edge.deploy({ "index.html": page("Draft") }, ["--preview", "try"]);
  expect((await offline()).report.warnings).toEqual([]);
  await expect(offline("--preview", "try")).rejects.toThrow(/preview is private.*--force/);
  await edge.deploy(site, ["--private", "all"], {
    env: { SITE_PASSWORD: "otter lamp quince seven" },
  });
  await expect(offline()).rejects.toThrow(/site is private.*--force/);
  expect((await offline("--force")).report.warnings).toEqual([expect.stringContaining("private")]);
});

test("only the address that the site gives as its own is taken for it", async () => {
  const head = '<link rel="canonical" href="https://pages.example/ann/">';
  const body =
    '<a href="https://pages.example/ann/a">Ours</a><a href="https://pages.example/a">Theirs</a>';
  await edge.deploy({ "index.html": page("Home", body, { head }), "a.html": page("A") });
  expect((await offline()).texts["index.html"]).toContain(
    '<a href="a.html">Ours</a><a href="https://pages.example/a">Theirs</a>',
  );
});

test("a site with no home page gets one", async () => {
  await edge.deploy({ "en/index.html": page("English") });
  expect((await offline()).texts["index.html"]).toContain('<a href="en/index.html">English</a>');
  await edge.deploy({ "en/index.html": page("English"), _redirects: "/ /en/" });
  expect((await offline()).texts["index.html"]).toContain("url=en/index.html");
});

test.each(["format-1", "format-2"])("a store of %s is composed", async (name) => {
  await restoreFixture(edge, name);
  expect((await offline()).texts["index.html"]).toMatch(
    /second edition.*<footer>Menu<\/footer>.*Ann leads.*href="sowing.html"/,
  );
});

test("the fast lane's edits are in the offline copy, and not among the files as built", async () => {
  await restoreFixture(edge, "format-2");
  await edge.get("/_edge/content?version=2&path=_posts/2026-03-03-thaw.md", {
    method: "PUT",
    headers: { authorization: `Bearer ${ADMIN_TOKEN}` },
    body: matter("All about the thaw.\n", { layout: "post", title: "Thaw" }),
  });
  expect((await offline()).texts["news/thaw/index.html"]).toContain("All about the thaw.");
  const { stdout } = await edge.run("export", [], { json: false });
  expect(stdout).toMatch(/lacks the fast lane's edits.*thaw\.md/);
});
