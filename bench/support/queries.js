// Queries on the JDK's API, and the states of the Worker that they are timed in.
import { randomBytes } from "node:crypto";
import { readdirSync } from "node:fs";
import { basename } from "node:path";
import { gunzipSync, gzipSync } from "node:zlib";
import { sha256 } from "../../src/base/digest.ts";
import { packKey, ROOT_KEY } from "../../src/format/blob.ts";
import { misspell, sample, seededNumbers } from "./measures.js";

export const READ_DELAY_MS = 20;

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
  await edge.probe({ noCache: true, delay: READ_DELAY_MS });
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
