import { NodeBuffer } from "../http/node-modules.ts";

const OPENING = /<!(?=--)|<(script|style|textarea|xmp)(?=[\s/>])(?:"[^"]*"|'[^']*'|[^"'>])*>/gi;
const COMMENT = "!";

/** With one character for each byte, so that an index is an offset. */
function latin1(bytes: Uint8Array): string {
  return (
    NodeBuffer?.from(bytes.buffer, bytes.byteOffset, bytes.length).toString("latin1") ??
    new TextDecoder().decode(bytes.map((byte) => (byte < 0x80 ? byte : 0)))
  );
}

/** Finds the scripts, styles and comments of a page, within which what looks like a tag is text. */
export class RawText {
  /** The element that the last piece ended within. */
  private open: string | undefined;

  /** Takes the page's next piece. The result gives the element that holds an offset, and must be asked in rising order. */
  read(bytes: Uint8Array): (offset: number) => string | undefined {
    const html = latin1(bytes);
    const ranges: { name: string; start: number; end: number }[] = [];
    for (let at = 0; at < html.length;) {
      const name = this.open;
      const next = name === undefined ? OPENING : closingOf(name);
      next.lastIndex = at;
      const found = next.exec(html);
      if (name !== undefined) {
        ranges.push({ name, start: at, end: found?.index ?? html.length });
      }
      if (!found) {
        break;
      }
      this.open = name === undefined ? (found[1]?.toLowerCase() ?? COMMENT) : undefined;
      at = next.lastIndex;
    }
    let index = 0;
    return (offset) => {
      while ((ranges[index]?.end ?? Infinity) <= offset) {
        index++;
      }
      const range = ranges[index];
      return range && range.start <= offset ? range.name : undefined;
    };
  }
}

function closingOf(name: string): RegExp {
  return name === COMMENT ? /-->/g : new RegExp(`</${name}[\\s/>]`, "gi");
}
