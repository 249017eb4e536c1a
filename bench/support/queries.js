// Queries on the JDK's API, and the states of the Worker that they are timed in.
import { randomBytes } from "node:crypto";
import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { wordAt } from "../../__tests__/support/short-pages.js";
import { sha256 } from "../../src/base/digest.ts";
import { packKey, ROOT_KEY } from "../../src/shared/format/blob.ts";
import { misspell, sample, seededNumbers } from "./measures.js";

export const READ_DELAY_MS = 20;
const CALLS_AT_ONCE = 6;

export function queriesFor(folder) {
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

/** The same kinds of query, for the generated site. Each number is a word's rank. */
export function shortPageQueries() {
  const of = (...queries) => queries.map((ranks) => [ranks].flat().map(wordAt).join(" "));
  const rare = seededNumbers(25, 1).map((number) => wordAt(2000 + (number % 20_000)));
  const slips = seededNumbers(10, 3);
  const topic = (number) => [50 + (number % 400), 100 + ((number >> 9) % 3000)];
  return {
    "Common words": of(0, 23, 25, 30, 40, 60, 100, [24, 28, 35], [26, 0, 45], [23, 27]),
    "Rare words": rare.slice(0, 15),
    Topics: of(...seededNumbers(10, 2).map(topic)),
    Unfinished: [
      wordAt(300).slice(0, 2),
      wordAt(700).slice(0, 3),
      wordAt(9000).slice(0, 4),
      of([200, 900])[0].slice(0, -2),
      wordAt(20_000).slice(0, -1),
    ],
    Misspelt: rare
      .slice(15)
      .map((word, index) => misspell(word, slips[index]))
      .filter(Boolean),
    "Phrases and questions": [
      `"${of([30, 50])}"`,
      `"${of([24, 0, 60, 1, 33])}"`,
      of([80, 120])[0].replace(" ", " -"),
      ...of(
        [150, 6, 400, 3, 90, 1, 0, 1200, 5, 3, 700],
        [60, 2500, 9, 3, 45, 6, 800, 12, 130, 7, 3, 300, 10, 5000, 75],
      ),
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

export const searchPath = (q) => `/_edge/search?${new URLSearchParams({ q })}`;

/** With the release loaded, and nothing of its shards in memory or in the Cache API. */
export async function cold(edge, query) {
  await edge.probe({ noCache: true });
  await timed(edge, searchPath(""));
  await edge.probe({ noCache: true, delay: READ_DELAY_MS, atOnce: CALLS_AT_ONCE });
  return timed(edge, searchPath(query));
}

/** Publishes the same shards under new hashes, which a running isolate has never seen. */
export async function renameShards(edge) {
  const bucket = await edge.bucket();
  const root = await edge.root();
  const [live] = root.mounts[0].releases;
  const stored = await bucket.get(packKey(live.blob.pack), {
    range: { offset: live.blob.offset, length: live.blob.length },
  });
  const release = JSON.parse(gunzipSync(await stored.arrayBuffer()));
  const newHash = () => randomBytes(32).toString("hex");
  release.search.shards.forEach(({ blob }) => (blob.hash = newHash()));
  const bytes = gzipSync(JSON.stringify(release));
  const hash = sha256(JSON.stringify(release));
  Object.assign(live, {
    id: newHash(),
    blob: {
      ...live.blob,
      hash,
      check: undefined,
      pack: newHash(),
      offset: 0,
      length: bytes.length,
    },
  });
  await bucket.put(packKey(live.blob.pack), new Uint8Array(bytes));
  await bucket.put(ROOT_KEY, JSON.stringify(root));
  await edge.refresh();
}

/** Trailing spaces make it a new question to the cache of answers, and the same one to the engine. */
export async function overCachedBlocks(edge, query, round) {
  const measured = await timed(edge, searchPath(query + " ".repeat(round)));
  return { ...measured, floor: (await timed(edge, searchPath(query + " ".repeat(round)))).time };
}
