// A query's first round of reads. It goes by the release alone, and decides only what is at hand, never the answer.
import type { ByteRange } from "../../../../../src/shared/format/blob.ts";
import {
  blockPostingsRange,
  headRange,
  keywordsRange,
  type Shard,
} from "../../../../../src/shared/format/search/shard.ts";
import { isStopWord } from "../../../../../src/shared/format/search/stop-words.ts";
import { coalesce, endOf } from "../../../../../src/shared/ranges.ts";
import { MEGABYTE } from "../../../storage/memory.ts";
import { blocksAmong, blocksFor, commonBlocksFor, prefetchBlocks } from "./dictionary.ts";
import { budgetEach, largeAmong } from "./postings.ts";
import { isVast } from "./scope.ts";
import { FREE_GAP, type ShardReader } from "./shard-reader.ts";

const MAX_HEAD_BYTES = MEGABYTE;
const MAX_GUESSED_BYTES = 1.5 * MEGABYTE;
const GUESSED_READS = 8;
/** A word's forms, its completions and most of its corrections share this many letters at their start. */
const STEM_LENGTH = 4;

export interface Expected {
  /** The last may be unfinished. */
  terms: readonly string[];
  /** A long query drops its stop words, and is ranked with the pages' keywords. */
  isQuestion: boolean;
}

/** Call it before anything else reads, so that the rest finds its bytes already on their way. */
export async function readAhead(
  readers: readonly ShardReader[],
  expected: Expected,
): Promise<void> {
  const shares = largeAmong(readers);
  const count = readers.reduce((total, { shard }) => total + shard.documents, 0);
  const hasKeywords = expected.isQuestion && !isVast({ count, hasLarge: true });
  await Promise.all([
    ...readers.map((reader) => {
      // It is the same range for every query, so isolates share it through the Cache API.
      const head = headRange(reader.shard);
      const fits = !reader.hasTable() && head.length * shares <= MAX_HEAD_BYTES;
      return fits ? reader.load([head]) : reader.table();
    }),
    prefetchBlocks(readers, expected.terms),
    ...readers
      .filter(({ reads }) => reads > 0)
      .flatMap((reader) => [
        reader.fetch(guessPostings(reader, expected, readers)),
        reader.fetch(hasKeywords ? [keywordsRange(reader.shard)] : []),
      ]),
  ]);
}

/** The postings near each word, before the dictionary has said which are needed. That costs bytes, and saves a round. */
function guessPostings(
  reader: ShardReader,
  { terms, isQuestion }: Expected,
  readers: readonly ShardReader[],
): ByteRange[] {
  const { shard } = reader;
  const isStop = (term: string): boolean =>
    shard.languages.every((language) => isStopWord(term, language));
  const fillers = terms.every(isStop) ? [] : terms.filter(isStop);
  const isKnown = (term: string): boolean =>
    commonBlocksFor(shard, term).some((block) => reader.hasBlock(block));
  const around = (term: string, start: string, blocks: number[]): ByteRange[] =>
    isKnown(term)
      ? []
      : postingsAmong(
          shard,
          start,
          blocks.filter((block) => !reader.hasBlock(block)),
        );
  const likely = terms.flatMap((term) => {
    const isFiller = fillers.includes(term);
    const start = term.slice(0, STEM_LENGTH);
    const [, offset, entries = 0] = shard.longest?.find(([other]) => other === term) ?? [];
    if (isFiller && (isQuestion || offset !== undefined)) {
      return isQuestion ? [] : [{ offset: shard.postingsStart + (offset ?? 0), length: entries }];
    }
    return around(term, start, blocksFor(shard, start, term));
  });
  const last = terms.at(-1) ?? "";
  const { commonBlocks = 0, blocks } = shard;
  const completions = fillers.includes(last)
    ? []
    : around(last, last, blocksAmong(shard, last, commonBlocks, blocks.length));
  const { maxReads } = budgetEach(readers, GUESSED_READS);
  const fits = (reads: ByteRange[]): boolean =>
    reads.reduce((total, { length }) => total + length, 0) * largeAmong(readers) <=
    MAX_GUESSED_BYTES;
  return (
    [[...likely, ...completions], likely]
      .map((ranges) => coalesce(ranges, { freeGap: FREE_GAP, maxReads }))
      .find(fits) ?? []
  );
}

/** The postings of these blocks, but for those that `longest` shows to lie before or after the terms with the prefix. */
function postingsAmong(shard: Shard, prefix: string, blocks: readonly number[]): ByteRange[] {
  const { longest = [], postingsStart } = shard;
  const [, before = 0, entries = 0, occurrences = 0] =
    longest.findLast(([term]) => term < prefix) ?? [];
  const [, after = Infinity] =
    longest.find(([term]) => term > prefix && !term.startsWith(prefix)) ?? [];
  return blocks.flatMap((block) => {
    const range = blockPostingsRange(shard, block);
    const offset = Math.max(range.offset, postingsStart + before + entries + occurrences);
    const length = Math.min(endOf(range), postingsStart + after) - offset;
    return length > 0 ? [{ offset, length }] : [];
  });
}
