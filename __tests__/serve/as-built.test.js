import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { launchChromium } from "../support/browser.js";
import { useEdge } from "../support/edge.js";
import { page } from "../support/sites.js";

const edge = useEdge();
const ON = ["--ui", "--agents", "--follow-moves", "--immutable-assets"];
const ALIASED = [...ON, "--version", "2.0", "--aliases", "latest", "--alias-mode", "serve"];
const SVG = '<svg xmlns="http://www.w3.org/2000/svg" width="7" height="9"/>';
const COUNTING = "globalThis.runs = (globalThis.runs ?? 0) + 1;";
const moduleTag = (src) => `<script type="module" src="${src}"></script>`;
const inlineModule = (code) => `<script type="module">${code}; globalThis.isDone = true;</script>`;

let browser;
let tab;
beforeAll(async () => {
  browser = await launchChromium();
});
beforeEach(async () => {
  tab = await browser.newPage();
});
afterAll(() => browser.close());

async function runsOn(path) {
  await tab.goto(edge.origin + path);
  await tab.waitForFunction("globalThis.isDone");
  return tab.evaluate("globalThis.runs");
}

describe("an inline style that a policy allows by its hash applies", () => {
  const style = "h1{margin-left:7px;background:url(/i.svg)}";
  const attribute = "margin-left:9px;background:url(/j.svg)";
  const hashOf = (text) => `'sha256-${createHash("sha256").update(text).digest("base64")}'`;
  const policy = `style-src 'unsafe-hashes' ${hashOf(style)} ${hashOf(attribute)}`;
  test.each([
    ["in the page", `<meta http-equiv="Content-Security-Policy" content="${policy}">`, ""],
    ["in _headers", "", `/*\n  Content-Security-Policy: ${policy}`],
  ])("with the policy %s", async (_, meta, _headers) => {
    const body = `<p style="${attribute}">Text</p><img src="/k.svg">`;
    const home = page("Home", body, { head: `${meta}<style>${style}</style>` });
    const images = { "i.svg": SVG, "j.svg": SVG, "k.svg": SVG };
    await edge.deploy({ "index.html": home, ...images, _headers }, ON);
    await tab.goto(edge.origin);
    const margins = await tab.$$eval("main > :is(h1, p)", (all) =>
      all.map((element) => globalThis.getComputedStyle(element).marginLeft),
    );
    expect(margins).toEqual(["7px", "9px"]);
    expect(await tab.getAttribute("img", "src")).toContain("?edge=");
  });
});

test.each([
  ["a template literal", "m.js", 'const name = "m"; await import(`./${name}.js`)'],
  ["a sum of strings", "m.js", 'await import("./m" + ".js")'],
  ["a name beyond ASCII", "modül.js", 'import "./modül.js"'],
  ["an escaped name", "a b.js", 'import "./a%20b.js"'],
  [
    "a tag that a script adds",
    "m.js",
    'await new Promise((onload) => document.head.append(Object.assign(document.createElement("script"), { type: "module", src: "m.js", onload })))',
  ],
])("a module runs once, though it is also loaded by %s", async (_, name, code) => {
  const home = page("Home", moduleTag(`/${name}`) + inlineModule(code));
  await edge.deploy({ "index.html": home, [name]: COUNTING }, ON);
  expect(await runsOn("/")).toBe(1);
});

describe("under an alias that is served", () => {
  test("a module that an import map names runs once", async () => {
    const head = '<script type="importmap">{"imports":{"m":"/2.0/m.js"}}</script>';
    const home = page("Home", moduleTag("/2.0/m.js") + inlineModule('import "m"'), { head });
    await edge.deploy({ "index.html": home, "m.js": COUNTING }, ALIASED);
    expect(await runsOn("/latest/")).toBe(1);
    expect(await tab.getAttribute("script[defer]", "src")).toBe("/latest/_edge/client.js");
  });

  test("scripts and other text that hold the version's path are left alone", async () => {
    const link = '<a href="/2.0/x">';
    const kept = [
      `<script>a = '${link}'; if (a <b) src = "/2.0/y";</script>`,
      `<SCRIPT>b = '<esi:include src="/part.html"/>${link}<esi:include src="/part.html"/>';</SCRIPT>`,
      `<textarea>${link}</textarea><style>a::after{content:'${link}'}</style>`,
      `<p onclick="a(); href='/2.0/x'" title="Say href=/2.0/x">Text</p>`,
    ].join("");
    const body = `${kept}<!-- <script> --><a title="a > b" href="/2.0/after">After</a>`;
    await edge.deploy({ "index.html": page("Home", body), "part.html": "part" }, ALIASED);
    const { text } = await edge.get("/latest/");
    expect(text).toContain(kept.replaceAll('<esi:include src="/part.html"/>', "part"));
    expect(text).toContain('href="/latest/after"');
  });

  test("a redirect stub stays under the alias, unless it leads to another site", async () => {
    const stub = (to) =>
      `<!DOCTYPE html><html><title>Redirecting</title><link rel="canonical" href="${to}"><script>location="${to}"</script>` +
      `<meta http-equiv="refresh" content="0; url=${to}"><a href="${to}">Go</a></html>`;
    const stubs = {
      "a.html": stub("/2.0/new.html"),
      "b.html": stub(`${edge.origin}/2.0/new.html`),
      "c.html": `<!doctype html><meta http-equiv="refresh" content="0;URL='/2.0/new.html'">`,
    };
    const away = stub("https://other.example/2.0/");
    await edge.deploy({ ...stubs, "away.html": away, "new.html": page("New") }, ALIASED);
    for (const path of Object.keys(stubs)) {
      await tab.goto(`${edge.origin}/latest/${path}`, { waitUntil: "commit" });
      await tab.waitForURL(/new\.html/);
      expect([path, tab.url()]).toEqual([path, `${edge.origin}/latest/new.html`]);
    }
    expect((await edge.get("/latest/away")).text).toContain(away);
  });
});

test("the browser script's tag goes outside scripts, comments and attributes", async () => {
  const start = "<!doctype html><title>A</title><body><p>Text</p>";
  const pages = [
    '<script>globalThis.kept = "</body>";</script>',
    '</body></html><script>globalThis.kept = "</body>";</script>',
    '<p id="a" title="</body>"><script>globalThis.kept = a.title;</script><!-- </body> -->',
    '<textarea id="a"></body></textarea><script>globalThis.kept = a.value;</script>',
  ];
  await edge.deploy(Object.fromEntries(pages.map((end, at) => [`${at}.html`, start + end])), ON);
  for (const [at, end] of pages.entries()) {
    await tab.goto(`${edge.origin}/${at}`);
    const tags = await tab
      .locator('body > script[src$="client.js"], p > script[src$="client.js"]')
      .count();
    expect([end, await tab.evaluate("globalThis.kept"), tags]).toEqual([end, "</body>", 1]);
  }
});

test("the tag stays out of a text element that the page leaves open", async () => {
  const start = '<!doctype html><title>A</title><p title="<xmp>">Text<!-- <xmp> --></p>';
  const names = ["textarea", "xmp", "plaintext"];
  const files = names.map((name) => [`${name}.html`, `${start}<${name}># Markdown`]);
  await edge.deploy(Object.fromEntries(files), ["--ui"]);
  for (const name of names) {
    await tab.goto(`${edge.origin}/${name}`);
    expect(await tab.textContent(name)).toBe("# Markdown");
    expect(await tab.locator("edge-search").count()).toBe(1);
  }
});

test("the body's last element keeps its style, and search still opens", async () => {
  const home =
    "<!doctype html><style>body>:last-child{color:red}</style><title>Home</title><body><main>Text</main><footer>End</footer></body>";
  await edge.deploy({ "index.html": home }, ON);
  await tab.goto(edge.origin);
  expect(await tab.$eval("body > footer", (one) => globalThis.getComputedStyle(one).color)).toBe(
    "rgb(255, 0, 0)",
  );
  await tab.getByRole("button", { name: "Search" }).click();
  expect(await tab.getByRole("dialog").isVisible()).toBe(true);
});

test("a script that tests or cuts an element's URL finds it as built", async () => {
  const head = '<link id="skin" rel="stylesheet" href="/light.css">';
  const body = '<img id="a" src="/play.svg"><img id="b" src="/other.svg">';
  const files = {
    "index.html": page("Home", `${body}<script src="/js/app.min.js"></script>`, { head }),
    "js/app.min.js": String.raw`globalThis.seen = [
      document.currentScript.src.replace(/app\.min\.js$/, ""),
      skin.getAttribute("href") === "/light.css",
      a.src.endsWith("play.svg"),
    ];`,
    "light.css": "p{color:red}",
    "play.svg": SVG,
    "other.svg": SVG,
  };
  await edge.deploy(files, ON);
  await tab.goto(edge.origin);
  expect(await tab.evaluate("seen")).toEqual([`${edge.origin}/js/`, true, true]);
  expect(await tab.getAttribute("#b", "src")).toContain("?edge=");
});

test("search and the switcher take no place in a body that spreads its children", async () => {
  const home =
    "<!doctype html><style>body{display:flex;flex-direction:column;justify-content:space-between;height:500px;margin:0}" +
    "footer{height:20px}</style><title>Home</title><body><main>Text</main><footer>End</footer></body>";
  await edge.deploy({ "index.html": home }, ["--ui", "--version", "1.0"]);
  await edge.deploy({ "index.html": home }, ["--ui", "--version", "2.0"]);
  await tab.goto(`${edge.origin}/2.0/`);
  await tab.locator("edge-versions select").waitFor();
  expect((await tab.locator("body > footer").boundingBox()).y).toBe(480);
});

test("a page that the site embeds gets a search button only if it asks for one", async () => {
  const files = {
    "index.html": page(
      "Home",
      '<iframe src="demo.html"></iframe><iframe src="asks.html"></iframe>',
    ),
    "demo.html": page("Demo"),
    "asks.html": page("Asks", "<button data-edge-search>Find</button>"),
  };
  await edge.deploy(files, ON);
  await tab.goto(edge.origin);
  const counts = tab.frames().map((frame) => frame.locator("edge-search").count());
  expect(await Promise.all(counts)).toEqual([1, 0, 1]);
});

test("an .svgz draws, whether or not it is gzipped", async () => {
  const images = { "a.svgz": gzipSync(SVG), "b.svgz": SVG };
  const body = Object.keys(images).map((name) => `<img src="${name}">`);
  await edge.deploy({ "index.html": page("Home", body.join("")), ...images }, ON);
  await tab.goto(edge.origin);
  expect(await tab.$$eval("img", (all) => all.map((img) => img.naturalWidth))).toEqual([7, 7]);
  const plain = await edge.get("/a.svgz", { headers: { "accept-encoding": "identity" } });
  expect([plain.text, plain.headers["content-encoding"]]).toEqual([SVG, undefined]);
});
