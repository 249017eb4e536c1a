// Whether a query with a slip finds what was meant: the page that is first for the query as it should have been typed.
// Rightly spelt queries are the other sites' titles, which mostly have words that this site lacks.
import { startEdge } from "../__tests__/support/edge.js";
import { realSites } from "./support/collections.js";
import { begin, inTurn, printTable, sample } from "./support/measures.js";
import { slipsOf, titlesAndNames } from "./support/slips.js";

const QUERIES = 100;

const share = (outcomes) => `${outcomes.filter(Boolean).length} of ${outcomes.length}`;

async function measure({ folder, base, titles, names }, foreign) {
  const edge = await startEdge();
  await edge.deploy(folder, ["--base-path", base]);
  const ask = async (q) =>
    (await edge.get(`${base}_edge/search?${new URLSearchParams({ q })}`)).json;
  const first = async (q) => (await ask(q)).results[0]?.url.split("#")[0];
  const found = await inTurn([titles, names], async (texts) => {
    const pages = await inTurn(slipsOf(texts, QUERIES, 1), ({ meant, typed }) =>
      inTurn([meant, typed], first),
    );
    return share(pages.filter(([meant]) => meant).map(([meant, typed]) => meant === typed));
  });
  const changed = await inTurn(sample(foreign, QUERIES, 2), async (q) => (await ask(q)).corrected);
  await edge.close();
  return [...found, share(changed)];
}

begin();
const sites = realSites().map((site) => ({ ...site, ...titlesAndNames(site) }));
const rows = await inTurn(sites, async (site) => [
  site.name,
  ...(await measure(
    site,
    sites.filter((other) => other !== site).flatMap(({ titles }) => titles),
  )),
]);
printTable("Slips", [["Site", "Titles found", "Names found", "Right queries changed"], ...rows]);
