import { type Plan, type PlannedWord, slotsOf } from "../query/plan.ts";
import { filterValue } from "../query/request.ts";
import type { Slot } from "../query/slot.ts";
import { profilesIn } from "../shards/document-set.ts";
import type { OpenShard, Scope } from "../shards/scope.ts";
import { MatchCounter, type Skipped } from "./counting.ts";
import { ruleFor } from "./language-rules.ts";
import { Leaders } from "./leaders.ts";
import type { Match } from "./order.ts";
import { type Scored, scorePages, type Scoring, tellingSlots } from "./page-scores.ts";
import { type Sheet, sheetOfBounds, sheetOfPages } from "./sheet.ts";
import { scoreBest } from "./skipping.ts";
import { type Rarity, rarityOf, SlotScorer, type Strengths } from "./slot-scores.ts";
import { tighten } from "./tightening.ts";
import { type SlotScores, type WordScores, wordsOf } from "./word-scores.ts";

export interface Matches {
  /** The best matches, in order. */
  leaders: Match[];
  /** Of all the pages that match, by type. */
  counts: Map<string, number>;
  isEstimate: boolean;
  /** What each slot is worth. */
  rarity: Map<Slot, Rarity>;
  /** The words that no page has, as they were typed. */
  notFound: string[];
}

export interface Wanted {
  tags: readonly string[];
  /** As for `SlotScorer`. */
  kinds: number;
  count: number;
  distanceOf: (language: string) => number;
}

interface Ranking extends Wanted {
  scope: Scope;
  plan: Plan;
  rarity: Map<Slot, Rarity>;
}

/** A sheet, with each slot's strengths on it. */
interface Filled {
  sheet: Sheet;
  slots: Map<Slot, Strengths>;
  titleLength: Uint32Array;
}

/** Finds the best pages from the postings' entries alone. They are those that scoring every page would give. */
export function findMatches(scope: Scope, plan: Plan, wanted: Wanted): Matches {
  const ranking: Ranking = { ...wanted, scope, plan, rarity: new Map() };
  const sheets = [...plan.allowed].map(([shard, allowed]) =>
    fill(
      shard.isLarge
        ? sheetOfBounds(shard, allowed)
        : sheetOfPages(shard, allowed, [...allowed.keys()]),
      ranking,
    ),
  );
  for (const slot of scoredSlots(plan)) {
    ranking.rarity.set(
      slot,
      rarityOf(
        sheets.flatMap(({ slots }) => slots.get(slot) ?? []),
        scope,
      ),
    );
  }
  const leaders = new Leaders(wanted.count, scope);
  const counter = new MatchCounter();
  const skipped: Skipped[] = [];
  const found = new Set<PlannedWord>();
  // Small shards go first, so that a large one has more to beat.
  for (const filled of sheets.toSorted(
    (a, b) => Number(a.sheet.isBounds) - Number(b.sheet.isBounds),
  )) {
    const { sheet } = filled;
    const scoring = scoreWords(filled, ranking);
    const rules = rulesFor(sheet.shard, scoring.words, ranking);
    plan.words.forEach((word, index) => scoring.words[index]?.has.some(Boolean) && found.add(word));
    const enter = (pages: Sheet, own: Omit<Scoring, "rules">): void => {
      const scored = scorePages(pages, { ...own, rules });
      leaders.add(pages, scored, rules);
      counter.add(
        sheet.shard.table,
        scored.rows.map((row) => pages.profile[row] ?? 0),
      );
    };
    if (!sheet.isBounds) {
      enter(sheet, scoring);
      continue;
    }
    const bounds = boundsOf(sheet, { ...scoring, rules });
    const score = (blocks: number[]): void => {
      const pages = sheetOfPages(sheet.shard, bounds.holders, blocks);
      enter(pages, scoreWords(fill(pages, ranking), ranking));
    };
    const count = (blocks: number[]): void => {
      counter.add(sheet.shard.table, profilesIn(sheet.shard.table, bounds.holders, blocks));
    };
    const lower = (blocks: number[]): void => {
      const scoreOf = slotScoresIn(filled, ranking);
      const plain = wordsOf(sheet, plan, (slot) => ({
        ...scoreOf(slot),
        strength: scoreOf(slot).plain,
      }));
      tighten(bounds, blocks, { ...scoring, rules, sheet, plain, scoreOf });
    };
    const areHoldersExact = wanted.kinds === 0 && new Set(rules).size === 1;
    skipped.push({
      blocks: scoreBest(bounds, leaders, { score, tighten: lower }),
      count: areHoldersExact ? count : score,
    });
  }
  const absent = plan.words.filter(
    (word) => word.stopIn.size === 0 && !word.isOptional && !found.has(word),
  );
  return {
    ...counter.finish(skipped),
    leaders: leaders.top,
    rarity: ranking.rarity,
    notFound: [...new Set(absent.map(({ text }) => text))],
  };
}

function scoredSlots({ words, synonyms }: Plan): Slot[] {
  return [...words.flatMap(slotsOf), ...synonyms.flatMap(({ slots }) => slots)];
}

function fill(sheet: Sheet, { scope, plan, kinds }: Ranking): Filled {
  const scorer = new SlotScorer(sheet, scope, kinds);
  const slots = new Map(scoredSlots(plan).map((slot) => [slot, scorer.score(slot)]));
  return { sheet, slots, titleLength: scorer.titleLength };
}

function slotScoresIn({ slots }: Filled, { rarity }: Ranking): (slot: Slot) => SlotScores {
  return (slot) => ({ ...slots.get(slot), ...rarity.get(slot) }) as SlotScores;
}

function scoreWords(filled: Filled, ranking: Ranking): Omit<Scoring, "rules"> {
  const { sheet, titleLength } = filled;
  const { scope, plan } = ranking;
  const scoreOf = slotScoresIn(filled, ranking);
  const titles = {
    length: titleLength,
    count: new Uint8Array(sheet.size),
    rarity: new Float32Array(sheet.size),
  };
  for (const slot of tellingSlots(plan)) {
    const scores = scoreOf(slot);
    for (const row of scores[scores.source].titled) {
      titles.count[row] = (titles.count[row] ?? 0) + 1;
      titles.rarity[row] = (titles.rarity[row] ?? 0) + scores.rarity;
    }
  }
  return { scope, plan, words: wordsOf(sheet, plan, scoreOf), titles };
}

function rulesFor(
  { table, reader }: OpenShard,
  words: readonly WordScores[],
  { plan, tags, distanceOf }: Ranking,
): Scoring["rules"] {
  const weights = words.map(({ weight }) => weight);
  const isFormer = reader.shard.format === undefined;
  const byLanguage = new Map(
    [...new Set(table.facets.map(({ language }) => language))].map((language) => [
      language,
      ruleFor(plan, weights, { language, distance: distanceOf(language), isFormer }),
    ]),
  );
  return table.facets.map((facet) =>
    tags.length === 0 || facet.tags.some((tag) => tags.includes(filterValue(tag)))
      ? byLanguage.get(facet.language)
      : undefined,
  );
}

/** A block may hold pages of any of the shard's languages, so its bound is the best under their rules. */
function boundsOf(sheet: Sheet, scoring: Scoring): Scored {
  const [first, ...others] = [...new Set(scoring.rules)].flatMap((rule) =>
    rule ? scorePages(sheet, { ...scoring, rules: scoring.rules.map(() => rule) }) : [],
  );
  const bounds = first ?? {
    rows: [],
    tier: new Uint8Array(),
    score: new Float64Array(),
    holders: new Int32Array(),
  };
  for (const { rows, tier, score, holders } of others) {
    const known = new Set(bounds.rows);
    for (const row of rows) {
      bounds.tier[row] = Math.min(
        tier[row] ?? 0,
        known.has(row) ? (bounds.tier[row] ?? 0) : Infinity,
      );
      bounds.holders[row] = (bounds.holders[row] ?? 0) | (holders[row] ?? 0);
      bounds.score[row] = Math.max(score[row] ?? 0, bounds.score[row] ?? 0);
    }
    bounds.rows = [...new Set([...known, ...rows])].sort((a, b) => a - b);
  }
  return bounds;
}
