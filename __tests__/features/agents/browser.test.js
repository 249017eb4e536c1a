import MarkdownIt from "markdown-it";
import { spokenWords } from "../../support/accessibility.js";
import { launchChromium } from "../../support/browser.js";
import { useEdge } from "../../support/edge.js";
import { page } from "../../support/sites.js";

const edge = useEdge();
let browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser.close());

const HARD = `
<p>Was <del>$10</del> <ins>$20</ins>, <s>(sold) <b>out</b></s>now <em>"here"</em>too, <b>one</b><b>two</b>.</p>
<del><p>Gone for good.</p><ul><li>An old item</li></ul><pre>old code</pre></del>
<p>Run <code>sow <del>--deep</del> --wide</code>, and press <button>Save</button> or <my-key>Enter</my-key>.</p>
<p hidden>Hidden</p><div style="display:none">Undisplayed</div><div aria-hidden="true">Decoration</div>
<p>Rated <span role="img" aria-label="four stars">★★★★</span><span style="visibility: hidden">unseen</span>
by<span class="sr-only">all</span>readers <a href="/feed"><svg role="img" aria-label="Feed"><path/></svg></a>.</p>
<h2><button aria-expanded="true" aria-controls="answer">Why dig?</button></h2><div id="answer">For air.</div>
<table><caption>Plans</caption><tr><th>Plan</th><th><span class="visually-hidden">Included</span></th></tr>
<tr><td>Free</td><td><i role="img" aria-label="No"></i></td></tr>
<tr><td><s>Basic</s></td><td><svg role="img" aria-labelledby="t"><title id="t">Partly</title></svg></td></tr>
<tr><td>Pro</td><td><img src="/tick.png" aria-label="Yes"></td></tr></table>
<style>.d-none { display: none } .d-md-block { display: block }</style>
<p class="d-none">Never shown</p><p class="d-none d-md-block">On wide screens</p>
<blockquote><p>Dig deep.</p><footer>A gardener</footer></blockquote>
<details open><summary>More</summary><p>1. not a *list* &lt;b&gt;bold&lt;/b&gt; [link](x)</p></details>
<figure><iframe title="A tour" src="/tour.txt"></iframe><figcaption>The beds</figcaption></figure>
<p><a role="button" href="/get">Download</a></p><template>Template</template>
<ol><li>First</li><ul><li>Stray</li></ul><li>Second</li></ol><dl><dt>Loam</dt><dd>Soil</dd></dl>`;

test("the Markdown, once rendered, has the words of the page's accessibility tree", async () => {
  await edge.deploy({ "a.html": page("Hard", HARD), "tour.txt": "" }, ["--agents"]);
  const tab = await browser.newPage();
  await tab.goto(`${edge.origin}/a`);
  const spoken = await spokenWords(tab, "main");
  expect(spoken).toEqual(expect.arrayContaining(["~10", "20", "stars", "Partly", "tour"]));
  const markdown = (await edge.get("/a.md")).text.replace(/^> The index.*/m, "");
  await tab.setContent(`<main>${new MarkdownIt({ html: true }).render(markdown)}</main>`);
  expect((await spokenWords(tab, "main")).join(" ")).toBe(spoken.join(" "));
});

test("a page's body has the elements that it was built with, and looks the same", async () => {
  const style =
    "<style>body > :first-child { color: red } body > * { display: block !important; border: solid }</style>";
  const body = "<h1>Beds</h1><p>Text.</p>";
  const files = {
    "whole.html": `<!doctype html><html><head><title>A</title>${style}</head><body>${body}</body></html>`,
    "minified.html": `<!doctype html><title>A</title>${style}<body>${body}`,
    "bodiless.html": `<!doctype html><title>A</title>${style}${body}`,
    "early-body.html": `<!doctype html><head><title>A</title>${style}<div>Stray</div></head><body>${body}`,
    "a-->b.html": `<!doctype html><body>${body}${style}`,
  };
  await edge.deploy(files, ["--agents"]);
  const tab = await browser.newPage({ viewport: { width: 300, height: 200 } });
  const look = async () => [
    await tab.evaluate("[...document.body.querySelectorAll('*')].map((one) => one.outerHTML)"),
    (await tab.screenshot()).toString("base64"),
  ];
  for (const [path, html] of Object.entries(files)) {
    await tab.goto(`${edge.origin}/${encodeURI(path)}`);
    expect(await tab.locator('head > link[type="text/markdown"]').count()).toBe(1);
    const served = await look();
    await tab.setContent(html);
    expect([path, ...served]).toEqual([path, ...(await look())]);
  }
});
