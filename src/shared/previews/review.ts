import type { ChangeKind } from "../format/review.ts";

/** In a link to a preview's page: open it with its changes marked. */
export const CHANGES_PARAMETER = "edge-changes";

export interface ListedChange {
  url: string;
  title: string;
  kinds: ChangeKind[];
  /** Where a moved page was. */
  from?: string;
  /** An index into `themes`. */
  theme?: number;
  /** Its images, as it spells them, whose files have changed. */
  images?: string[];
}

/** What the Worker tells a preview's bar. */
export interface ReviewSettings {
  preview: string;
  pull?: { number: number; url?: string };
  commit?: string;
  /** Where production's form of a page is, by `?page=`. */
  baseUrl: string;
  pages: ListedChange[];
  /** How many more have changed than are listed. */
  more: number;
  /** How many of production's hidden pages it deletes. */
  hidden: number;
  /** How many pages the theme has changed on, and a few that show how. */
  layout: { count: number; examples: ListedChange[] };
  /** Lists of the places and lines that are the theme's: see `markup.ts`. */
  themes: number[][];
  /** Those by which the pages name the site, in production and in the preview. */
  origins: string[];
}
