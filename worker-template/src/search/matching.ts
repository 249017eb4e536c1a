import { titleHash } from "../../../src/format/search/documents.ts";
import type { Facet } from "../../../src/format/search/text.ts";
import { withSequence } from "./occurrences.ts";
import { type Plan, type PlannedWord, SHORT_QUERY, type Slot } from "./plan.ts";
import { filterValue } from "./request.ts";
import type { OpenShard, Scope } from "./scope.ts";
import type { SlotScorer, SlotScores } from "./slot-scores.ts";
import { Weight } from "./weights.ts";

export interface Match {
  shard: OpenShard;
  document: number;
  facet: Facet;
  /** Of a short query's words, how many the page lacks. It orders pages before the score does. */
  missing: number;
  score: number;
  /** The page's boost and freshness, by which `score` has been multiplied. */
  factor: number;
}

export interface Matches {
  matches: Match[];
  /** What each slot is worth, for choosing sections. */
  rarity: Map<Slot, number>;
}

interface WordScores {
  score: Float32Array;
  /** 1 where the page has the word: all its parts, a whole, or a synonym. */
  has: Uint8Array;
  weight: number;
}

/** Scores every page that matches, from the postings' entries alone. */
export function findMatches(
  scope: Scope,
  plan: Plan,
  scorer: SlotScorer,
  tags: readonly string[],
): Matches {
  const rarity = new Map<Slot, number>();
  const score = (slot: Slot): SlotScores => {
    const scores = scorer.score(slot);
    rarity.set(slot, scores.documents > 0 ? scores.rarity : 0);
    return scores;
  };
  const words = plan.words.map((word) => scoreWord(word, score, scope.span));
  for (const synonym of plan.synonyms) {
    addSynonym(
      synonym.slots.map(score),
      synonym.words.flatMap((index) => words[index] ?? []),
    );
  }
  const title = {
    hash: titleHash(plan.terms),
    lift: Weight.wholeTitle * words.reduce((total, word) => total + word.weight, 0),
  };
  const matches = scope.shards.flatMap((shard) =>
    matchesIn(shard, { scope, plan, words, tags, title }),
  );
  return { matches: applyConditions(matches, plan, scope.span), rarity };
}

/** Two ordinary words with a hyphen between, which pages write without it just as often. */
const COMPOUND = /^\p{L}+(?:-\p{L}+)+$/u;

function scoreWord(
  word: PlannedWord,
  scoreOf: (slot: Slot) => SlotScores,
  span: number,
): WordScores {
  const parts = word.parts.map(scoreOf);
  const score = new Float32Array(span);
  const has = new Uint8Array(span).fill(1);
  const weight = parts.reduce(
    (total, { documents, rarity }) => total + (documents > 0 ? rarity : 0),
    0,
  );
  for (const { strength, rarity } of [...parts, ...word.inner.map(scoreOf)]) {
    for (let number = 0; number < span; number++) {
      score[number] = (score[number] ?? 0) + (strength[number] ?? 0) * rarity;
    }
  }
  for (const { strength } of parts) {
    for (let number = 0; number < span; number++) {
      has[number] = strength[number] ? (has[number] ?? 0) : 0;
    }
  }
  const wholes = word.wholes.map(scoreOf).filter(({ documents }) => documents > 0);
  const scores = { score, has, weight: Math.max(weight, ...wholes.map(({ rarity }) => rarity)) };
  if (wholes.length > 0) {
    addWholes(scores, wholes, COMPOUND.test(word.wholes[0]?.text ?? ""));
  }
  return scores;
}

/** A page with an identifier whole ranks by that, above those that have only its parts, however often. */
function addWholes(
  { score, has, weight }: WordScores,
  wholes: readonly SlotScores[],
  isCompound: boolean,
): void {
  for (let number = 0; number < score.length; number++) {
    let strength = 0;
    for (const whole of wholes) {
      strength += (whole.strength[number] ?? 0) / wholes.length;
    }
    const fromParts = score[number] ?? 0;
    if (isCompound) {
      score[number] = fromParts + strength * weight * Weight.compound;
    } else if (strength > 0) {
      score[number] = (strength + Weight.whole) * weight + fromParts * Weight.partBesideWhole;
    } else {
      score[number] = fromParts * Weight.part;
    }
    has[number] ||= Number(strength > 0);
  }
}

/** A synonym counts for the words it stands for, but a rare one for no more than they would. */
function addSynonym(slots: readonly SlotScores[], words: readonly WordScores[]): void {
  const own = slots.reduce((total, { rarity }) => total + rarity, 0);
  const theirs = words.reduce((total, { weight }) => total + weight, 0);
  const share = (Weight.synonym * Math.min(own, theirs || own)) / slots.length / words.length;
  for (const [number, first] of slots[0]?.strength.entries() ?? []) {
    if (first > 0 && slots.every(({ strength }) => strength[number])) {
      const value =
        share * slots.reduce((total, { strength }) => total + (strength[number] ?? 0), 0);
      for (const { score, has } of words) {
        score[number] = Math.max(score[number] ?? 0, value);
        has[number] = 1;
      }
    }
  }
}

interface Scoring {
  scope: Scope;
  plan: Plan;
  words: WordScores[];
  tags: readonly string[];
  title: { hash: number; lift: number };
}

function matchesIn(shard: OpenShard, { scope, plan, words, tags, title }: Scoring): Match[] {
  const { table, base } = shard;
  const rules = table.facets.map((facet) => {
    const isStop = plan.words.map(({ stopIn }) => stopIn.has(facet.language));
    const isRequired = isStop.includes(false) ? isStop.map((stop) => !stop) : isStop;
    const isTagged = tags.length === 0 || facet.tags.some((tag) => tags.includes(filterValue(tag)));
    return { facet, isTagged, isRequired, required: isRequired.filter(Boolean).length };
  });
  const stopFactor = plan.words.length <= SHORT_QUERY ? Weight.stopWord : 0;

  const matches: Match[] = [];
  for (let document = 0; document < table.count; document++) {
    const rule = rules[table.facet[document] ?? 0];
    if (!rule?.isTagged) {
      continue;
    }
    let found = 0;
    let score = 0;
    for (let index = 0; index < words.length; index++) {
      const word = words[index];
      const isRequired = rule.isRequired[index];
      found += isRequired ? (word?.has[base + document] ?? 0) : 0;
      score += (word?.score[base + document] ?? 0) * (isRequired ? 1 : stopFactor);
    }
    if (found > 0) {
      const missing = rule.required <= SHORT_QUERY ? rule.required - found : 0;
      const factor = rule.facet.boost * freshness(table.day[document] ?? 0, scope.newestDay);
      score += table.titleHash[document] === title.hash ? title.lift : 0;
      matches.push({ shard, document, facet: rule.facet, missing, score: score * factor, factor });
    }
  }
  return matches;
}

/** Only posts have a day. Age counts from the newest one, so that an answer holds as long as its release. */
function freshness(day: number, newestDay: number): number {
  return day === 0 ? 1 : 1 + Weight.freshness * 2 ** ((day - newestDay) / Weight.halfLifeDays);
}

function applyConditions(matches: Match[], { phrases, exclusions }: Plan, span: number): Match[] {
  if (phrases.length + exclusions.length === 0) {
    return matches;
  }
  const all = new Uint8Array(span);
  for (const { shard, document } of matches) {
    all[shard.base + document] = 1;
  }
  const kept = phrases.reduce((among: Uint8Array, phrase) => withSequence(phrase, among), all);
  const excluded = exclusions.map((slots) => withSequence(slots, kept));
  return matches.filter(({ shard, document }) => {
    const number = shard.base + document;
    return kept[number] && !excluded.some((has) => has[number]);
  });
}
