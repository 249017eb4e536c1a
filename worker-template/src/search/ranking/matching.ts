import type { Facet } from "../../../../src/format/search/text.ts";
import type { Plan, Slot } from "../query/plan.ts";
import { SHORT_QUERY } from "../query/selection.ts";
import { withSequence } from "../shards/occurrences.ts";
import type { OpenShard, Scope } from "../shards/scope.ts";
import { dropCopies } from "./copies.ts";
import { DISTANCES } from "./languages.ts";
import { type Columns, factorOf, scorePages } from "./page-scores.ts";
import type { SlotScorer, SlotScores } from "./slot-scores.ts";
import { best } from "./top-k.ts";
import { Weight } from "./weights.ts";
import { addSynonym, scoreWord } from "./word-scores.ts";

export interface Match {
  shard: OpenShard;
  document: number;
  /** Among the documents of all shards. */
  number: number;
  facet: Facet;
  /** It orders pages before the score does: by how many of a short query's words they lack, and then by language. */
  tier: number;
  score: number;
  /** What lifts the page whatever the query, by which `score` has been multiplied. */
  factor: number;
}

export interface Matches {
  /** The best so many of each shard, in no order. */
  leaders: Match[];
  /** Of all the pages that match, by type. */
  counts: Map<string, number>;
  /** What each slot that some page has is worth, for choosing sections. */
  rarity: Map<Slot, Rarity>;
  /** The words that no page has, as they were typed. */
  notFound: string[];
}

export type Rarity = Pick<SlotScores, "rarity" | "inverseFrequency">;

export interface Wanted {
  tags: readonly string[];
  count: number;
  distanceOf: (language: string) => number;
}

/** Scores every page that matches, from the postings' entries alone. */
export function findMatches(scope: Scope, plan: Plan, scorer: SlotScorer, wanted: Wanted): Matches {
  const { span } = scope;
  const rarity = new Map<Slot, Rarity>();
  const titles = { count: new Uint8Array(span), rarity: new Float32Array(span) };
  const telling = new Set(
    plan.words.filter(({ isFiller }) => !isFiller).flatMap(({ parts }) => parts),
  );
  const score = (slot: Slot): SlotScores => {
    const scores = scorer.score(slot);
    if (scores.documents > 0) {
      rarity.set(slot, { rarity: scores.rarity, inverseFrequency: scores.inverseFrequency });
    }
    for (const number of telling.has(slot) ? scores.titled : []) {
      titles.count[number] = (titles.count[number] ?? 0) + 1;
      titles.rarity[number] = (titles.rarity[number] ?? 0) + scores.rarity;
    }
    return scores;
  };
  const words = plan.words.map((word) => scoreWord(word, score, span));
  for (const synonym of plan.synonyms) {
    addSynonym(
      synonym.slots.map(score),
      synonym.words.flatMap((index) => words[index] ?? []),
    );
  }

  const columns: Columns = {
    matches: new Uint8Array(span),
    missing: new Uint8Array(span),
    score: new Float64Array(span),
  };
  for (const shard of scope.shards) {
    scorePages(shard, { scope, plan, words, titles, tags: wanted.tags }, columns);
  }
  columns.matches = withConditions(columns.matches, plan);
  dropCopies(scope, columns);
  const counts = new Map<string, number>();
  // No page has all of a long question, so one in the reader's language that has a word of it must not come first for that.
  const isTiered =
    plan.words.filter(({ stopIn, isOptional }) => !isOptional && stopIn.size === 0).length <=
    SHORT_QUERY;
  const absent = plan.words.filter(
    ({ stopIn, isOptional }, index) =>
      stopIn.size === 0 && !isOptional && !words[index]?.has.includes(1),
  );
  return {
    leaders: scope.shards.flatMap((shard) =>
      leadersOf(shard, { ...wanted, scope, columns, counts, isTiered }),
    ),
    counts,
    rarity,
    notFound: [...new Set(absent.map(({ text }) => text))],
  };
}

function withConditions(matches: Uint8Array, { phrases, exclusions }: Plan): Uint8Array {
  const kept = phrases.reduce((among, phrase) => withSequence(phrase, among), matches);
  return exclusions.reduce((among, slots) => {
    const excluded = withSequence(slots, among);
    return among.map((isKept, number) => (excluded[number] ? 0 : isKept));
  }, kept);
}

function leadersOf(
  shard: OpenShard,
  {
    scope,
    columns,
    count,
    counts,
    distanceOf,
    isTiered,
  }: Wanted & { scope: Scope; columns: Columns; counts: Map<string, number>; isTiered: boolean },
): Match[] {
  const { table, base } = shard;
  const tier = columns.missing.subarray(base);
  const score = columns.score.subarray(base);
  const distances = table.facets.map(({ language }) => distanceOf(language));
  const languageFactor = (facet: number): number =>
    isTiered || distances[facet] === 0 ? 1 : Weight.otherLanguage;
  const byFacet = new Uint32Array(table.facets.length);
  const documents: number[] = [];
  for (let document = 0; document < table.count; document++) {
    if (columns.matches[base + document]) {
      const facet = table.facet[document] ?? 0;
      byFacet[facet] = (byFacet[facet] ?? 0) + 1;
      tier[document] = (tier[document] ?? 0) * DISTANCES + (isTiered ? (distances[facet] ?? 0) : 0);
      score[document] = (score[document] ?? 0) * languageFactor(facet);
      documents.push(document);
    }
  }
  for (const [index, { type }] of table.facets.entries()) {
    if (byFacet[index]) {
      counts.set(type, (counts.get(type) ?? 0) + byFacet[index]);
    }
  }
  // The order of `compareMatches`.
  const compare = (a: number, b: number): number =>
    (tier[a] ?? 0) - (tier[b] ?? 0) ||
    (score[b] ?? 0) - (score[a] ?? 0) ||
    (table.keyHigh[a] ?? 0) - (table.keyHigh[b] ?? 0) ||
    (table.keyLow[a] ?? 0) - (table.keyLow[b] ?? 0);
  return best(documents, count, compare).flatMap((document) => {
    const index = table.facet[document] ?? 0;
    const facet = table.facets[index];
    const factor = factorOf(shard, document, scope) * languageFactor(index);
    return facet
      ? {
          shard,
          document,
          number: base + document,
          facet,
          tier: tier[document] ?? 0,
          score: score[document] ?? 0,
          factor,
        }
      : [];
  });
}
