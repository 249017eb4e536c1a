// Turns counts of page views into ranking strengths, in such a way that one machine, or a few clicks, cannot change a ranking.
import { groupBy, sum } from "../../base/batches.ts";
import { CROWDS } from "../../shared/format/analytics.ts";
import { FULL_STRENGTH, type Popularity, wordsOfQuery } from "../../shared/format/popularity.ts";
import { compareText } from "../../shared/text.ts";
import { documentKey } from "../search/run.ts";

/** Subtracted from every count of readers, so that a few clicks have no effect. */
const IGNORED_READERS = 4;
/** A page that is the only one chosen for a word reaches half strength at this many readers, beyond the ignored ones. */
const HALF_READERS = 4;
/** The Worker parses the whole of `Popularity` for a search, so its lists are capped. */
const MAX_PAGES = 1000;
const MAX_WORDS = 3000;
const MAX_NEW_PAGES = 200;
const CHOSEN_PER_WORD = 3;

export interface Count {
  path: string;
  /** Empty for a page that was not opened from a search. */
  query: string;
  crowd: number;
  total: number;
}

/**
 * Estimates the number of readers. A crowd is a bucket of hashed IP addresses. Each is capped at about
 * twice the median, since one script's requests all fall in one.
 */
function readersIn(counts: readonly Count[]): number {
  const totals = Array<number>(CROWDS).fill(0);
  for (const { crowd, total } of counts) {
    totals[(crowd - 1) % CROWDS] = (totals[(crowd - 1) % CROWDS] ?? 0) + total;
  }
  const limit = 1 + 2 * (totals.toSorted((a, b) => a - b)[CROWDS / 2 - 1] ?? 0);
  return Math.max(sum(totals.map((total) => Math.min(total, limit))) - IGNORED_READERS, 0);
}

/** Each page's readers, the most first. Pages with none are left out. */
function readersByPage(counts: readonly Count[]): [path: string, readers: number][] {
  return [...groupBy(counts, ({ path }) => path)]
    .map(([path, own]): [string, number] => [path, readersIn(own)])
    .filter(([, readers]) => readers > 0)
    .sort(([a, first], [b, second]) => second - first || compareText(a, b));
}

/** `newPages` gives, by path, the day on which each was first deployed, in days since 1970. */
export function weigh(
  { reads, choices }: { reads: readonly Count[]; choices: readonly Count[] },
  newPages: ReadonlyMap<string, number>,
  language: string | undefined,
): Popularity {
  const read = readersByPage(reads).slice(0, MAX_PAGES);
  const most = Math.log1p(Math.max(read[0]?.[1] ?? 0, CROWDS));
  const strengths = new Map(
    read.map(([path, readers]) => [path, Math.round((FULL_STRENGTH * Math.log1p(readers)) / most)]),
  );
  for (const path of [...newPages.keys()].slice(0, MAX_NEW_PAGES)) {
    strengths.set(path, strengths.get(path) ?? 0);
  }
  const places = new Map([...strengths.keys()].map((path, place) => [path, place]));
  const byWord = groupBy(
    choices.flatMap((count) =>
      wordsOfQuery(count.query, language).map((word) => ({ ...count, word })),
    ),
    ({ word }) => String(word),
  );
  const words = [...byWord]
    .map(([word, counts]) => ({ word: Number(word), pages: readersByPage(counts) }))
    .map((one) => ({ ...one, total: sum(one.pages.map(([, readers]) => readers)) }))
    .sort((a, b) => b.total - a.total)
    .slice(0, MAX_WORDS)
    .map(({ word, pages, total }): Popularity["words"][number] => [
      word,
      pages.slice(0, CHOSEN_PER_WORD).flatMap(([path, readers]): [number, number][] => {
        const [place, strength] = [
          places.get(path),
          Math.round((FULL_STRENGTH * readers) / (total + HALF_READERS)),
        ];
        return place === undefined || strength === 0 ? [] : [[place, strength]];
      }),
    ]);
  return {
    pages: [...strengths].map(([path, strength]) => {
      const { keyHigh, keyLow } = documentKey(path);
      return { path, key: [keyHigh, keyLow], read: strength, since: newPages.get(path) };
    }),
    words: words.filter(([, chosen]) => chosen.length > 0).sort(([a], [b]) => a - b),
  };
}
