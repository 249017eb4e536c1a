import { closeSync, openSync, readFileSync, readSync, statSync } from "node:fs";
import { decodeText } from "../site/decoding.ts";

const TYPED = /\.(?:md|markdown|html?|xml|liquid|ya?ml|json|[ct]sv|s?css|sass|js|txt)$/;
const READ_BY_JEKYLL =
  /(?:^|\/)_(?:config|layouts\/|includes\/|data\/|shared\/|sass\/|posts\/|fragments\/)/;
/** A byte-order mark, or the zero bytes of UTF-16 without one. */
const MARKED = /^(?:efbbbf|fffe|feff|00[2-7]|[2-7].00)/;

/**
 * The file as plain UTF-8, if Jekyll would misread it as it is: it takes a page with a byte-order mark
 * for one with no front matter, and publishes the source.
 */
export function asPlainUtf8(path: string, location: string): string | undefined {
  if (!TYPED.test(path) || !statSync(location, { throwIfNoEntry: false })?.isFile()) {
    return undefined;
  }
  const start = Buffer.alloc(3);
  const descriptor = openSync(location, "r");
  const length = readSync(descriptor, start);
  closeSync(descriptor);
  const text = MARKED.test(start.toString("hex", 0, length))
    ? decodeText(readFileSync(location))
    : undefined;
  return text !== undefined && (READ_BY_JEKYLL.test(path) || /^---\s*\n/.test(text))
    ? text
    : undefined;
}
