import * as v from "valibot";
import { blobSchema, countSchema } from "../blob.ts";

/**
 * A shard is one immutable blob, read by byte range.
 *
 *   ┌────────────┬─────────────────────┬────────────────┬────────────┬─────────────┐
 *   │ documents  │ dictionary          │ postings       │ keywords   │ text        │
 *   │            │ gzip blocks, sorted │ in term order  │            │ gzip chunks │
 *   └────────────┴─────────────────────┴────────────────┴────────────┴─────────────┘
 *    documents.ts  dictionary.ts         postings.ts      keywords.ts  text.ts
 *
 * Its block index is kept in the release, so that a query's first reads need no read before them.
 */
const shardSchema = v.object({
  blob: blobSchema,
  /** Absent in format 1, whose table of documents has fewer columns. */
  format: v.optional(v.literal(2)),
  documents: countSchema,
  /** Documents whose page has since changed or gone. */
  superseded: v.array(countSchema),
  /** What the shard holds, so that a filtered query can skip it. */
  types: v.array(v.string()),
  languages: v.array(v.string()),
  /** For each dictionary block: its first term, where in the shard it starts, and where its postings do. */
  blocks: v.array(v.tuple([v.string(), countSchema, countSchema])),
  /** Where the gzipped preset of `preset.ts` starts, if there is one. It lies between the documents and the dictionary. */
  presetStart: v.optional(countSchema),
  postingsStart: countSchema,
  keywordsStart: countSchema,
  textStart: countSchema,
});

/** What a deploy keeps so that the next need not read every page. The Worker does not read it. */
const signalsSchema = v.object({
  /** `outlines` on a small site, from which every deploy works out the signals anew. */
  holds: v.picklist(["outlines", "signals"]),
  nodes: v.array(blobSchema),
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

export function documentsRange(shard: Shard): { offset: number; length: number } {
  return { offset: 0, length: presetRange(shard).offset };
}

/** Empty if the shard has no preset. */
export function presetRange(shard: Shard): { offset: number; length: number } {
  const end = shard.blocks[0]?.[1] ?? shard.postingsStart;
  const offset = shard.presetStart ?? end;
  return { offset, length: end - offset };
}

export function blockRange(shard: Shard, block: number): { offset: number; length: number } {
  const offset = shard.blocks[block]?.[1] ?? shard.postingsStart;
  return { offset, length: (shard.blocks[block + 1]?.[1] ?? shard.postingsStart) - offset };
}

export function blockPostingsRange(
  shard: Shard,
  block: number,
): { offset: number; length: number } {
  const offset = shard.postingsStart + (shard.blocks[block]?.[2] ?? 0);
  const next = shard.blocks[block + 1]?.[2];
  return {
    offset,
    length: (next === undefined ? shard.keywordsStart : shard.postingsStart + next) - offset,
  };
}
