import type { Item } from "../shared/format/overlay.ts";
import { canonicalPath } from "../shared/urls.ts";
import { hasFlag, mayAppear } from "../shared/visibility.ts";
import type { LoadedRelease } from "../store/manifest.ts";

/**
 * The URLs that a rollback would expose again: pages that were since deleted, by a deploy or the fast lane, or hidden.
 */
export function reexposedUrls(
  left: LoadedRelease,
  provisional: readonly Item[],
  target: LoadedRelease,
): string[] {
  const deleted = new Set(provisional.filter(({ parts }) => !parts).map(({ page }) => page));
  return [...target.manifest]
    .filter(([path, { page }]) => {
      const now = deleted.has(path) ? undefined : left.manifest.get(path);
      const isListedAgain = (["loops", "search"] as const).some(
        (place) => mayAppear(page, place) && !mayAppear(now?.page, place),
      );
      const isUnreachable = !now || hasFlag(now.page, "covered");
      return (isUnreachable && !hasFlag(page, "covered")) || isListedAgain;
    })
    .map(([path]) => target.ref.path + canonicalPath(path))
    .sort();
}
