// What a site costs to deploy, to edit and to search, for the benchmarks that compare two sizes.
import { execFileSync } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";
import { startEdge } from "../../__tests__/support/edge.js";
import { editPage } from "./edits.js";
import { SETTLE_MS } from "./isolates.js";
import { percentileOf, printTable } from "./measures.js";
import { attachProfiler } from "./profiler.js";
import { cold, renameShards, searchPath } from "./queries.js";
import { addDelay, timedDeploy } from "./whole-run.js";

const WARM_ROUNDS = 3;
const COLD_ROUNDS = 2;

/** The edge must have been started with `inspect`. A trailing space makes a query new to the cache of answers. */
export async function searchFigures(edge, queries) {
  const [colds, warms] = [[], []];
  const profiler = await attachProfiler(edge);
  const ask = (query, round) =>
    edge.get(searchPath(query + " ".repeat(round))).then(() => sleep(SETTLE_MS));
  let peak = 0;
  await edge.probe({});
  for (const query of queries) {
    await ask(query, 0);
    peak = Math.max(peak, await profiler.megabytes());
  }
  for (const query of queries) {
    await ask(query, 1);
    for (let round = 2; round < 2 + WARM_ROUNDS; round++) {
      warms.push({ cpu: await profiler.cpuOf(() => ask(query, round)) });
    }
    peak = Math.max(peak, await profiler.megabytes());
  }
  profiler.close();
  for (const query of Array(COLD_ROUNDS).fill(queries).flat()) {
    await renameShards(edge);
    colds.push({ ...(await cold(edge, query)), query });
  }
  const over = new Set(
    colds.filter(({ reads, bytes }) => reads > 24 || bytes > 3e6).map(({ query }) => query),
  );
  console.log(`Past 24 reads or 3 MB: ${[...over].join("; ") || "none"}`);
  return {
    "Cold search, p50 ms": percentileOf(colds, "time", 0.5),
    "Cold search, p95 ms": percentileOf(colds, "time", 0.95),
    "CPU over cached blocks, p50 ms": percentileOf(warms, "cpu", 0.5),
    "CPU over cached blocks, p95 ms": percentileOf(warms, "cpu", 0.95),
    "Reads, p95": percentileOf(colds, "reads", 0.95),
    "Reads, most": percentileOf(colds, "reads", 1),
    "MB read, p95": percentileOf(colds, "bytes", 0.95) / 1e6,
    "MB read, most": percentileOf(colds, "bytes", 1) / 1e6,
    "Cache API calls, most": percentileOf(colds, "cacheCalls", 1),
    "The isolate's peak MB, garbage included": peak,
  };
}

export async function figuresFor(site, queries) {
  // Writing the site out would otherwise compete with the deploy.
  execFileSync("sync");
  const edge = await startEdge({ inspect: true });
  addDelay(edge);
  const first = await timedDeploy(edge, site);
  const { uploaded, search } = JSON.parse(first.stdout);
  await edge.refresh();
  const searching = await searchFigures(edge, queries);
  editPage(site);
  const edit = await timedDeploy(edge, site);
  await edge.close();
  return {
    Pages: search.indexed,
    "First deploy, s": first.seconds,
    "Its peak MB": first.megabytes,
    "Its writes": first.writes,
    "MB stored": uploaded.bytes / 1e6,
    Shards: search.shardsWritten,
    "One page edited, s": edit.seconds,
    "That one's peak MB": edit.megabytes,
    ...searching,
  };
}

export function printGrowth(title, small, large) {
  const rounded = (value) => Number(value.toFixed(value < 100 ? 1 : 0));
  printTable(title, [
    ["", "Small", "Large", "Ratio"],
    ...Object.keys(small).map((name) => [
      name,
      ...[small[name], large[name], large[name] / small[name]].map(rounded),
    ]),
  ]);
}
