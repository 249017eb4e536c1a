import fc from "fast-check";

/** Random choices that are the same for one seed. */
export function seeded(seed) {
  const drawn = fc.sample(fc.noBias(fc.nat()), { seed, numRuns: 20_000 });
  const below = (count) => drawn.pop() % count;
  return {
    below,
    pick: (items) => items[below(items.length)],
    shuffled: (items) =>
      items.reduce((all, item) => all.toSpliced(below(all.length + 1), 0, item), []),
  };
}
