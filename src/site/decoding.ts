import { decodeBuffer } from "encoding-sniffer";
import { charsetIn, markedCharset } from "./content-type.ts";

function asBuffer(bytes: Uint8Array): Buffer {
  return Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** A page's text as a browser reads it when it is served with this `Content-Type`. */
export function decodePage(bytes: Uint8Array, type: string): string {
  const charset = charsetIn(type);
  if (charset === "utf-8") {
    return asBuffer(bytes)
      .toString("utf8")
      .replace(/^\ufeff/, "");
  }
  return decodeBuffer(asBuffer(bytes), { transportLayerEncodingLabel: charset });
}

/** Converts a page to UTF-8. If it is UTF-8 already, the same buffer is returned, which callers test for. */
export function inUtf8(bytes: Buffer, type: string): Buffer {
  return charsetIn(type) === "utf-8" ? bytes : Buffer.from(decodePage(bytes, type));
}

export interface Line {
  number: number;
  text: string;
}

/** Decodes a hand-written file as UTF-8, or as its byte-order mark says. Line ends become `\n`, and invalid bytes U+FFFD. */
export function decodeText(bytes: Uint8Array): string {
  const charset = markedCharset(bytes);
  return new TextDecoder(charset).decode(bytes).replace(/\r\n?/g, "\n");
}

export function decodeLines(bytes: Uint8Array): Line[] {
  return decodeText(bytes)
    .split("\n")
    .map((text, index) => ({ number: index + 1, text }));
}
