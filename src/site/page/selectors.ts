import { load } from "cheerio/slim";

export interface Selectors {
  include?: string;
  exclude?: string;
}

/** Turns the site's selectors into the attributes that the streaming pass knows. */
export function markSelected(html: string, { include, exclude }: Selectors): string {
  const $ = load(html);
  if (include) {
    $.root().find(include).attr("data-search-body", "");
  }
  if (exclude) {
    $.root().find(exclude).attr("data-search-ignore", "");
  }
  return $.html();
}

/** Why the selector cannot be used, if it cannot. */
export function selectorProblem(selector: string): string | undefined {
  try {
    markSelected("<p></p>", { include: selector });
    return undefined;
  } catch (error) {
    return error instanceof Error ? error.message : String(error);
  }
}
