/** Splits a list into batches, ending each once its weight reaches the limit. */
export function batches<T>(
  items: readonly T[],
  limit: number,
  weigh: (item: T) => number = () => 1,
): T[][] {
  const all: T[][] = [];
  let weight = Infinity;
  for (const item of items) {
    if (weight >= limit) {
      all.push([]);
      weight = 0;
    }
    all.at(-1)?.push(item);
    weight += weigh(item);
  }
  return all;
}

export function groupBy<T>(items: Iterable<T>, keyOf: (item: T) => string): Map<string, T[]> {
  const groups = new Map<string, T[]>();
  for (const item of items) {
    const key = keyOf(item);
    const group = groups.get(key);
    if (group) {
      group.push(item);
    } else {
      groups.set(key, [item]);
    }
  }
  return groups;
}

export function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

/** The first items, as many as fit within the limit. */
export function takeWithin<T>(items: readonly T[], limit: number, weigh: (item: T) => number): T[] {
  let weight = 0;
  for (const [index, item] of items.entries()) {
    weight += weigh(item);
    if (weight > limit) {
      return items.slice(0, index);
    }
  }
  return [...items];
}
