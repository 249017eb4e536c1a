import {
  NOT_FOUND_TIMING,
  type Suggestion,
  SUGGESTIONS,
} from "../../../src/shared/search/suggestions.ts";
import { element } from "../dom.ts";
import { comments } from "../fragments/slots.ts";

/** On a 404 page, adds the pages that its path most likely meant, in the page's own styles. */
export async function suggestPages(edge: URL, label: string): Promise<void> {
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
  const query = new URLSearchParams({ path: decodeURIComponent(location.pathname) });
  const response = await fetch(new URL(`suggestions?${query.toString()}`, edge));
  const { suggestions = [] } = (await response.json()) as { suggestions?: Suggestion[] };
  if (suggestions.length === 0) {
    return;
  }

  const items = suggestions.map(({ url, title }) =>
    element("li", {}, element("a", { href: url }, title)),
  );
  const list = element(
    "nav",
    { "aria-label": label },
    element("p", {}, label),
    element("ul", { class: "edge-suggestions" }, ...items),
  );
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
