// The request for a result's page tells the Worker which query led there, so counting takes no request of its own.
import { LED_BY_PARAMETER, recordedQuery } from "../../../src/shared/search/search-answer.ts";

/** A result on the current page must not get the query, which would turn a jump into a page load. */
export function addQueryToLink(link: HTMLAnchorElement, query: string): void {
  if (link.pathname !== location.pathname) {
    link.search = new URLSearchParams({
      [LED_BY_PARAMETER]: recordedQuery(query),
    }).toString();
  }
}
