import { mayAppear } from "../../shared/visibility.ts";
import { siteFlagsOf } from "../../site/page-flags.ts";
import type { Site } from "../../site/site.ts";
import type { Manifest } from "../../store/manifest.ts";
import type { PlannedMoves } from "../../store/plan.ts";

/**
 * Drops the moves to hidden pages, since a redirect would reveal their addresses. It must wait for the
 * manifest, which has the pages' flags.
 */
export function movesToOpenPlaces(
  moves: PlannedMoves,
  site: Site,
  manifest: Manifest,
): PlannedMoves {
  if (moves.all.length + moves.unclear.length === 0) {
    return moves;
  }
  const flagsOf = siteFlagsOf(site);
  // A target with no file is one that a rule in `_redirects` sends on, so it is kept.
  const isOpen = (file: string): boolean =>
    !manifest.has(file) || mayAppear(manifest.get(file)?.page ?? { flags: flagsOf(file) }, "moves");
  return {
    ...moves,
    all: moves.all.filter(([, to]) => isOpen(to)),
    added: moves.added.filter(([, to]) => isOpen(to)),
    unclear: moves.unclear
      .map(([from, files]): [string, string[]] => [from, files.filter(isOpen)])
      .filter(([, files]) => files.length > 0),
  };
}
