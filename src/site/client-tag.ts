import { includedPaths, type Part } from "../shared/format/esi.ts";
import { escapeHtml } from "../shared/html.ts";
import { spliced } from "../shared/splice.ts";
import { encodePath } from "../shared/urls.ts";

const EDGE_BYTES = 2048;
/** A file that only proves ownership to a search engine is named .html, but is no document. */
const DOCUMENT = /<(?:!doctype|html|head|body|title)[\s>]/i;
/** A `</body>` with more after it may lie in a script, a comment or an attribute. */
const CLOSING = /<\/body\s*>(?:\s|<\/html\s*>|<!--(?:(?!-->)[^])*-->)*$/i;
/** Pages that render their own Markdown leave one of these open, and all that follows is its text. */
const TEXT_ELEMENT = /<(?:textarea|xmp|plaintext)[\s>]/i;
/** A comment, an element that holds no tags, or any other tag. */
const MARKUP =
  /<!--[^]*?(?:-->|$)|<(script|style|title|textarea|xmp|plaintext)[\s>][^]*?(?:(<\/\1[\s>])|$)|<[a-z](?:=\s*"[^"]*"|=\s*'[^']*'|[^>])*>?/gi;

/** The last place where a tag is still a tag. */
function endOfMarkup(html: string): number {
  const open = (TEXT_ELEMENT.test(html) ? [...html.matchAll(MARKUP)] : []).find(
    ([, name, endTag]) => name !== undefined && endTag === undefined,
  );
  return open?.index ?? html.length;
}

/**
 * The scripts that a page lacks, by their routes, and where they go: before the `</body>` that closes the page, or else
 * at its end, which browsers take as the end of the body.
 */
export interface Scripts {
  routes: string[];
  at: number;
}

export function missingScripts(
  bytes: Buffer,
  charset: string | undefined,
  wanted: readonly string[],
): Scripts | undefined {
  if (charset?.startsWith("utf-16") || !DOCUMENT.test(bytes.toString("latin1", 0, EDGE_BYTES))) {
    return undefined;
  }
  const start = Math.max(bytes.length - EDGE_BYTES, 0);
  const found = bytes.toString("latin1", start).search(CLOSING);
  // In a code sample, the tag's `<` is escaped.
  const has = (route: string): boolean =>
    bytes.includes(route) &&
    new RegExp(`<script[^<>]{0,500}${route}`, "i").test(bytes.toString("latin1"));
  const routes = wanted.filter((route) => !has(route));
  return routes.length > 0
    ? { routes, at: found === -1 ? endOfMarkup(bytes.toString("latin1")) : start + found }
    : undefined;
}

interface Page {
  path: string;
  size: number;
  scripts?: Scripts;
}

/**
 * Adds the missing `<script>` tags to each page that no other page includes. They go in its parts, so
 * its stored bytes stay as built.
 */
export function withClientTags(
  parts: ReadonlyMap<string, Part[]>,
  pages: readonly Page[],
  mount: string,
): Map<string, Part[]> {
  const fragments = new Set([...parts.values()].flatMap(includedPaths));
  const tagOf = (route: string): string =>
    `<script src="${escapeHtml(encodePath(mount + route))}" defer></script>`;
  const all = new Map(parts);
  for (const { path, size, scripts } of pages) {
    if (scripts && !fragments.has(path)) {
      const tags: Part = { kind: "text", text: scripts.routes.map(tagOf).join("") };
      const own = parts.get(path) ?? [{ kind: "bytes", offset: 0, length: size }];
      all.set(path, spliced(own, { offset: scripts.at, length: 0 }, [tags]) ?? [...own, tags]);
    }
  }
  return all;
}
