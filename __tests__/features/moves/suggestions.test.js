import { launchChromium } from "../../support/browser.js";
import { useEdge } from "../../support/edge.js";
import { fragment } from "../../support/fragments.js";
import { page } from "../../support/sites.js";

const edge = useEdge();
const SITE = {
  "index.html": page("Home"),
  "docs/installation/index.html": page("Installation &lt;b&gt;", "<p>Get the program.</p>"),
  "docs/upgrading.html": page("Upgrading", "<p>After the installation, stay current.</p>"),
  "docs/themes.html": page("Themes"),
};
const FIRST =
  '<li><a href="/docs/installation/">Installation &lt;b&gt;</a> <small>/docs/installation/</small></li>';

test("the built-in fragment lists what a missing path meant, for that path alone", async () => {
  await edge.deploy({ ...SITE, "404.html": page("Lost", fragment("suggestions")) });
  for (const path of ["/docs/instalation/", "/guide/installation.html", "/2019/01/installation"]) {
    expect(await edge.get(path)).toMatchObject({
      status: 404,
      text: expect.stringContaining(`<ul class="edge-suggestions">${FIRST}`),
    });
  }
  expect((await edge.get("/docs/theme")).text).toMatch(/suggestions"><li><a href="\/docs\/themes/);
  expect((await edge.get("/zzzqqq")).text).not.toContain("<ul");
});

const suggested = async (path, under = "/") =>
  (await edge.get(`${under}_edge/suggestions?${new URLSearchParams({ path })}`)).json.suggestions;

test("a name is found together or apart, in any case, with no help from search", async () => {
  await edge.deploy(
    {
      "docs/static-files/index.html": page("Assets"),
      "docs/quickstart.html": page("Begin"),
      "p/17.html": page("Front matter"),
      "docs/static-file.html": page("Hush", "", { head: '<meta name="robots" content="noindex">' }),
    },
    ["--no-search"],
  );
  for (const [path, url] of [
    ["/docs/staticfiles/", "/docs/static-files/"],
    ["/docs/StaticFlies.html", "/docs/static-files/"],
    ["/quick_start/", "/docs/quickstart.html"],
    ["/frontmatter", "/p/17.html"],
  ]) {
    expect((await suggested(path)).map((found) => found.url)).toEqual([url]);
  }
});

test("pages of one title say where each lies, the nearest first", async () => {
  await edge.deploy({
    "api/overview.html": page("Overview", "<p>Calls.</p>"),
    "guide/overview.html": page("Overview", "<p>Steps.</p>"),
    "404.html": page("Lost", fragment("suggestions")),
  });
  expect((await edge.get("/guide/overveiw")).text.match(/Overview<\/a> <small>[^<]*/g)).toEqual([
    "Overview</a> <small>/guide/overview.html",
    "Overview</a> <small>/api/overview.html",
  ]);
});

test("a page that only older versions have comes first, from the newest that is not hidden", async () => {
  const deploy = (version, files, ...more) =>
    edge.deploy({ ...SITE, ...files }, ["--version", version, "--base-path", "m", ...more]);
  const old = { "docs/plugins.html": page("Plugins") };
  await deploy("1.0", old);
  await deploy("2.0", {
    ...old,
    "hush.html": page("Hush", "", { head: '<meta name="robots" content="noindex">' }),
  });
  await deploy("3.0", old, "--hidden");
  await deploy("4.0", { "404.html": page("Lost", fragment("suggestions")) });
  const first = { url: "/m/2.0/docs/plugins.html", title: "Plugins", version: "2.0" };
  for (const path of ["/m/4.0/docs/plugins/", "/m/docs/plugins"]) {
    expect((await suggested(path, "/m/4.0/"))[0]).toEqual(first);
    expect((await edge.get(path)).text).toContain(first.url);
  }
  expect(await suggested("/m/4.0/hush.html", "/m/4.0/")).toEqual([]);
});

test("assets and probes cost no search", async () => {
  // With a page of its own, so that no other test has left its index in a cache.
  await edge.deploy({
    ...SITE,
    "own.html": page("Own"),
    "404.html": page("Lost", fragment("suggestions")),
  });
  await edge.get("/first.png");
  await edge.probe();
  for (const [path, headers] of [
    ["/installation.png"],
    ["/wp-admin/installation"],
    ["/installation.php"],
    ["/.git/installation"],
    ["/installation", { "sec-fetch-dest": "image" }],
    ["/installation", { "user-agent": "Examplebot/2.1" }],
  ]) {
    expect((await edge.get(path, { headers })).text).not.toContain("<ul");
  }
  expect((await edge.probe()).reads).toBe(0);
  await edge.get("/installation");
  expect((await edge.probe()).reads).toBeGreaterThan(0);
});

test("the browser script adds them to a theme's own 404 page, and to no other", async () => {
  await edge.deploy({ ...SITE, "404.html": page("Lost", "<p>Not here.</p>") }, ["--ui"]);
  const browser = await launchChromium();
  try {
    const tab = await browser.newPage();
    const asked = [];
    tab.on("request", (request) => asked.push(new URL(request.url()).pathname));
    await tab.goto(`${edge.origin}/docs/themes`, { waitUntil: "networkidle" });
    expect(asked).not.toContain("/_edge/suggestions");
    await tab.goto(`${edge.origin}/docs/instalation/`);
    expect(await tab.locator("main .edge-suggestions a").first().textContent()).toBe(
      "Installation <b>",
    );
  } finally {
    await browser.close();
  }
});
