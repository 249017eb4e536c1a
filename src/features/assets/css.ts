import type { Stretch } from "../../site/html/markup.ts";
import type { Reference } from "./reference.ts";

/** Comments and strings are matched too, so that a `url(` inside one is passed over. */
const TOKEN =
  /\/\*[^]*?(?:\*\/|$)|\\.|"([^"\\\n]*(?:\\[^][^"\\\n]*)*)"|'([^'\\\n]*(?:\\[^][^'\\\n]*)*)'|\burl\([ \t\r\n]*([^"'() \t\r\n]+)[ \t\r\n]*\)|@import|\b(?:url|image-set)\(|[();]/dgi;
/** Within a `style` attribute, quotes may be written as entities. */
const ESCAPED_QUOTES = /^(&quot;|&apos;|&#39;|&#34;|&#x27;)(.*)\1$/;
const TAKES_STRINGS = /^(?:url|image-set)\($/i;

/** The URLs of `url()`, `@import` and `image-set()`. */
export function referencesInCss({ offset, text }: Stretch, flags: number): Reference[] {
  const references: Reference[] = [];
  /** For each open bracket, whether a string directly inside it is a URL. */
  const brackets: boolean[] = [];
  let followsImport = false;
  for (const match of text.matchAll(TOKEN)) {
    const [token, doubleQuoted, singleQuoted, bare] = match;
    const string = doubleQuoted ?? singleQuoted;
    if (bare !== undefined) {
      const [, quote = "", url = bare] = ESCAPED_QUOTES.exec(bare) ?? [];
      const [start = 0] = match.indices?.[3] ?? [];
      references.push({ offset: offset + start + quote.length, url, flags });
    } else if (string !== undefined) {
      if (followsImport || brackets.at(-1)) {
        references.push({ offset: offset + match.index + 1, url: string, flags });
      }
    } else if (token === ")") {
      brackets.pop();
    } else if (token.endsWith("(")) {
      brackets.push(TAKES_STRINGS.test(token));
    }
    if (!token.startsWith("/*")) {
      followsImport = token.toLowerCase() === "@import";
    }
  }
  return references;
}
