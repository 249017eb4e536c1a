// A version is whole although its theme writes links from / and ignores baseurl.
import { launchChromium } from "../../support/browser.js";
import { useEdge } from "../../support/edge.js";
import { fragment } from "../../support/fragments.js";
import { page, writeSite } from "../../support/sites.js";

const edge = useEdge();
const text = async (path) => (await edge.get(path)).text;
const HEAD = '<link rel="stylesheet" href="/css/a.css"><script src="/js/a.js"></script>';
const site = (version, body = "", more = {}) => ({
  "index.html": page("Home", body, { head: HEAD }),
  "guide/index.html": page("Guide", '<h2 id="start">Start</h2>', { head: HEAD }),
  "café.html": page("Café"),
  "css/a.css": `/* url(/i.png) */ h1::after { content: "${version}"; background: url(/i.png) }`,
  "js/a.js": `fetch("/data.json").then(async (answer) => (document.title = await answer.text()))`,
  "data.json": `data of ${version}`,
  "i.png": "png",
  ...more,
});
const deploy = (version, files, ...args) => edge.deploy(files, ["--version", version, ...args]);

test.each(["", "/docs"])(
  "links gain the version's path, and nothing else does: %j",
  async (base) => {
    // @ stands for the version's path.
    const body = `<a href="@/">Home</a><a href=@/guide/?a=/guide/#start>Guide</a><a href='@/guide'>Again</a>
    <a href="@/café">Raw</a><a href="@/caf%C3%A9.html">Encoded</a><a href="@/old/page">By a rule</a>
    <img srcset="@/i.png 1x, @/i.png 2x" data-src="@/i.png" style="background: url('@/i.png')" alt="/i.png">
    <style>p { background: url(@/i.png) }</style><form action="@/guide/"></form>
    <select><option value="@/guide/">Guide</option></select><meta http-equiv="refresh" content="99; url=@/guide/">
    <a href="//example.com/guide/">Theirs</a><a href="https://example.com/guide/">Too</a><a href="/latest/guide/">Latest</a>
    <link rel="canonical" href="/guide/"><pre><code>&lt;a href="/guide/"&gt; url(/i.png)</code></pre>
    <textarea><a href="/guide/"></textarea><!-- <a href="/guide/"> --><script>const a = '<a href="/guide/">'</script>`;
    const files = site("1.0", body.replaceAll("@", ""), { _redirects: "/old/* /guide/ 301" });
    const { warnings } = await deploy("1.0", files, "--base-path", `${base}/`);
    expect(warnings).toEqual([]);
    expect(await text(`${base}/1.0/`)).toContain(body.replaceAll("@", `${base}/1.0`));
    expect(await text(`${base}/1.0/css/a.css`)).toBe(
      `/* url(/i.png) */ h1::after { content: "1.0"; background: url(${base}/1.0/i.png) }`,
    );
  },
);

test("a link may have the base path alone, and one to what the version lacks stays", async () => {
  const links = '<a href="/docs/guide/">A</a><a href="/docs">B</a><a href="/pricing">C</a>';
  await deploy("1.0", site("1.0", links), "--base-path", "/docs");
  expect(await text("/docs/1.0/")).toContain(
    '<a href="/docs/1.0/guide/">A</a><a href="/docs/1.0">B</a><a href="/pricing">C</a>',
  );
  await deploy("1.0", site("1.0", links, { "pricing.html": page("Pricing") }));
  expect(await text("/docs/1.0/")).toContain('<a href="/docs/1.0/pricing">');
});

test("a theme that knows baseurl keeps its link out, and a folder may have the version's name", async () => {
  const links = '<a href="/1.0/">A</a><a href="/">B</a><a href="/guide/">C</a>';
  await deploy("1.0", { "index.html": page("Home", links), "guide/index.html": page("Guide") });
  expect(await text("/1.0/")).toContain(links.replace("/guide/", "/1.0/guide/"));
  await deploy("5x", site("5x", '<a href="/5x/api">API</a>', { "5x/api.html": page("API") }));
  expect(await text("/5x/")).toContain('<a href="/5x/5x/api">');
});

test("a whole URL of the site's own host stays in the version too", async () => {
  await deploy("1.0", site("1.0", `<a href="${edge.origin}/guide/">A</a>`), "--url", edge.origin);
  expect(await text("/1.0/")).toContain(`href="${edge.origin}/1.0/guide/"`);
});

test("what a browser checks by its hash is served as built", async () => {
  const body =
    '<link rel="stylesheet" href="/b.css" integrity="sha256-x"><style>p{background:url(/i.png)}</style>';
  const more = {
    "b.css": "p{background:url(/i.png)}",
    _headers: "/*\n  Content-Security-Policy: style-src 'self' 'sha256-y'",
  };
  await deploy("1.0", site("1.0", body, more));
  expect(await text("/1.0/")).toContain(body.replace("/b.css", "/1.0/b.css"));
  expect(await text("/1.0/b.css")).toBe(more["b.css"]);
});

test("links from the root are checked, after an edit too", async () => {
  const links = '<a href="/guide/#start">A</a><a href="/guide/gone">B</a><a href="/latest/x">C</a>';
  const broken = async (more) =>
    JSON.stringify((await deploy("1.0", site("1.0", links, more))).brokenLinks).match(
      /\/(?:guide\/(?:gone|#start)|latest)/g,
    );
  expect(await broken()).toEqual(["/guide/gone"]);
  expect((await broken({ "guide/index.html": page("Guide", "", { head: HEAD }) })).sort()).toEqual([
    "/guide/#start",
    "/guide/gone",
  ]);
});

test("with every feature on, under an alias, in a preview and after an erasure", async () => {
  const source = writeSite({ "_fragments/f.html": '<a href="/guide/">Fragment</a>' });
  const body = `<p>Read <a href="/guide/">the guide</a> and <code>/guide/</code>.</p>${fragment("f")}`;
  const files = site("1.0", body, { "404.html": page("Lost", "", { head: HEAD }) });
  const all = ["--immutable-assets", "--agents", "--ui", "--follow-moves", "--source", source];
  await deploy(
    "1.0",
    files,
    ...all,
    "--base-path",
    "/docs",
    "--aliases",
    "latest",
    "--alias-mode",
    "serve",
  );
  const check = async () => {
    const html = await text("/docs/latest/");
    const [, css] = /href="(\/docs\/latest\/css\/a\.css\?edge=\w+)"/.exec(html);
    expect(html).toMatch(/src="\/docs\/1\.0\/js\/a\.js\?edge=\w+"/);
    expect(html).toContain('<a href="/docs/latest/guide/">the guide</a> and <code>/guide/</code>');
    expect(html).toContain('<a href="/docs/latest/guide/">Fragment</a>');
    expect(await edge.get(css)).toMatchObject({
      text: expect.stringMatching(/url\(\/docs\/latest\/i\.png\?edge=\w+\)/),
      headers: { "cache-control": expect.stringContaining("immutable") },
    });
    expect(await text("/docs/latest/index.md")).toContain("/docs/latest/guide/) and `/guide/`");
    expect(await text("/docs/1.0/llms-full.txt")).toContain("/docs/1.0/guide/) and `/guide/`");
    expect(await text("/docs/1.0/nothing")).toContain('href="/docs/1.0/css/a.css?edge=');
  };
  await check();
  await edge.run("erase", ["/café.html", "--force"]);
  expect((await edge.get("/docs/1.0/caf%C3%A9")).status).toBe(404);
  await check();
  await deploy("1.0", site("draft"), "--preview", "draft", "--source", source);
  const preview = await edge.get("/docs/1.0/", { headers: { host: "draft.localhost" } });
  expect(preview.text).toContain('href="/docs/1.0/css/a.css?edge=');
});

test("in a browser, an old version has its own styles, and its script its own data", async () => {
  await deploy("1.0", site("1.0", '<a href="/guide/">Guide</a>'));
  await deploy("2.0", site("2.0"));
  const browser = await launchChromium();
  try {
    const tab = await browser.newPage();
    await tab.goto(`${edge.origin}/1.0/`);
    await tab.click("a");
    await tab.waitForFunction("document.title.startsWith('data') && location.pathname != '/1.0/'");
    const mark = await tab.evaluate(
      "getComputedStyle(document.querySelector('h1'), '::after').content",
    );
    expect([tab.url(), await tab.title(), mark]).toEqual([
      `${edge.origin}/1.0/guide/`,
      "data of 1.0",
      '"1.0"',
    ]);
  } finally {
    await browser.close();
  }
  const headers = { referer: "https://example.com/1.0/" };
  expect((await edge.get("/data.json", { headers })).headers.location).toBe("/2.0/data.json");
});

test("a version stays under the base path, and the advice on leaving it leads back", async () => {
  await deploy("1.0", site("1.0"), "--base-path", "/docs");
  await deploy("2.0", site("2.0"));
  expect((await deploy("2.0", site("2.1"))).warnings).toEqual([]);
  expect((await edge.get("/docs/2.0/")).status).toBe(200);
  const { warnings } = await deploy("2.0", site("2.1"), "--base-path", "/");
  const advised = warnings.map((warning) => /--base-path to (\S+)\.$/.exec(warning)?.[1]);
  expect(advised).toEqual(["/docs/", "/docs/"]);
});
