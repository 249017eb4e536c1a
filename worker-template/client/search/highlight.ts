// The page that a result opens shows the words that were found. They are painted, so its markup stays as it is.
import type { Highlight, SearchResult } from "../../../src/shared/search/search-answer.ts";
import { literalPattern } from "../../../src/shared/text.ts";
import { recall, remember } from "../storage.ts";
import { type Quote, reveal } from "./reveal.ts";

const KEY = "edge-search-opened";
const NAME = "edge-search";
/** Long enough for a tab that was opened in the background. */
const KEPT_MS = 60_000;
const MAX_RANGES = 5000;
const SHORT_QUERY = 3;
const UNSPACED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{sc=Thai}]/u;
const STYLE = `::highlight(${NAME}) { background: var(--edge-highlight, #ffe066); color: #000; }`;

interface Opened {
  path: string;
  words: string[];
  /** Absent where the page as a whole is the result. */
  quote?: Quote;
  at: number;
}

let sheet: CSSStyleSheet | undefined;

export function noteOpened(result: SearchResult, query: string): void {
  const texts: [string, Highlight[]][] = [
    [result.title, result.titleHighlights],
    [result.section, result.sectionHighlights],
    [result.excerpt, result.highlights],
  ];
  const shown = texts.flatMap(([text, spans]) =>
    spans.map(([start, end]) => text.slice(start, end)),
  );
  // The rest of the page may have words that the excerpt lacks. In a longer query, those are mostly filler.
  const typed = query.match(/(?<![-\p{L}\p{N}_])[\p{L}\p{N}_]{4,}/gu) ?? [];
  const words = [...new Set([...shown, ...(query.split(" ").length <= SHORT_QUERY ? typed : [])])];
  const quote = quoteOf(result);
  const { pathname, hash } = new URL(result.url, location.href);
  // A link with an anchor on this page loads nothing, unless the address has a query.
  if (pathname === location.pathname && hash !== "" && location.search === "") {
    setTimeout(() => {
      show(words, quote);
    });
  } else {
    remember(KEY, { path: pathname, words, quote, at: Date.now() } satisfies Opened);
  }
}

function quoteOf(result: SearchResult): Quote | undefined {
  const { section, excerpt, highlights, titleHighlights } = result;
  const start = highlights[0]?.[0] ?? excerpt.length;
  return section === "" && titleHighlights.length > 0 && !excerpt.startsWith("…")
    ? undefined
    : { section, before: excerpt.slice(0, start), words: excerpt.slice(start) };
}

export function highlightOpened(): void {
  const { path, words, quote, at = 0 } = (recall(KEY) ?? {}) as Partial<Opened>;
  const isFresh = Date.now() - at < KEPT_MS;
  if (path === location.pathname || !isFresh) {
    remember(KEY, undefined);
  }
  if (path === location.pathname && isFresh && Array.isArray(words)) {
    show(words, quote);
  }
}

function show(words: readonly string[], quote: Quote | undefined): void {
  const content = ["[data-search-body]", "main, [role=main]", "article"]
    .map((selector) => document.querySelector(selector))
    .find(Boolean);
  const walker = document.createTreeWalker(content ?? document.body, NodeFilter.SHOW_TEXT);
  const nodes: Text[] = [];
  for (let node = walker.nextNode(); node; node = walker.nextNode()) {
    if (!node.parentElement?.closest("nav, script, style")) {
      nodes.push(node as Text);
    }
  }
  paint(nodes, words);
  if (quote) {
    reveal(nodes, quote);
  }
}

function paint(nodes: readonly Text[], words: readonly string[]): void {
  if (words.length === 0 || !("highlights" in CSS)) {
    return;
  }
  const starts = words
    .toSorted((a, b) => b.length - a.length)
    .map((word) => {
      const literal = literalPattern(word);
      return UNSPACED.test(word)
        ? literal
        : `(?<![\\p{L}\\p{N}])${literal}${word.length > 3 ? "\\p{L}{0,3}" : ""}(?!\\p{L})`;
    });
  const pattern = new RegExp(starts.join("|"), "giu");
  const ranges: Range[] = [];
  for (const node of nodes) {
    for (const { index, 0: found } of ranges.length < MAX_RANGES
      ? node.data.matchAll(pattern)
      : []) {
      const range = new Range();
      range.setStart(node, index);
      range.setEnd(node, index + found.length);
      ranges.push(range);
    }
  }
  if (!sheet) {
    sheet = new CSSStyleSheet();
    sheet.replaceSync(STYLE);
    document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
    document.addEventListener(
      "keydown",
      ({ key }) => key === "Escape" && CSS.highlights.delete(NAME),
    );
  }
  CSS.highlights.set(NAME, new window.Highlight(...ranges));
}
