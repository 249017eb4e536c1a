// Which of production's pages each of the preview's is compared with.
import { groupBy } from "../../base/batches.ts";
import type { Entry, PageFacts } from "../../shared/format/manifest.ts";
import type { Move } from "../../shared/format/rules.ts";
import { pagesFor } from "../../shared/visibility.ts";
import type { Manifest } from "../../store/manifest.ts";

export interface Page {
  path: string;
  entry: Entry;
  facts: PageFacts;
}

/** A new page has no `before`, and a deleted one no `now`. */
export type Pair = { before?: Page; now: Page } | { before: Page; now?: undefined };

function pagesIn(manifest: Manifest): Map<string, Page> {
  return new Map(
    pagesFor(manifest, "review").flatMap(([path, facts]) => {
      const entry = manifest.get(path);
      return entry ? [[path, { path, entry, facts }]] : [];
    }),
  );
}

export function pairPages(production: Manifest, preview: Manifest, moves: readonly Move[]): Pair[] {
  const [old, fresh] = [pagesIn(production), pagesIn(preview)];
  const gone = [...old.values()].filter(({ path }) => !fresh.has(path));
  const added = [...fresh.values()].filter(({ path }) => !old.has(path));
  const targets = new Map(moves);
  // A page whose author left a redirect behind is in no move, so its title is followed too.
  const titleOf = ({ facts }: Page): string => facts.title;
  const [goneByTitle, addedByTitle] = [groupBy(gone, titleOf), groupBy(added, titleOf)];
  const namesake = (page: Page): string | undefined => {
    const [only, other] = addedByTitle.get(titleOf(page)) ?? [];
    return other || goneByTitle.get(titleOf(page))?.length !== 1 ? undefined : only?.path;
  };
  const deleted: Pair[] = [];
  for (const page of gone) {
    const to = targets.get(page.path) ?? namesake(page);
    if (to !== undefined && fresh.has(to) && !old.has(to)) {
      old.set(to, page);
    } else {
      deleted.push({ before: page });
    }
  }
  return [...[...fresh.values()].map((now) => ({ before: old.get(now.path), now })), ...deleted];
}
