import type { StoredReview } from "../../shared/format/review.ts";
import { pagesFor } from "../../shared/visibility.ts";
import type { LoadedRelease, Manifest } from "../../store/manifest.ts";

/** The list is capped because it is stored in the release, which every Worker instance reads, and every page of the preview loads it. */
const MAX_PAGES = 300;

/** The pages that are new, or whose text differs from production's. */
export function reviewOf(manifest: Manifest, production: LoadedRelease | undefined): StoredReview {
  const pages = pagesFor(manifest, "review").flatMap(([path, page]) => {
    const before = production?.manifest.get(path)?.page;
    return page.text !== before?.text ? [{ path, title: page.title, isNew: !before }] : [];
  });
  return {
    pages: pages.slice(0, MAX_PAGES),
    more: Math.max(pages.length - MAX_PAGES, 0),
  };
}
