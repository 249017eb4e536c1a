import { createHash } from "node:crypto";
import { digestOfBytes, SHORT_DIGEST } from "../../base/digest.ts";

/** Markup that says nothing of a page's content, and where builds put their time or their commit. */
const UNREAD =
  /<(?:!--[^<]*?-->|link [^<>]*?\brel=["']?stylesheet\b[^<>]*>|script [^<>]*?\bsrc=[^<>]*><\/script>)/g;
/** In these, what looks like a comment is text. */
const RAW_TEXT = /<(?:textarea|xmp)/;
/** Within a script or a style, what looks like a comment is code, and this much of it would matter. */
const MAY_LOAD = /url\(|import|export|\[/i;
const QUERY = /\?[^"'\s>]*/g;
const STAMP_DIGEST = 6;

/**
 * Two digests, end to end. Pages that agree in the first have the same content. If they agree in both, they differ only in the
 * words of comments and in the digits of queries, as two builds of one source do, so they have the same tags at the same offsets.
 */
export function markupDigest(bytes: Buffer): string {
  const html = bytes.toString("latin1");
  const content = createHash("sha256");
  let unread = "";
  let from = 0;
  for (const { 0: found, index } of RAW_TEXT.test(html) ? [] : html.matchAll(UNREAD)) {
    content.update(bytes.subarray(from, index + 1));
    unread += withoutStamps(found);
    from = index + found.length - 1;
  }
  return (
    content.update(bytes.subarray(from)).digest("hex").slice(0, SHORT_DIGEST) +
    digestOfBytes(unread).slice(0, STAMP_DIGEST)
  );
}

function withoutStamps(markup: string): string {
  if (!markup.startsWith("<!--")) {
    return markup.replace(QUERY, (query) => query.replace(/[\da-f]/g, "0"));
  }
  return MAY_LOAD.test(markup) ? markup : `<${markup.length}>`;
}

export function hasSameContent(markup: string | undefined, other: string | undefined): boolean {
  return markup !== undefined && markup.slice(0, SHORT_DIGEST) === other?.slice(0, SHORT_DIGEST);
}
