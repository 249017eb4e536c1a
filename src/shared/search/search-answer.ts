import type { Kind } from "../format/search/text.ts";

// The JSON of `_edge/search`.

/** Offsets in UTF-16 code units, the end excluded. */
export type Highlight = [start: number, end: number];

export interface SearchResult {
  /** A path, with `#anchor` for a section. */
  url: string;
  title: string;
  /** The section's heading, or "" for the top of the page. */
  section: string;
  /** The sections of the site that the page lies in, from the top. */
  trail?: string[];
  /** Plain text. */
  excerpt: string;
  highlights: Highlight[];
  titleHighlights: Highlight[];
  sectionHighlights: Highlight[];
  score: number;
  type: string;
  kind: Kind;
  lang: string;
  tags: string[];
  date?: string;
  version?: string;
}

export interface SearchAnswer {
  query: string;
  /** What was searched for instead, if a word was misspelt. */
  corrected?: string;
  /** The words that no page has. The results are for the others. */
  notFound?: string[];
  /** There are results, but no page has the words together. */
  loose?: true;
  total: number;
  /** `total` and `counts` are estimates, which only a total past 1,000 can be. The results are exact. */
  estimated?: true;
  page: number;
  limit: number;
  /** Matching pages by type. */
  counts: Record<string, number>;
  shardsQueried: number;
  /** A shard could not be read, so results may be missing. */
  partial?: true;
  /** In milliseconds. */
  responseTime: number;
  results: SearchResult[];
}

/** In the URL of a result that is opened, where the site counts those: the query that led to it. */
export const LED_BY_PARAMETER = "edge-q";

const MAX_RECORDED_LENGTH = 200;
/** People paste addresses, numbers and tokens into search boxes. */
const MAY_IDENTIFY = /\S+@\S*|\d[\d .-]{5,}\d|(?=\S*\d)\S{24,}/g;

export function recordedQuery(query: string): string {
  return query.slice(0, MAX_RECORDED_LENGTH).trim().toLowerCase().replace(MAY_IDENTIFY, "…");
}
