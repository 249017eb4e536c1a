// Whether the isolate keeps within Cloudflare's 128 MB on a million short pages. It needs what million.js does.
// V8's heap has a hard limit, past which workerd ends. Buffers lie outside that, so the total is sampled too, without
// pause, while readers ask for searches and pages that fill the isolate's caches. Garbage is collected between one lot of
// requests and the next, as it would be near the real limit. What a lot itself drops still counts in the peak.
import { scratch } from "../__tests__/support/paths.js";
import { pathOf, wordAt, writeShortPages } from "../__tests__/support/short-pages.js";
import { begin, printTable, sample, seededNumbers } from "./support/measures.js";
import { attachProfiler } from "./support/profiler.js";
import { searchPath, shortPageQueries } from "./support/queries.js";
import { startStoredEdge, storeOf } from "./support/stores.js";
import { timedDeploy } from "./support/whole-run.js";

const PAGES = 1_000_000;
const HEAP_MB = 64;
const READERS = [1, 4, 16];

begin();
const store = storeOf("million");
const deploy = (edge) => timedDeploy(edge, writeShortPages(scratch(), PAGES));
await (await startStoredEdge(store, deploy)).close();

process.env.MINIFLARE_WORKERD_V8_FLAGS = `--expose-gc --max-heap-size=${HEAP_MB}`;
const topic = (number) => [30 + (number % 300), number % 30_000].map(wordAt).join(" ");
const queries = [...Object.values(shortPageQueries()).flat(), ...seededNumbers(300, 4).map(topic)];
const pages = seededNumbers(300, 5).map((number) => `/${pathOf(number % PAGES)}`);
const paths = sample([...queries.map(searchPath), ...pages], Infinity, 1);
// The heaviest queries come again, all together, once the caches are full.
paths.push(
  ...Object.values(shortPageQueries())
    .flat()
    .map((query) => searchPath(`${query} `)),
);

const rows = [];
for (const readers of READERS) {
  const edge = await startStoredEdge(store, deploy, { inspect: true });
  const profiler = await attachProfiler(edge);
  await edge.probe({ noCache: true, collects: true });
  const ask = async (path) => {
    const answer = await edge.get(path);
    if (answer.status !== 200 || (path.startsWith("/_edge/") && answer.json.partial)) {
      throw new Error(`${path} answered ${answer.status}, or in part.`);
    }
  };
  let [held, peak] = [0, 0];
  for (let at = 0; at < paths.length; at += readers) {
    let isDone = false;
    const lot = Promise.all(paths.slice(at, at + readers).map(ask)).finally(() => (isDone = true));
    const watch = async () => {
      do {
        peak = Math.max(peak, await profiler.megabytes());
      } while (!isDone);
    };
    await Promise.all([lot, watch()]);
    await edge.probe();
    held = Math.max(held, await profiler.megabytes());
  }
  rows.push([readers, paths.length, held.toFixed(0), peak.toFixed(0)]);
  profiler.close();
  await edge.close();
}
printTable(`The isolate's MB on ${PAGES} pages, with a heap of at most ${HEAP_MB}`, [
  ["Requests at once", "Requests", "Most held between requests", "Peak"],
  ...rows,
]);
