// What a word that the site lacks may have been meant as.
import { compareText } from "../../../../../src/shared/text.ts";
import { findExact, findTerms, prefetchBlocks } from "../shards/dictionary.ts";
import type { DocumentSet } from "../shards/document-set.ts";
import type { Term } from "../shards/postings.ts";
import type { OpenShard, Scope } from "../shards/scope.ts";
import { mostUsed } from "./candidates.ts";
import { hasAtMostBits, letterBits } from "./distance.ts";
import { Chance, chanceOfSlip, mayBeUnfinished, mostSlipsIn } from "./slips.ts";
import { findSplit } from "./spacing.ts";

export interface Reading {
  text: string;
  /** That it was typed as it was, if this was meant. */
  chance: number;
  terms: Term[];
  documents: number;
  /** For two words: the pages that have them side by side. */
  within?: Map<OpenShard, DocumentSet>;
}

const MAX_READINGS = 8;
const MIN_LENGTH = 3;
const LATIN = "abcdefghijklmnopqrstuvwxyz";
const PLAIN = /^[\p{L}\p{N}]+$/u;

/** Those with the same first letter, which is seldom the wrong one, and whose blocks are at hand. */
export async function nearReadings(
  scope: Scope,
  typed: string,
  isPrefix: boolean,
): Promise<Reading[]> {
  const limit = mostSlipsIn(typed);
  const longest = isPrefix && mayBeUnfinished(typed) ? Infinity : typed.length + limit;
  const bits = letterBits(typed);
  const isPlain = PLAIN.test(typed);
  const isNear = (word: string): boolean =>
    word.length >= Math.max(typed.length - limit, MIN_LENGTH) &&
    word.length <= longest &&
    hasAtMostBits(bits & ~letterBits(word.slice(0, typed.length + limit)), limit) &&
    !(isPrefix && word.startsWith(typed)) &&
    chanceOfSlip(typed, word, isPrefix) > 0 &&
    (!isPlain || PLAIN.test(word));
  const terms = await findTerms(scope, { prefix: typed.charAt(0), accepts: isNear, near: typed });
  return readingsOf(scope, terms, (word) => chanceOfSlip(typed, word, isPrefix));
}

/** Those that take more reads to find: a slip in the first letter, or a dropped space. */
export async function farReadings(scope: Scope, typed: string): Promise<Reading[]> {
  const rest = typed.slice(1);
  const letters = /^[a-z]/.test(typed) ? Array.from(LATIN) : [];
  const guesses = [
    ...new Set([
      rest,
      rest.charAt(0) + typed.charAt(0) + rest.slice(1),
      ...letters.flatMap((letter) => [letter + rest, letter + typed]),
    ]),
  ].filter((guess) => guess[0] !== typed[0] && guess.length >= MIN_LENGTH);
  await prefetchBlocks(
    scope.shards.map(({ reader }) => reader),
    guesses,
  );
  const [terms, split] = await Promise.all([
    Promise.all(guesses.map((guess) => findExact(scope, guess, "only"))),
    PLAIN.test(typed) ? findSplit(scope, typed) : undefined,
  ]);
  const readings = await readingsOf(scope, terms.flat(), (word) =>
    chanceOfSlip(typed, word, false),
  );
  return split
    ? [...readings, { ...split, text: split.words.join(" "), chance: Chance.droppedSpace }]
    : readings;
}

async function readingsOf(
  scope: Scope,
  terms: readonly Term[],
  chanceOf: (word: string) => number,
): Promise<Reading[]> {
  // One slip of any kind comes before two, and among those the commoner word.
  const costOf = (word: string): number => -Math.min(chanceOf(word), Chance.unlikely / 2);
  const best = await mostUsed(scope, terms, MAX_READINGS, costOf);
  return best
    .map(({ text, terms: own, documents }) => ({
      text,
      terms: own,
      documents,
      chance: chanceOf(text),
    }))
    .sort((a, b) => compareText(a.text, b.text));
}
