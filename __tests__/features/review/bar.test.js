import axe from "axe-core";
import { launchChromium } from "../../support/browser.js";
import { useEdge } from "../../support/edge.js";
import { page } from "../../support/sites.js";

const SITE_PASSWORD = "correct horse battery staple";
const edge = useEdge({ env: { SITE_PASSWORD: { type: "text", value: SITE_PASSWORD } } });
let browser;
beforeAll(async () => (browser = await launchChromium()));
afterAll(() => browser.close());

const STRICT =
  "/*\n  Content-Security-Policy: default-src 'self'; require-trusted-types-for 'script'";
const rowsOf = (rows) =>
  `<table><tr><th>Crop</th><th>Sow</th></tr>${rows.map(([a, b]) => `<tr><td>${a}</td><td>${b}</td></tr>`).join("")}</table>`;
const themed = (title, build, body) =>
  page(
    title,
    `<nav>Menu ${build}</nav>${body}<p>Last updated 2026-01-0${build} 10:0${build}</p><p><time>Day ${build}</time></p>`,
  );
const BEFORE = {
  "index.html": themed("Home", 1, "<p>Welcome.</p>"),
  "about.html": themed("About", 1, "<p>We garden.</p>"),
  "guide.html": themed(
    "Guide",
    1,
    [
      "<p>Dig the <em>bed</em> in early spring, and rake it level.</p><p>This paragraph goes away.</p>",
      rowsOf([
        ["Peas", "March"],
        ["Leeks", "April"],
        ["Kale", "May"],
      ]),
      '<pre><code><span>depth</span> = <span>10</span>\nwater()\n</code></pre><ul><li>Spade</li><li>Hoe</li></ul><p>See <a href="/a">the tools</a>.</p>',
    ].join(""),
  ),
  _headers: STRICT,
};
const AFTER = {
  ...BEFORE,
  "index.html": themed("Home", 2, "<p>Welcome.</p>"),
  "about.html": themed("About", 2, "<p>We garden.</p>"),
  "guide.html": themed(
    "Guide",
    2,
    [
      "<p>Dig the <em>bed</em> in late\n autumn, and rake it level.</p>",
      rowsOf([
        ["Beans", "June"],
        ["Peas", "March"],
        ["Kale", "July"],
      ]),
      '<pre><code><span>depth</span> = <span>25</span>\nwater()\nrest()\n</code></pre><ul><li>Spade</li><li>Fork</li><li>Hoe</li></ul><p>See <a href="/b">the tools</a>.</p>',
    ].join(""),
  ),
  "new.html": page("&lt;img src=x&gt; New", "<p>Fresh.</p>"),
};

async function openTab(options) {
  const tab = await browser.newPage(options);
  const errors = [];
  tab.on(
    "console",
    (message) => /Content Security|Trusted/i.test(message.text()) && errors.push(message.text()),
  );
  tab.on("pageerror", ({ message }) => errors.push(message));
  return { tab, errors };
}
const marksOf = (tab, tag) =>
  tab
    .locator(`main ${tag}`)
    .allTextContents()
    .then((texts) => texts.map((text) => text.replace(/\s+/g, " ").trim()).filter(Boolean));
async function violationsIn(tab) {
  await tab.evaluate(axe.source);
  return (await tab.evaluate("axe.run()")).violations.map(({ id, nodes }) => [
    id,
    nodes.map(({ target }) => target),
  ]);
}

test("a private preview's link opens its page with the changes marked, under a strict policy", async () => {
  await edge.deploy(BEFORE, ["--private", "previews"]);
  const link = new URL((await edge.deploy(AFTER, ["--preview", "pr-7", "--url", edge.origin])).url);
  // Production moves on, which is no change of this preview's.
  await edge.deploy({ ...BEFORE, "other.html": page("Other", "<p>Written since.</p>") });
  const { tab, errors } = await openTab();
  await tab.goto(`${link.origin}/guide.html${link.search}&edge-changes=1`);
  await tab.locator("ins").first().waitFor();
  expect(tab.url()).toBe(`${link.origin}/guide.html`);
  expect(await marksOf(tab, "ins")).toEqual([
    "late autumn",
    "Beans",
    "June",
    "July",
    "25",
    "rest()",
    "Fork",
    "the tools",
  ]);
  expect(await marksOf(tab, "del")).toEqual([
    "early spring",
    "This paragraph goes away.",
    "Leeks",
    "April",
    "May",
    "10",
    "the tools",
  ]);
  expect(await violationsIn(tab)).toEqual([]);

  await tab.getByRole("switch", { name: "Mark changes" }).press("Space");
  await tab.locator("ins").first().waitFor({ state: "detached" });
  expect(await tab.locator("main").innerText()).toContain("in late autumn, and rake");
  await tab.getByRole("switch").press("Space");
  await tab.getByRole("link", { name: "Next changed page" }).press("Enter");
  await tab.locator("ins", { hasText: "Fresh." }).waitFor();
  await tab.getByText("2 of 2 changed pages").press("Enter");
  expect(await tab.getByRole("complementary").getByRole("listitem").allTextContents()).toEqual([
    "Guide text, links",
    "<img src=x> New new",
    "Menus or other shared parts differ on 3 pages, such as:",
    "About layout",
  ]);
  expect(errors).toEqual([]);
});

test("on a phone the bar fits, and passes axe in the dark", async () => {
  await edge.deploy(BEFORE);
  const { url } = await edge.deploy(AFTER, ["--preview", "pr-7", "--url", edge.origin]);
  const { tab } = await openTab({ viewport: { width: 320, height: 600 }, colorScheme: "dark" });
  await tab.goto(`${url}guide`);
  await tab.getByText("1 of 2 changed pages").click();
  const { x, width } = await tab.getByRole("complementary").boundingBox();
  expect([x >= 0, x + width <= 320, await violationsIn(tab)]).toEqual([true, true, []]);
});

test("the bar stays on a phone's screen where the page is wider", async () => {
  await edge.deploy(BEFORE);
  const head = '<meta name="viewport" content="width=device-width, initial-scale=1">';
  const wide = page("Wide", `<pre>${"wide ".repeat(60)}</pre>${"<p>Long.</p>".repeat(99)}`, {
    head,
  });
  const flags = ["--preview", "pr-7", "--url", edge.origin];
  const { url } = await edge.deploy({ ...BEFORE, "wide.html": wide }, flags);
  const { tab } = await openTab({ viewport: { width: 390, height: 700 }, isMobile: true });
  await tab.goto(`${url}wide`);
  const overhang = await tab.getByRole("complementary").evaluate((bar) => {
    const { right, bottom } = bar.getBoundingClientRect();
    return [right > visualViewport.width, bottom > visualViewport.height, innerWidth > 390];
  });
  expect(overhang).toEqual([false, false, true]);
});

test("production has none of it, nor a preview that turns it off; and the base is only of changed pages", async () => {
  await edge.deploy(BEFORE);
  await edge.deploy(AFTER, ["--preview", "barred"]);
  await edge.deploy(AFTER, ["--preview", "bare", "--no-preview-bar"]);
  const at = (name, path) =>
    edge.get(path, { headers: { host: name ? `${name}.localhost` : "localhost" } });
  for (const name of [undefined, "bare"]) {
    expect((await at(name, "/")).text).toBe((name ? AFTER : BEFORE)["index.html"]);
    expect([
      (await at(name, "/_edge/review.js")).status,
      (await at(name, "/_edge/review-base?page=/guide.html")).status,
    ]).toEqual([404, 404]);
  }
  expect(await at("barred", "/_edge/review-base?page=/guide.html")).toMatchObject({
    text: BEFORE["guide.html"],
    headers: { "content-security-policy": "sandbox" },
  });
  expect((await at("barred", "/_edge/review-base?page=/")).status).toBe(404);
});

test("a private site's form can be used from the keyboard, passes axe, and leads to the page", async () => {
  await edge.deploy(BEFORE, ["--private", "all", "--ui"]);
  const { tab, errors } = await openTab();
  await tab.goto(`${edge.origin}/guide?a=b#part`);
  await tab.getByLabel("Password").fill("wrong");
  await tab.keyboard.press("Enter");
  await tab.getByRole("alert").waitFor();
  expect(await violationsIn(tab)).toEqual([]);
  await tab.getByLabel("Password").fill(SITE_PASSWORD);
  await tab.keyboard.press("Enter");
  await tab.getByRole("heading", { name: "Guide" }).waitFor();
  expect(tab.url()).toBe(`${edge.origin}/guide?a=b#part`);
  await tab.getByRole("button", { name: /Search/ }).click();
  await tab.keyboard.type("rake");
  await tab.getByRole("listbox").getByRole("option").first().waitFor();
  expect(errors).toEqual([]);
});
