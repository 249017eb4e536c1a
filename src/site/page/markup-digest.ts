import { sha256, SHORT_DIGEST } from "../../base/digest.ts";

/** What reading a page takes no notice of, and where builds put their time or their commit. */
const UNREAD =
  /<(?:!--[^<]*?-->|link [^<>]*?\brel=["']?stylesheet\b[^<>]*>|script [^<>]*?\bsrc=[^<>]*><\/script>)/g;
/** In these, what looks like a comment is text. */
const RAW_TEXT = ["<textarea", "<xmp"];

/** Two pages with the same digest give the same facts, so the second need not be parsed. */
export function markupDigest(bytes: Buffer): string {
  const html = bytes.toString("latin1");
  const read = RAW_TEXT.some((tag) => html.includes(tag)) ? html : html.replace(UNREAD, "<>");
  return sha256(Buffer.from(read, "latin1")).slice(0, SHORT_DIGEST);
}
