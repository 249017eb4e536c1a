// What a query costs on the JDK's API, in workerd.
// The queries are common words, class names, topics, unfinished and misspelt words, phrases and questions. Cold means
// that the release is loaded and no block is cached. Six reads go at once, as on Cloudflare. Times include
// the emulated R2's own work, about 2 ms a read.
import { JDK_EXCLUDE, jdkApi } from "./support/corpora.js";
import { begin, percentileOf, printTable } from "./support/measures.js";
import {
  cold,
  overCachedBlocks,
  queriesFor,
  READ_DELAY_MS,
  renameShards,
} from "./support/queries.js";
import { startStoredEdge, storeOf } from "./support/stores.js";

const WARM_ROUNDS = 5;

begin();
const folder = jdkApi();
const edge = await startStoredEdge(storeOf("jdk"), ({ deploy }) => deploy(folder, JDK_EXCLUDE));
const groups = Object.entries(queriesFor(folder)).map(([name, queries]) => ({
  name,
  queries,
  first: [],
  cold: [],
  warm: [],
}));

const eachQuery = groups.flatMap((group) => group.queries.map((query) => ({ group, query })));
for (const { group, query } of eachQuery) {
  await edge.restart();
  group.first.push(await cold(edge, query));
}
await edge.probe({});
for (let round = 0; round <= WARM_ROUNDS; round++) {
  for (const { group, query } of eachQuery) {
    const measured = await overCachedBlocks(edge, query, round);
    group.warm.push(...(round > 0 ? [measured] : []));
  }
}
for (const { group, query } of [...eachQuery, ...eachQuery]) {
  await renameShards(edge);
  group.cold.push(await cold(edge, query));
}
await edge.close();

const all = {
  name: "All",
  ...Object.fromEntries(
    ["queries", "first", "cold", "warm"].map((key) => [key, groups.flatMap((group) => group[key])]),
  ),
};
const times = (runs, key = "time") =>
  [0.5, 0.95].map((share) => percentileOf(runs, key, share).toFixed(1)).join(" / ");
printTable(
  `The JDK's API. Milliseconds at the client, p50 / p95; ${READ_DELAY_MS} ms added to each cold read`,
  [
    [
      "Queries",
      "Most reads",
      "Most KB read",
      "Cold",
      "Cold, in a new isolate",
      "Over cached blocks",
      "Cached answer",
      "Ratio of the last two, p95",
    ],
    ...[...groups, all].map(({ name, queries, first, cold: colds, warm }) => [
      `${name} (${queries.length})`,
      percentileOf(colds, "reads", 1),
      Math.round(percentileOf(colds, "bytes", 1) / 1000),
      times(colds),
      times(first),
      times(warm),
      times(warm, "floor"),
      (percentileOf(warm, "time", 0.95) / percentileOf(warm, "floor", 0.95)).toFixed(1),
    ]),
  ],
);
