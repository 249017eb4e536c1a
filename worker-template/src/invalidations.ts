import { type Marks, NO_MARKS } from "../../src/shared/format/marks.ts";
import { PATTERN_MARK } from "../../src/shared/invalidation.ts";
import { matchPattern } from "../../src/shared/patterns.ts";

/** A point in the history of invalidations: the serial of the overlay's marks, and that of the root's. */
export type Epoch = readonly [overlay: number, root: number];

export function isSince(epoch: Epoch, since: Epoch): boolean {
  return epoch[0] >= since[0] && epoch[1] >= since[1];
}

export function later(a: Epoch, b: Epoch): Epoch {
  return [Math.max(a[0], b[0]), Math.max(a[1], b[1])];
}

interface Index {
  exact: Map<string, number>;
  patterns: [pattern: string, serial: number][];
}

const indexes = new WeakMap<Marks, Index>();

function indexOf(marks: Marks): Index {
  const index = indexes.get(marks) ?? {
    exact: new Map(marks.keys),
    patterns: marks.keys.flatMap(([key, serial]): Index["patterns"] =>
      key.startsWith(PATTERN_MARK) ? [[key.slice(PATTERN_MARK.length), serial]] : [],
    ),
  };
  indexes.set(marks, index);
  return index;
}

/** The marks as one request knows them. */
export class Invalidations {
  readonly now: Epoch;
  private readonly overlay: Marks;
  private readonly root: Marks;

  constructor(overlay: Marks = NO_MARKS, root: Marks = NO_MARKS) {
    this.now = [overlay.serial, root.serial];
    this.overlay = overlay;
    this.root = root;
  }

  /** What was cached before this is out of date. `marks` is asked for only if there are any to compare with. */
  since(marks: () => string[], paths: readonly string[] = []): Epoch {
    const latestIn = (all: Marks): number => {
      if (all.keys.length === 0) {
        return all.floor;
      }
      const { exact, patterns } = indexOf(all);
      const matching = patterns.findLast(([pattern]) =>
        paths.some((path) => matchPattern(pattern, path)),
      );
      return Math.max(all.floor, matching?.[1] ?? 0, ...marks().map((key) => exact.get(key) ?? 0));
    };
    return [latestIn(this.overlay), latestIn(this.root)];
  }
}
