// How well each engine ranks. Name engines as arguments to run those alone.
// nDCG takes the grade as the gain. PostgreSQL's manual has 1,168 pages, without its own index, whose main entries are
// ranked within the first ten. Its other queries are a title, heading or defined name that only one page has (200 of
// each), or such a title with one seeded typo (149). A download is the median of five, without the dialog's code. The
// queries of site-queries.json were written before any result was seen. Ours has one set of weights and finds the
// content by itself; the others are told which menus to leave out.
import { abstracts, postgres, realSites } from "./support/collections.js";
import { ENGINES } from "./support/engines.js";
import { begin, inTurn, mean, ndcg, percentile, printTable } from "./support/measures.js";

const chosen = process.argv.slice(2);

async function withEachEngine(site, measure) {
  const rows = [];
  for (const [name, start] of Object.entries(ENGINES).filter(
    ([name]) => chosen.length === 0 || chosen.includes(name),
  )) {
    const engine = await start(site);
    rows.push([name, ...(await measure(engine))]);
    await engine.close?.();
  }
  return rows;
}

/** For each query, the rank of the first expected page, from 1; Infinity if it is not among the first ten. */
const ranksOf = (engine, queries) =>
  inTurn(
    queries,
    async ({ text, expected }) =>
      (await engine.search(text)).findIndex((id) => expected.includes(id)) + 1 || Infinity,
  );

async function rankAbstracts(name) {
  const { queries, ...site } = abstracts(name);
  const rows = await withEachEngine(site, async (engine) => {
    const scores = await inTurn(queries, async ({ text, grades }) =>
      ndcg(await engine.search(text), grades),
    );
    return [mean(scores).toFixed(3)];
  });
  printTable(`${name}: ${site.pages.length} abstracts, ${queries.length} queries`, [
    ["Engine", "nDCG@10"],
    ...rows,
  ]);
}

async function findInPostgres() {
  const { terms, known, ...site } = postgres();
  const rows = await withEachEngine(site, async (engine) => {
    const reciprocal = mean((await ranksOf(engine, terms)).map((rank) => 1 / rank));
    const found = await inTurn(Object.values(known), async (queries) => {
      const ranks = await ranksOf(
        engine,
        queries.map(({ id, text }) => ({ text, expected: [id] })),
      );
      return [1, 10]
        .map((most) => `${Math.round(mean(ranks.map((rank) => rank <= most)) * 100)}%`)
        .join(" / ");
    });
    const costs = await inTurn(known.Title.slice(0, 5), ({ text }) => engine.cost(text));
    const median = (key) =>
      percentile(
        costs.map((cost) => cost[key]),
        0.5,
      );
    return [
      reciprocal.toFixed(3),
      ...found,
      `${median("requests")}, ${Math.round(median("bytes") / 1000)} KB`,
    ];
  });
  const head = Object.entries(known).map(([name, queries]) => `${name} (${queries.length})`);
  printTable(
    `PostgreSQL's manual, ${site.pages.length} pages: mean reciprocal rank; then first / in the first ten`,
    [["Engine", `Its index (${terms.length})`, ...head, "First query: requests, size"], ...rows],
  );
}

async function findInRealSites() {
  const sites = realSites();
  const columns = await inTurn(sites, (site) =>
    withEachEngine(site, async (engine) => {
      const ranks = await ranksOf(engine, site.queries);
      return [[1, 3].map((most) => ranks.filter((rank) => rank <= most).length).join(" / ")];
    }),
  );
  printTable("Real sites: first / in the first three", [
    ["Engine", ...sites.map(({ name, set, queries }) => `${name} (${queries.length}, ${set})`)],
    ...(columns[0] ?? []).map(([engine], row) => [
      engine,
      ...columns.map((column) => column[row][1]),
    ]),
  ]);
}

begin();
await rankAbstracts("cranfield");
await rankAbstracts("medlars");
await findInPostgres();
await findInRealSites();
