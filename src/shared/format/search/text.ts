// The text of a page, as it is indexed and as a shard keeps it for excerpts and for merging.

/** Shards store a kind by its index in this list, so add only at the end. */
export const KINDS = ["concept", "api", "code", "error"] as const;
export type Kind = (typeof KINDS)[number];

/** A section, or a piece of a long one. */
export interface Passage {
  heading: string;
  anchor: string;
  /** It carries on from the passage before, so its heading has been indexed already. */
  continued?: true;
  /** The kind of the heading's words, if not `concept`. */
  headingKind?: Kind;
  text: string;
  /** Where in `text` the kind changes, and to what. Text starts as `concept`. */
  kinds: [start: number, kind: Kind][];
}

/** What a query can filter or lift a page by. Many pages share one. */
export interface Facet {
  /** `post`, `page`, or a collection's name. */
  type: string;
  language: string;
  /** Tags and categories. */
  tags: string[];
  boost: number;
}

export interface PageSummary {
  /** The file within its mount. */
  path: string;
  title: string;
  titleKind: Kind;
  description: string;
  /** `YYYY-MM-DD`; posts only. */
  date?: string;
  /** The titles of the sections of the site that it lies in, from the top. */
  trail?: string[];
}

/** What the rest of the site says of a page. Counts are rounded, so that one more link seldom changes them. */
export interface Reputation {
  /** What links call it, each with how many pages do. */
  names?: [name: string, pages: number][];
  /** How many pages link to it from their content. */
  referrers?: number;
  /** For pages with the same text: the path of the original. The original has its own path here. */
  original?: string;
  /** It is only nearly the same as `original`, so whichever fits a query best is shown. */
  isVariant?: true;
}

export interface PageText extends PageSummary {
  facet: Facet;
  passages: Passage[];
  /** What its text defines. */
  terms?: string[];
  /** See `names.ts`. The most telling is first. */
  names?: string[];
  reputation?: Reputation;
}

/** One read's worth of a page's passages, as JSON. Each chunk can make a result on its own. */
export interface Chunk extends PageSummary {
  passages: Passage[];
  /** This and the next two fields are in a page's first chunk only. */
  terms?: string[];
  names?: string[];
  reputation?: Reputation;
}

/** Occurrences number the title, then the description with the tags, then the passages. */
export const TITLE_PASSAGE = 0;
export const SUMMARY_PASSAGE = 1;
export const FIRST_PASSAGE = 2;
