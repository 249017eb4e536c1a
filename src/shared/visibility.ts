// Where a page may appear. Every list of pages asks here, at deploy time and in the Worker.
import { type Flag, type Flagged, formerFlags } from "./format/flags.ts";

const HIDDEN: Flag[] = ["hidden", "noindex", "noindex-header", "part", "covered"];
const UNNAMED: Flag[] = ["redirect", "untitled"];
const UNSEARCHED: Flag[] = [...HIDDEN, "redirect", "empty", "no-search"];

/** Each place, with the flags that keep a page out of it. */
const BARRED = {
  search: UNSEARCHED,
  markdown: UNSEARCHED,
  /** A menu that the author wrote, and a fragment's loop over pages. */
  loops: HIDDEN,
  /** What is worked out from the pages themselves, such as the order of posts. */
  lists: [...HIDDEN, ...UNNAMED],
  tree: [...HIDDEN, ...UNNAMED, "no-nav"],
  /** Put before a reader or a crawler unasked: related, recommended and recent pages, and llms.txt. */
  suggestions: [...HIDDEN, ...UNNAMED, "no-search", "no-sitemap"],
  /**
   * As the target of a redirect from a vanished URL. That would give away an address that is meant to be unguessable.
   */
  moves: [...HIDDEN, "no-sitemap"],
  /** In an offline copy, though no page of it links there. Its list of files would give such an address away too. */
  offline: [...HIDDEN, "redirect", "no-sitemap"],
  /** By its title, to the site's authors, who must see the hidden pages too. */
  review: [...UNNAMED, "covered"],
  /** Among a preview's changes, where a page with no title goes by its address. */
  changes: ["redirect", "covered"],
  /** As a page of its own that a reader has open. */
  browser: ["part", "covered"],
} satisfies Record<string, Flag[]>;

export type Place = keyof typeof BARRED;

/**
 * The flags that `search: true` overrides. It is for a page that search engines must not list, and the site's own lists
 * should.
 */
const WAIVED: Flag[] = ["noindex", "noindex-header", "redirect"];

export function hasFlag(page: Flagged | undefined, flag: Flag): boolean {
  const flags = page?.flags ?? (page && formerFlags(page));
  return flags?.includes(flag) === true && !(flags.includes("wanted") && WAIVED.includes(flag));
}

export function mayAppear<Page extends Flagged>(
  page: Page | undefined,
  place: Place,
): page is Page {
  return page !== undefined && !BARRED[place].some((flag) => hasFlag(page, flag));
}

/** Whether a preview compares it, and shows its bar on it. A part with no title is a fragment, and one with a title is a page such as `404.html`. */
export function isReviewed<Page extends Flagged>(page: Page | undefined): page is Page {
  return mayAppear(page, hasFlag(page, "part") ? "review" : "changes");
}

export function pagesFor<Page extends Flagged>(
  files: ReadonlyMap<string, { page?: Page }>,
  place: Place,
): [path: string, page: Page][] {
  return [...files].flatMap(([path, { page }]) => (mayAppear(page, place) ? [[path, page]] : []));
}
