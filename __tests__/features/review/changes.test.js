import { launchChromium } from "../../support/browser.js";
import { useEdge } from "../../support/edge.js";
import { barSettings, marksAt } from "../../support/review.js";

const edge = useEdge({ keep: true });
let browser, origin;

const PARTS = [
  '<p>Read <a href="/start.html">the guide</a> with care, and then the rest.</p>',
  '<p><img src="/a.svg" alt="A bed"></p>',
  "<pre><code>site:\n  port: 80\n</code></pre>",
  "<p>Run <code>rm -rf /tmp/site</code> twice.</p>",
  '<ul><li>Spade</li><li><a href="https://example.com/watch?v=1111111">Hoe</a></li></ul>',
  '<table><tr><td>Peas</td><td>March</td></tr></table><div class="note"><p>Wear gloves.</p></div>',
  '<h2 id="more">More</h2><iframe src="/embed/one" title="Film"></iframe><script>var n = 1;</script>',
].join("\n");
/** What is replaced, and by what; the kinds that the bar gives; and what its marks or their notes must say. */
const EDITS = {
  word: ["with care", "with haste", "text", "haste"],
  target: ["/start.html", "/end.html", "links", "href: /start.html → /end.html"],
  query: ["v=1111111", "v=2222222", "links", "v=2222222"],
  image: ["/a.svg", "/b.svg", "images", "src: /a.svg → /b.svg"],
  alt: ["A bed", "A row", "images", "alt: A bed → A row"],
  redrawn: ["", "", "images", "new file"],
  bold: ["care", "<strong>care</strong>", "formatting", "added <strong>"],
  strike: ["care", "<del>care</del>", "formatting", "added <del>"],
  indent: ["  port", "    port", "spacing", "INS[  ]"],
  space: ["/tmp/site", "/ tmp/site", "spacing", "INS[ ]"],
  joined: ["rm -rf", "rm-rf", "spacing", "DEL[ ]"],
  figure: ["port: 80", "port: 81", "text", "81"],
  port: ["<h2", "<p>The generated site is served on port 4000.</p><h2", "text", "port 4000."],
  banner: ["<p>Read", '<div class="banner">Closed today</div><p>Read', "text", "Closed today"],
  nav: ["<h2", '<nav><a href="/fresh.html">See</a></nav><h2', "text,links", "See"],
  cut: ["<li>Spade</li>", "", "text", "DEL[Spade]"],
  order: ["<td>Peas</td><td>March</td>", "<td>March</td><td>Peas</td>", "text", "Peas"],
  row: ["</td><td>March", "</td></tr><tr><td>March", "formatting", "Peas"],
  list: [/<(\/?)ul>/g, "<$1ol>", "formatting", "Spade"],
  class: ['"note"', '"warning"', "formatting", "class: note → warning"],
  anchor: ['id="more"', 'id="less"', "formatting", "id: more → less"],
  rule: ["<h2", "<hr><h2", "formatting", "added <hr>"],
  break: [", and then", ",<br> and then", "formatting", "added <br>"],
  embed: ["/embed/one", "/embed/two", "formatting", "src: /embed/one → /embed/two"],
  highlight: ["port: 80", '<span class="hll">port: 80</span>', "formatting", "highlighting"],
  script: ["n = 1", "n = 2", "formatting", "<script> changed"],
};
const UNTOUCHED = ["first", "second", "third", "rewrapped"];
const story = (name) => Array.from({ length: 30 }, (_, index) => `${name}${index}`).join(" ");

/** A theme with a menu, a build's time, and neighbours' links beside the content and within it. Its names are in no list. */
function themed(bodies, build, address) {
  const names = Object.keys(bodies);
  const link = (name) => (name ? `<a href="/${name}.html">About ${name}</a>` : "");
  const pages = names.map((name, index) => [
    `${name}.html`,
    `<!doctype html><html lang="en"><head><title>About ${name}</title><link rel="canonical" href="${address}/${name}.html">
    ${name === "word" ? '<base href="http://127.0.0.1:9/">' : ""}${name === "secret" ? '<meta name="robots" content="noindex">' : ""}</head><body>
    <ul class="q1">${names.map((other) => `<li${other === name ? ' class="on"' : ""}>${link(other)}</li>`).join("")}</ul>
    <main><div class="q2"><h1>About ${name}</h1>${bodies[name]}<p>Back <a href="${address}/">home</a>, or <img src="/logo.png?v=170000000${build}" alt="up">.</p>
    <div class="q3">Next: ${link(names[index + 1])}</div><p>Stand 2026-01-0${build}</p></div>
    <div class="q4">${link(names[index - 1])}</div></main></body></html>`,
  ]);
  return { ...Object.fromEntries(pages), "a.svg": "<svg/>", "c.svg": `<svg id="${build}"/>` };
}
const bodyOf = (name) =>
  `<p>${story(name)}</p>${name === "redrawn" ? PARTS.replace("a.svg", "c.svg") : PARTS}`;
const bodies = (names) => Object.fromEntries(names.map((name) => [name, bodyOf(name)]));
const KEPT = bodies([...Object.keys(EDITS), ...UNTOUCHED]);
const BEFORE = themed(
  { ...bodies(["gone"]), ...KEPT, ...bodies(["old", "secret"]) },
  1,
  "https://example.org",
);
const edited = Object.entries(EDITS).map(([name, [from, to]]) => [
  name,
  KEPT[name].replace(from, to),
]);
const AFTER = themed(
  {
    ...KEPT,
    ...Object.fromEntries(edited),
    rewrapped: `<!-- draft -->${KEPT.rewrapped.replace(", and then", ",\n   and then")}`,
    fresh: "<p>Quite new, and like no other page.</p>",
    renamed: bodyOf("old").replace("old3 old4 old5 old6", "four words are new"),
  },
  2,
  "https://pr-7-docs-preview.example.com",
);

beforeAll(async () => {
  await edge.deploy(BEFORE, ["--follow-moves"]);
  const { url } = await edge.deploy(AFTER, [
    "--follow-moves",
    "--preview",
    "pr-7",
    "--url",
    edge.origin,
  ]);
  origin = new URL(url).origin;
  browser = await launchChromium();
});
afterAll(() => browser.close());

const get = async (path) => (await edge.get(path, { headers: { host: "pr-7.localhost" } })).text;
const settings = () => barSettings(edge, "pr-7");
const marksOn = (tab, name) => marksAt(tab, `${origin}/${name}.html`);

test("every kind of edit is listed as what it is, and no untouched page is", async () => {
  const { pages, more, hidden, layout } = await settings();
  expect(
    Object.fromEntries(pages.map(({ url, kinds }) => [url.slice(1, -5), kinds.join()])),
  ).toEqual({
    ...Object.fromEntries(Object.entries(EDITS).map(([name, edit]) => [name, edit[2]])),
    fresh: "new",
    gone: "deleted",
    renamed: "moved,text",
  });
  // The hidden page that is deleted is counted, and not named.
  expect([more, hidden, layout.examples.length > 0]).toEqual([0, 1, true]);
  expect(await get("/_edge/review.js")).not.toContain("secret");
  expect(await get("/_edge/review-base?page=/secret.html")).not.toContain("secret0");
});

test("each is marked, with nothing of the theme, and the marks come off", async () => {
  const tab = await browser.newPage();
  const faults = [];
  for (const [name, [, , , said]] of Object.entries(EDITS)) {
    const marks = (await marksOn(tab, name)).join(" ");
    if (!marks.includes(said) || /About|2026|home|logo/.test(marks)) {
      faults.push([name, marks]);
    }
  }
  expect(faults).toEqual([]);
  expect(await marksOn(tab, "renamed")).toEqual([
    "DEL[old]",
    "INS[renamed]",
    "DEL[old3 old4 old5 old6]",
    "INS[four words are new]",
  ]);
  await tab.getByText("moved, text").waitFor();
  expect(await tab.locator("[aria-current]").textContent()).toContain("moved from /old.html, text");
  await tab.getByRole("switch").uncheck();
  const unmarked = await tab.locator("main").innerHTML();
  await tab.reload();
  expect(unmarked).toBe(await tab.locator("main").innerHTML());
}, 120_000);

test("a deleted page is shown with what it said, until production deletes it too", async () => {
  const tab = await browser.newPage();
  await tab.goto(`${origin}/first.html`);
  await tab.getByText(/changed pages/).click();
  await tab.getByRole("link", { name: "About gone deleted" }).click();
  const panel = tab.getByRole("region", { name: "Deleted page: About gone" });
  await panel.getByText(story("gone")).waitFor();
  expect(await panel.innerText()).not.toContain("About first");
  await tab.keyboard.press("Escape");
  await panel.waitFor({ state: "detached" });

  await edge.deploy(themed(KEPT, 3, "https://example.org"));
  expect(JSON.stringify((await settings()).pages)).not.toMatch(/gone|\/old/);
  expect(await get("/_edge/review-base?page=/gone.html")).not.toContain("gone0");
});
