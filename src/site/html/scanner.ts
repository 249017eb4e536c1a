// Reading HTML is a third of a first deploy. A general parser takes a step of its state machine for each character, and this one
// leaps over text and quoted values. It nests elements as htmlparser2 does, which a test compares it with.
import { decodeHTML, decodeHTMLAttribute } from "entities/decode";
import { isAt } from "../../base/text.ts";
import { type Name, nameAt } from "./names.ts";

/** By lower-case name. */
export type Attributes = Readonly<Record<string, string | undefined>>;

export interface HtmlHandler {
  open(tag: string, attributes: Attributes): void;
  /** Once for each `open`, innermost first. */
  close?(): void;
  /** Decoded. Scripts and styles have none. */
  text?(text: string): void;
}

const COMMON_ENTITIES = [
  ["&nbsp;", "\u00a0"],
  ["&lt;", "<"],
  ["&gt;", ">"],
  ["&amp;", "&"],
  ["&quot;", '"'],
  ["&#39;", "'"],
] as const;
const NO_ATTRIBUTES: Attributes = {};
const Char = {
  space: 0x20,
  bang: 0x21,
  quote: 0x22,
  apostrophe: 0x27,
  slash: 0x2f,
  equals: 0x3d,
  close: 0x3e,
  question: 0x3f,
} as const;

export function scanHtml(html: string, handler: HtmlHandler): void {
  new Scanner(html, handler).scan();
}

class Scanner {
  private readonly html: string;
  private readonly handler: HtmlHandler;
  private readonly stack: Name[] = [];
  /** The next ampersand. What ends before it needs no decoding. */
  private ampersand = -1;

  constructor(html: string, handler: HtmlHandler) {
    this.html = html;
    this.handler = handler;
  }

  scan(): void {
    const { html } = this;
    let textStart = 0;
    for (
      let at = html.indexOf("<");
      at !== -1;
      at = html.indexOf("<", Math.max(textStart, at + 1))
    ) {
      const next = html.charCodeAt(at + 1);
      const isLetter = (next | 0x20) >= 0x61 && (next | 0x20) <= 0x7a;
      if (isLetter || next === Char.slash || next === Char.bang || next === Char.question) {
        this.text(textStart, at);
        if (isLetter) {
          textStart = this.openingTag(at);
        } else {
          textStart = next === Char.slash ? this.closingTag(at) : this.comment(at);
        }
      }
    }
    this.text(textStart, html.length);
    this.closeUntil(0);
  }

  private text(start: number, end: number): void {
    if (end > start) {
      this.handler.text?.(this.decoded(start, end, decodeHTML));
    }
  }

  private decoded(start: number, end: number, decode: (text: string) => string): string {
    const { html } = this;
    let text = "";
    for (let from = start; ;) {
      if (this.ampersand < from) {
        this.ampersand = this.indexOf("&", from);
      }
      const at = this.ampersand;
      if (at >= end) {
        return text + html.slice(from, end);
      }
      const entity = COMMON_ENTITIES.find(([written]) =>
        isAt(written, html, at, at + written.length),
      );
      if (!entity) {
        return text + decode(html.slice(from, end));
      }
      text += html.slice(from, at) + entity[1];
      from = at + entity[0].length;
    }
  }

  /** This and the next two give where the markup ends. What never ends takes the rest of the page. */
  private openingTag(start: number): number {
    const { html } = this;
    let at = this.nameEnd(start + 1, Char.slash);
    const tag = nameAt(html, start + 1, at);
    let attributes: Record<string, string | undefined> | undefined;
    let isSelfClosing = false;
    while (at < html.length) {
      const char = html.charCodeAt(at);
      if (char === Char.close) {
        return this.open(tag, attributes ?? NO_ATTRIBUTES, at + 1, isSelfClosing);
      }
      isSelfClosing = char === Char.slash;
      at = isSelfClosing || char <= Char.space ? at + 1 : this.attribute(at, (attributes ??= {}));
    }
    return html.length;
  }

  private closingTag(at: number): number {
    const { html, stack } = this;
    const start = this.spaceEnd(at + 2);
    const nameEnd = this.nameEnd(start, Char.close);
    const { text } = nameAt(html, start, nameEnd);
    let depth = stack.length - 1;
    while (depth >= 0 && stack[depth]?.text !== text) {
      depth--;
    }
    if (depth >= 0) {
      this.closeUntil(depth);
    } else if (text === "p" || text === "br") {
      this.handler.open(text, NO_ATTRIBUTES);
      this.handler.close?.();
    }
    return (html.charCodeAt(nameEnd) === Char.close ? nameEnd : this.indexOf(">", nameEnd)) + 1;
  }

  private comment(at: number): number {
    const cdataEnding = this.html.startsWith("<![CDATA[", at) ? "]]>" : ">";
    const ending = this.html.startsWith("<!--", at) ? "-->" : cdataEnding;
    return this.indexOf(ending, at + 2) + ending.length;
  }

  /** Gives where it ends. The first of a name counts. */
  private attribute(start: number, into: Record<string, string | undefined>): number {
    const { html } = this;
    let nameEnd = start + 1;
    for (
      let char = html.charCodeAt(nameEnd);
      char > Char.space && char !== Char.equals && char !== Char.slash && char !== Char.close;
    ) {
      char = html.charCodeAt(++nameEnd);
    }
    const { text: name } = nameAt(html, start, nameEnd);
    const sign = this.spaceEnd(nameEnd);
    if (html.charCodeAt(sign) !== Char.equals) {
      into[name] ??= "";
      return sign;
    }
    const value = this.spaceEnd(sign + 1);
    const quote = html.charCodeAt(value);
    const quotes = Number(quote === Char.quote || quote === Char.apostrophe);
    const end = quotes
      ? this.indexOf(quote === Char.quote ? '"' : "'", value + 1)
      : this.nameEnd(value, Char.close);
    into[name] ??= this.decoded(value + quotes, end, decodeHTMLAttribute);
    return end + quotes;
  }

  private open(tag: Name, attributes: Attributes, end: number, isSelfClosing: boolean): number {
    const { stack } = this;
    while (stack.length > 0 && tag.ends?.has(stack[stack.length - 1]?.text ?? "")) {
      this.closeUntil(stack.length - 1);
    }
    stack.push(tag);
    this.handler.open(tag.text, attributes);
    if (
      tag.isVoid ||
      (isSelfClosing && stack.findLast(({ isForeign }) => isForeign !== undefined)?.isForeign)
    ) {
      this.closeUntil(stack.length - 1);
      return end;
    }
    if (!tag.rawEnd || isSelfClosing) {
      return end;
    }
    tag.rawEnd.lastIndex = end;
    const contentEnd = tag.rawEnd.exec(this.html)?.index ?? this.html.length;
    if (tag.text !== "script" && tag.text !== "style") {
      this.text(end, contentEnd);
    }
    return contentEnd;
  }

  /** At white space, the tag's end, or `stop`. */
  private nameEnd(start: number, stop: number): number {
    let at = start;
    for (
      let char = this.html.charCodeAt(at);
      char > Char.space && char !== Char.close && char !== stop;
    ) {
      char = this.html.charCodeAt(++at);
    }
    return at;
  }

  private spaceEnd(start: number): number {
    let at = start;
    while (this.html.charCodeAt(at) <= Char.space) {
      at++;
    }
    return at;
  }

  /** The page's length if there is none. */
  private indexOf(text: string, from: number): number {
    const at = this.html.indexOf(text, from);
    return at === -1 ? this.html.length : at;
  }

  private closeUntil(depth: number): void {
    while (this.stack.length > depth) {
      this.stack.pop();
      this.handler.close?.();
    }
  }
}
