import type { Facet } from "../../../../../src/shared/format/search/text.ts";
import type { OpenShard } from "../shards/scope.ts";

export interface Match {
  shard: OpenShard;
  document: number;
  facet: Facet;
  /** Shared by pages with the same text; else 0. */
  group: number;
  /** As in `Scored`. */
  tier: number;
  score: number;
  /** The query-independent boost by which `score` has been multiplied. */
  factor: number;
  /**
   * Breaks ties: the hash of its path, which is the same in any shard or, if the index has a large shard, its position
   * in the index.
   */
  tie: number;
}

/** Sums suffer rounding errors, so a bound is multiplied by this before it is compared. */
export const MARGIN = 1.0001;

export function compareMatches(a: Match, b: Match): number {
  return a.tier - b.tier || b.score - a.score || a.tie - b.tie;
}

/**
 * The score to show. A page is ranked after every page of a better tier, so its
 * score is scaled to stay below theirs, and scores never rise down the list.
 */
export function withFallingScores<T extends { score: number }>(ranked: readonly T[]): T[] {
  let scale = 1;
  let previous = Infinity;
  return ranked.map((match) => {
    if (match.score * scale > previous) {
      scale = previous / match.score / 2;
    }
    previous = match.score * scale;
    return { ...match, score: previous };
  });
}
