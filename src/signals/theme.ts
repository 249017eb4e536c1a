// Text that many pages of one type and language repeat is the theme's. Authors repeat themselves too,
// so amid a page's own text it must be on nearly all of them. Before or after that text, fewer will do.
import { groupBy, sum } from "../base/batches.ts";
import { groupOf } from "../search/run.ts";
import type { Borrowing } from "./borrowed.ts";
import type { LinkedPage } from "./linked-pages.ts";
import { BlockFlag, Blocks } from "./outline.ts";

const MIN_PAGES = 4;
const SHARE_ANYWHERE = 0.8;
const SHARE_AT_EDGES = 0.2;
/** A byline or a list of tags may stand between two pieces of the theme. */
const MAX_BYLINE_SIZE = 40;
/** Blocks further in are the page's own, though they be a list of short and common items. */
const MAX_EDGE_BLOCKS = 6;

/** Fingerprints. Those that are the theme's anywhere are so at the edges too. */
export interface Theme {
  anywhere: Set<number>;
  atEdges: Set<number>;
}

/** `pages` have no copies among them. A teaser that listings repeat is not counted. */
export function findTheme(
  pages: readonly LinkedPage[],
  listings: ReadonlyMap<LinkedPage, Borrowing>,
): Theme {
  const theme: Theme = { anywhere: new Set(), atEdges: new Set() };
  for (const group of groupBy(pages, ({ outline }) => groupOf(outline)).values()) {
    // Pages with one title may be versions of one text, so they count once.
    const titled = [...groupBy(group, ({ outline }) => outline.title).values()];
    const all = new Uint32Array(sum(group.map(({ blocks }) => blocks.count + 1)));
    let length = 0;
    for (const alike of titled) {
      const own = fingerprintsIn(alike, listings);
      all.set([...own], length);
      length += own.size;
    }
    const sorted = all.subarray(0, length).sort();
    for (let start = 0, end = 0; start < length; start = end) {
      const fingerprint = sorted[start] ?? 0;
      while (sorted[end] === fingerprint) {
        end++;
      }
      const share =
        end - start < MIN_PAGES || fingerprint === 0 ? 0 : (end - start) / titled.length;
      if (share >= SHARE_AT_EDGES) {
        theme.atEdges.add(fingerprint);
      }
      if (share >= SHARE_ANYWHERE) {
        theme.anywhere.add(fingerprint);
      }
    }
  }
  return theme;
}

function fingerprintsIn(
  pages: readonly LinkedPage[],
  listings: ReadonlyMap<LinkedPage, Borrowing>,
): Set<number> {
  const fingerprints = new Set<number>();
  for (const page of pages) {
    const borrowed = listings.get(page)?.blocks;
    fingerprints.add(page.outline.description);
    for (let block = 0; block < page.blocks.count; block++) {
      if (!page.blocks.has(block, BlockFlag.code) && !borrowed?.has(block)) {
        fingerprints.add(page.blocks.fingerprint(block));
      }
    }
  }
  return fingerprints;
}

/** The indexes of the page's blocks that are the theme's. A heading is so only with all that follows it. */
export function themeIn(blocks: Blocks, { anywhere, atEdges }: Theme): Set<number> {
  const isHeading = (block: number): boolean => blocks.has(block, BlockFlag.heading);
  const isIn = (set: Set<number>, block: number): boolean =>
    !blocks.has(block, BlockFlag.code) && set.has(blocks.fingerprint(block));
  const isOwnText = (block: number): boolean =>
    !isIn(atEdges, block) && (isHeading(block) || blocks.size(block) > MAX_BYLINE_SIZE);
  let first = 0;
  while (first < Math.min(blocks.count, MAX_EDGE_BLOCKS) && !isOwnText(first)) {
    first++;
  }
  let last = blocks.count - 1;
  while (last >= Math.max(first, blocks.count - MAX_EDGE_BLOCKS) && !isOwnText(last)) {
    last--;
  }
  const found = new Set<number>();
  for (let block = blocks.count - 1, isTail = true; block >= 0; block--) {
    const isRepeated = isIn(block < first || block > last ? atEdges : anywhere, block);
    isTail &&= isRepeated;
    if (isHeading(block) ? isTail : isRepeated) {
      found.add(block);
    }
  }
  return found;
}
