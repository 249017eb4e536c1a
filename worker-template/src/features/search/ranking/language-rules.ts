import {
  formerTitleHash,
  titleHash,
  titleWords,
} from "../../../../../src/shared/format/search/titles.ts";
import type { Plan } from "../query/plan.ts";
import { SHORT_QUERY } from "../query/selection.ts";
import { Weight } from "./weights.ts";

/** What a query asks of the pages in one language. */
export interface Rule {
  /** A bit for each word that a page must have: those that are not stop words in this language. */
  required: number;
  /** How many words are required, in a short query. */
  needed: number;
  /** A page with this much of the required words' weight ranks among those that have them all. */
  enough: number;
  /** The hashes of titles that are the query, and the number of words in the first. */
  titles: number[];
  titleLength: number;
  distance: number;
  factor: number;
}

export function ruleFor(
  plan: Plan,
  weights: readonly number[],
  { language, distance, isFormer }: { language: string; distance: number; isFormer: boolean },
): Rule {
  const all = 2 ** weights.length - 1;
  const required =
    plan.words.reduce(
      (mask, { stopIn, isOptional }, bit) =>
        isOptional || stopIn.has(language) ? mask & ~(1 << bit) : mask,
      all,
    ) || all;
  const own = weights.filter((_, bit) => (required >>> bit) & 1);
  const subject = plan.text.replace(
    plan.words.find(({ isOptional }) => isOptional)?.text ?? "",
    "",
  );
  const respelt = plan.synonyms.flatMap((synonym) => synonym.respelt ?? []);
  const titles = [...new Set([plan.text, subject, ...respelt])].map((text) =>
    titleWords(text, language),
  );
  // A long query has no tiers by language: no page has all its words, and one in the reader's language must not come
  // first for having just one.
  const isTiered =
    plan.words.filter(({ stopIn, isOptional }) => !isOptional && stopIn.size === 0).length <=
    SHORT_QUERY;
  return {
    required,
    needed: own.length <= SHORT_QUERY ? own.length : 0,
    enough: Weight.enoughOfQuery * own.reduce((total, weight) => total + weight, 0),
    titles: isFormer ? [formerTitleHash(plan.text)] : titles.map(titleHash),
    titleLength: titles[0]?.length ?? 0,
    distance: isTiered ? distance : 0,
    factor: isTiered || distance === 0 ? 1 : Weight.otherLanguage,
  };
}
