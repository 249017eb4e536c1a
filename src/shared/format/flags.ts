/** What a page is, and what its author asks, by its own markup. */
export type OwnFlag =
  /** The page only redirects. */
  | "redirect"
  | "untitled"
  /** The page has no text. */
  | "empty"
  | "hidden"
  | "noindex"
  /** `search: true`. */
  | "wanted"
  | "no-search"
  | "no-sitemap"
  | "no-nav";

export const SITE_FLAGS = ["part", "covered", "noindex-header"] as const;

/**
 * What the rest of the site says of a file. A `part` is a 404 page, an included file or a pagination copy. One that
 * is `covered` has a rule in `_redirects` answering for it.
 */
export type SiteFlag = (typeof SITE_FLAGS)[number];

export type Flag = OwnFlag | SiteFlag;

/** The flags as formats 1 and 2 stored them. Those always have `listed`. */
interface FormerFlags {
  listed?: boolean;
  hidden?: true;
  isUnlisted?: true;
  isUnpromoted?: true;
  isStub?: true;
}

export interface Flagged extends FormerFlags {
  flags?: Flag[];
  title?: string;
}

export function formerFlags(page: Flagged): Flag[] | undefined {
  if (page.listed === undefined) {
    return undefined;
  }
  // In those formats, a page with no title has its path as its title.
  const flags = [
    page.hidden && "part",
    page.isUnlisted && "hidden",
    page.isStub && (page.title?.startsWith("/") ? "untitled" : "redirect"),
    page.isUnpromoted && (page.listed ? "no-sitemap" : "no-search"),
  ] as const;
  return flags.filter((flag) => flag !== undefined);
}
