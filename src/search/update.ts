import { gunzipSync, inflateRawSync } from "node:zlib";
import { batches } from "../base/batches.ts";
import type { BlobRef, ByteRange } from "../format/blob.ts";
import { chunksOf, decodeDocuments, type DocumentTable } from "../format/search/documents.ts";
import { usesPreset, withPreset } from "../format/search/preset.ts";
import {
  documentsRange,
  presetRange,
  type SearchIndex,
  type Shard,
} from "../format/search/shard.ts";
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
  /** Of the fresh runs. */
  preset?: Uint8Array;
}

export async function updateIndex(
  before: SearchIndex | undefined,
  { stale, fresh, preset }: IndexChange,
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
  const presets = await Promise.all(merged.map((shard) => readPreset(shard, read)));
  const wanted = preset ?? presets.findLast(Boolean);
  const runs = await Promise.all(
    merged.map((shard, index) => runsFrom(shard, read, { own: presets[index], wanted })),
  );
  await fresh.add(runs.flat());
  const written = await fresh.finish();
  const kept = shards.filter((shard) => !merged.includes(shard));
  return { index: { shards: [...kept, ...written] }, shardsWritten: written.length };
}

async function readTable(shard: Shard, read: ReadRange): Promise<DocumentTable> {
  return decodeDocuments(await read(shard.blob, documentsRange(shard)), shard);
}

async function readPreset(shard: Shard, read: ReadRange): Promise<Uint8Array | undefined> {
  return shard.presetStart === undefined
    ? undefined
    : gunzipSync(await read(shard.blob, presetRange(shard)));
}

function inflateChunk(chunk: Uint8Array, preset: Uint8Array | undefined): Buffer {
  return preset && usesPreset(chunk)
    ? inflateRawSync(withPreset(preset, chunk)).subarray(preset.length)
    : gunzipSync(chunk);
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
async function runsFrom(
  shard: Shard,
  read: ReadRange,
  presets: { own?: Uint8Array; wanted?: Uint8Array },
): Promise<IndexRun[]> {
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
        JSON.parse(
          inflateChunk(text.subarray(offset, offset + length), presets.own).toString(),
        ) as Chunk,
    );
    const facet = table.facets[table.facet[document] ?? 0];
    return chunks[0] && facet
      ? [{ ...chunks[0], facet, passages: chunks.flatMap((chunk) => chunk.passages) }]
      : [];
  };
  const superseded = new Set(shard.superseded);
  const live = [...table.facet.keys()].filter((document) => !superseded.has(document));
  return batches(live, PAGES_PER_RUN).flatMap((documents) => {
    const maker = new RunMaker(presets.wanted);
    for (const page of documents.flatMap(pageOf)) {
      maker.add(page);
    }
    return maker.finish();
  });
}
