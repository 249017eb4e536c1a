import type { Root } from "../../shared/format/root.ts";
import type { Bucket } from "../../store/bucket.ts";
import { readOverlay } from "../../store/overlay-store.ts";
import { erasureOf, type IsErased, type Inventory, takeInventory } from "./inventory.ts";
import { provisionalFiles } from "./provisional.ts";
import { erasePatternOf } from "./targets.ts";

export interface Found extends Inventory {
  isErased: IsErased;
  /** The URLs that no kept release has. */
  unmatched: string[];
}

const MARKDOWN = /\.md$/;

/** What the URLs mean, in every kept release and in the fast lane. */
export async function findErased(
  bucket: Bucket,
  root: Root,
  { urls, version }: { urls: readonly string[]; version: string | undefined },
): Promise<Found> {
  const targets = urls.map((url) => erasePatternOf(url, root));
  const isErased = await erasureOf(bucket, root, { targets, version });
  const [found, { overlay }] = await Promise.all([
    takeInventory(bucket, root, isErased),
    readOverlay(bucket),
  ]);
  const files = [...found.files, ...provisionalFiles(overlay, root, isErased)];
  const unmatched = targets
    .filter(({ matches }) => !files.some(({ path }) => matches(path)))
    .map(({ typed }) => typed);
  // `PAGE.md` means the page that it is generated from, unless the site has a file of that name. A glob means only what
  // it matches.
  const pages = urls.map((url) =>
    unmatched.includes(url) && !/[*{]/.test(url) ? url.replace(MARKDOWN, "") : url,
  );
  return pages.some((url, index) => url !== urls[index])
    ? findErased(bucket, root, { urls: pages, version })
    : { ...found, files, isErased, unmatched };
}
