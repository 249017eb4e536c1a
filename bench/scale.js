// The JDK's API, and ten copies of it as one site. It needs 4 GB of disk.
import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { startEdge } from "../__tests__/support/edge.js";
import { scratch } from "../__tests__/support/paths.js";
import { copyOf, jdkApi } from "./support/corpora.js";
import { editPage, markPages } from "./support/edits.js";
import { begin, percentileOf, printTable } from "./support/measures.js";
import { cold, overCachedBlocks, queriesFor, renameShards } from "./support/queries.js";
import { addDelay, timedDeploy } from "./support/whole-run.js";

const WARM_ROUNDS = 3;

async function searchFigures(edge) {
  const queries = Object.values(queriesFor(jdkApi())).flat();
  const [colds, warms] = [[], []];
  for (const query of queries) {
    await edge.probe({});
    for (let round = 0; round <= WARM_ROUNDS; round++) {
      const measured = await overCachedBlocks(edge, query, round);
      warms.push(...(round > 0 ? [measured] : []));
    }
  }
  for (const query of queries) {
    await renameShards(edge);
    colds.push(await cold(edge, query));
  }
  return {
    "Cold search, p50 ms": percentileOf(colds, "time", 0.5),
    "Cold search, p95 ms": percentileOf(colds, "time", 0.95),
    "Over cached blocks, p50 ms": percentileOf(warms, "time", 0.5),
    "Over cached blocks, p95 ms": percentileOf(warms, "time", 0.95),
    "A search's most reads": percentileOf(colds, "reads", 1),
    "A search's most MB read": percentileOf(colds, "bytes", 1) / 1e6,
    "A search's most Cache API calls": percentileOf(colds, "cacheCalls", 1),
  };
}

async function figuresFor(copies) {
  const site = scratch();
  for (let copy = 0; copy < copies; copy++) {
    markPages(copyOf(jdkApi(), join(site, `copy${copy}`)), `Copy number ${copy}.`);
  }
  // Writing the copies out would otherwise compete with the deploy.
  execFileSync("sync");
  const edge = await startEdge();
  addDelay(edge);
  const first = await timedDeploy(edge, site);
  const { uploaded, search } = JSON.parse(first.stdout);
  await edge.refresh();
  const searching = await searchFigures(edge);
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

begin();
const [one, ten] = [await figuresFor(1), await figuresFor(10)];
const rounded = (value) => Number(value.toFixed(value < 100 ? 1 : 0));
printTable("The JDK's API, once and ten times", [
  ["", "× 1", "× 10", "Ratio"],
  ...Object.keys(one).map((name) => [
    name,
    ...[one[name], ten[name], ten[name] / one[name]].map(rounded),
  ]),
]);
