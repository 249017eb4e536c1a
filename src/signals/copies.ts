import { groupBy, sum } from "../base/batches.ts";
import { isLanguageFolder } from "../site/page/metadata.ts";
import { type LinkedPage, stemOfFile } from "./linked-pages.ts";

/** Of the longer page's own text. A copy is often a revision or two behind. */
const MIN_SHARED = 0.6;
/** A page is compared with at most so many others of its title. */
const MAX_COMPARED = 40;
/** A layout that names one canonical URL on more different pages than this is mistaken. */
const MAX_UNLIKE_COPIES = 3;

/** For each page that is a copy, its original. */
export type Originals = Map<LinkedPage, LinkedPage>;

/** Outside the languages' folders, then in the site's language, then the nearest to the root, then the shortest path. */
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
  for (const titled of groupBy(pages, ({ outline }) => outline.title).values()) {
    const known: Compared[] = [];
    for (const page of titled.length > 1 ? titled.sort(byOriginality(language)) : []) {
      const text = textOf(page);
      const same = known.find((other) => isCopy({ page, text }, other));
      if (same) {
        originals.set(page, same.page);
      } else if (known.length < MAX_COMPARED) {
        known.push({ page, text });
      }
    }
  }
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

interface Compared {
  page: LinkedPage;
  text: Map<number, number>;
}

/** Of two pages with one title. Only a page of the same name in another folder, as a language's is, may differ a little. */
function isCopy(a: Compared, b: Compared): boolean {
  const [first, second] = [a, b].map(({ page }) => stemOfFile(page.path).replace(/^.*\//, ""));
  const isHome =
    [a, b].every(({ page }) => /^(?:[^/]+\/)?index\.html$/.test(page.path)) &&
    [first, second].includes("");
  const isSameName =
    (first === second || isHome) &&
    !(a.page.outline.isDated && a.page.outline.traits !== b.page.outline.traits);
  const shared = a.page.outline.blocks === b.page.outline.blocks ? 1 : sharedText(a.text, b.text);
  return isSameName
    ? shared >= MIN_SHARED
    : shared === 1 && a.page.outline.traits === b.page.outline.traits;
}

function rootOf(page: LinkedPage, originals: Originals): LinkedPage {
  let root = page;
  for (let next = originals.get(root); next; next = originals.get(root)) {
    root = next;
  }
  return root;
}

function sharedText(a: ReadonlyMap<number, number>, b: ReadonlyMap<number, number>): number {
  const shared = sum([...a].map(([fingerprint, size]) => (b.has(fingerprint) ? size : 0)));
  return shared / Math.max(sum([...a.values()]), sum([...b.values()]), 1);
}
