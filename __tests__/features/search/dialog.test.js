import { gzipSync } from "node:zlib";
import axe from "axe-core";
import { launchChromium } from "../../support/browser.js";
import { useEdge } from "../../support/edge.js";
import { manyPages, page } from "../../support/sites.js";

const edge = useEdge({ keep: true });
const head =
  '<meta name="viewport" content="width=device-width"><link rel="icon" href="/docs/icon.svg">';
const doc = (title, body) => page(title, body, { head });
const SITE = {
  "index.html": doc("Home", '<label>Name <input></label><h2 id="here">Here</h2><p>ocelot</p>'),
  "own.html": doc(
    "Own",
    '<button data-edge-search>Find</button><script src="/docs/_edge/client.js" defer></script>',
  ),
  "themed.html": doc("Themed", '<link rel="stylesheet" href="theme.css">'),
  "theme.css":
    ":root { --edge-background: rgb(1, 2, 3) } dialog, input { display: none !important }",
  "guide.html": doc(
    "Walrus guide",
    '<p>Intro.</p><h2 id="feeding">Feeding</h2><p>A walrus eats clams, &lt;img src=x onerror=alert(1)&gt;.</p>',
  ),
  "api.html": doc("Reference", "<p>Call <code>walrus.feed()</code> daily.</p>"),
  "2026/01/02/news.html": doc("News", "<p>A walrus has arrived.</p>"),
  "with-part.html": doc("Composed", '<esi:include src="part.html"/>'),
  "part.html": "<html><body>part</body></html>",
  "minified.html": "<!doctype html><title>Minified</title><p>text",
  "google123.html": "google-site-verification: google123.html",
  "icon.svg": '<svg xmlns="http://www.w3.org/2000/svg"/>',
  ...manyPages(25, () => "<p>tapir</p>"),
  _headers:
    "/*\n  Content-Security-Policy: default-src 'none'; script-src 'self'; connect-src 'self'; style-src 'self'; img-src 'self'; require-trusted-types-for 'script'",
};
const TAG = '<script src="/docs/_edge/client.js" defer></script>';

let browser;
let tab;
let requests;
let complaints;

beforeAll(async () => {
  await edge.deploy(SITE, ["--ui", "--base-path", "docs"]);
  browser = await launchChromium();
});
afterAll(() => browser.close());
afterEach(() => tab?.close());

async function visit(path, options) {
  tab = await browser.newPage(options);
  tab.setDefaultTimeout(20_000);
  [requests, complaints] = [[], []];
  tab.on("request", (request) => requests.push(request.url().replace(edge.origin, "")));
  tab.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  tab.on("pageerror", (error) => complaints.push(error.message));
  await tab.goto(`${edge.origin}/docs/${path}`);
}

const dialog = () => tab.getByRole("dialog");
const options = () => tab.getByRole("listbox").getByRole("option");
const said = (text) => tab.getByRole("status").filter({ hasText: text }).waitFor();
const selected = () =>
  tab.getByRole("listbox").getByRole("option", { selected: true }).getAttribute("href");

async function ask(query, answer) {
  await tab.keyboard.press("/");
  await tab.keyboard.insertText(query);
  await said(answer);
}

test("ui adds one tag to each page, and leaves other files as built", async () => {
  const served = async (path) => (await edge.get(`/docs/${path}`)).text;
  expect(await served("index.html")).toBe(SITE["index.html"].replace("</body>", `${TAG}</body>`));
  expect(await served("minified.html")).toBe(SITE["minified.html"] + TAG);
  expect((await served("with-part.html")).split(TAG)).toHaveLength(2);
  for (const path of ["own.html", "part.html", "google123.html"]) {
    expect(await served(path)).toBe(SITE[path]);
  }
});

test("the script is under 15 KB gzipped, and is revalidated by its ETag", async () => {
  const { bytes, headers } = await edge.get("/_edge/client.js");
  expect(gzipSync(bytes).length).toBeLessThan(15_000);
  expect(
    (await edge.get("/docs/_edge/client.js", { headers: { "if-none-match": headers.etag } }))
      .status,
  ).toBe(304);
});

test("it fetches nothing until used, then once a query, under a strict CSP", async () => {
  await visit("");
  await tab.keyboard.press("/");
  await said("Search by word");
  const edgeRequests = () => requests.filter((url) => !url.endsWith("icon.svg"));
  expect(edgeRequests()).toEqual(["/docs/", "/docs/_edge/client.js"]);

  await tab.keyboard.insertText("clams");
  await said("1 result");
  expect(edgeRequests().slice(2)).toEqual(["/docs/_edge/search?q=clams"]);
  expect(await options().locator("mark").allTextContents()).toEqual(["clams"]);
  expect(await options().textContent()).toContain("<img src=x onerror=alert(1)>");
  expect(await dialog().evaluate((node) => getComputedStyle(node).borderRadius)).toBe("14px");
  expect(complaints).toEqual([]);
});

test("the keyboard opens it, moves, opens a result and closes it", async () => {
  await visit("");
  await tab.getByLabel("Name").pressSequentially("a/b");
  expect(await dialog().count()).toBe(0);
  await tab.keyboard.press("Control+k");
  await tab.keyboard.insertText("walrus");
  await said("3 results");
  const links = await options().evaluateAll((nodes) =>
    nodes.map((node) => node.getAttribute("href")),
  );
  expect(await selected()).toBe("/docs/guide.html");
  await tab.keyboard.press("ArrowUp");
  expect(await selected()).toBe(links[2]);

  // An arrow right after typing moves among the results of what was typed.
  await tab.keyboard.insertText(" -clams");
  await tab.keyboard.press("ArrowDown");
  await said("2 results");
  expect(await selected()).toBe(await options().last().getAttribute("href"));

  await tab.keyboard.press("Escape");
  expect(await dialog().count()).toBe(0);
  expect(await tab.evaluate(() => document.activeElement.value)).toBe("a/b");

  // Enter right after typing opens the first result of what was typed, not of the query before.
  await tab.keyboard.press("Control+k");
  await tab.keyboard.insertText("clams");
  await tab.keyboard.press("Enter");
  await tab.waitForURL("**/docs/guide.html#feeding");
});

test("a result on the same page closes it, as does its backdrop", async () => {
  await visit("");
  await ask("ocelot", "1 result");
  await options().click();
  expect([tab.url(), await dialog().count()]).toEqual([`${edge.origin}/docs/#here`, 0]);
  await tab.getByRole("button", { name: "Search" }).click();
  await tab.mouse.click(5, 5);
  expect(await dialog().count()).toBe(0);
});

test("it filters by type and kind, shows more, and says what it corrected", async () => {
  await visit("");
  await ask("walrsu", "3 results for walrus");
  await tab.getByRole("button", { name: "Posts 1" }).click();
  await said("1 result");
  expect(await selected()).toBe("/docs/2026/01/02/news.html");
  await tab.getByRole("button", { name: "All 3" }).click();
  await said("3 results");
  await tab.getByLabel("Kind of text").selectOption("api");
  await said("1 result");
  expect(await selected()).toBe("/docs/api.html");

  await tab.getByLabel("Kind of text").selectOption("");
  await tab.getByPlaceholder("Search").fill("tapir");
  await said("25 results");
  await tab.getByRole("button", { name: "Show more" }).click();
  await options().nth(19).waitFor();
  expect(await options().count()).toBe(20);
});

test("a slow answer never replaces a later one, and a failure can be tried again", async () => {
  await visit("");
  const held = Promise.withResolvers();
  await tab.route("**/search?q=tapir", (route) => held.resolve(route));
  await tab.route("**/search?q=clams", (route) => route.fulfill({ status: 503 }), { times: 1 });
  await tab.keyboard.press("/");
  await tab.keyboard.insertText("tapir");
  const slow = await held.promise;
  await tab.getByPlaceholder("Search").fill("clams");
  await said("not answering");
  await slow.continue();
  await tab.keyboard.press("Enter");
  await said("1 result");
  expect([tab.url(), await options().count()]).toEqual([`${edge.origin}/docs/`, 1]);
});

test("a search that hangs says so, gives up, and opens nothing once the reader has left", async () => {
  await visit("");
  await tab.clock.install();
  const held = [];
  await tab.route("**/search?q=clams", (route) => held.push(route), { times: 2 });
  await tab.keyboard.press("/");
  await tab.keyboard.insertText("clams");
  await said("Searching…");
  await tab.clock.fastForward(10_000);
  await said("not answering");

  await tab.getByPlaceholder("Search").fill("clams ");
  await tab.keyboard.press("Enter");
  await said("Searching…");
  const dropped = tab.waitForEvent("requestfailed");
  await tab.keyboard.press("Escape");
  await dropped;
  await tab.keyboard.press("/");
  await said("1 result");
  expect([tab.url(), held.length]).toEqual([`${edge.origin}/docs/`, 2]);
});

test("a filter leaves the keys working, and never hides what a later search finds", async () => {
  await visit("");
  const pressed = () => tab.getByRole("button", { pressed: true }).textContent();
  const filterPosts = async () => {
    await tab.getByPlaceholder("Search").fill("walrus");
    await tab.getByRole("button", { name: "Posts 1" }).click();
    await said("1 result");
  };
  await tab.keyboard.press("/");
  await filterPosts();
  await tab.keyboard.press("Control+a");
  await tab.keyboard.insertText("tapir");
  await said("25 results");
  expect(await pressed()).toBe("All 25");

  await filterPosts();
  await tab.keyboard.press("Escape");
  await ask("walrus tapir", "28 results");

  await filterPosts();
  await tab.getByLabel("Kind of text").selectOption("api");
  await tab.getByRole("button", { name: "Search without filters" }).click();
  await said("3 results");

  await tab.getByRole("button", { name: "Pages 2" }).press("Enter");
  await said("2 results");
  await tab.keyboard.press("ArrowDown");
  expect(await selected()).toBe(await options().last().getAttribute("href"));
});

test("a site's own button replaces the floating one, and its variables theme it while its rules do not", async () => {
  await visit("own.html");
  expect(await tab.getByRole("button").allTextContents()).toEqual(["Find"]);
  await tab.getByRole("button").click();
  expect(await dialog().isVisible()).toBe(true);

  await tab.goto(`${edge.origin}/docs/themed.html`);
  await ask("clams", "1 result");
  expect(await dialog().evaluate((node) => getComputedStyle(node).backgroundColor)).toBe(
    "rgb(1, 2, 3)",
  );
});

test.each([
  ["light", 1100, "rgb(255, 255, 255)"],
  ["dark", 1100, "rgb(27, 29, 35)"],
  ["light", 320, "rgb(255, 255, 255)"],
])("in %s at %i pixels, it fits and passes axe", async (colorScheme, width, background) => {
  await visit("", { colorScheme, viewport: { width, height: 640 }, reducedMotion: "reduce" });
  await tab.evaluate(axe.source);
  const violations = async () =>
    (await tab.evaluate(() => window.axe.run())).violations.map(({ id, nodes }) => [
      id,
      nodes[0].html,
    ]);
  expect(await violations()).toEqual([]);
  await ask("zzzzzz", "No results");
  expect(await violations()).toEqual([]);
  await tab.getByPlaceholder("Search").fill("walrus tapir");
  await said("28 results");
  expect(await violations()).toEqual([]);
  expect(
    await dialog().evaluate((node) => [
      getComputedStyle(node).backgroundColor,
      node.scrollWidth <= node.clientWidth,
      node.getBoundingClientRect().right <= innerWidth,
    ]),
  ).toEqual([background, true, true]);
});

test("a page that a deploy took away is not offered again in an open tab", async () => {
  const deploy = (more) => edge.deploy({ ...SITE, ...more }, ["--ui", "--base-path", "docs"]);
  await deploy({ "gone.html": doc("Gone", "<p>quokka</p>") });
  await visit("");
  await ask("quokka", "1 result");
  await deploy();
  await edge.get("/docs/_edge/status");
  await tab.getByRole("combobox").first().fill("tapir");
  await said("25 results");
  await tab.getByRole("combobox").first().fill("quokka");
  await said("No results");
  expect(await options().count()).toBe(0);
});
