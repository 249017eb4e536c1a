import { gunzipSync } from "node:zlib";
import { batches } from "../base/batches.ts";
import type { BlobRef, ByteRange } from "../format/blob.ts";
import { chunksOf, decodeDocuments, type DocumentTable } from "../format/search/documents.ts";
import { documentsRange, type SearchIndex, type Shard } from "../format/search/shard.ts";
import type { Chunk, PageText } from "../format/search/text.ts";
import { shardsToMerge } from "./merge-policy.ts";
import type { NewShards } from "./new-shards.ts";
import { documentKey, type IndexRun, RunMaker } from "./run.ts";

const PAGES_PER_RUN = 200;

type ReadRange = (blob: BlobRef, range: ByteRange) => Promise<Uint8Array>;

export interface IndexChange {
  /** Pages whose indexed copy is out of date, or that are gone. */
  stale: readonly string[];
  fresh: NewShards;
}

export async function updateIndex(
  before: SearchIndex | undefined,
  { stale, fresh }: IndexChange,
  read: ReadRange,
): Promise<{ index: SearchIndex; shardsWritten: number }> {
  const staleKeys = new Set(
    stale.map(documentKey).map(({ keyHigh, keyLow }) => `${keyHigh} ${keyLow}`),
  );
  const marked = await Promise.all(
    (before?.shards ?? []).map((shard) => supersede(shard, staleKeys, read)),
  );
  const shards = marked.filter((shard) => shard.superseded.length < shard.documents);

  const merged = shardsToMerge(shards, fresh.waiting);
  const runs = await Promise.all(merged.map((shard) => runsFrom(shard, read)));
  await fresh.add(runs.flat());
  const written = await fresh.finish();
  const kept = shards.filter((shard) => !merged.includes(shard));
  return { index: { shards: [...kept, ...written] }, shardsWritten: written.length };
}

async function readTable(shard: Shard, read: ReadRange): Promise<DocumentTable> {
  return decodeDocuments(await read(shard.blob, documentsRange(shard)), shard);
}

async function supersede(shard: Shard, keys: Set<string>, read: ReadRange): Promise<Shard> {
  if (keys.size === 0) {
    return shard;
  }
  const table = await readTable(shard, read);
  const superseded = new Set(shard.superseded);
  for (const [document, keyHigh] of table.keyHigh.entries()) {
    if (keys.has(`${keyHigh} ${table.keyLow[document] ?? 0}`)) {
      superseded.add(document);
    }
  }
  return { ...shard, superseded: [...superseded].sort((a, b) => a - b) };
}

/** A merge inverts the text that the shard keeps, so its result cannot differ from a clean index. */
async function runsFrom(shard: Shard, read: ReadRange): Promise<IndexRun[]> {
  const [table, text] = await Promise.all([
    readTable(shard, read),
    read(shard.blob, {
      offset: shard.textStart,
      length: shard.blob.size - shard.textStart,
    }),
  ]);
  const pageOf = (document: number): PageText[] => {
    const chunks = chunksOf(table, document).map(
      ({ offset, length }) =>
        JSON.parse(gunzipSync(text.subarray(offset, offset + length)).toString()) as Chunk,
    );
    const facet = table.facets[table.facet[document] ?? 0];
    return chunks[0] && facet
      ? [{ ...chunks[0], facet, passages: chunks.flatMap((chunk) => chunk.passages) }]
      : [];
  };
  const superseded = new Set(shard.superseded);
  const live = [...table.facet.keys()].filter((document) => !superseded.has(document));
  return batches(live, PAGES_PER_RUN).flatMap((documents) => {
    const maker = new RunMaker();
    for (const page of documents.flatMap(pageOf)) {
      maker.add(page);
    }
    return maker.finish();
  });
}
