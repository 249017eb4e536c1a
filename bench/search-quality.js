// How well each engine ranks. Name engines as arguments to run those alone.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { load } from "cheerio";
import { escapeUTF8 } from "entities";
import { writeSite } from "../__tests__/support/sites.js";
import { cranfield, postgresManual } from "./support/corpora.js";
import { ENGINES } from "./support/engines.js";
import {
  begin,
  mean,
  misspell,
  percentile,
  printTable,
  sample,
  seededNumbers,
} from "./support/measures.js";

const QUERIES_OF_EACH_KIND = 200;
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

async function inTurn(items, work) {
  const results = [];
  for (const item of items) {
    results.push(await work(item));
  }
  return results;
}

/** The gain is the grade, as in trec_eval. */
function ndcg(ranked, grades) {
  const gain = (list) =>
    list.slice(0, 10).reduce((total, grade, rank) => total + grade / Math.log2(rank + 2), 0);
  return (
    gain(ranked.map((id) => grades.get(id) ?? 0)) / gain([...grades.values()].sort((a, b) => b - a))
  );
}

async function rankCranfield() {
  const { documents, queries } = cranfield();
  const pages = documents.map(({ id, title, text }) => ({ id: `${id}.html`, title, body: text }));
  const html = ({ title, body }) =>
    `<html lang="en"><title>${escapeUTF8(title)}</title><body><main><h1>${escapeUTF8(title)}</h1><p>${escapeUTF8(body)}</p></main></body></html>`;
  const folder = writeSite(Object.fromEntries(pages.map((page) => [page.id, html(page)])));
  const rows = await withEachEngine({ folder, pages }, async (engine) => {
    const scores = await inTurn(queries, async ({ text, grades }) =>
      ndcg(await engine.search(text), grades),
    );
    return [mean(scores).toFixed(3)];
  });
  printTable(`Cranfield: ${pages.length} abstracts, ${queries.length} queries`, [
    ["Engine", "nDCG@10"],
    ...rows,
  ]);
}

function readPostgresPage(folder, id) {
  const $ = load(readFileSync(join(folder, id), "utf8"));
  $(".navheader, .navfooter, .toc").remove();
  const texts = (selector) =>
    $(selector)
      .toArray()
      .map((node) => $(node).text().replace(/\s+/g, " ").trim());
  const unnumbered = (text) =>
    text.replace(/^(?:(?:Chapter|Appendix|Part) )?[\dA-Z]+(?:\.\d+)*\. /, "");
  const [title] = texts("title");
  return {
    id,
    title,
    body: texts("body")[0],
    names: {
      title: [unnumbered(title)],
      heading: texts("h2, h3, h4")
        .filter((text) => text !== title)
        .map(unnumbered),
      identifier: texts("dt[id] code.varname, p.func_signature code.function").filter((text) =>
        /^\w+_\w+$/.test(text),
      ),
    },
  };
}

/** Queries with one right answer: the only page that has this title or heading, or defines this name. */
function knownItems(pages, kind, seed) {
  const owners = Map.groupBy(
    pages.flatMap(({ id, names }) =>
      Object.entries(names).flatMap(([from, texts]) => texts.map((text) => ({ id, from, text }))),
    ),
    ({ text }) => text.toLowerCase(),
  );
  const unique = [...owners.values()]
    .filter((uses) => new Set(uses.map(({ id }) => id)).size === 1)
    .map(([use]) => use);
  return sample(
    unique.filter(({ from }) => from === kind),
    QUERIES_OF_EACH_KIND,
    seed,
  );
}

async function findInPostgres() {
  const folder = postgresManual();
  const pages = readdirSync(folder)
    .filter((name) => name.endsWith(".html"))
    .sort()
    .map((id) => readPostgresPage(folder, id));
  const slips = seededNumbers(QUERIES_OF_EACH_KIND, 5);
  const sets = {
    Title: knownItems(pages, "title", 1),
    Heading: knownItems(pages, "heading", 2),
    Identifier: knownItems(pages, "identifier", 3),
    "Misspelt title": knownItems(pages, "title", 4)
      .map(({ id, text }, index) => ({ id, text: misspell(text.toLowerCase(), slips[index]) }))
      .filter(({ text }) => text),
  };
  const rows = await withEachEngine({ folder, pages }, async (engine) => {
    const found = await inTurn(Object.values(sets), async (queries) => {
      const ranks = await inTurn(queries, async ({ id, text }) =>
        (await engine.search(text)).indexOf(id),
      );
      return [ranks.map((rank) => rank === 0), ranks.map((rank) => rank >= 0)]
        .map((hits) => `${Math.round(mean(hits) * 100)}%`)
        .join(" / ");
    });
    const costs = await inTurn(sets.Title.slice(0, 5), ({ text }) => engine.cost(text));
    const median = (key) =>
      percentile(
        costs.map((cost) => cost[key]),
        0.5,
      );
    return [...found, `${median("requests")}, ${Math.round(median("bytes") / 1000)} KB`];
  });
  const head = Object.entries(sets).map(([name, queries]) => `${name} (${queries.length})`);
  printTable(`PostgreSQL's manual, ${pages.length} pages: ranked first / in the first ten`, [
    ["Engine", ...head, "First query: requests, size"],
    ...rows,
  ]);
}

begin();
await rankCranfield();
await findInPostgres();
