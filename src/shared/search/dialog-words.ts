/** The words that only a site with versions needs. */
export const VERSION_WORDS = {
  version: "Version",
  deprecated: "deprecated",
  goTo: "Go to {version}",
  notice: "Version notice",
  older: "Version {version} is not the current one.",
  newer: "Version {version} is newer than the current one.",
  unmaintained: "Version {version} is no longer maintained.",
  borrowed: "Version {other} does not have this page, so this is the one from {version}.",
  missing: "Version {version} does not have the page that you were reading.",
  gone: "The version that you chose has been removed.",
  inVersion: "(in version {version})",
};

/** The browser script's own words. A name in braces is filled in. */
export const ENGLISH_WORDS = {
  search: "Search",
  close: "Close",
  more: "Show more",
  hint: "Search by word, “exact phrase”, or -word to leave out.",
  select: "select",
  open: "open",
  closeKey: "close",
  list: "Results",
  result: "1 result",
  results: "{count} results",
  none: "No results for “{query}”.",
  corrected: "{results} for {corrected}, as no page has “{query}”.",
  notFound: "No page has “{words}”.",
  partial: "Some pages could not be searched.",
  failed: "Search is not answering. Press Enter to try again.",
  recent: "Recent searches",
  clear: "Clear",
  types: "Type of page",
  all: "All",
  pages: "Pages",
  posts: "Posts",
  kinds: "Kind of text",
  allText: "All text",
  concept: "Prose",
  api: "API names",
  code: "Code",
  error: "Errors",
  versions: "All versions",
  searching: "Searching…",
  unfilter: "Search without filters",
  ...VERSION_WORDS,
  suggestions: "Were you looking for one of these?",
  copyMarkdown: "Copy as Markdown",
  copied: "Copied",
  notCopied: "Could not copy",
};

export type Words = typeof ENGLISH_WORDS;

/** What the Worker tells the browser script of the site's search. */
export interface SearchSettings {
  isOn: boolean;
  /** The site counts which results are opened. */
  isCounted?: boolean;
  /** The site's main language, whose pages come first by default. */
  language?: string;
  /** For the languages that the site has pages in, by `translationFor`. */
  translations: Record<string, Partial<Words> | undefined>;
}

/** The name of the translation that suits a language. */
export function translationFor(language: string): string {
  return /^zh-(?:hant|tw|hk|mo)\b/.test(language) ? "zh-hant" : language.replace(/-.*/, "");
}
