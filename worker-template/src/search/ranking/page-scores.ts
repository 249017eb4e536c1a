import { formerTitleHash, titleHash, titleWords } from "../../../../src/format/search/titles.ts";
import type { Plan, PlannedWord } from "../query/plan.ts";
import { filterValue } from "../query/request.ts";
import { SHORT_QUERY } from "../query/selection.ts";
import type { OpenShard, Scope } from "../shards/scope.ts";
import { Weight } from "./weights.ts";
import type { WordScores } from "./word-scores.ts";

/** By document number. A common word matches every page, so only the leaders become objects. */
export interface Columns {
  matches: Uint8Array;
  /** Of a short query's words, how many the page lacks. */
  missing: Uint8Array;
  score: Float64Array;
}

export interface Scoring {
  scope: Scope;
  plan: Plan;
  words: WordScores[];
  titles: TitleMatches;
  tags: readonly string[];
}

/** By document number: how many of the title's words the query has, and their rarity. */
export interface TitleMatches {
  count: Uint8Array;
  rarity: Float32Array;
}

/** Adds up the words' scores for the pages of one shard. */
export function scorePages(
  shard: OpenShard,
  { scope, plan, words, titles, tags }: Scoring,
  { matches, missing, score }: Columns,
): void {
  const { table, base } = shard;
  // For each facet, a bit for each word that its pages must have: those that are not its stop words.
  const all = 2 ** words.length - 1;
  const maskOf = (isLeftOut: (word: PlannedWord) => boolean): number =>
    plan.words.reduce((mask, word, bit) => (isLeftOut(word) ? mask & ~(1 << bit) : mask), all) ||
    all;
  const subject = plan.text.replace(
    plan.words.find(({ isOptional }) => isOptional)?.text ?? "",
    "",
  );
  const byLanguage = new Map(
    [...new Set(table.facets.map(({ language }) => language))].map((language) => [
      language,
      {
        required: maskOf(({ stopIn, isOptional }) => isOptional || stopIn.has(language)),
        titles:
          shard.reader.shard.format === undefined
            ? [formerTitleHash(plan.text)]
            : [plan.text, subject].map((text) => titleHash(titleWords(text, language))),
      },
    ]),
  );
  const required = table.facets.map(({ language }) => byLanguage.get(language)?.required ?? all);
  const title = table.facets.map(({ language }) => byLanguage.get(language)?.titles ?? []);
  const stopFactor = words.length <= SHORT_QUERY ? Weight.stopWord : 0;

  const held = new Float32Array(table.count);
  // Until the last loop, `matches` counts the required words that a page has.
  for (const [bit, word] of words.entries()) {
    const { isOptional = false, repeats = 1 } = plan.words[bit] ?? {};
    const factor = (repeats * (Weight.repeatSaturation + 1)) / (repeats + Weight.repeatSaturation);
    const otherFactor = isOptional ? Weight.fillerVerb : stopFactor;
    for (let document = 0, number = base; document < table.count; document++, number++) {
      const value = (word.score[number] ?? 0) * factor;
      if (value > 0) {
        const isRequired = ((required[table.facet[document] ?? 0] ?? 0) >>> bit) & 1;
        matches[number] = (matches[number] ?? 0) + (isRequired & (word.has[number] ?? 0));
        held[document] =
          (held[document] ?? 0) + (isRequired & (word.has[number] ?? 0)) * word.weight;
        score[number] = (score[number] ?? 0) + (isRequired ? value : value * otherFactor);
      }
    }
  }

  const needed = required
    .map((mask) => words.filter((_, bit) => (mask >>> bit) & 1).length)
    .map((count) => (count <= SHORT_QUERY ? count : 0));
  const enough = required.map(
    (mask) =>
      Weight.enoughOfQuery *
      words.reduce((total, { weight }, bit) => total + ((mask >>> bit) & 1) * weight, 0),
  );
  const hasTag = table.facets.map(
    (facet) => tags.length === 0 || facet.tags.some((tag) => tags.includes(filterValue(tag))),
  );
  const wholeTitle = Weight.wholeTitle * words.reduce((total, word) => total + word.weight, 0);
  for (let document = 0, number = base; document < table.count; document++, number++) {
    const found = matches[number] ?? 0;
    if (found > 0) {
      const facet = table.facet[document] ?? 0;
      const named =
        Math.min((titles.count[number] ?? 0) / (table.titleLength[document] ?? 1), 1) || 0;
      const lift =
        (title[facet]?.includes(table.titleHash[document] ?? 0) ? wholeTitle : 0) +
        Weight.namedTitle * (titles.rarity[number] ?? 0) * named ** 2;
      matches[number] = hasTag[facet] ? 1 : 0;
      missing[number] =
        (held[document] ?? 0) >= (enough[facet] ?? 0)
          ? 0
          : Math.max((needed[facet] ?? 0) - found, 0);
      score[number] = ((score[number] ?? 0) + lift) * factorOf(shard, document, scope);
    }
  }
}

/** What lifts a page whatever the query: its boost, the pages that link to it, and its age. */
export function factorOf({ table }: OpenShard, document: number, { newestDay }: Scope): number {
  const boost = table.facets[table.facet[document] ?? 0]?.boost ?? 1;
  const referrers = table.referrers[document] ?? 0;
  // Only posts have a day. Age counts from the newest one, so that an answer holds as long as its release.
  const day = table.day[document] ?? 0;
  const freshness = day === 0 ? 0 : 2 ** ((day - newestDay) / Weight.halfLifeDays);
  return (
    boost *
    (1 + Weight.freshness * freshness) *
    (1 + (Weight.referrers * referrers) / (referrers + Weight.referrerSaturation))
  );
}
