import type { ByteRange } from "../../../../../src/shared/format/blob.ts";
import { EntryCursor } from "../../../../../src/shared/format/search/postings.ts";
import {
  decodeSkips,
  type Skips,
  stretchesOf,
  summarise,
} from "../../../../../src/shared/format/search/skips.ts";
import { MEGABYTE, Memory } from "../../../storage/memory.ts";
import type { DocumentSet } from "./document-set.ts";
import type { OpenShard, Scope } from "./scope.ts";
import { type Budget, ShardReader } from "./shard-reader.ts";

/** A row of one shard's dictionary. */
export interface Term {
  text: string;
  /** The hash of its stem, in the language of the pages that this row is for. */
  stem: number;
  shard: OpenShard;
  /** An upper bound, since superseded and filtered documents count too. */
  documents: number;
  /** Its skips, if it has any, and its entries. */
  entries: ByteRange;
  skipBytes: number;
  occurrences: ByteRange;
  /** Its occurrences have been loaded. */
  isPlaced?: boolean;
  /** This and the next field are filled in on first use. */
  bytes?: Uint8Array;
  skips?: Skips;
}

/** The reads that a query may make before the text of its results. With ten results and the root, that makes 24. */
const READS = 13;
const MAX_GAP = 4 * MEGABYTE;

/** The skips of a shorter list are not cached: computing them takes about as long as a lookup. */
const MIN_KEPT_ENTRIES = 100;

const decoded = new Memory<Skips>(6 * MEGABYTE, ({ block }) => block.buffer.byteLength);

export function largeAmong(readers: readonly ShardReader[]): number {
  return Math.max(readers.filter((reader) => !reader.isSmall).length, 1);
}

/** A shard's share of some reads, and of the bytes that may be read only to save one. */
export function budgetEach(readers: readonly ShardReader[], reads: number, gap = MAX_GAP): Budget {
  const large = largeAmong(readers);
  return { maxReads: Math.max(Math.floor(reads / large), 1), maxGap: gap / large };
}

/** Loads postings: the entries of some terms, and also the occurrences of others. */
export async function loadPostings(
  scope: Scope,
  counted: readonly Term[],
  placed: readonly Term[] = [],
): Promise<void> {
  const readers = scope.shards.map(({ reader }) => reader);
  const budget = budgetEach(
    readers,
    READS - readers.reduce((total, { reads }) => total + reads, 0),
    scope.hasLarge ? MEGABYTE / 2 : MAX_GAP,
  );
  const loads = scope.shards.map((shard) => {
    const isHere = (term: Term): boolean => term.shard === shard;
    const ranges = [
      ...counted.filter(isHere).map((term) => term.entries),
      ...placed.filter(isHere).flatMap((term) => [term.entries, term.occurrences]),
    ];
    return shard.reader.load(ranges, budget);
  });
  await Promise.all(loads);
  for (const term of placed) {
    term.isPlaced = true;
  }
}

function bytesOf(term: Term): Uint8Array {
  return (term.bytes ??= term.shard.reader.bytes(term.entries));
}

/** Of a term of a large shard, whose entries are loaded. */
export function skipsOf(term: Term): Skips {
  if (term.skips) {
    return term.skips;
  }
  const { skipBytes, documents, shard, entries } = term;
  const key = `${shard.reader.shard.blob.hash} ${entries.offset}`;
  term.skips =
    decoded.get(key) ??
    (skipBytes > 0
      ? decodeSkips(bytesOf(term).subarray(0, skipBytes))
      : summarise(bytesOf(term), documents, shard.table));
  if (documents >= MIN_KEPT_ENTRIES) {
    decoded.set(key, term.skips);
  }
  return term.skips;
}

/** Of a term whose entries are loaded: those of the wanted documents, and some or all of the others. */
export function entriesOf(term: Term, wanted?: DocumentSet): EntryCursor {
  return new EntryCursor(
    bytesOf(term).subarray(term.skipBytes),
    wanted && term.shard.isLarge ? stretchesOf(skipsOf(term), wanted) : undefined,
  );
}
