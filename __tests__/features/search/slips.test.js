import { slipsOf } from "../../../bench/support/slips.js";
import { useEdge } from "../../support/edge.js";
import { page } from "../../support/sites.js";

const edge = useEdge({ keep: true });
const urls = async (q, more) =>
  (await edge.search(q, more)).results.map(({ url }) => url.replace(/^\/|\.html.*/g, ""));

const TITLES = [
  "front matter",
  "themes",
  "liquid filters",
  "static files",
  "quickstart",
  "deployment methods",
  "continuous integration",
  "custom permalinks",
  "rendering process",
  "incremental regeneration",
  "plugin hooks",
  "data directory",
];
const NAMES = [
  "relative_url",
  "paginate_path",
  "site.data",
  "res.sendFile",
  "keep_files",
  "page.excerpt",
];
const BODIES = {
  "static files": "Static files have no front matter, and no Liquid. Keep them as materials.",
  themes: "A theme has files with Liquid. See the help for a chart of them, and its quick start.",
  "plugin hooks": "A hook reads the frontmatter in debug mode, after a quick check at the start.",
  "data directory": "It has no table, which is a pity. Run a health check on the event loop.",
};

beforeAll(() =>
  edge.deploy({
    "index.html": page("Home", "<p>Welcome.</p>"),
    ...Object.fromEntries(
      TITLES.map((title) => [
        `${title.replace(" ", "-")}.html`,
        page(title, `<p>${BODIES[title] ?? `All about ${title}.`}</p>`),
      ]),
    ),
    ...Object.fromEntries(
      NAMES.map((name, n) => [`name${n}.html`, page("Reference", `<p><code>${name}</code></p>`)]),
    ),
    "notable.html": page("Changes", "<p>A notable change to the <code>querytree</code>.</p>"),
    "tree.html": page("Parsing", "<p>The query tree, or query tree, is a query tree.</p>"),
    "cors.html": page("cors", "<p>Enables cors for the core.</p>"),
    "it/dare.html": page("Dar", "<p>Per dar vita al mode.</p>", { lang: "it" }),
    "de/kern.html": page("Kern", "<p>Der Core und die Zeitungen.</p>", { lang: "de" }),
    "safe.html": page("Calls", "<p>Write <code>user&amp;.name</code>, or <code>%</code>.</p>"),
    "prose.html": page("Questions", "<p>Q &amp; A... 100% of them &amp;. more</p>"),
    "variables.html": page("Environment variables", "<p>Set them in the shell.</p>"),
    "flags.html": page("Flags", "<p>Pass an env file.</p>"),
  }),
);

test.each([
  ["front mater", "front matter", "front-matter"],
  ["thems", "themes", "themes"],
  ["liquid filers", "liquid filters", "liquid-filters"],
  ["static filers", "static files", "static-files"],
  ["relative_ulr", "relative_url", "name0"],
  ["paginate_pth", "paginate_path", "name1"],
  ["site.dta", "site.data", "name2"],
  ["ite.data", "site.data", "name2"],
  ["res.sendFlie", "res.sendFile", "name3"],
  ["eventloop", "event loop", "data-directory"],
  ["incre mental regeneration", "incremental regeneration", "incremental-regeneration"],
])("%s is taken for %s", async (typed, meant, first) => {
  expect([(await edge.search(typed)).corrected, (await urls(typed))[0]]).toEqual([meant, first]);
});

test.each([
  ["frontmatter", "front-matter"],
  ["quick start", "quickstart"],
  ["querytree", "notable"],
  ["mater", "static-files"],
  ["env vars", "variables"],
])("%s is left as it is, and finds %s first", async (typed, first) => {
  expect([(await edge.search(typed)).corrected, (await urls(typed))[0]]).toEqual([
    undefined,
    first,
  ]);
});

test("a word is split only where its halves stand together, and never if it is English", async () => {
  expect(await urls("quickstart")).toEqual(["quickstart", "themes"]);
  expect(await urls("notable")).toEqual(["notable"]);
});

test.each([
  ["dark mode", ["dark"]],
  ["helm chart", ["helm"]],
  ["helm", ["helm"]],
])("%s is not corrected into what the site has", async (typed, notFound) => {
  const answer = await edge.search(typed);
  expect([answer.corrected, answer.notFound]).toEqual([undefined, notFound]);
});

test("another language's stemmer does not confuse two of the site's own words", async () => {
  expect(await urls("cors", { prefer: "de" })).toEqual(["cors"]);
  expect(await urls("zeitung", { prefer: "de" })).toEqual(["de/kern"]);
});

test("an operator is found in code, and is punctuation elsewhere", async () => {
  const [found, ...rest] = (await edge.search("&.")).results;
  expect([found.url, found.excerpt.slice(...found.highlights[0]), rest]).toEqual([
    "/safe.html",
    "&.",
    [],
  ]);
  expect(await urls("%")).toEqual(["safe"]);
  expect((await edge.search("Q & A")).notFound).toBeUndefined();
  expect((await urls("custom -> permalinks"))[0]).toBe("custom-permalinks");
});

test("nineteen in twenty seeded slips in titles and names find what was meant", async () => {
  const texts = [...TITLES, ...NAMES];
  const slips = [1, 2, 3, 4, 5, 6].flatMap((seed) => slipsOf(texts, texts.length, seed));
  const firsts = async (queries) => Promise.all(queries.map(async (q) => (await urls(q))[0]));
  const [wanted, found] = await Promise.all(
    ["meant", "typed"].map((key) => firsts(slips.map((slip) => slip[key]))),
  );
  const missed = slips.filter((_, at) => found[at] === undefined || found[at] !== wanted[at]);
  expect(slips.length).toBeGreaterThan(90);
  expect(missed.slice(Math.floor(slips.length / 20))).toEqual([]);
});
