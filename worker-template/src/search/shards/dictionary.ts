import type { ByteRange } from "../../../../src/format/blob.ts";
import { coalesce } from "../../../../src/common/ranges.ts";
import type { DictionaryBlock } from "../../../../src/format/search/dictionary.ts";
import { EntryCursor } from "../../../../src/format/search/postings.ts";
import { blockPostingsRange, blockRange, type Shard } from "../../../../src/format/search/shard.ts";
import { stemOf } from "../../../../src/format/search/stemming.ts";
import { MEGABYTE } from "../../storage/memory.ts";
import type { OpenShard, Scope } from "./scope.ts";
import type { Budget, ShardReader } from "./shard-reader.ts";

/** What a query may read before the text of its results: with ten of those and the root, 24. */
const READS = 13;
const DICTIONARY_READS = 3;
const GUESSED_READS = 4;
/** A word's forms, its completions and most of its corrections start with this many of its letters. */
const STEM_LENGTH = 4;
const MAX_GUESSED_BYTES = 2 * MEGABYTE;
const MAX_GAP = 4 * MEGABYTE;

/** A row of one shard's dictionary. */
export interface Term {
  text: string;
  shard: OpenShard;
  /** An upper bound: the ineligible count too. */
  documents: number;
  entries: ByteRange;
  occurrences: ByteRange;
  /** The entries, once they have been put together from their slabs. */
  bytes?: Uint8Array;
}

function largeAmong(readers: readonly ShardReader[]): number {
  return Math.max(readers.filter((reader) => !reader.isSmall).length, 1);
}

/** A shard's share of some reads, and of the bytes that may be read only to save one. */
function budgetEach(readers: readonly ShardReader[], reads: number): Budget {
  const large = largeAmong(readers);
  return { maxReads: Math.max(Math.floor(reads / large), 1), maxGap: MAX_GAP / large };
}

/** The blocks that may hold terms with this prefix. */
function blocksFor({ blocks }: Shard, prefix: string): number[] {
  const indexes: number[] = [];
  for (const [index, [first]] of blocks.entries()) {
    const next = blocks[index + 1]?.[0];
    if ((first <= prefix || first.startsWith(prefix)) && (next === undefined || next >= prefix)) {
      indexes.push(index);
    }
  }
  return indexes;
}

/** Reads the blocks for these prefixes together, without decoding them. */
export async function prefetchBlocks(
  readers: readonly ShardReader[],
  prefixes: readonly string[],
): Promise<void> {
  const distinct = [...new Set(prefixes)];
  const loads = readers.map((reader) => {
    const ranges = distinct
      .flatMap((prefix) => blocksFor(reader.shard, prefix))
      .map((block) => blockRange(reader.shard, block));
    return reader.load(ranges, budgetEach(readers, DICTIONARY_READS));
  });
  await Promise.all(loads);
}

/**
 * Reads the postings near each word before the dictionary has said which of them are needed. That
 * costs bytes, and usually saves a round of reads.
 */
export async function guessPostings(
  readers: readonly ShardReader[],
  words: readonly string[],
): Promise<void> {
  const loads = readers.map((reader) => {
    const blocks = new Set(
      words.flatMap((word) => blocksFor(reader.shard, word.slice(0, STEM_LENGTH))),
    );
    const ranges = [...blocks]
      .filter((block) => !reader.hasBlock(block))
      .map((block) => blockPostingsRange(reader.shard, block));
    const { maxReads } = budgetEach(readers, GUESSED_READS);
    const reads = coalesce(ranges, { freeGap: 0, maxReads });
    const bytes = reads.reduce((total, { length }) => total + length, 0);
    return reader.fetch(bytes * largeAmong(readers) <= MAX_GUESSED_BYTES ? reads : []);
  });
  await Promise.all(loads);
}

function firstAtOrAfter(terms: readonly string[], text: string): number {
  let low = 0;
  let high = terms.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((terms[middle] ?? "") < text) {
      low = middle + 1;
    } else {
      high = middle;
    }
  }
  return low;
}

function termAt(shard: OpenShard, block: DictionaryBlock, row: number): Term {
  const start = block.offset[row] ?? 0;
  const entries = {
    offset: shard.reader.shard.postingsStart + start,
    length: block.entryBytes[row] ?? 0,
  };
  const length = (block.offset[row + 1] ?? 0) - start - entries.length;
  return {
    text: block.terms[row] ?? "",
    shard,
    documents: block.documents[row] ?? 0,
    entries,
    occurrences: { offset: entries.offset + entries.length, length },
  };
}

/** The terms in every shard that start with the prefix and pass the test. */
export async function findTerms(
  scope: Scope,
  prefix: string,
  accepts: (text: string, stem: number) => boolean,
): Promise<Term[]> {
  const found: Term[] = [];
  const scans = scope.shards.flatMap((shard) =>
    blocksFor(shard.reader.shard, prefix).map(async (index) => {
      const block = await shard.reader.block(index);
      const end = firstAtOrAfter(block.terms, `${prefix}\uffff`);
      for (let row = firstAtOrAfter(block.terms, prefix); row < end; row++) {
        if (accepts(block.terms[row] ?? "", block.stem[row] ?? 0)) {
          found.push(termAt(shard, block, row));
        }
      }
    }),
  );
  await Promise.all(scans);
  return found;
}

export function findExact(scope: Scope, word: string): Promise<Term[]> {
  return findTerms(scope, word, (text) => text === word);
}

/** The word itself, and the words that share its stem in their own page's language. */
export function findForms(scope: Scope, word: string): Promise<Term[]> {
  const starts = new Map<number, string>();
  for (const { text, hash } of scope.languages.map((language) => stemOf(word, language))) {
    // A stem's last letter may differ from the word's, as in happy and happi.
    let shared = 1;
    while (shared < text.length - 1 && text[shared] === word[shared]) {
      shared++;
    }
    if (hash !== 0) {
      starts.set(hash, word.slice(0, shared));
    }
  }
  const prefix = [...starts.values()].reduce((a, b) => (b.length < a.length ? b : a), word);
  return findTerms(scope, prefix, (text, stem) => {
    const start = starts.get(stem);
    return text === word || (start !== undefined && text.startsWith(start));
  });
}

/** Brings postings to hand: the entries of some terms, and also the occurrences of others. */
export async function loadPostings(
  scope: Scope,
  counted: readonly Term[],
  placed: readonly Term[] = [],
): Promise<void> {
  const readers = scope.shards.map(({ reader }) => reader);
  const budget = budgetEach(
    readers,
    READS - readers.reduce((total, { reads }) => total + reads, 0),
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
}

/** Of a term whose entries are loaded. */
export function entriesOf(term: Term): EntryCursor {
  return new EntryCursor((term.bytes ??= term.shard.reader.bytes(term.entries)));
}
