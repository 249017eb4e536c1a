import { isAscii } from "node:buffer";
import { decodeHTML, decodeHTMLAttribute } from "entities/decode";
import { isAt } from "../../base/text.ts";

/** Part of a file as it is written, with one character for each byte, and where it starts. */
export interface Stretch {
  offset: number;
  text: string;
}

const BEYOND_ASCII = /[\x80-\xff]/g;
const COMMON_ENTITIES = [
  ["&nbsp;", "\u00a0"],
  ["&lt;", "<"],
  ["&gt;", ">"],
  ["&amp;", "&"],
  ["&quot;", '"'],
  ["&#39;", "'"],
] as const;

/**
 * A page in UTF-8. It is tokenized as bytes, so that every index is an offset in the file, and only the
 * pieces that are asked for are decoded. Most are ASCII with no entity, and need no decoding.
 */
export class Markup {
  /** One character for each byte. */
  readonly raw: string;
  private readonly bytes: Buffer;
  // The first of each at or after the offset that was last given to `advance`.
  private ampersand = -1;
  private beyondAscii: number;

  constructor(bytes: Buffer) {
    this.bytes = bytes;
    this.raw = bytes.toString("latin1");
    this.beyondAscii = isAscii(bytes) ? bytes.length : -1;
  }

  /** Nothing before this offset will be asked for. */
  advance(offset: number): void {
    const { raw } = this;
    if (this.ampersand < offset) {
      const found = raw.indexOf("&", offset);
      this.ampersand = found === -1 ? raw.length : found;
    }
    if (this.beyondAscii < offset) {
      BEYOND_ASCII.lastIndex = offset;
      this.beyondAscii = BEYOND_ASCII.test(raw) ? BEYOND_ASCII.lastIndex - 1 : raw.length;
    }
  }

  text(start: number, end: number): string {
    return this.decoded(start, end, decodeHTML);
  }

  attributeValue(start: number, end: number): string {
    return this.decoded(start, end, decodeHTMLAttribute);
  }

  stretch(start: number, end: number): Stretch {
    return { offset: start, text: this.raw.slice(start, end) };
  }

  private decoded(start: number, end: number, decode: (text: string) => string): string {
    const text =
      this.beyondAscii < end ? this.bytes.toString("utf8", start, end) : this.raw.slice(start, end);
    return this.ampersand < end ? withoutEntities(text, decode) : text;
  }
}

/** The library's decoder is several times slower for the few entities that make up nearly all. */
function withoutEntities(text: string, decode: (text: string) => string): string {
  let decoded = "";
  let from = 0;
  for (let at = text.indexOf("&"); at !== -1; at = text.indexOf("&", from)) {
    const entity = COMMON_ENTITIES.find(([written]) =>
      isAt(written, text, at, at + written.length),
    );
    if (!entity) {
      return decoded + decode(text.slice(from));
    }
    decoded += text.slice(from, at) + entity[1];
    from = at + entity[0].length;
  }
  return decoded + text.slice(from);
}
