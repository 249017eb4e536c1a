import { BLOCK_BITS, BLOCK_SIZE } from "../../../../../src/shared/format/search/documents.ts";
import { type DocumentSet, hasDocument } from "../shards/document-set.ts";
import type { OpenShard } from "../shards/scope.ts";

/**
 * A batch to be scored, as columns: some documents of a shard or, if `isBounds`, all its blocks. A block is scored as
 * if it were one page with the best values of its documents, which gives an upper bound for each of them.
 */
export interface Sheet {
  shard: OpenShard;
  isBounds: boolean;
  size: number;
  /** The documents that may match. */
  allowed: DocumentSet;
  /** By row. */
  profile: Uint32Array;
  /** The blocks whose documents are the rows, in order, and each block's first row. */
  blocks: readonly number[];
  firstRow: Int32Array;
}

export function sheetOfPages(
  shard: OpenShard,
  allowed: DocumentSet,
  blocks: readonly number[],
): Sheet {
  const size = blocks.length * BLOCK_SIZE;
  const sheet = {
    shard,
    isBounds: false,
    size,
    allowed: new Int32Array(allowed.length),
    profile: new Uint32Array(size),
    blocks,
    firstRow: new Int32Array(allowed.length),
  };
  blocks.forEach((block, index) => {
    const first = block * BLOCK_SIZE;
    sheet.allowed[block] = allowed[block] ?? 0;
    sheet.firstRow[block] = index * BLOCK_SIZE;
    sheet.profile.set(shard.table.profile.subarray(first, first + BLOCK_SIZE), index * BLOCK_SIZE);
  });
  return sheet;
}

export function sheetOfBounds(shard: OpenShard, allowed: DocumentSet): Sheet {
  return {
    shard,
    isBounds: true,
    size: allowed.length,
    allowed,
    profile: new Uint32Array(shard.table.blockProfile),
    blocks: [],
    firstRow: new Int32Array(),
  };
}

export function documentAt({ blocks }: Sheet, row: number): number {
  return (blocks[row >>> BLOCK_BITS] ?? 0) * BLOCK_SIZE + (row % BLOCK_SIZE);
}

/** 1 for a document that may match. When the rows are blocks: the bit set of such documents. */
export function allowedAt(sheet: Sheet, row: number): number {
  return sheet.isBounds
    ? (sheet.allowed[row] ?? 0)
    : Number(hasDocument(sheet.allowed, documentAt(sheet, row)));
}
