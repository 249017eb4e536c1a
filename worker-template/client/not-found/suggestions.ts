import { NOT_FOUND_TIMING, SUGGESTIONS } from "../../../src/shared/search/suggestions.ts";
import { decodePath } from "../../../src/shared/urls.ts";
import { comments } from "../fragments/slots.ts";
import type { Locale } from "../locale.ts";
import { suggestionsFor } from "./list.ts";

/** On a 404 page, adds the pages that its path most likely meant, in the page's own styles. */
export async function suggestPages(edge: URL, locale: Locale): Promise<void> {
  const [page] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  const isMissing =
    page?.responseStatus === 404 ||
    page?.serverTiming.some(({ name }) => name === NOT_FOUND_TIMING);
  const hasFragment =
    document.querySelector(".edge-suggestions") !== null ||
    comments().some(({ data }) => data.includes(`/${SUGGESTIONS}?`));
  if (!isMissing || hasFragment) {
    return;
  }
  const list = await suggestionsFor(edge, decodePath(location.pathname) ?? "", locale);
  if (!list) {
    return;
  }
  const main = document.querySelector("main, [role=main], article") ?? document.body;
  // The suggestions go after the page's own text, and so inside whatever container the theme centres.
  const words =
    [...main.querySelectorAll("p")].filter((node) => !node.closest("footer, nav, aside")).at(-1) ??
    main.querySelector("h1");
  const place = document.querySelector("[data-edge-suggestions]");
  if (!place && words) {
    words.after(list);
  } else {
    (place ?? main).append(list);
  }
}
