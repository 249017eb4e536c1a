import { groupBy, sum } from "../../../base/batches.ts";
import { isLanguageFolder } from "../../../site/page/metadata.ts";
import { type LinkedPage, stemOfFile } from "./linked-pages.ts";

/** The share of the longer page's own text that a copy must have. It is low since a copy is often a revision or two behind. */
const MIN_SHARED = 0.6;
export const VERSION = /^(?:v\d[\d.x]*|\d+\.[\dx][\d.x]*|latest|stable)$/;
/** A page is compared with at most so many others. */
const MAX_COMPARED = 40;
/** If more pages than this name one canonical URL, the layout may be at fault, so each must also resemble that page. */
const MAX_UNLIKE_COPIES = 3;

/** For each page that is a copy, its original. */
export type Originals = Map<LinkedPage, LinkedPage>;

/**
 * Sorts the likeliest original first: with no canonical link elsewhere, outside language folders, in
 * the site's language, nearest the root, with the shortest path.
 */
function byOriginality(language: string | undefined): (a: LinkedPage, b: LinkedPage) => number {
  const keys = ({ path, outline, canonical }: LinkedPage): number[] => [
    Number(canonical !== undefined),
    Number(isLanguageFolder(path.split("/", 1)[0] ?? "", "")),
    Number(outline.language !== language),
    stemOfFile(path).split("/").length,
    path.length,
  ];
  return (a, b) => {
    const theirs = keys(b);
    return (
      keys(a)
        .map((key, index) => key - (theirs[index] ?? 0))
        .find(Boolean) ?? 0
    );
  };
}

/** `textOf` gives the size of each of a page's own blocks, by fingerprint. */
export function findCopies(
  pages: readonly LinkedPage[],
  language: string | undefined,
  textOf: (page: LinkedPage) => Map<number, number>,
): Originals {
  const originals: Originals = new Map();
  const fold = (keyOf: (page: LinkedPage) => string, least: number): void => {
    for (const alike of groupBy(
      pages.filter((page) => !originals.has(page)),
      keyOf,
    ).values()) {
      const known: { page: LinkedPage; text: Map<number, number> }[] = [];
      for (const page of alike.length > 1 ? alike.sort(byOriginality(language)) : []) {
        const text = textOf(page);
        const same = known.find((other) => sharedText(text, other.text) >= least);
        if (same) {
          originals.set(page, same.page);
        } else if (known.length < MAX_COMPARED) {
          known.push({ page, text });
        }
      }
    }
  };
  // Pages at the same path in different language or version folders are copies even if they differ a
  // little. Elsewhere they must be identical, so that guides for Linux and for Windows stay two pages.
  fold(
    ({ path, outline }) =>
      stemOfFile(path)
        .split("/")
        .filter((folder) => !VERSION.test(folder) && !isLanguageFolder(folder, outline.language))
        .join("/"),
    MIN_SHARED,
  );
  fold(({ outline }) => `${outline.traits} ${outline.title}`, 1);
  const declaring = pages.filter((page) => page.canonical && !originals.has(page));
  for (const copies of groupBy(declaring, ({ canonical }) => canonical?.path ?? "").values()) {
    for (const page of copies) {
      const { canonical = page } = page;
      const isPlausible = copies.length <= MAX_UNLIKE_COPIES && stemOfFile(canonical.path) !== "";
      const isAlike = (): boolean =>
        (canonical.outline.title === page.outline.title &&
          page.outline.language === canonical.outline.language &&
          stemOfFile(canonical.path) !== "") ||
        sharedText(textOf(page), textOf(canonical)) > MIN_SHARED / 2;
      if (rootOf(canonical, originals) !== page && (isPlausible || isAlike())) {
        originals.set(page, canonical);
      }
    }
  }
  return new Map([...originals.keys()].map((page) => [page, rootOf(page, originals)]));
}

function rootOf(page: LinkedPage, originals: Originals): LinkedPage {
  let root = page;
  for (let next = originals.get(root); next; next = originals.get(root)) {
    root = next;
  }
  return root;
}

export function sizeShared(a: ReadonlyMap<number, number>, b: ReadonlyMap<number, number>): number {
  return sum([...a].map(([fingerprint, size]) => (b.has(fingerprint) ? size : 0)));
}

function sharedText(a: ReadonlyMap<number, number>, b: ReadonlyMap<number, number>): number {
  return sizeShared(a, b) / Math.max(sum([...a.values()]), sum([...b.values()]), 1);
}
