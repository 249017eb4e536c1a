import type { Match } from "./matching.ts";

/** Ties go by the hash of the path, which is the same in whichever shard a page lies. */
export function compareMatches(a: Match, b: Match): number {
  const key = ({ shard, document }: Match, half: "keyHigh" | "keyLow"): number =>
    shard.table[half][document] ?? 0;
  return (
    a.tier - b.tier ||
    b.score - a.score ||
    key(a, "keyHigh") - key(b, "keyHigh") ||
    key(a, "keyLow") - key(b, "keyLow")
  );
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
