import { groupBy } from "../../base/batches.ts";
import type { Move } from "../../shared/format/rules.ts";
import { hasFlag, mayAppear } from "../../shared/visibility.ts";
import type { Manifest } from "../../store/manifest.ts";
import { keepsLanguage } from "./languages.ts";
import { type Matches, matchPages } from "./match.ts";
import type { Side } from "./sides.ts";
import type { Sketch } from "./sketch.ts";

export { onDisk, stored } from "./sides.ts";

/** How many of the pages that did not move are sampled, to learn which text is common across the site. */
const SAMPLE = 150;

export interface Comparison {
  /** That of `before`. */
  manifest: Manifest;
  before: Side;
  after: Side;
}

/** Matches the files that are no pages, by their bytes. Gives the pages too, which are left to match. */
function matchBytes(
  paths: readonly string[],
  candidates: readonly string[],
  { manifest, after }: Comparison,
): Matches & { pages: string[] } {
  const byHash = groupBy(candidates, (path) => after.files.get(path)?.hash ?? "");
  const found: ReturnType<typeof matchBytes> = { moves: [], unclear: [], pages: [] };
  for (const path of paths) {
    const entry = manifest.get(path);
    const same = (entry?.blob.size ? byHash.get(entry.blob.hash) : undefined) ?? [];
    // Redirect pages with the same bytes lead to the same place, so any of them will do.
    const isStub = hasFlag(entry?.page, "redirect");
    if (entry?.page && !isStub) {
      if (!hasFlag(entry.page, "part")) {
        found.pages.push(path);
      }
    } else if (same.length > 1 && !isStub) {
      found.unclear.push([path, same]);
    } else if (same[0] !== undefined) {
      found.moves.push([path, same[0]]);
    }
  }
  return found;
}

async function sampleOf(side: Side, pages: readonly string[]): Promise<Sketch[]> {
  const step = Math.ceil(pages.length / SAMPLE);
  return [...(await side.sketch(pages.filter((_, index) => index % step === 0))).values()];
}

/** Finds where the files that vanished have gone. It reads only those, and the pages that could be them. */
export async function detectMoves(
  gone: readonly string[],
  comparison: Comparison,
): Promise<Matches> {
  const { manifest, before, after } = comparison;
  const added = [...after.files.keys()].filter((path) => !manifest.has(path));
  const { pages, ...found } = matchBytes(gone, added, comparison);
  if (pages.length === 0) {
    return found;
  }
  const sketches = await before.sketch(pages);
  const isNew = (path: string): boolean => !mayAppear(manifest.get(path)?.page, "review");
  const stayed = after.pages.filter((path) => !isNew(path));
  const sample = await sampleOf(after, stayed);
  const titleOf = (path: string): string | undefined => manifest.get(path)?.page?.title;
  const staying = new Set(stayed.map(titleOf));
  // A page of which no copy stays may go to any new path, as when `no/` becomes `nb/`.
  const fits = (from: string, to: string): boolean =>
    (isNew(to) && !staying.has(titleOf(from))) || keepsLanguage(from, to, isNew(to));
  const first = matchPages(sketches, await after.sketch(after.pages.filter(isNew)), sample, fits);

  // A page may have been copied in one deploy, and removed in the next. The copy then has its title.
  for (const [path] of [...first.moves, ...first.unclear]) {
    sketches.delete(path);
  }
  const titles = new Set([...sketches.keys()].map(titleOf));
  const titled = stayed.filter((path) => titles.has(titleOf(path)));
  const second = matchPages(sketches, await after.sketch(titled), sample, fits);
  return {
    moves: [...found.moves, ...first.moves, ...second.moves],
    unclear: [...found.unclear, ...first.unclear, ...second.unclear],
  };
}

/** Of files that both sites have: those whose content has gone to one of `candidates`, and left its path to another. */
export async function detectDisplaced(
  paths: readonly string[],
  candidates: readonly string[],
  comparison: Comparison,
): Promise<Move[]> {
  const { before, after } = comparison;
  const { pages, moves } = matchBytes(paths, candidates, comparison);
  const sketches = await before.sketch(pages);
  // Nearly all were only edited, which is told without reading any other page.
  for (const [path, now] of await after.sketch(pages)) {
    const old = sketches.get(path);
    if (old && matchPages(new Map([[path, old]]), new Map([[path, now]]), []).moves.length > 0) {
      sketches.delete(path);
    }
  }
  if (sketches.size === 0) {
    return moves;
  }
  const changed = new Set(candidates);
  const sample = await sampleOf(
    after,
    after.pages.filter((path) => !changed.has(path)),
  );
  const others = await after.sketch(after.pages.filter((path) => changed.has(path)));
  const fits = (from: string, to: string): boolean =>
    keepsLanguage(from, to, !before.files.has(to));
  return [...moves, ...matchPages(sketches, others, sample, fits).moves];
}
