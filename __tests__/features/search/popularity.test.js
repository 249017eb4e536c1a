import { launchChromium } from "../../support/browser.js";
import { addressOf, startCountedEdge } from "../../support/counted-edge.js";
import { fragment } from "../../support/fragments.js";
import { AS_PERSON, BROWSER } from "../../support/http.js";
import { reportOf } from "../../support/program.js";
import { page } from "../../support/sites.js";

let edge;
beforeAll(async () => (edge = await startCountedEdge()));
beforeEach(() => edge.reset());
afterAll(() => edge.close());

const about = (title, mentions, filler = 40) =>
  page(title, `<p>${"marrow soil ".repeat(mentions)}${"other words ".repeat(filler)}</p>`);
const SITE = {
  "index.html": page("Home", `${fragment("popular")}${fragment("recommendations")}`),
  "best.html": about("Sowing", 4),
  "second.html": about("Watering", 3),
  "third.html": about("Feeding", 2),
  "remote.html": page("Tools", `<p>marrow ${"other words ".repeat(4000)}</p>`),
  "hidden.html": page("Hidden", "<p>marrow</p>", {
    head: '<meta name="robots" content="noindex">',
  }),
};
const BY_TEXT = ["/best.html", "/second.html", "/third.html", "/remote.html"];

const ranked = async (q = "marrow", base = "") =>
  (await edge.get(`${base}/_edge/search?q=${q}`)).json.results.map(({ url }) => url);
const many = (count, visit) =>
  Promise.all(Array.from({ length: count }, (_, reader) => visit(reader)));
const listed = async (name) => {
  const [list] = new RegExp(`<ul class="edge-${name}">.*?</ul>`).exec((await edge.get("/")).text);
  return [...list.matchAll(/href="(.*?)"/g)].map(([, url]) => url);
};

test("a page that readers choose rises, in other wordings too, and rolls back with its release", async () => {
  await edge.deploy(SITE);
  expect(await ranked()).toEqual(BY_TEXT);
  await many(40, (reader) => edge.open(reader, "/third.html", "Marrows"));
  await many(40, (reader) => edge.open(reader, "/hidden.html"));
  expect((await edge.deploy(SITE)).changed).toBe(true);
  expect([(await ranked())[0], (await ranked("marrow+soil"))[0]]).toEqual([
    "/third.html",
    "/third.html",
  ]);
  for (const name of ["popular", "recommendations"]) {
    expect(await listed(name)).toEqual([
      "/third.html",
      "/best.html",
      "/remote.html",
      "/second.html",
    ]);
  }
  expect((await edge.deploy(SITE)).changed).toBe(false);
  await edge.command("rollback");
  expect(await ranked()).toEqual(BY_TEXT);
});

test.each([
  ["a few readers", 4, (reader) => edge.open(reader, "/third.html", "marrow")],
  ["one script", 300, () => edge.open(7, "/third.html", "marrow")],
  [
    "one script with a whole IPv6 network",
    100,
    (n) => edge.open(0, "/third.html", "marrow", { "cf-connecting-ip": `2001:db8:1:${n}::1` }),
  ],
  ["crawlers", 60, (n) => edge.open(n, "/third.html", "marrow", { "user-agent": "Googlebot/2.1" })],
  ["scripts", 60, (n) => edge.open(n, "/third.html", "marrow", { "user-agent": "curl/8.5.0" })],
  ["prefetches", 60, (n) => edge.open(n, "/third.html", "marrow", { "sec-purpose": "prefetch" })],
])("nothing moves for %s", async (_, count, visit) => {
  await edge.deploy(SITE);
  await many(count, visit);
  expect((await edge.deploy(SITE)).changed).toBe(false);
  expect(await ranked()).toEqual(BY_TEXT);
});

test("a flood from many addresses cannot lift a page past far better text, or into other results", async () => {
  await edge.deploy(SITE);
  await many(300, (reader) => edge.open(reader, "/remote.html", "marrow soil"));
  expect((await edge.deploy(SITE)).changed).toBe(true);
  expect([await ranked(), await ranked("soil")]).toEqual([BY_TEXT, BY_TEXT.slice(0, 3)]);
});

test("a new page is not buried under those that readers had the time to choose", async () => {
  await edge.deploy(SITE);
  await many(40, (reader) => edge.open(reader, "/third.html", "marrow"));
  const grown = { ...SITE, "new.html": about("Storing", 5) };
  for (const site of [grown, { ...grown, "more.html": page("More") }]) {
    await edge.deploy(site);
    expect((await ranked()).slice(0, 3)).toEqual(["/new.html", "/third.html", "/best.html"]);
  }
});

test("a new version starts from the counts of the others", async () => {
  await edge.deploy(SITE, ["--version", "1.0"]);
  await many(40, (reader) => edge.open(reader, "/1.0/third", "marrow"));
  await edge.deploy(SITE, ["--version", "2.0"]);
  expect((await ranked("marrow", "/2.0"))[0]).toBe("/2.0/third.html");
});

test("if the counts cannot be read, the deploy warns and keeps the last", async () => {
  await edge.deploy(SITE);
  await many(40, (reader) => edge.open(reader, "/third.html", "marrow"));
  await edge.deploy(SITE);
  const { points } = edge.cloudflare.state;
  const site = { ...SITE, "best.html": about("Sowing in May", 4) };
  const { warnings } = reportOf(await edge.tryDeploy(site, ["--name", "docs", "--popularity"]));
  expect(warnings).toEqual([expect.stringMatching(/so the last ones stay.*CLOUDFLARE_API_TOKEN/)]);
  expect((await ranked())[0]).toBe("/third.html");

  points.forEach((point) => (point.at -= 29 * 86_400_000));
  await edge.deploy(site);
  expect(await ranked()).toEqual(BY_TEXT);
});

test("with no counts at all, recommendations is still not empty", async () => {
  reportOf(await edge.tryDeploy(SITE));
  expect((await listed("recommendations")).sort()).toEqual(BY_TEXT.toSorted());
});

test("a click in the dialog is recorded by the page's own request, and leaves the address clean", async () => {
  await edge.deploy(SITE, ["--ui"]);
  const browser = await launchChromium();
  try {
    const tab = await browser.newPage({ userAgent: BROWSER });
    await tab.goto(edge.origin);
    await tab.keyboard.press("/");
    await tab.keyboard.insertText("Marrow");
    await tab.getByRole("option", { name: /Feeding/ }).waitFor();
    await edge.probe();
    const requests = [];
    tab.on("request", (request) => requests.push(request.url().replace(edge.origin, "")));
    await tab.getByRole("option", { name: /Feeding/ }).click();
    await tab.waitForURL((url) => url.pathname === "/third.html" && url.search === "");
    expect(requests.filter((url) => !/client\.js|favicon/.test(url))).toEqual([
      "/third.html?edge-q=marrow",
    ]);
    const pages = (await edge.probe()).points.filter(({ indexes }) => indexes[0] === "page");
    expect(pages.map(({ blobs }) => blobs.slice(3, 5))).toContainEqual(["/third.html", "marrow"]);
    expect(await tab.context().cookies()).toEqual([]);
  } finally {
    await browser.close();
  }
});

test("stats lists searches with no click, and missing URLs with lines that _redirects takes", async () => {
  await edge.deploy(SITE);
  const search = (q) => edge.get(`/_edge/search?q=${q}`, AS_PERSON);
  await Promise.all(["marrow", "so", "soi", "soil", "soil", "nothingness"].map(search));
  await edge.open(1, "/best.html", "marrow");
  // This one came from a link that somebody shared.
  await edge.open(2, "/best.html", "soil", { "sec-fetch-site": "cross-site" });
  await many(3, (reader) => edge.open(reader, "/docs/watering/"));
  await many(2, (reader) => edge.open(reader, "/zzz/*"));
  await edge.open(1, "/soil-test-kits");
  await edge.open(1, "/reset/ann@example.org");

  const stats = async () => reportOf(await edge.run("stats", ["--url", edge.origin]));
  const { unclickedSearches, missingUrls } = await stats();
  expect(unclickedSearches).toEqual([{ name: "soil", total: 2 }]);
  expect(missingUrls).toEqual([
    { name: "/docs/watering/", total: 3, redirect: "/docs/watering/ /second.html 301" },
    { name: "/zzz/*", total: 2, redirect: "# /zzz/%2A /NEW-PATH 301" },
    { name: "/soil-test-kits", total: 1, redirect: expect.stringMatching(/^# /) },
  ]);
  expect(JSON.stringify(edge.cloudflare.state.points)).not.toMatch(
    new RegExp(`ann|${addressOf(1)}`),
  );

  await edge.deploy({
    ...SITE,
    _redirects: missingUrls.map(({ redirect }) => redirect).join("\n"),
  });
  expect((await edge.get("/docs/watering/")).headers.location).toBe("/second.html");
  expect((await stats()).missingUrls).toMatchObject([
    { name: "/zzz/*" },
    { name: "/soil-test-kits" },
  ]);
});

test("the lines that stats offers for versions work in the default's _redirects", async () => {
  const latest = ["--version", "2.0", "--aliases", "latest", "--alias-mode", "serve"];
  await edge.deploy(SITE, ["--version", "1.0"]);
  await edge.deploy(SITE, latest);
  const missing = ["/latest/docs/watering/", "/1.0/old/watering/"];
  await Promise.all(missing.map((path) => edge.open(1, path)));
  const { missingUrls } = reportOf(await edge.run("stats", ["--url", edge.origin]));
  const _redirects = missingUrls.map(({ redirect }) => redirect).join("\n");
  await edge.deploy({ ...SITE, _redirects }, latest);
  const answers = await Promise.all(missing.map((path) => edge.get(path)));
  expect(answers.map(({ headers }) => headers.location)).toEqual([
    "/latest/second.html",
    "/1.0/second.html",
  ]);
});
