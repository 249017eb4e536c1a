import { isStopWord } from "../../../../../src/shared/format/search/stop-words.ts";
import { Weight } from "../ranking/weights.ts";
import { findForms } from "../shards/dictionary.ts";
import { loadPostings } from "../shards/postings.ts";
import type { Scope } from "../shards/scope.ts";
import type { Alternative } from "./alternatives.ts";
import { isEnglish } from "./english.ts";
import { Fit, fitsOf } from "./likelihood.ts";
import type { Query } from "./parse.ts";
import { SHORT_QUERY } from "./selection.ts";
import { findSplit, type Join, plainTerm } from "./spacing.ts";

/** The query's words from `at` on, and the same with other spaces. */
interface Respacing extends Pick<Alternative, "terms" | "within"> {
  at: number;
  typed: string[];
}

/**
 * The other ways in which the site spaces a query's words. A word of the dictionary is not split, or `notable` would find
 * "no table"; nor does a stop word start a pair, or `the me` would find "theme".
 */
export async function respellingsOf(
  scope: Scope,
  { words }: Query,
  joins: readonly Join[],
): Promise<Alternative[]> {
  const plain = words.map((word) => plainTerm(word) ?? "");
  const splits = await Promise.all(
    (words.length <= SHORT_QUERY && !scope.hasLarge ? plain : []).map(async (term, at) => {
      const split = isEnglish(term) ? undefined : await findSplit(scope, term);
      return split ? [{ at, typed: [term], terms: split.words, within: split.within }] : [];
    }),
  );
  const respacings: Respacing[] = [
    ...joins.map(({ at, term }) => ({ at, typed: plain.slice(at, at + 2), terms: [term] })),
    ...splits.flat(),
  ].filter(({ typed, terms }) => ![typed, terms].some(([first = ""]) => isStopWord(first, "en")));
  return Promise.all(
    respacings.map(async (respacing): Promise<Alternative> => {
      const { at, typed, terms, within } = respacing;
      const alternative = { terms, within, words: typed.map((_, step) => at + step) };
      const respelt = words.map(({ text }) => text).toSpliced(at, typed.length, ...terms);
      return scope.hasLarge || (await isSitesWay(scope, respacing))
        ? { ...alternative, weight: Weight.spacing, respelt: respelt.join(" ") }
        : { ...alternative, weight: Weight.lesserSpacing };
    }),
  );
}

/** Whether the site gives it a more prominent place than what was typed, which may be a name of its own. */
async function isSitesWay(scope: Scope, { typed, terms, within }: Respacing): Promise<boolean> {
  const [own, other] = await Promise.all([
    prominenceOf(scope, typed),
    prominenceOf(scope, terms, within),
  ]);
  return other > own;
}

/** 2 if some title has all the words, 1 if some page has them all in headings or the like, else 0. */
async function prominenceOf(
  scope: Scope,
  words: readonly string[],
  within?: Alternative["within"],
): Promise<number> {
  const forms = await Promise.all(words.map((word) => findForms(scope, word)));
  await loadPostings(scope, forms.flat());
  const [first = new Float32Array(), second = first] = forms.map((terms) =>
    fitsOf(scope, terms, within),
  );
  const best = first.reduce((most, fit, at) => Math.max(most, Math.min(fit, second[at] ?? 0)), 0);
  return Number(best >= Fit.title) + Number(best >= Fit.heading);
}
