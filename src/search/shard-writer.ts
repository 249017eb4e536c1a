import { gzipSync } from "node:zlib";
import { batches, sum } from "../base/batches.ts";
import { encodeBlock } from "../format/search/dictionary.ts";
import { encodeDocuments } from "../format/search/documents.ts";
import { encodeKeywords } from "../format/search/keywords.ts";
import type { Shard } from "../format/search/shard.ts";
import { joinPostings } from "./join.ts";
import type { IndexRun } from "./run.ts";

const TERMS_PER_BLOCK = 512;

export interface WrittenShard {
  /** Its bytes, in pieces, which spares a copy of them all. */
  pieces: Uint8Array[];
  layout: Omit<Shard, "blob">;
}

export function writeShard(runs: readonly IndexRun[]): WrittenShard {
  const rows = runs.flatMap((run) => run.rows);
  const { dictionary, postings } = joinPostings(runs);

  const keywords = encodeKeywords(runs.flatMap((run) => run.keywords));

  const pieces: Uint8Array[] = [encodeDocuments(rows)];
  const preset = runs.find((run) => run.preset)?.preset;
  const presetStart = preset && pieces[0]?.length;
  pieces.push(...(preset ? [gzipSync(preset)] : []));
  const blocks: Shard["blocks"] = [];
  let offset = sum(pieces.map((piece) => piece.length));
  let postingsOffset = 0;
  for (const block of batches(dictionary, TERMS_PER_BLOCK)) {
    const bytes = gzipSync(encodeBlock(block, postingsOffset));
    blocks.push([block[0]?.term ?? "", offset, postingsOffset]);
    pieces.push(bytes);
    offset += bytes.length;
    postingsOffset += sum(block.map((row) => row.entryBytes + row.occurrenceBytes));
  }
  return {
    pieces: [...pieces, postings, keywords, ...runs.map((run) => run.text)],
    layout: {
      format: 2,
      documents: rows.length,
      superseded: [],
      types: [...new Set(runs.map((run) => run.type))].sort(),
      languages: [...new Set(runs.map((run) => run.language))].sort(),
      blocks,
      presetStart,
      postingsStart: offset,
      keywordsStart: offset + postings.length,
      textStart: offset + postings.length + keywords.length,
    },
  };
}
