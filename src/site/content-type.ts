import { isAscii, isUtf8 } from "node:buffer";
import { getEncoding } from "encoding-sniffer/sniffer";
import mime from "mime";

const HTML = "text/html";
const HTML_START =
  /^\s*(?:<\?xml[^>]*>\s*)?(?:<!--[^]*?-->\s*){0,8}<(?:!doctype html|html|head|body)[\s>]/i;
const TEXTUAL = /^text\/|^application\/(?:json|xml|toml|yaml|x-sh)$|\+(?:json|xml)$/;
const COMPRESSIBLE =
  /^application\/(?:wasm|vnd\.ms-fontobject)$|^font\/(?:ttf|otf)$|^image\/(?:bmp|vnd\.microsoft\.icon)$/;
/** A range of a gzipped file is inflated from its start, which for a larger one would pass the Worker's CPU limit. */
const MAX_GZIPPED_BYTES = 2 * 1024 * 1024;
/** A page with parts is inflated whole for every reader, which takes 4 ms a megabyte. */
const MAX_GZIPPED_COMPOSED_BYTES = 512 * 1024;
const OF_A_SERVER = /\.(?:php\d?|phtml|aspx?|jsp|cfm|cgi|pl|do|action)$/i;
const LESS_THAN = 0x3c;
const SNIFFED_BYTES = 1024;
/** Matches text that may declare an encoding other than UTF-8. */
const MAY_DECLARE = /(?:charset|encoding)(?!\s*=\s*["']?utf-8\b)|\0/i;
const UNDECLARED = "x-user-defined";

/** A file's `Content-Type`. It has a charset only where that is certain. */
export function contentType(path: string, bytes: Uint8Array): string {
  const type = isPageInDisguise(path, bytes) ? HTML : (knownType(path) ?? sniffType(bytes));
  const charset = TEXTUAL.test(type) ? charsetOf(type, bytes) : undefined;
  return charset ? `${type}; charset=${charset}` : type;
}

export function isHtml(type: string): boolean {
  return type.startsWith(HTML);
}

export function isStoredGzipped({
  type,
  size,
  parts,
}: {
  type: string;
  size: number;
  parts?: unknown;
}): boolean {
  const [essence = ""] = type.split(";");
  return (
    (TEXTUAL.test(essence) || COMPRESSIBLE.test(essence)) &&
    size <= (parts ? MAX_GZIPPED_COMPOSED_BYTES : MAX_GZIPPED_BYTES)
  );
}

export function charsetIn(type: string): string | undefined {
  return /charset=(.+)$/.exec(type)?.[1];
}

/**
 * Whether a file is HTML despite its extension. Sites keep their old `.php` URLs, and
 * jekyll-redirect-from writes a redirect page under any name, such as `node.js`.
 */
function isPageInDisguise(path: string, bytes: Uint8Array): boolean {
  if (bytes[0] !== LESS_THAN || /\.(?:x?html?|txt|md|xml|svg)$/i.test(path)) {
    return false;
  }
  const start = Buffer.from(bytes.subarray(0, SNIFFED_BYTES)).toString("latin1");
  return (
    HTML_START.test(start) &&
    (OF_A_SERVER.test(path) || /<meta[^<>]+http-equiv=["']?refresh/i.test(start))
  );
}

function knownType(path: string): string | undefined {
  const extension = /\.([^./]+)$/.exec(path)?.[1];
  return (extension && mime.getType(extension)) ?? undefined;
}

function sniffType(bytes: Uint8Array): string {
  const start = new TextDecoder(markedCharset(bytes)).decode(bytes.subarray(0, SNIFFED_BYTES));
  if (HTML_START.test(start)) {
    return HTML;
  }
  const isText = isUtf8(bytes) && !bytes.includes(0);
  return isText ? "text/plain" : "application/octet-stream";
}

/** The encoding that a byte-order mark names. */
export function markedCharset([first, second, third]: Uint8Array): string | undefined {
  if (first === 0xff && second === 0xfe) {
    return "utf-16le";
  }
  if (first === 0xfe && second === 0xff) {
    return "utf-16be";
  }
  return first === 0xef && second === 0xbb && third === 0xbf ? "utf-8" : undefined;
}

function charsetOf(type: string, bytes: Uint8Array): string | undefined {
  const marked = markedCharset(bytes);
  if (marked) {
    return marked;
  }
  // Legacy text is almost never valid UTF-8 by chance, whereas Jekyll often writes UTF-8 into a
  // layout that declares something else.
  const isValid = isUtf8(bytes);
  if (isValid && !isAscii(bytes)) {
    return "utf-8";
  }
  const declared = type === HTML ? declaredCharset(bytes) : undefined;
  if (declared && declared !== "utf-8") {
    return declared;
  }
  return isValid ? "utf-8" : undefined;
}

function declaredCharset(bytes: Uint8Array): string | undefined {
  // Sniffing costs as much as hashing the page, so it is skipped for a page that can declare only UTF-8.
  if (!MAY_DECLARE.test(Buffer.from(bytes.subarray(0, SNIFFED_BYTES)).toString("latin1"))) {
    return undefined;
  }
  const name = getEncoding(bytes, { defaultEncoding: "replacement" }).toLowerCase();
  return name === "replacement" || name === UNDECLARED ? undefined : name;
}
