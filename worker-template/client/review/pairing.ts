/** Two blocks that share less of their words are one removed and another added. */
const MIN_LIKENESS = 0.35;
/** Past so many pairs, only blocks at about the same place are compared. */
const MAX_PAIRS = 20_000;
const NEAR = 10;

export interface Comparable {
  /** Only blocks of one kind are paired. */
  kind: string;
  words: Set<string>;
}

function likeness(a: Comparable | undefined, b: Comparable | undefined): number {
  if (!a || a.kind !== b?.kind) {
    return 0;
  }
  const share =
    (2 * [...a.words].filter((word) => b.words.has(word)).length) /
    (a.words.size + b.words.size || 1);
  return share >= MIN_LIKENESS ? share : 0;
}

/** For each old block, the index of the new one that it became, if any. Pairs keep their order, and are the most alike in all. */
export function pairsOf(
  old: readonly Comparable[],
  fresh: readonly Comparable[],
): (number | undefined)[] {
  const reach = old.length * fresh.length > MAX_PAIRS ? NEAR : Infinity;
  // Dynamic programming: the best total likeness from each pair of positions to the end.
  const totals = Array.from({ length: old.length + 1 }, () => new Float64Array(fresh.length + 1));
  const total = (a: number, b: number): number => totals[a]?.[b] ?? 0;
  for (let a = old.length - 1; a >= 0; a--) {
    for (let b = fresh.length - 1; b >= 0; b--) {
      const own = Math.abs(a - b) <= reach ? likeness(old[a], fresh[b]) : 0;
      totals[a]?.fill(
        Math.max(own + total(a + 1, b + 1), total(a + 1, b), total(a, b + 1)),
        b,
        b + 1,
      );
    }
  }
  const pairs = old.map((): number | undefined => undefined);
  for (let [a, b] = [0, 0]; a < old.length && b < fresh.length;) {
    if (total(a, b) === total(a + 1, b)) {
      a++;
    } else if (total(a, b) === total(a, b + 1)) {
      b++;
    } else {
      pairs[a++] = b++;
    }
  }
  return pairs;
}
