// Pages that share most of a text, wherever they lie and whatever their titles. Each page is sampled by the few blocks
// with the least fingerprints, and is compared only with the pages that have most of those.
import { groupBy, sum } from "../../../base/batches.ts";
import { sizeShared } from "./copies.ts";
import type { LinkedPage } from "./linked-pages.ts";

const SAMPLES = 5;
const MIN_BLOCK_SIZE = 40;
const MIN_PAGE_SIZE = 200;
/** A block on more pages is boilerplate, as in a generated reference. */
const MAX_HOLDERS = 24;
/** The share of each page's text that variants have in common, and of an extract's that the longer page has. */
const MIN_SHARED = { variant: 0.8, extract: 0.6 };
/** Two variants, such as guides for Linux and for Windows, crowd out nothing. */
const MIN_VARIANTS = 3;
const MIN_LONGER = 2;

export interface Overlaps {
  /** For each of several pages that are nearly the same, the first of them. */
  variants: Map<LinkedPage, LinkedPage>;
  /** Pages that repeat a part of a longer one, which the site links to more. */
  extracts: Set<LinkedPage>;
}

/** `textOf` gives the size of each of a page's own blocks, by fingerprint. */
export function findOverlaps(
  pages: readonly LinkedPage[],
  textOf: (page: LinkedPage) => Map<number, number>,
  referrersOf: (page: LinkedPage) => number,
): Overlaps {
  const texts = new Map<LinkedPage, { text: Map<number, number>; size: number }>();
  const measured = (page: LinkedPage): { text: Map<number, number>; size: number } => {
    const text = texts.get(page)?.text ?? textOf(page);
    const own = texts.get(page) ?? { text, size: sum([...text.values()]) };
    texts.set(page, own);
    return own;
  };
  const isOriginalOf = (longer: LinkedPage, page: LinkedPage): boolean =>
    !longer.targets.includes(page) &&
    (page.targets.includes(longer) || referrersOf(longer) > referrersOf(page));

  const firsts = new Map<LinkedPage, LinkedPage>();
  const extracts = new Set<LinkedPage>();
  for (const [page, others] of similarPages(pages)) {
    const { text, size } = measured(page);
    for (const other of size >= MIN_PAGE_SIZE ? others : []) {
      const theirs = measured(other);
      const shared = sizeShared(text, theirs.text);
      const isVariant =
        shared >= MIN_SHARED.variant * Math.max(size, theirs.size) &&
        other.outline.language === page.outline.language;
      if (isVariant && other.path < page.path && !firsts.has(page)) {
        const first = firsts.get(other) ?? other;
        firsts.set(first, first).set(page, first);
      }
      const isPart = shared >= MIN_SHARED.extract * size && theirs.size >= MIN_LONGER * size;
      if (isPart && isOriginalOf(other, page)) {
        extracts.add(page);
      }
    }
  }
  const groups = [...groupBy([...firsts], ([, first]) => first.path).values()];
  return {
    variants: new Map(groups.filter(({ length }) => length >= MIN_VARIANTS).flat()),
    extracts,
  };
}

/** For each page that has any, the others that have at least half of its samples. Both are in order of path. */
function similarPages(unsorted: readonly LinkedPage[]): [LinkedPage, LinkedPage[]][] {
  const pages = unsorted.toSorted((a, b) => Number(a.path > b.path) - Number(a.path < b.path));
  const samples = pages.map(samplesOf);
  const holders = new Map(samples.flat().map((sample): [number, LinkedPage[]] => [sample, []]));
  for (const page of pages) {
    const { blocks } = page;
    for (let block = 0; block < blocks.count; block++) {
      const known = blocks.size(block) >= MIN_BLOCK_SIZE && holders.get(blocks.fingerprint(block));
      if (known && known.length <= MAX_HOLDERS && known.at(-1) !== page) {
        known.push(page);
      }
    }
  }
  return pages.flatMap((page, index): [LinkedPage, LinkedPage[]][] => {
    const lists = (samples[index] ?? []).map((sample) => holders.get(sample) ?? []);
    const sharing = lists.filter(({ length }) => length > 1 && length <= MAX_HOLDERS).flat();
    const others = [...groupBy(sharing, ({ path }) => path).values()]
      .filter((found) => found[0] !== page && found.length * 2 >= lists.length - 1)
      .flatMap(([other]) => other ?? []);
    return others.length > 0 ? [[page, others]] : [];
  });
}

function samplesOf({ blocks }: LinkedPage): number[] {
  let least: number[] = [];
  for (let block = 0; block < blocks.count; block++) {
    const fingerprint = blocks.fingerprint(block);
    const isLess = fingerprint < (least[SAMPLES - 1] ?? Infinity);
    if (isLess && blocks.size(block) >= MIN_BLOCK_SIZE && !least.includes(fingerprint)) {
      least = [...least, fingerprint].sort((a, b) => a - b).slice(0, SAMPLES);
    }
  }
  return least;
}
