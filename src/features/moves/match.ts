// Pairs the pages that vanished with those that have their text. A wrong redirect is worse than none.
import type { Move } from "../../shared/format/rules.ts";
import { likeness, type Sketch } from "./sketch.ts";

/** The least `likeness` that counts as a move, for a page that kept its title and for one that did not. */
const NEEDED = { sameTitle: 0.35, otherTitle: 0.7 };
/** If a second candidate reaches this share of the best score, the move is unclear and gets no redirect. */
const RIVAL_SHARE = 0.7;
/** With fewer words, only the same title and the same text will do. */
const MIN_WORDS = 8;
/** A pair of words that is on more pages than this is probably boilerplate, and counts for less. */
const MAX_SHARERS = 4;
/** A pair of words that is on more pages than this is not used to find candidates, which keeps the work linear. */
const MAX_LOOKED_UP = 40;
const MAX_COMPARED = 8;

export interface Matches {
  moves: Move[];
  unclear: [from: string, candidates: string[]][];
}

interface Scored {
  path: string;
  score: number;
}

/** `gone` and `candidates` are keyed by path. `others` are a sample of the rest of the site, which shows what text is common. */
export function matchPages(
  gone: ReadonlyMap<string, Sketch>,
  candidates: ReadonlyMap<string, Sketch>,
  others: readonly Sketch[],
  fits: (from: string, to: string) => boolean = () => true,
): Matches {
  const uses = new Map<number, number>();
  for (const { hashes } of [...gone.values(), ...candidates.values(), ...others]) {
    hashes.forEach((hash) => uses.set(hash, (uses.get(hash) ?? 0) + 1));
  }
  const weightOf = (hash: number): number => Math.min(MAX_SHARERS / (uses.get(hash) ?? 1), 1) ** 2;
  const index = new Map<number, string[]>();
  for (const [path, { hashes, digest }] of candidates) {
    for (const hash of [
      digest,
      ...hashes.filter((other) => (uses.get(other) ?? 0) <= MAX_LOOKED_UP),
    ]) {
      const paths = index.get(hash) ?? [];
      index.set(hash, paths);
      if (paths.length < MAX_LOOKED_UP) {
        paths.push(path);
      }
    }
  }
  const ranked = new Map(
    [...gone].map(([from, sketch]) => {
      const scored = likeliest(sketch, index)
        .filter((path) => fits(from, path))
        .slice(0, MAX_COMPARED)
        .flatMap((path) => {
          const candidate = candidates.get(path);
          const score = candidate ? scoreOf(sketch, candidate, weightOf) : 0;
          return score > 0 ? [{ path, score }] : [];
        });
      return [from, scored.sort((a, b) => b.score - a.score)];
    }),
  );
  return decide(ranked);
}

function likeliest({ hashes, digest }: Sketch, index: ReadonlyMap<number, string[]>): string[] {
  const counts = new Map(index.get(digest)?.map((path) => [path, hashes.length]));
  for (const path of [...hashes].flatMap((hash) => index.get(hash) ?? [])) {
    counts.set(path, (counts.get(path) ?? 0) + 1);
  }
  return [...counts].sort(([, a], [, b]) => b - a).map(([path]) => path);
}

/** How well a candidate matches a vanished page, or 0 if it cannot be that page. */
function scoreOf(old: Sketch, now: Sketch, weightOf: (hash: number) => number): number {
  const isSameTitle = old.title === now.title;
  const isSameText = old.digest === now.digest;
  if (old.words < MIN_WORDS) {
    return isSameTitle && isSameText && old.words + old.title.length > 0 ? 1 : 0;
  }
  // The notes of release 3.8.1 are not those of 3.8.2, however alike they read.
  const numbersIn = ({ title }: Sketch): string => title.match(/\d+/g)?.join() ?? "";
  if (
    !isSameText &&
    numbersIn(old) !== "" &&
    numbersIn(now) !== "" &&
    numbersIn(old) !== numbersIn(now)
  ) {
    return 0;
  }
  const score = likeness(old, now, weightOf);
  return score >= (isSameTitle ? NEEDED.sameTitle : NEEDED.otherTitle)
    ? score + (isSameTitle ? 0.1 : 0)
    : 0;
}

function decide(ranked: ReadonlyMap<string, Scored[]>): Matches {
  const bestFor = new Map<string, number>();
  for (const { path, score } of [...ranked.values()].flat()) {
    bestFor.set(path, Math.max(bestFor.get(path) ?? 0, score));
  }
  const matches: Matches = { moves: [], unclear: [] };
  for (const [from, all] of ranked) {
    // A candidate goes only to the vanished page that it matches best.
    const [best, ...rest] = all.filter(({ path, score }) => score >= (bestFor.get(path) ?? 0));
    const rivals = rest.filter(({ score }) => score >= (best?.score ?? 0) * RIVAL_SHARE);
    if (best && rivals.length > 0) {
      matches.unclear.push([from, [best, ...rivals].map(({ path }) => path).sort()]);
    } else if (best) {
      matches.moves.push([from, best.path]);
    }
  }
  return matches;
}
