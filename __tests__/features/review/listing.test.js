import { useEdge } from "../../support/edge.js";
import { barSettings } from "../../support/review.js";
import { page } from "../../support/sites.js";

const edge = useEdge();
const NAMES = ["peas", "leeks", "kale", "beans", "chard", "beets"];
const story = (name) =>
  `<p>${[..."abcdefghijklmnopqrstuvwxyz"].map((letter) => name + letter).join(" ")}</p>`;
const siteOf = (pageOf, names = NAMES) =>
  Object.fromEntries(names.map((name) => [`${name}.html`, pageOf(name)]));
const all = (kinds, names = NAMES) =>
  Object.fromEntries(names.map((name) => [`/${name}.html`, kinds]));
const inPreview = (path) => edge.get(path, { headers: { host: "pr-7.localhost" } });

async function listed(before, after) {
  await edge.deploy(before);
  await edge.deploy(after, ["--preview", "pr-7"]);
  const { pages } = await barSettings(edge, "pr-7");
  return Object.fromEntries(pages.map(({ url, kinds }) => [url, kinds.join()]));
}

test.each([
  ["a name", "<p>Made by Acme.</p>", "<p>Made by Apex.</p>", "text"],
  ["a port", "<p>Served on port 4000.</p>", "<p>Served on port 5000.</p>", "text"],
  ["a link", '<p><a href="/v1/">Docs</a></p>', '<p><a href="/v2/">Docs</a></p>', "links"],
  ["a new sentence", "", "<p>Built in 2026.</p>", "text"],
])("%s that an author changes on every page lists them all", async (_, from, to, kinds) => {
  const [before, after] = [from, to].map((end) => siteOf((name) => page(name, story(name) + end)));
  expect(await listed(before, after)).toEqual(all(kinds));
});

test.each([
  ["time", () => "<p>Stand 31. Dezember 2026</p>", () => "<p>Stand 2. Januar 2027</p>"],
  ["commit", () => "<p>From 0a1b2c3</p>", () => "<p>From ffe45d6</p>"],
  ["script", () => '<script src="/app-x.js"></script>', () => '<script src="/app-y.js"></script>'],
  [
    "branch",
    ...["main", "fix"].map(
      (branch) => (name) =>
        `<div><a href="https://example.com/${branch}/${name}.md">Edit</a></div>`,
    ),
  ],
])("the theme's %s lists no page, even beside an edit", async (_, from, to) => {
  const before = siteOf((name) => page(name, story(name) + from(name)));
  const after = siteOf((name) =>
    page(name, story(name) + (name === "kale" ? "<p>More.</p>" : "") + to(name)),
  );
  expect(await listed(before, after)).toEqual(all("text", ["kale"]));
});

test("what a few pages gain beside their content is their own", async () => {
  const before = siteOf((name) => page(name, story(name)));
  const banner = '<div class="banner"><a href="/peas.html">Closed today</a></div><main>';
  const after = siteOf(
    (name) => before[`${name}.html`].replace("<main>", banner),
    ["kale", "leeks"],
  );
  expect(await listed(before, { ...before, ...after })).toEqual(
    all("text,links", ["kale", "leeks"]),
  );
});

test("a page with no title, and the 404 page, are listed and have the bar", async () => {
  const [before, after] = ["Old", "New"].map((text) => ({
    "bare.html": `<!doctype html><p>${text}</p>`,
    "piece.html": `<p>${text}</p>`,
    "404.html": page("Lost", `<p>${text}</p>`),
  }));
  expect(await listed(before, after)).toEqual(all("text", ["bare", "piece", "404"]));
  for (const path of ["/bare.html", "/404.html"]) {
    expect((await inPreview(path)).text).toContain("/_edge/review.js");
  }
  expect((await inPreview("/piece.html")).text).toBe(after["piece.html"]);
});

test("a redrawn image lists the pages that show it, by any attribute", async () => {
  const bodies = {
    peas: '<img src="/a.svg" srcset="/a.svg 1x, img/b%20c.svg 2x" alt="">',
    kale: '<video poster="/img/b c.svg"></video>',
    leeks: '<img src="/other/c.svg" alt="">',
  };
  const site = siteOf((name) => page(name, story(name) + (bodies[name] ?? "")));
  expect(
    await listed({ ...site, "img/b c.svg": "<svg/>" }, { ...site, "img/b c.svg": "<svg></svg>" }),
  ).toEqual(all("images", ["peas", "kale"]));
});

test("a move is found without follow-moves, under another title, and behind the author's redirect", async () => {
  const before = siteOf((name) => page(name, story(name)));
  const after = {
    ...before,
    "kale.html":
      '<title>Redirecting</title><meta http-equiv="refresh" content="0; url=/greens.html">',
    "greens.html": page("Greens", story("kale").replace("kalec", "curly")),
  };
  expect(await listed(before, after)).toEqual(all("moved,text", ["greens"]));

  // Once production hides the old page, nothing of it shows.
  const head = '<meta name="robots" content="noindex">';
  await edge.deploy({ ...before, "kale.html": page("kale", story("kale"), { head }) });
  expect((await barSettings(edge, "pr-7")).pages).toMatchObject([{ kinds: ["new"] }]);
  expect((await inPreview("/_edge/review.js")).text).not.toContain("kale.html");
  expect((await inPreview("/_edge/review-base?page=/greens.html")).status).toBe(404);
});

test("erasing a deleted page takes it off the list, and adds no other", async () => {
  const at = (origin, names) =>
    siteOf((name) => page(name, `${story(name)}<p><a href="${origin}/">Home</a></p>`), names);
  const after = at("https://pr-7-preview.example.com", NAMES.slice(1));
  expect(await listed(at(""), after)).toEqual(all("deleted", ["peas"]));
  await edge.run("erase", ["/peas.html", "--force"]);
  expect(await barSettings(edge, "pr-7")).toMatchObject({ pages: [], more: 0, hidden: 0 });
});
