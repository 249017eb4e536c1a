import { placeOf, type Suggestion } from "../../../src/shared/search/suggestions.ts";
import { element } from "../dom.ts";
import { filled, type Locale } from "../locale.ts";

/** A list of the pages that a missing path most likely meant, if there are any. `path` is decoded. */
export async function suggestionsFor(
  edge: URL,
  path: string,
  { words }: Locale,
): Promise<HTMLElement | undefined> {
  const response = await fetch(new URL(`suggestions?${new URLSearchParams({ path })}`, edge));
  const { suggestions = [] } = (await response.json()) as { suggestions?: Suggestion[] };
  const items = suggestions.map((page) => {
    const { url, title, version } = page;
    const note = version === undefined ? [] : [" ", ...filled(words.inVersion, { version })];
    const place = element("small", { dir: "ltr" }, placeOf(page));
    place.style.cssText = "display:block;overflow-wrap:anywhere";
    return element("li", {}, element("a", { href: url }, title), ...note, " ", place);
  });
  const list = element("ul", { class: "edge-suggestions" }, ...items);
  // A theme may centre its 404 page, which would part the items from their bullets.
  list.style.cssText = "display:inline-block;text-align:start";
  return items.length === 0
    ? undefined
    : element(
        "nav",
        { "aria-label": words.suggestions },
        element("p", {}, words.suggestions),
        list,
      );
}
