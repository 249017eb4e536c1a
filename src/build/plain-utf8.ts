import {
  accessSync,
  closeSync,
  constants,
  openSync,
  readFileSync,
  readSync,
  statSync,
} from "node:fs";
import { Failure } from "../base/errors.ts";
import { quoted } from "../base/wording.ts";
import { decodeText } from "../site/decoding.ts";

const TYPED = /\.(?:md|markdown|html?|xml|liquid|ya?ml|json|[ct]sv|s?css|sass|js|txt)$/;
const READ_BY_JEKYLL =
  /(?:^|\/)_(?:(?:shared_)?config|layouts\/|includes\/|data\/|shared\/|sass\/|posts\/|fragments\/)/;
const HEAD_BYTES = 64;
/** A byte-order mark, or the zero bytes of UTF-16 without one. */
const MARKED = /^(?:efbbbf|fffe|feff|00[2-7]|[2-7].00)/;

/** An unreadable file is skipped here: it may be excluded, and if not, Jekyll reports it. */
function isReadable(location: string): boolean {
  try {
    accessSync(location, constants.R_OK);
    return statSync(location).isFile();
  } catch {
    return false;
  }
}

/**
 * The file as plain UTF-8, if Jekyll would misread it as it is: it takes a page with a byte-order mark
 * for one with no front matter, and publishes the source.
 */
export function asPlainUtf8(path: string, location: string): string | undefined {
  if (!isReadable(location)) {
    return undefined;
  }
  const start = Buffer.alloc(HEAD_BYTES);
  const descriptor = openSync(location, "r");
  const length = readSync(descriptor, start);
  closeSync(descriptor);
  const head = start.subarray(0, length);
  const isRead = TYPED.test(path) && READ_BY_JEKYLL.test(path);
  if (!MARKED.test(head.toString("hex"))) {
    return undefined;
  }
  const opening = decodeText(head);
  if (!isRead && !/^\s*---\s*\n/.test(opening.replaceAll("\0", ""))) {
    return undefined;
  }
  if (opening.includes("\0")) {
    throw new Failure(
      `${quoted(path)} seems to be UTF-16 with no byte-order mark, which Jekyll cannot read. Save it as UTF-8.`,
    );
  }
  return decodeText(readFileSync(location));
}
