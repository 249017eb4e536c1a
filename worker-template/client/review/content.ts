// Finds the main content of a page, by the same rules as search.
import { IGNORED_NAMES, SURROUNDING_NAMES } from "../../../src/shared/theme-names.ts";

const ROOTS = [
  "[data-search-body], [data-pagefind-body]",
  "main, [role=main]",
  "article, .main-content, .page-content, .post-content, .markdown-body, #content, .content",
];
const named = (names: string): string =>
  names
    .split(" ")
    .map((name) => `.${name}, div#${name}, ul#${name}`)
    .join();
const THEME = [
  "script, style, template, noscript, svg, button, nav, footer, body > header, edge-agents",
  "[role=navigation], [role=banner], [role=contentinfo], [role=search], [data-search-ignore], [data-pagefind-ignore]",
  named(`${SURROUNDING_NAMES} ${IGNORED_NAMES} sidebar side-bar`),
].join();
const STAMP = /\b(?:updated|modified|generated|built|edited|revised|min(?:ute)?s? read)\b/i;
const MAX_STAMP_LENGTH = 100;

/** The selector of the element that holds the content in both pages. */
export function contentSelector(a: Document, b: Document): string {
  return (
    ROOTS.find((selector) =>
      [a, b].every((page) => page.querySelectorAll(selector).length === 1),
    ) ?? "body"
  );
}

/**
 * Whether an element is the theme's, by its classes. Those of the content's own element, and of a heading, are ignored.
 */
export function isTheme(element: Element): boolean {
  return element.matches(THEME) && !element.matches("h1, h2, h3, h4, h5, h6, :has(main)");
}

/** A short line that says when the page was made. Its figures differ with each build. */
export function isTimestamp(text: string, hasTime: boolean): boolean {
  return (
    text.length <= MAX_STAMP_LENGTH &&
    (hasTime || (STAMP.test(text) && /\d\d:\d\d|\d{4}|\d+ min/.test(text)))
  );
}
