import { launchChromium } from "../../support/browser.js";
import { useEdge } from "../../support/edge.js";
import { manyPages, page } from "../../support/sites.js";

const edge = useEdge();
const deploy = (version, files, ...more) =>
  edge.deploy({ "index.html": page("Home"), ...files }, [
    ...["--version", version, "--ui", "--base-path", "docs"],
    ...more,
  ]);
const PROSE =
  "<p>Sow the seeds thinly in a shallow drill, cover them, and water them every evening.</p>";
const HIDDEN = { head: '<meta name="robots" content="noindex">' };

async function switched(from, to, path) {
  const query = new URLSearchParams({ from, to, page: path });
  return (await edge.get(`/docs/_edge/switch?${query}`)).headers.location;
}

test.each([
  ["small", {}],
  ["large", manyPages(1400)],
])("a switch on a %s site finds the page under its other name", async (_, more) => {
  await deploy("1.0", {
    ...more,
    "sowing.html": page("Sowing", PROSE),
    "ruled.html": page("Before"),
    "old/titled.html": page("Pruning", "<p>Cut back.</p>"),
    "stubbed.html": page("Mulching"),
    "spélt.html": page("One"),
    "a/twin.html": page("Twin", "<p>One of two.</p>"),
    "b/twin.html": page("Twin", "<p>The other.</p>"),
    "k3x9.html": page("Secret", "<p>Hush.</p>", HIDDEN),
  });
  await deploy(
    "2.0",
    {
      ...more,
      "seeds/index.html": page("Seeds", PROSE),
      "after.html": page("After"),
      "new/cutting.html": page("Pruning", "<p>Take the dead wood out first.</p>"),
      "mulch.html": page("Mulching"),
      "stubbed.html": page("Redirecting", "", {
        head: '<meta http-equiv="refresh" content="0; url=mulch.html">',
      }),
      "spélt/index.html": page("Another", "<p>Quite new.</p>"),
      "twin.html": page("Twin", "<p>Neither.</p>"),
      "secret.html": page("Secret", "<p>Now told.</p>"),
      _redirects: "/ruled.html /after.html 301",
    },
    "--follow-moves",
  );
  for (const [path, old] of Object.entries({
    "seeds/?a=1": "sowing.html?a=1",
    "after.html": "ruled.html",
    "new/cutting": "old/titled.html",
    "mulch.html": "stubbed.html",
    "sp%C3%A9lt/": "sp%C3%A9lt.html",
    "twin.html": "?edge-missing=twin.html",
    "secret.html": "?edge-missing=secret.html",
    "/example.org/": "?edge-missing=example.org%2F",
  })) {
    expect(await switched("2.0", "1.0", path)).toBe(`/docs/1.0/${old}`);
  }
  expect(await switched("1.0", "2.0", "old/titled.html")).toBe("/docs/2.0/new/cutting.html");
});

describe("in a browser", () => {
  let browser;
  let tab;
  const at = (path) => `${edge.origin}/docs/${path}`;
  const menu = () => tab.getByLabel("Version", { exact: true });
  const offered = () => menu().locator("option").allTextContents();
  const GUIDE = { "guide.html": page("Guide", "<p>Styles are written in Sass.</p>") };

  beforeEach(async () => {
    await deploy("1.0", GUIDE);
    await deploy("2.0", GUIDE);
    await deploy("3.0", {
      ...GUIDE,
      "sass.html": page("Sass"),
      "de.html": page("Hallo", "", { lang: "de" }),
    });
    browser = await launchChromium();
    tab = await (await browser.newContext()).newPage();
    tab.setDefaultTimeout(20_000);
  });
  afterEach(() => browser.close());

  test("a version that lacks the page says so, and suggests others", async () => {
    await tab.goto(at("3.0/sass.html"));
    await menu().selectOption("1.0");
    const notice = tab.getByLabel("Version notice");
    await notice.getByRole("list").waitFor();
    expect(tab.url()).toBe(at("1.0/"));
    expect(await notice.textContent()).toMatch(/^Version 1.0 does not have the page/);
    expect(await notice.getByRole("listitem").allTextContents()).toEqual([
      "Sass (in version 3.0) /docs/3.0/sass.html",
      "Guide /docs/1.0/guide.html",
    ]);
    await tab.goto(at("1.0/de.html"));
    expect(await tab.getByLabel("Versionshinweis").textContent()).toMatch(/^In Version 1.0 gibt/);
  });

  test("arrows only propose a version, Enter goes there, and Ctrl-click opens the same page", async () => {
    await tab.goto(at("3.0/guide.html#top"));
    const asked = [];
    tab.on("request", (request) => request.isNavigationRequest() && asked.push(request.url()));
    await menu().press("ArrowDown");
    await menu().press("Escape");
    expect(await menu().inputValue()).toBe("3.0");
    await menu().press("ArrowDown");
    await menu().press("ArrowDown");
    await tab.getByRole("link", { name: "Go to 1.0" }).waitFor();
    expect(asked).toEqual([]);
    await menu().press("Enter");
    await tab.waitForURL(at("1.0/guide.html#top"));

    const opening = tab.context().waitForEvent("page");
    await tab.getByRole("link", { name: "Go to 3.0" }).click({ modifiers: ["Control"] });
    await (await opening).waitForURL(at("3.0/guide.html#top"));
    expect(tab.url()).toBe(at("1.0/guide.html#top"));
  });

  test("a version that is released or removed shows on the next page, and in an open tab", async () => {
    await tab.clock.install();
    await tab.goto(at("3.0/guide.html"));
    await deploy("4.0", GUIDE);
    await tab.goto(at("3.0/"));
    expect(await offered()).toEqual(["4.0", "3.0", "2.0", "1.0"]);
    await tab.getByRole("link", { name: "Go to 4.0" }).waitFor();

    await edge.run("remove", ["1.0"]);
    await menu().selectOption("1.0");
    await tab.getByText("The version that you chose has been removed.").waitFor();
    expect([tab.url(), await offered()]).toEqual([at("3.0/"), ["4.0", "3.0", "2.0"]]);

    await edge.run("remove", ["2.0"]);
    await edge.run("remove", ["3.0"]);
    await tab.clock.fastForward(60_000);
    await menu().focus();
    await menu().locator("[value='2.0']").waitFor({ state: "detached" });
    await menu().selectOption("4.0");
    await tab.waitForURL(at("4.0/"));
  });
});

test("an old version's notice lies clear of a fixed header", async () => {
  const header = '<header style="position: fixed; inset: 0 0 auto; height: 60px">Menu</header>';
  await deploy("1.0", { "index.html": `<!doctype html><title>Old</title><body>${header}<p>Old` });
  await deploy("2.0", {});
  const browser = await launchChromium();
  try {
    const tab = await browser.newPage();
    await tab.goto(`${edge.origin}/docs/1.0/`);
    expect((await tab.locator("edge-notice aside").boundingBox()).y).toBeGreaterThanOrEqual(60);
  } finally {
    await browser.close();
  }
});
