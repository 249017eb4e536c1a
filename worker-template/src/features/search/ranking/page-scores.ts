import type { Plan } from "../query/plan.ts";
import type { Slot } from "../query/slot.ts";
import type { Scope } from "../shards/scope.ts";
import type { Rule } from "./language-rules.ts";
import { Ranker } from "./ranker.ts";
import { allowedAt, type Sheet } from "./sheet.ts";
import type { WordScores } from "./word-scores.ts";

/** By row. A common word matches every page, so only the leaders become objects. */
export interface Scored {
  /** The rows that match. */
  rows: number[];
  /** It orders pages before the score does: by how many of a short query's words they lack, and then by language. */
  tier: Uint8Array;
  score: Float64Array;
  /** When scoring blocks' bounds: the documents of each block that match, ignoring a filter by tag or kind. */
  holders: Int32Array;
}

export interface Scoring {
  scope: Scope;
  plan: Plan;
  words: WordScores[];
  titles: TitleMatches;
  /** By facet. A facet that is not wanted has none. */
  rules: readonly (Rule | undefined)[];
}

/** By row: how many words the title has, how many of those the query has, and their rarity. */
export interface TitleMatches {
  length: Uint32Array;
  count: Uint8Array;
  rarity: Float32Array;
}

/** Adds up the words' scores. */
export function scorePages(sheet: Sheet, scoring: Scoring): Scored {
  const { words, titles, rules } = scoring;
  const { size, profile, isBounds, shard } = sheet;
  const { table } = shard;
  const ranker = new Ranker(shard, scoring);
  const any = new Int32Array(size);
  for (const { has } of words) {
    for (let row = 0; row < size; row++) {
      any[row] = (any[row] ?? 0) | (has[row] ?? 0);
    }
  }
  const scored: Scored = {
    rows: [],
    tier: new Uint8Array(size),
    score: new Float64Array(size),
    holders: new Int32Array(size),
  };
  for (let row = 0; row < size; row++) {
    const own = profile[row] ?? 0;
    const allowed = any[row] === 0 ? 0 : allowedAt(sheet, row);
    const rule = allowed === 0 ? undefined : rules[table.facet[own] ?? 0];
    if (!rule) {
      continue;
    }
    ranker.start(rule);
    for (let index = 0; index < words.length; index++) {
      const word = words[index];
      ranker.addWord(index, word?.score[row] ?? 0, (word?.has[row] ?? 0) & allowed);
    }
    if (ranker.holders !== 0) {
      ranker.finish(
        own,
        titles.length[row] ?? 1,
        titles.count[row] ?? 0,
        titles.rarity[row] ?? 0,
        isBounds,
      );
      scored.rows.push(row);
      scored.holders[row] = ranker.holders;
      scored.tier[row] = ranker.tier;
      scored.score[row] = ranker.score;
    }
  }
  return scored;
}

/** The slots that count as words of a title. */
export function tellingSlots({ words }: Plan): Slot[] {
  return words.filter(({ isFiller }) => !isFiller).flatMap(({ parts }) => parts);
}
