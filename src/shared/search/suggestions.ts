import { decodePath } from "../urls.ts";

/** The built-in fragment that lists what a missing path may have meant. */
export const SUGGESTIONS = "suggestions";

/** The `Server-Timing` metric that marks a 404 page. */
export const NOT_FOUND_TIMING = "edge-not-found";

/** Where a suggested page lies, which tells two pages of one title apart. */
export function placeOf({ url }: Suggestion): string {
  return decodePath(url) ?? url;
}

export interface Suggestion {
  url: string;
  title: string;
  /** Only for a page of another version than the one that was asked: that version's title. */
  version?: string;
}
