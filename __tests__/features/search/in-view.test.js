import { launchChromium } from "../../support/browser.js";
import { useEdge } from "../../support/edge.js";
import { manyPages, page } from "../../support/sites.js";

const edge = useEdge({ keep: true });
const viewport = (more) => ({ head: `<meta name="viewport" content="width=device-width${more}">` });
const filler = (name) =>
  Array.from({ length: 60 }, (_, line) => `<p>Line ${line} of the ${name} part.</p>`).join("");
const LONG = [
  filler("first"),
  '<h2>Burrows</h2><p>Here the <b class="aardvark">aardvark</b> digs.</p>',
  `<h2 id="long">Long</h2>${filler("second")}<p>At last, a <b class="bandicoot">bandicoot</b>.</p>`,
  filler("third"),
  '<h2 class="capybara">Capybara</h2><p>It swims.</p>',
  `<h2 id="shut">Shut</h2><details><summary>More</summary>${filler("fourth")}<p>A <b class="dugong">dugong</b>.</p></details>`,
  `<h2>Code</h2><pre style="overflow:auto;height:5em">${"step\n".repeat(40)}${"wide ".repeat(60)}<b class="echidna">echidna</b></pre>`,
  filler("fifth"),
].join("");
const WIDE = `<pre>${"wide ".repeat(150)}</pre>${filler("wide")}`;
const SITE = {
  "index.html": page("Home", "", viewport(",initial-scale=1")),
  "long.html": page("Animals", LONG, viewport(",initial-scale=1")),
  "pane.html": page(
    "Pane",
    `<div style="height:80vh;overflow:auto;scroll-behavior:smooth">${filler("inner")}<p>A <b class="fossa">fossa</b>.</p>${filler("last")}</div>`,
  ),
  "barred.html": page(
    "Barred",
    `<header style="position:fixed;inset:0 0 auto;height:120px;background:#fff"></header>${filler("upper")}<h2 id="hills">Hills</h2><p>A <b class="gerenuk">gerenuk</b>.</p>${filler("lower")}`,
  ),
  "wide.html": page(
    "Wide",
    `<button class="search__toggle" style="position:fixed;right:0">Find</button>${WIDE}`,
    viewport(",initial-scale=1"),
  ),
  "shrunk.html": page("Shrunk", WIDE, viewport("")),
  "leftward.html": page("Leftward", WIDE, viewport(",initial-scale=1")).replace(
    "<html",
    "<html dir=rtl",
  ),
  ...manyPages(12, () => "<p>tapir</p>"),
};
const PHONE = { viewport: { width: 390, height: 700 }, isMobile: true, hasTouch: true };

let browser;
let tab;
beforeAll(async () => {
  await edge.deploy(SITE, ["--ui", "--version", "2.0"]);
  await edge.deploy({ "index.html": SITE["index.html"] }, ["--ui", "--version", "1.0"]);
  browser = await launchChromium();
});
afterAll(() => browser.close());
afterEach(() => tab.close());

async function visit(path, options) {
  tab = await browser.newPage({ reducedMotion: "reduce", ...options });
  tab.setDefaultTimeout(20_000);
  await tab.goto(`${edge.origin}/2.0/${path}`);
}

/** Waits until it lies wholly on the screen with nothing over it, and gives its height there. */
async function seen(selector) {
  const found = await tab.waitForFunction(
    (node) => {
      const { left, right, top, bottom, height } = node.getBoundingClientRect();
      const { offsetLeft, offsetTop, width, height: tall, scale } = visualViewport;
      const isWithin =
        left >= offsetLeft - 1 &&
        right <= offsetLeft + width + 1 &&
        top >= offsetTop - 1 &&
        bottom <= offsetTop + tall + 1;
      const front = node.getRootNode().elementFromPoint((left + right) / 2, (top + bottom) / 2);
      return isWithin && node.contains(front) && Math.round(height * scale);
    },
    await tab.locator(selector).elementHandle(),
  );
  return found.jsonValue();
}

test.each([
  ["under a heading with no id", "aardvark", ""],
  ["far below their heading", "bandicoot", ""],
  ["far below their heading on this page", "bandicoot", "long.html"],
  ["in a heading with no id", "capybara", "long.html"],
  ["where a fixed header would cover them", "gerenuk", ""],
  ["in closed details", "dugong", ""],
  ["in a box that scrolls both ways", "echidna", ""],
  ["on a page that has no headings, and scrolls in a pane", "fossa", ""],
])("a result's words are in view when they lie %s", async (_, word, from) => {
  await visit(from);
  await tab.keyboard.press("/");
  await tab.keyboard.insertText(word);
  await tab.keyboard.press("Enter");
  await tab.waitForFunction(() => CSS.highlights.size > 0);
  expect(await seen(`.${word}`)).toBeGreaterThan(0);
});

test("a result for a page's title opens at its top", async () => {
  await visit("");
  await tab.keyboard.press("/");
  await tab.keyboard.insertText("animals");
  await tab.keyboard.press("Enter");
  await tab.waitForURL("**/long.html");
  expect(await tab.evaluate(() => window.scrollY)).toBe(0);
});

test.each(["wide", "shrunk", "leftward"])(
  "on a phone, the %s page has its buttons and its dialog on the screen at full size, and stays put behind it",
  async (name) => {
    await visit(`${name}.html`, PHONE);
    const session = await tab.context().newCDPSession(tab);
    const swipe = async (y) => {
      const scale = await tab.evaluate(() => visualViewport.scale);
      const touch = (type, points) =>
        session.send("Input.dispatchTouchEvent", {
          type,
          touchPoints: points.map(({ x, y }) => ({ x: x / scale, y: y / scale })),
        });
      await touch("touchStart", [{ x: 200, y }]);
      for (const step of [1, 2, 3, 4, 4, 4]) {
        await touch("touchMove", [{ x: 200 - step * 5, y: y - step * 50 }]);
      }
      await touch("touchEnd", []);
    };
    expect([await seen(".launcher"), await seen("edge-versions select")]).toEqual([44, 44]);
    await tab.locator("text=Line 50").evaluate((node) => node.scrollIntoView());
    expect(await seen(".launcher")).toBe(44);

    const place = () => tab.evaluate(() => [visualViewport.pageLeft, visualViewport.pageTop]);
    await tab.evaluate(() => window.scrollTo(0, 100));
    const before = await place();
    await tab.keyboard.press("/");
    expect(await seen("dialog")).toBe(700);
    await swipe(500);
    await tab.keyboard.insertText("tapir");
    await tab.getByRole("listbox").waitFor();
    await swipe(500);
    await swipe(500);
    expect(await tab.locator(".scroller").evaluate((node) => node.scrollTop)).toBeGreaterThan(0);
    expect(await place()).toEqual(before);
  },
);

test("neither the wheel nor a key scrolls the page behind the dialog", async () => {
  await visit("long.html");
  await tab.keyboard.press("/");
  await tab.keyboard.press("PageDown");
  await seen("dialog");
  for (const [x, y] of [
    [20, 400],
    [640, 170],
  ]) {
    await tab.mouse.move(x, y);
    await tab.mouse.wheel(0, 300);
  }
  await tab.keyboard.insertText("tapir");
  await tab.getByRole("listbox").waitFor();
  expect(await tab.evaluate(() => window.scrollY)).toBe(0);
});
