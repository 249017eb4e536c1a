// Which of production's pages each of the preview's is compared with.
import { groupBy } from "../../base/batches.ts";
import type { Entry, PageFacts } from "../../shared/format/manifest.ts";
import type { Move } from "../../shared/format/rules.ts";
import { urlStem } from "../../shared/format/url-stem.ts";
import { isReviewed } from "../../shared/visibility.ts";
import { type BlobReader, unlessDamaged } from "../../store/blob-reader.ts";
import type { Manifest } from "../../store/manifest.ts";
import type { Plan } from "../../store/plan.ts";

export interface Page {
  path: string;
  entry: Entry;
  facts: PageFacts;
}

/** A new page has no `before`, and a deleted one no `now`. */
export type Pair = { before?: Page; now: Page } | { before: Page; now?: undefined };

function pagesIn(manifest: Manifest | undefined): Map<string, Page> {
  return new Map(
    [...(manifest ?? [])].flatMap(([path, entry]) =>
      isReviewed(entry.page) ? [[path, { path, entry, facts: entry.page }]] : [],
    ),
  );
}

/** Pairs the pages that have a name which no other of either list has. */
function namesakes(gone: Page[], added: Page[], nameOf: (page: Page) => string): Move[] {
  const targets = groupBy(added, nameOf);
  return [...groupBy(gone, nameOf)].flatMap(([name, [from, other]]): Move[] => {
    const [to, rival] = targets.get(name) ?? [];
    return from && to && !other && !rival ? [[from.path, to.path]] : [];
  });
}

export async function pairPages(
  { production, moves, site }: Plan,
  manifest: Manifest,
  reader: BlobReader,
): Promise<Pair[]> {
  const [old, fresh] = [pagesIn(production?.manifest), pagesIn(manifest)];
  const gone = new Map([...old].filter(([path]) => !fresh.has(path)));
  const added = new Map([...fresh].filter(([path]) => !old.has(path)));
  const follow = (found: readonly Move[]): void => {
    for (const [from, to] of found) {
      const page = gone.get(from);
      if (page && added.delete(to)) {
        old.set(to, page);
        gone.delete(from);
      }
    }
  };
  const byName = (nameOf: (page: Page) => string): Move[] =>
    namesakes([...gone.values()], [...added.values()], nameOf);
  // The release's moves lack those that the author has redirected, and all unless `follow-moves` is on.
  follow(moves.all);
  follow(byName(({ facts }) => facts.title));
  if (production && gone.size > 0 && added.size > 0) {
    const { detectMoves, onDisk, stored } = await import("../moves/detect.ts");
    const found = await detectMoves([...gone.keys()], {
      manifest: production.manifest,
      before: stored(production.manifest, reader),
      after: onDisk(site),
    }).catch(unlessDamaged);
    follow(found?.moves ?? []);
  }
  follow(byName(({ path }) => urlStem(`/${path}`).split("/").at(-1) ?? ""));
  // Deleted pages come first, since a reviewer cannot come upon them in any other way.
  return [
    ...[...gone.values()].map((before) => ({ before })),
    ...[...fresh.values()].map((now) => ({ before: old.get(now.path), now })),
  ];
}
