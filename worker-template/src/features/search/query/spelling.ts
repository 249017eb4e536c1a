import { isStopWord } from "../../../../../src/shared/format/search/stop-words.ts";
import type { Piece } from "../../../../../src/shared/format/search/tokenizer.ts";
import { findExact, findForms, findTerms, prefetchBlocks } from "../shards/dictionary.ts";
import type { Term } from "../shards/postings.ts";
import type { Scope } from "../shards/scope.ts";
import { arePresent, type Candidate, mostUsed } from "./candidates.ts";
import { editDistance, hasAtMostBits, letterBits } from "./distance.ts";
import type { Query, QueryWord } from "./parse.ts";

/** The shortest word in which one typo is forgiven; the next constant is that for two. */
const ONE_TYPO_LENGTH = 4;
const TWO_TYPOS_LENGTH = 8;
/** A shorter word with a typo is the start of too many others. */
const UNFINISHED_LENGTH = 6;
const MAX_CORRECTIONS = 3;
/** Letters alone: `v2` is not a misspelt `v3`. */
const CORRECTABLE = /^\p{L}{4,40}$/u;
const LETTERS = /^\p{L}+$/u;
const LATIN = "abcdefghijklmnopqrstuvwxyz";

interface Suspect {
  part: Piece;
  isPrefix: boolean;
}

/** The query with its misspelt words replaced, if it has any: words that no page has in any form. */
export async function correctQuery(
  scope: Scope,
  text: string,
  query: Query,
  known: ReadonlySet<string>,
): Promise<string | undefined> {
  const suspects = query.words
    .filter((word) => !word.isQuoted)
    .flatMap((word) =>
      word.parts.map((part) => ({
        word,
        part,
        isPrefix: word.isPrefix && part === word.parts.at(-1),
      })),
    )
    .filter(({ part: { term } }) => CORRECTABLE.test(term) && !known.has(term))
    .filter(
      ({ part: { term } }) => !scope.languages.some((language) => isStopWord(term, language)),
    );
  const present = await arePresent(
    scope,
    await Promise.all(suspects.map((suspect) => evidenceFor(scope, suspect))),
  );
  const misspelt = suspects.filter((_, index) => !present[index]).slice(0, MAX_CORRECTIONS);
  const corrections = await Promise.all(misspelt.map((suspect) => correct(scope, suspect)));

  let corrected = text;
  for (const [index, { part }] of [...misspelt.entries()].reverse()) {
    const correction = corrections[index];
    if (correction !== undefined) {
      corrected =
        corrected.slice(0, part.start) +
        inCaseOf(text.slice(part.start, part.end), correction) +
        corrected.slice(part.end);
    }
  }
  return corrected === text ? undefined : corrected;
}

async function evidenceFor(
  scope: Scope,
  { word, part, isPrefix }: Suspect & { word: QueryWord },
): Promise<Term[]> {
  const forms = await findForms(scope, part.term);
  if (forms.some((term) => term.documents > term.shard.ineligible)) {
    return forms;
  }
  const wholes = word.wholes.map((whole) =>
    word.isPrefix
      ? findTerms(scope, { prefix: whole, accepts: () => true })
      : findExact(scope, whole),
  );
  const completions = isPrefix ? findTerms(scope, { prefix: part.term, accepts: () => true }) : [];
  return [...forms, ...(await completions), ...(await Promise.all(wholes)).flat()];
}

/** Gives a correction the case of the typed word, so that a corrected part of `fetchUsre` is still split as a part. */
function inCaseOf(typed: string, word: string): string {
  if (typed === typed.toUpperCase()) {
    return word.toUpperCase();
  }
  return /^\p{Lu}/u.test(typed) ? word.replace(/^./u, (letter) => letter.toUpperCase()) : word;
}

/** The first letter is seldom the wrong one, and its blocks are at hand, so the others are tried last. */
async function correct(
  scope: Scope,
  { part: { term: typed }, isPrefix }: Suspect,
): Promise<string | undefined> {
  const limit = typed.length >= TWO_TYPOS_LENGTH ? 2 : 1;
  const mayBeUnfinished = isPrefix && typed.length >= UNFINISHED_LENGTH;
  const bits = letterBits(typed);
  const costOf = (word: string): number => {
    const { whole, start } = editDistance(typed, word, limit);
    // The start of a word, with one typo, ranks between a whole word with one and one with two.
    return Math.min(
      whole > limit ? Infinity : whole,
      mayBeUnfinished && start <= 1 ? 1.5 : Infinity,
    );
  };
  const isNear = (word: string): boolean =>
    word.length >= Math.max(typed.length - limit, ONE_TYPO_LENGTH - 1) &&
    (mayBeUnfinished || word.length <= typed.length + limit) &&
    hasAtMostBits(bits & ~letterBits(word.slice(0, typed.length + limit)), limit) &&
    costOf(word) < Infinity &&
    LETTERS.test(word);

  const [best] = await mostUsed(
    scope,
    await findTerms(scope, { prefix: typed.charAt(0), accepts: isNear, near: typed }),
    1,
    costOf,
  );
  return (best?.cost === 1 ? best : ((await withOtherInitial(scope, typed)) ?? best))?.text;
}

/** The words that are one typo away, where that typo is in the first letter. */
async function withOtherInitial(scope: Scope, typed: string): Promise<Candidate | undefined> {
  const rest = typed.slice(1);
  const letters = /^[a-z]/.test(typed) ? Array.from(LATIN) : [];
  const guesses = [
    ...new Set([
      rest,
      rest.charAt(0) + typed.charAt(0) + rest.slice(1),
      ...letters.flatMap((letter) => [letter + rest, letter + typed]),
    ]),
  ];
  await prefetchBlocks(
    scope.shards.map(({ reader }) => reader),
    guesses,
  );
  const terms = await Promise.all(guesses.map((guess) => findExact(scope, guess, "only")));
  const [best] = await mostUsed(scope, terms.flat(), 1);
  return best;
}
