// What a query costs on the JDK's API, in workerd.
import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { startEdge } from "../__tests__/support/edge.js";
import { JDK_EXCLUDE, jdkApi } from "./support/corpora.js";
import {
  begin,
  misspell,
  percentile,
  printTable,
  sample,
  seededNumbers,
} from "./support/measures.js";

const READ_DELAY_MS = 20;
const WARM_ROUNDS = 5;

function queriesFor(folder) {
  const classes = readdirSync(folder, { recursive: true })
    .filter((path) => /\/[A-Z]\w+\.html$/.test(path) && !path.includes("class-use"))
    .sort()
    .map((path) => basename(path, ".html"));
  const slips = seededNumbers(10, 3);
  return {
    "Common words": [
      "the",
      "class",
      "string",
      "java",
      "method",
      "object",
      "get",
      "public static void",
      "returns the value",
      "java.lang.String",
    ],
    "Class names": sample(classes, 15, 1),
    Topics: [
      "thread pool",
      "read file",
      "hash map",
      "date time format",
      "socket timeout",
      "regular expression",
      "sort list",
      "random number",
      "zip archive entry",
      "null pointer exception",
    ],
    Unfinished: ["co", "str", "concurr", "buffered rea", "ArrayL"],
    Misspelt: sample(classes, 10, 2)
      .map((name, index) => misspell(name.toLowerCase(), slips[index]))
      .filter(Boolean),
    "Phrases and questions": [
      '"thread safe"',
      '"returns the number of elements"',
      "stream -parallel",
      "how do I read all lines of a text file into a list",
      "what happens when a thread is interrupted while it waits for a lock on a blocking queue",
    ],
  };
}

async function timed(edge, path) {
  const started = performance.now();
  const { status, json } = await edge.get(path);
  const time = performance.now() - started;
  if (status !== 200 || json.partial) {
    throw new Error(`${path} failed: ${JSON.stringify(json)}`);
  }
  return { time, ...(await edge.probe()) };
}

const searchPath = (q) => `/_edge/search?${new URLSearchParams({ q })}`;

/** A new isolate for each query, with the release loaded and the Cache API empty. */
async function cold(edge, query) {
  await edge.restart();
  await edge.probe({ noCache: true });
  await timed(edge, searchPath(""));
  await edge.probe({ noCache: true, delay: READ_DELAY_MS });
  return timed(edge, searchPath(query));
}

/** Trailing spaces make it a new question to the cache of answers, and the same one to the engine. */
async function overCachedBlocks(edge, query, round) {
  const measured = await timed(edge, searchPath(query + " ".repeat(round)));
  return { ...measured, floor: (await timed(edge, searchPath(query + " ".repeat(round)))).time };
}

begin();
const folder = jdkApi();
const edge = await startEdge();
const report = await edge.deploy(folder, JDK_EXCLUDE);
const groups = Object.entries(queriesFor(folder)).map(([name, queries]) => ({
  name,
  queries,
  cold: [],
  warm: [],
}));

for (const group of groups) {
  for (const query of group.queries) {
    group.cold.push(await cold(edge, query));
  }
}
await edge.probe({});
for (let round = 0; round <= WARM_ROUNDS; round++) {
  for (const group of groups) {
    for (const query of group.queries) {
      const measured = await overCachedBlocks(edge, query, round);
      group.warm.push(...(round > 0 ? [measured] : []));
    }
  }
}
await edge.close();

const all = {
  name: "All",
  cold: groups.flatMap((group) => group.cold),
  warm: groups.flatMap((group) => group.warm),
};
const at = (runs, key, share) =>
  percentile(
    runs.map((run) => run[key]),
    share,
  );
const times = (runs, key = "time") =>
  [0.5, 0.95].map((share) => at(runs, key, share).toFixed(1)).join(" / ");
printTable(
  `${report.search.indexed} pages. Milliseconds at the client, p50 / p95; ${READ_DELAY_MS} ms added to each cold read`,
  [
    [
      "Queries",
      "Most reads",
      "Most KB read",
      "Cold",
      "Over cached blocks",
      "Cached answer",
      "Ratio of the last two, p95",
    ],
    ...[...groups, all].map(({ name, cold: colds, warm }) => [
      `${name} (${colds.length})`,
      at(colds, "reads", 1),
      Math.round(at(colds, "bytes", 1) / 1000),
      times(colds),
      times(warm),
      times(warm, "floor"),
      (at(warm, "time", 0.95) / at(warm, "floor", 0.95)).toFixed(1),
    ]),
  ],
);
