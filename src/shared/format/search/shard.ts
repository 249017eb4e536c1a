import * as v from "valibot";
import { blobSchema, type ByteRange, countSchema } from "../blob.ts";

/**
 * A shard is one immutable blob, read by byte range.
 *
 *   documents     │ preset    │ keys      │ dictionary    │ postings              │ keywords    │ text
 *   documents.ts    preset.ts   tables.ts   dictionary.ts   skips.ts, postings.ts   keywords.ts   leaves.ts
 *
 * Its block index is kept in the release, so that a query's first reads need no read before them.
 */
const shardSchema = v.object({
  blob: blobSchema,
  /** Absent in format 1, which has no preset, keys or skips of its own, and another table of documents. */
  format: v.optional(v.literal(2)),
  documents: countSchema,
  /** Documents whose page has since changed or gone. */
  superseded: v.array(countSchema),
  /** What the shard holds, so that a filtered query can skip it. */
  types: v.array(v.string()),
  languages: v.array(v.string()),
  /** For each dictionary block: its first term, where in the shard it starts, and where its postings do. */
  blocks: v.array(v.tuple([v.string(), countSchema, countSchema])),
  /** How many blocks at the start form a separate dictionary, which repeats a large shard's commonest terms. */
  commonBlocks: v.optional(countSchema),
  /**
   * Only in a large shard: the terms with the longest postings, in order, so that a query can read those before the
   * dictionary. Each has where its postings start, the bytes of its skips and entries, and those of its occurrences.
   */
  longest: v.optional(v.array(v.tuple([v.string(), countSchema, countSchema, countSchema]))),
  /** Where the gzipped preset starts, if there is one. */
  presetStart: v.optional(countSchema),
  keysStart: v.optional(countSchema),
  postingsStart: countSchema,
  keywordsStart: countSchema,
  textStart: countSchema,
});

/** What a deploy keeps so that the next need not read every page. The Worker does not read it. */
const signalsSchema = v.object({
  /** What search's notes are: `outlines` on a small site, from which every deploy works out the signals anew. */
  holds: v.picklist(["outlines", "signals"]),
  /** How many edits of pages there have been since the signals were worked out. */
  edits: countSchema,
});

export const searchIndexSchema = v.object({
  shards: v.array(shardSchema),
  /** The home page's, which comes first unless a query prefers another. */
  language: v.optional(v.string()),
  signals: v.optional(signalsSchema),
});

export type StoredSignals = v.InferOutput<typeof signalsSchema>;

export type Shard = v.InferOutput<typeof shardSchema>;
export type SearchIndex = v.InferOutput<typeof searchIndexSchema>;

/** With more documents than this, a shard is laid out so that a query can skip most of it. */
export const MAX_SMALL_DOCUMENTS = 2000;

export function isLarge({ format, documents }: Pick<Shard, "format" | "documents">): boolean {
  return format !== undefined && documents > MAX_SMALL_DOCUMENTS;
}

function dictionaryStart(shard: Shard): number {
  return shard.blocks[0]?.[1] ?? shard.postingsStart;
}

export function documentsRange(shard: Shard): ByteRange {
  return { offset: 0, length: presetRange(shard).offset };
}

/** Empty if the shard has no preset. */
export function presetRange(shard: Shard): ByteRange {
  const end = shard.keysStart ?? dictionaryStart(shard);
  const offset = shard.presetStart ?? end;
  return { offset, length: end - offset };
}

export function keysRange(shard: Shard): ByteRange {
  const offset = shard.keysStart ?? 0;
  return { offset, length: dictionaryStart(shard) - offset };
}

/** What every query starts with: the table, the preset, the keys, and the dictionary or, if it has one, its common part. */
export function headRange(shard: Shard): ByteRange {
  return { offset: 0, length: blockRange(shard, shard.commonBlocks ?? shard.blocks.length).offset };
}

export function keywordsRange({ keywordsStart, textStart }: Shard): ByteRange {
  return { offset: keywordsStart, length: textStart - keywordsStart };
}

export function blockRange(shard: Shard, block: number): ByteRange {
  const offset = shard.blocks[block]?.[1] ?? shard.postingsStart;
  return { offset, length: (shard.blocks[block + 1]?.[1] ?? shard.postingsStart) - offset };
}

export function blockPostingsRange(shard: Shard, block: number): ByteRange {
  const offset = shard.postingsStart + (shard.blocks[block]?.[2] ?? 0);
  const next = shard.blocks[block + 1]?.[2];
  return {
    offset,
    length: (next === undefined ? shard.keywordsStart : shard.postingsStart + next) - offset,
  };
}
