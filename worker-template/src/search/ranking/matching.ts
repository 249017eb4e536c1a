import { titleHash } from "../../../../src/format/search/documents.ts";
import type { Facet } from "../../../../src/format/search/text.ts";
import { best } from "./top-k.ts";
import { withSequence } from "../shards/occurrences.ts";
import { type Plan, SHORT_QUERY, type Slot } from "../query/plan.ts";
import { filterValue } from "../query/request.ts";
import type { OpenShard, Scope } from "../shards/scope.ts";
import type { SlotScorer, SlotScores } from "./slot-scores.ts";
import { Weight } from "./weights.ts";
import { addSynonym, scoreWord, type WordScores } from "./word-scores.ts";

export interface Match {
  shard: OpenShard;
  document: number;
  /** Among the documents of all shards. */
  number: number;
  facet: Facet;
  /** Of a short query's words, how many the page lacks. It orders pages before the score does. */
  missing: number;
  score: number;
  /** The page's boost and freshness, by which `score` has been multiplied. */
  factor: number;
}

export interface Matches {
  /** The best so many of each shard, in no order. */
  leaders: Match[];
  /** Of all the pages that match, by type. */
  counts: Map<string, number>;
  /** What each slot is worth, for choosing sections. */
  rarity: Map<Slot, number>;
}

/** By document number. A common word matches every page, so only the leaders become objects. */
interface Columns {
  matches: Uint8Array;
  missing: Uint8Array;
  score: Float64Array;
}

/** Scores every page that matches, from the postings' entries alone. */
export function findMatches(
  scope: Scope,
  plan: Plan,
  scorer: SlotScorer,
  { tags, count }: { tags: readonly string[]; count: number },
): Matches {
  const { span } = scope;
  const rarity = new Map<Slot, number>();
  const score = (slot: Slot): SlotScores => {
    const scores = scorer.score(slot);
    rarity.set(slot, scores.documents > 0 ? scores.rarity : 0);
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
    scorePages(shard, { scope, plan, words, tags }, columns);
  }
  columns.matches = withConditions(columns.matches, plan);
  const counts = new Map<string, number>();
  return {
    leaders: scope.shards.flatMap((shard) => leadersOf(shard, { scope, columns, count, counts })),
    counts,
    rarity,
  };
}

interface Scoring {
  scope: Scope;
  plan: Plan;
  words: WordScores[];
  tags: readonly string[];
}

function scorePages(
  { table, base }: OpenShard,
  { scope, plan, words, tags }: Scoring,
  columns: Columns,
): void {
  const { matches, missing, score } = columns;
  // For each facet, a bit for each word that its pages must have: those that are not its stop words.
  const all = 2 ** words.length - 1;
  const required = table.facets.map(
    ({ language }) =>
      plan.words.reduce(
        (mask, { stopIn }, bit) => (stopIn.has(language) ? mask & ~(1 << bit) : mask),
        all,
      ) || all,
  );
  const stopFactor = words.length <= SHORT_QUERY ? Weight.stopWord : 0;

  // Until the last loop, `matches` counts the required words that a page has.
  for (const [bit, word] of words.entries()) {
    for (let document = 0, number = base; document < table.count; document++, number++) {
      const value = word.score[number] ?? 0;
      if (value > 0) {
        const isRequired = ((required[table.facet[document] ?? 0] ?? 0) >>> bit) & 1;
        matches[number] = (matches[number] ?? 0) + (isRequired & (word.has[number] ?? 0));
        score[number] = (score[number] ?? 0) + (isRequired ? value : value * stopFactor);
      }
    }
  }

  const needed = required
    .map((mask) => words.filter((_, bit) => (mask >>> bit) & 1).length)
    .map((count) => (count <= SHORT_QUERY ? count : 0));
  const boosts = table.facets.map((facet) =>
    tags.length === 0 || facet.tags.some((tag) => tags.includes(filterValue(tag)))
      ? facet.boost
      : 0,
  );
  const title = titleHash(plan.terms);
  const titleLift = Weight.wholeTitle * words.reduce((total, word) => total + word.weight, 0);
  for (let document = 0, number = base; document < table.count; document++, number++) {
    const found = matches[number] ?? 0;
    if (found > 0) {
      const facet = table.facet[document] ?? 0;
      const factor = (boosts[facet] ?? 0) * freshness(table.day[document] ?? 0, scope.newestDay);
      matches[number] = factor > 0 ? 1 : 0;
      missing[number] = Math.max((needed[facet] ?? 0) - found, 0);
      score[number] =
        ((score[number] ?? 0) + (table.titleHash[document] === title ? titleLift : 0)) * factor;
    }
  }
}

/** Only posts have a day. Age counts from the newest one, so that an answer holds as long as its release. */
function freshness(day: number, newestDay: number): number {
  return day === 0 ? 1 : 1 + Weight.freshness * 2 ** ((day - newestDay) / Weight.halfLifeDays);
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
  }: { scope: Scope; columns: Columns; count: number; counts: Map<string, number> },
): Match[] {
  const { table, base } = shard;
  const missing = columns.missing.subarray(base);
  const score = columns.score.subarray(base);
  const byFacet = new Uint32Array(table.facets.length);
  const documents: number[] = [];
  for (let document = 0; document < table.count; document++) {
    if (columns.matches[base + document]) {
      const facet = table.facet[document] ?? 0;
      byFacet[facet] = (byFacet[facet] ?? 0) + 1;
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
    (missing[a] ?? 0) - (missing[b] ?? 0) ||
    (score[b] ?? 0) - (score[a] ?? 0) ||
    (table.keyHigh[a] ?? 0) - (table.keyHigh[b] ?? 0) ||
    (table.keyLow[a] ?? 0) - (table.keyLow[b] ?? 0);
  return best(documents, count, compare).flatMap((document) => {
    const facet = table.facets[table.facet[document] ?? 0];
    const factor = (facet?.boost ?? 1) * freshness(table.day[document] ?? 0, scope.newestDay);
    return facet
      ? [
          {
            shard,
            document,
            number: base + document,
            facet,
            missing: missing[document] ?? 0,
            score: score[document] ?? 0,
            factor,
          },
        ]
      : [];
  });
}
