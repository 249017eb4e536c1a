import {
  type DictionaryBlock,
  rowAt,
  stemAt,
} from "../../../../../src/shared/format/search/dictionary.ts";
import { blockRange, type Shard } from "../../../../../src/shared/format/search/shard.ts";
import { stemOf } from "../../../../../src/shared/format/search/stemming.ts";
import { endOf } from "../../../../../src/shared/ranges.ts";
import { budgetEach, type Term } from "./postings.ts";
import type { OpenShard, Scope } from "./scope.ts";
import type { ShardReader } from "./shard-reader.ts";

const DICTIONARY_READS = 3;
/** Of a dictionary that has its commonest terms apart, a lookup decodes at most so many other blocks. */
const MAX_RARE_BLOCKS = 3;

/** Those of the blocks from `start` up to `end` that may hold terms with this prefix. */
export function blocksAmong(
  { blocks }: Shard,
  prefix: string,
  start: number,
  end: number,
): number[] {
  let [low, high] = [start, end];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    [low, high] = (blocks[middle]?.[0] ?? "") < prefix ? [middle, high] : [low, middle];
  }
  const indexes: number[] = [];
  for (let index = low; index < end; index++) {
    const first = blocks[index]?.[0] ?? "";
    if (first > prefix && !first.startsWith(prefix)) {
      break;
    }
    indexes.push(index);
  }
  return indexes;
}

export function commonBlocksFor(shard: Shard, prefix: string): number[] {
  return blocksAmong(shard, prefix, 0, shard.commonBlocks ?? 0);
}

/** The blocks that may hold terms with the prefix. Where those are too many, the few nearest to a word that starts with it. */
export function blocksFor(shard: Shard, prefix: string, word = prefix): number[] {
  const { commonBlocks = 0, blocks } = shard;
  for (let length = prefix.length; ; length++) {
    const indexes = blocksAmong(shard, word.slice(0, length), commonBlocks, blocks.length);
    if (commonBlocks === 0 || indexes.length <= MAX_RARE_BLOCKS) {
      return indexes;
    }
    if (length >= word.length) {
      return indexes.slice(0, 2);
    }
  }
}

/**
 * Reads together, without decoding them, the blocks where these terms' other forms and their corrections lie. Of a
 * large dictionary those are the common words with the same initial, and the neighbours of the longest term and of
 * the last, which may be unfinished.
 */
export async function prefetchBlocks(
  readers: readonly ShardReader[],
  terms: readonly string[],
): Promise<void> {
  const initials = [...new Set(terms.map((term) => term.charAt(0)))];
  const likelyRare = [
    ...terms.toSorted((a, b) => b.length - a.length).slice(0, 1),
    ...terms.slice(-1),
  ];
  const loads = readers.flatMap((reader) => {
    const { shard } = reader;
    const load = (blocks: number[], reads: number): Promise<void> =>
      reader.load(
        blocks.filter((block) => !reader.hasBlock(block)).map((block) => blockRange(shard, block)),
        budgetEach(readers, reads),
      );
    return shard.commonBlocks === undefined
      ? [
          load(
            initials.flatMap((initial) => blocksFor(shard, initial)),
            DICTIONARY_READS,
          ),
        ]
      : [
          load(
            initials.flatMap((initial) => commonBlocksFor(shard, initial)),
            1,
          ),
          ...likelyRare.map((term) => load(blocksFor(shard, term.charAt(0), term), 1)),
        ];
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
  const { term, stem, documents, offset, skipBytes, entryBytes, occurrenceBytes } = rowAt(
    block,
    row,
  );
  const entries = {
    offset: shard.reader.shard.postingsStart + offset,
    length: skipBytes + entryBytes,
  };
  return {
    text: term,
    stem,
    shard,
    documents,
    entries,
    skipBytes,
    occurrences: { offset: endOf(entries), length: occurrenceBytes },
  };
}

export interface Lookup {
  prefix: string;
  accepts: (text: string, stem: number) => boolean;
  /** Of a large dictionary's rare terms, only those near this word are looked at. It starts with the prefix. */
  near?: string;
  /** `stop`: skip the rare terms if a common one matches. `only`: never look at the rare terms. */
  common?: "stop" | "only";
}

/** The terms in every shard that start with the prefix and pass the test. */
export async function findTerms(
  scope: Scope,
  { prefix, accepts, near, common }: Lookup,
): Promise<Term[]> {
  const scans = scope.shards.map(async (shard) => {
    const { reader } = shard;
    const found = new Map<number, Term>();
    const scan = async (indexes: readonly number[]): Promise<void> => {
      const unread = indexes.filter((index) => !reader.hasBlock(index));
      if (unread.length > 1) {
        await reader.load(unread.map((index) => blockRange(reader.shard, index)));
      }
      for (const block of await Promise.all(indexes.map((index) => reader.block(index)))) {
        const end = firstAtOrAfter(block.terms, `${prefix}\uffff`);
        for (let row = firstAtOrAfter(block.terms, prefix); row < end; row++) {
          if (accepts(block.terms[row] ?? "", stemAt(block, row))) {
            const term = termAt(shard, block, row);
            found.set(term.entries.offset, term);
          }
        }
      }
    };
    if (reader.shard.commonBlocks !== undefined) {
      await scan(commonBlocksFor(reader.shard, prefix));
      if (common === "only" || (common === "stop" && found.size > 0)) {
        return [...found.values()];
      }
    }
    await scan(blocksFor(reader.shard, prefix, near));
    return [...found.values()];
  });
  return (await Promise.all(scans)).flat();
}

export function findExact(
  scope: Scope,
  word: string,
  common: Lookup["common"] = "stop",
): Promise<Term[]> {
  return findTerms(scope, { prefix: word, accepts: (text) => text === word, common });
}

/** The word itself, and the words that share its stem in their own page's language. */
export function findForms(
  scope: Scope,
  word: string,
  common: Lookup["common"] = "stop",
): Promise<Term[]> {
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
  const accepts = (text: string, stem: number): boolean => {
    const start = starts.get(stem);
    return text === word || (start !== undefined && text.startsWith(start));
  };
  return findTerms(scope, { prefix, accepts, near: word, common });
}
