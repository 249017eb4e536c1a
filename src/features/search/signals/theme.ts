// Finds the theme's text, which search does not index: a block on nearly all pages of one type and
// language, or a link or byline that fewer pages have at their start or end. A common sentence at the
// start may be the author's, so it stays indexed, but never opens an excerpt.
import { groupBy, sum } from "../../../base/batches.ts";
import { groupOf } from "../run.ts";
import type { Borrowing } from "./borrowed.ts";
import type { LinkedPage } from "./linked-pages.ts";
import { BlockFlag, Blocks } from "./outline.ts";
import { commonInTitles } from "./titles.ts";

const MIN_PAGES = 4;
const SHARE_ANYWHERE = 0.8;
const SHARE_AT_EDGES = 0.2;
/** A block up to this long does not count as the start of a page's own text: a byline or tags may stand between the theme's blocks. */
const MAX_BYLINE_SIZE = 40;
/** Only this many blocks at each end of a page count as its edges, even if those further in are short and common too. */
const MAX_EDGE_BLOCKS = 6;

/** Sets of fingerprints. Blocks in `anywhere` are the theme's wherever they stand. `atEdges` has those, and the less common ones. */
export interface Theme {
  anywhere: Set<number>;
  atEdges: Set<number>;
  /** The site's name, at either end of a title. */
  inTitles: Set<number>;
}

/** Blocks that listings copy from other pages are not counted, or a much-listed teaser would pass for the theme's. */
export function findTheme(
  pages: readonly LinkedPage[],
  listings: ReadonlyMap<LinkedPage, Borrowing>,
): Theme {
  const theme: Theme = {
    anywhere: new Set(),
    atEdges: new Set(),
    inTitles: commonInTitles(pages.map(({ outline }) => outline.title)),
  };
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
      if (!page.blocks.has(block, BlockFlag.meant) && !borrowed?.has(block)) {
        fingerprints.add(page.blocks.fingerprint(block));
      }
    }
  }
  return fingerprints;
}

/**
 * The indexes of the blocks that are the theme's, and of those at the start that may be. A heading is
 * the theme's only if all after it is.
 */
export function themeIn(
  blocks: Blocks,
  { anywhere, atEdges }: Theme,
): { certain: number[]; doubtful: number[] } {
  const isHeading = (block: number): boolean => blocks.has(block, BlockFlag.heading);
  const isIn = (set: Set<number>, block: number): boolean =>
    !blocks.has(block, BlockFlag.meant) && set.has(blocks.fingerprint(block));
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
  const found = { certain: [] as number[], doubtful: [] as number[] };
  const uses = new Map<number, number>();
  for (let block = blocks.count - 1, isTail = true; block >= 0; block--) {
    const isCertain =
      isIn(anywhere, block) ||
      (blocks.has(block, BlockFlag.label) &&
        (block < first || block > last) &&
        isIn(atEdges, block));
    isTail &&= isCertain;
    if (isHeading(block) ? isTail : isCertain) {
      found.certain.push(block);
      uses.set(blocks.fingerprint(block), (uses.get(blocks.fingerprint(block)) ?? 0) + 1);
    } else if (block < first && isIn(atEdges, block)) {
      found.doubtful.push(block);
    }
  }
  // A theme block that a page has twice is kept as content, as when a contact page repeats the footer's address.
  const isMeant = (block: number): boolean =>
    uses.get(blocks.fingerprint(block)) === 2 && !blocks.has(block, BlockFlag.label);
  return { ...found, certain: found.certain.filter((block) => !isMeant(block)) };
}
