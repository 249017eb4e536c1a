import { escapeHtml } from "../../../../src/shared/html.ts";
import { placeOf } from "../../../../src/shared/search/suggestions.ts";
import { suggestPages, withinMount } from "../search/suggest.ts";
import type { RenderContext } from "./context.ts";
import type { Params } from "./scope.ts";

/** In a 404 page it is for the missing path. Anywhere else, for the param `path`. */
export async function renderSuggestions(
  { visit, release, servedAt, missingPath }: RenderContext,
  params: Partial<Params>,
): Promise<string> {
  const path = missingPath ?? withinMount(params.path ?? "", servedAt);
  const pages = (await suggestPages(visit, release, servedAt, path)).slice(
    0,
    Number(params.limit) || undefined,
  );
  const items = pages.map(
    (page) =>
      `<li><a href="${escapeHtml(page.url)}">${escapeHtml(page.title)}</a> <small>${escapeHtml(placeOf(page))}</small></li>`,
  );
  return items.length > 0 ? `<ul class="edge-suggestions">${items.join("")}</ul>` : "";
}
