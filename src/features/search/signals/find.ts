import type { Reputation } from "../../../shared/format/search/text.ts";
import { findBorrowed } from "./borrowed.ts";
import { findCopies } from "./copies.ts";
import { type LinkedPage, linkPages, stemOfFile } from "./linked-pages.ts";
import { BlockFlag, Blocks, type Outline } from "./outline.ts";
import { findOutdated } from "./outdated.ts";
import { findOverlaps } from "./overlaps.ts";
import { findReferrers } from "./referrers.ts";
import { findTheme, type Theme, themeIn } from "./theme.ts";
import { ownTitle } from "./titles.ts";
import { trailOf } from "./trail.ts";

/** What search learns of one page by comparing it with the rest of the site. */
export interface Signals extends Reputation {
  /** Fingerprints of the blocks, and of a description, that are not the page's own. */
  omitted?: number[];
  /** Fingerprints of the blocks that are indexed after the rest of the page, so that no excerpt starts with them. */
  deferred?: number[];
  /** The title without the site's name. Absent if it did not contain that. */
  title?: string;
  /** It lists other pages, and has no text of its own. */
  isArchive?: true;
  /** Why it ranks lower: it repeats a part of a longer page, or lies in an older version's folder. */
  standing?: "extract" | "outdated";
  trail?: string[];
}

/** A block with fewer characters, such as "Posts tagged frost", does not count as a listing's own text. */
const MIN_OWN_TEXT = 40;

export function findSignals(
  outlines: ReadonlyMap<string, Outline>,
  mount: string,
  titleAt: (stem: string) => string | undefined,
): { signals: Map<string, Signals>; theme: Theme } {
  const pages = linkPages(outlines, mount);
  const listings = findBorrowed(pages);
  const theme = findTheme(pages, listings);
  const foreign = new Map(
    pages.map((page) => [page, foreignBlocks(page.blocks, theme, listings.get(page)?.blocks)]),
  );
  const ownText = (page: LinkedPage): Map<number, number> => {
    const own = ownBlocks(page.blocks, foreign.get(page));
    return new Map(own.map((block) => [page.blocks.fingerprint(block), page.blocks.size(block)]));
  };
  const originals = findCopies(pages, outlines.get("index.html")?.language, ownText);
  const copied = new Set(originals.values());
  const referrers = findReferrers(pages, originals, listings);
  const { variants, extracts } = findOverlaps(
    pages.filter((page) => !originals.has(page) && !listings.has(page)),
    ownText,
    (page) => referrers.get(page)?.referrers ?? 0,
  );
  const standings = new Map<LinkedPage, Signals["standing"]>([
    ...Array.from(findOutdated(pages), (page) => [page, "outdated"] as const),
    ...Array.from(extracts, (page) => [page, "extract"] as const),
  ]);

  const signalsOf = (page: LinkedPage): Signals => {
    const { path, outline, blocks } = page;
    const isArchive =
      listings.get(page)?.isArchive === true &&
      ownBlocks(blocks, foreign.get(page)).every(
        (block) => blocks.has(block, BlockFlag.heading) || blocks.size(block) < MIN_OWN_TEXT,
      );
    const original = copied.has(page) ? page : originals.get(page);
    const first = variants.get(original ?? page);
    return {
      ...(isArchive ? { isArchive } : referrers.get(page)),
      original: (first ?? original)?.path,
      isVariant: (first && !originals.has(page)) || undefined,
      standing: standings.get(page),
      ...presentationOf([path, outline], blocks, foreign.get(page), { theme, titleAt }),
    };
  };
  return { signals: new Map(pages.map((page) => [page.path, signalsOf(page)])), theme };
}

/** Updates an edited page's signals without reading the other pages. It may no longer be a copy, so it stops being treated as one. */
export function carrySignals(
  [path, outline]: [string, Outline],
  before: Signals | undefined,
  theme: Theme,
  titleAt: (stem: string) => string | undefined,
): Signals {
  const blocks = new Blocks(outline.blocks);
  const omitted = new Set(before?.omitted);
  const borrowed = new Set(
    [...Array(blocks.count).keys()].filter((block) => omitted.has(blocks.fingerprint(block))),
  );
  return {
    ...before,
    original: before?.original === path ? path : undefined,
    isVariant: undefined,
    ...presentationOf([path, outline], blocks, foreignBlocks(blocks, theme, borrowed), {
      theme,
      titleAt,
    }),
  };
}

/** The blocks that are the theme's, or are copied from other pages. If the theme's are all the text that a page has, it keeps them. */
function foreignBlocks(blocks: Blocks, theme: Theme, borrowed?: ReadonlySet<number>): Set<number> {
  const foreign = new Set([...themeIn(blocks, theme).certain, ...(borrowed ?? [])]);
  const isLeftEmpty =
    foreign.size > 0 &&
    !borrowed?.size &&
    ownBlocks(blocks, foreign).every((block) => blocks.has(block, BlockFlag.heading));
  return isLeftEmpty ? new Set() : foreign;
}

function ownBlocks(blocks: Blocks, foreign: ReadonlySet<number> | undefined): number[] {
  return [...Array(blocks.count).keys()].filter((block) => !foreign?.has(block));
}

function presentationOf(
  [path, outline]: [string, Outline],
  blocks: Blocks,
  foreign: ReadonlySet<number> | undefined,
  { theme, titleAt }: { theme: Theme; titleAt: (stem: string) => string | undefined },
): Pick<Signals, "omitted" | "deferred" | "title" | "trail"> {
  const listOf = (indexes: Iterable<number>, ...more: number[]): number[] | undefined => {
    const fingerprints = new Set([
      ...Array.from(indexes, (block) => blocks.fingerprint(block)),
      ...more,
    ]);
    return fingerprints.size > 0 ? [...fingerprints].sort((a, b) => a - b) : undefined;
  };
  // Themes give the site's description to pages that have none. It is indexed only for the home page.
  const isHome = stemOfFile(path) === "";
  const description =
    !isHome && theme.atEdges.has(outline.description) ? [outline.description] : [];
  return {
    omitted: listOf(foreign ?? [], ...description),
    deferred: listOf(themeIn(blocks, theme).doubtful),
    title: isHome ? undefined : ownTitle(outline.title, theme.inTitles),
    trail: trailOf(path, outline, titleAt)?.map((step) => ownTitle(step, theme.inTitles) ?? step),
  };
}
