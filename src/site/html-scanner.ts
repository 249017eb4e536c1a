// Reading HTML is a third of a first deploy. General parsers call back for each character or attribute, so this one
// has V8's regular expressions find each tag whole. It nests elements as htmlparser2 does, which a test compares it with.
import { decodeHTML, decodeHTMLAttribute } from "entities/decode";
import { copyOfText } from "../base/copy-text.ts";

/** By lower-case name. Elements with the same attributes may share the object. */
export type Attributes = Readonly<Record<string, string | undefined>>;

export interface HtmlHandler {
  open(tag: string, attributes: Attributes): void;
  /** Once for each `open`, innermost first. */
  close?(): void;
  /** Decoded. Scripts and styles have none. */
  text?(text: string): void;
}

const words = (list: string): Set<string> => new Set(list.split(" "));
const VOID = words(
  "area base basefont br col command embed frame hr img input isindex keygen link meta param source track wbr",
);
const FOREIGN = words("svg math");
const HTML_WITHIN_FOREIGN = words("mi mo mn ms mtext annotation-xml foreignobject desc title");
/** The elements that an opening tag ends, if one of them is the innermost. */
const ENDS = new Map(
  Object.entries({
    "p h1 h2 h3 h4 h5 h6 address article aside blockquote details div dl fieldset figcaption figure footer form header hr main nav ol pre section table ul":
      "p",
    "select input output button datalist textarea":
      "input option optgroup select button datalist textarea",
    "dd dt": "dd dt",
    "rt rp": "rt rp",
    "tbody tfoot": "thead tbody",
    tr: "tr th td",
    th: "th",
    td: "thead th td",
    body: "head link script",
    li: "li",
    option: "option",
    optgroup: "optgroup option",
  }).flatMap(([tags, ended]) => tags.split(" ").map((tag) => [tag, words(ended)])),
);
/** The end of each element whose content is not markup. */
const RAW_END = new Map(
  ["script", "style", "title", "textarea", "xmp"].map((tag) => [
    tag,
    new RegExp(`</${tag}[\\s>]`, "gi"),
  ]),
);

// Each choice in these is settled by the next character, so a tag that never ends costs one pass.
const OPENING =
  /<([a-zA-Z][^\s/>]*)(?=[\s/>])([^>=]*(?:=\s*(?:"[^"]*"|'[^']*'|(?!["'\s])[^\s>]*(?=[\s>]))[^>=]*)*)>/y;
const ATTRIBUTE = /([^\s/][^\s/=]*)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;
const NOT_COMMON_ENTITY = /&(?!(?:amp|lt|gt|quot|nbsp|#39);)/;
const COMMON_ENTITY = /&(?:amp|lt|gt|quot|nbsp|#39);/g;
const COMMON: Record<string, string | undefined> = {
  "&amp;": "&",
  "&lt;": "<",
  "&gt;": ">",
  "&quot;": '"',
  "&nbsp;": "\u00a0",
  "&#39;": "'",
};
const NO_ATTRIBUTES: Attributes = {};
const MAX_SHARED_LENGTH = 80;
const MAX_SHARED = 5000;
const [SLASH, BANG, QUESTION, CLOSE] = ["/", "!", "?", ">"].map((mark) => mark.charCodeAt(0));

/** A site has few lists of classes, and millions of elements with one of them. */
const shared = new Map<string, Attributes>();

function decoded(text: string, decode: (text: string) => string): string {
  if (!text.includes("&")) {
    return text;
  }
  return NOT_COMMON_ENTITY.test(text)
    ? decode(text)
    : text.replace(COMMON_ENTITY, (entity) => COMMON[entity] ?? entity);
}

function parseAttributes(text: string): Attributes {
  const attributes: Record<string, string | undefined> = {};
  ATTRIBUTE.lastIndex = 0;
  for (let match = ATTRIBUTE.exec(text); match; match = ATTRIBUTE.exec(text)) {
    attributes[(match[1] ?? "").toLowerCase()] ??= decoded(
      match[2] ?? match[3] ?? match[4] ?? "",
      decodeHTMLAttribute,
    );
  }
  return attributes;
}

function attributesOf(text: string): Attributes {
  if (text === "") {
    return NO_ATTRIBUTES;
  }
  if (text.length > MAX_SHARED_LENGTH || !text.startsWith(" class=")) {
    return parseAttributes(text);
  }
  let attributes = shared.get(text);
  if (!attributes) {
    if (shared.size >= MAX_SHARED) {
      shared.clear();
    }
    const copy = copyOfText(text);
    attributes = parseAttributes(copy);
    shared.set(copy, attributes);
  }
  return attributes;
}

export function scanHtml(html: string, handler: HtmlHandler): void {
  new Scanner(html, handler).scan();
}

class Scanner {
  private readonly html: string;
  private readonly handler: HtmlHandler;
  private readonly stack: string[] = [];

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
      if (isLetter || next === SLASH || next === BANG || next === QUESTION) {
        this.text(textStart, at);
        if (isLetter) {
          textStart = this.openingTag(at);
        } else {
          textStart = next === SLASH ? this.closingTag(at) : this.comment(at);
        }
      }
    }
    this.text(textStart, html.length);
    this.closeUntil(0);
  }

  private text(start: number, end: number): void {
    if (end > start) {
      this.handler.text?.(decoded(this.html.slice(start, end), decodeHTML));
    }
  }

  /** This and the next two give where the markup ends. What never ends takes the rest of the page. */
  private openingTag(at: number): number {
    const { html, stack } = this;
    OPENING.lastIndex = at;
    const match = OPENING.exec(html);
    if (!match) {
      return html.length;
    }
    const end = OPENING.lastIndex;
    const tag = (match[1] ?? "").toLowerCase();
    const written = match[2] ?? "";
    for (const ended = ENDS.get(tag); ended?.has(stack[stack.length - 1] ?? "");) {
      this.closeUntil(stack.length - 1);
    }
    stack.push(tag);
    this.handler.open(tag, attributesOf(written));
    const isSelfClosing =
      html.charCodeAt(end - 2) === SLASH && !/=[^\s"']*$/.test(written.slice(-200));
    if (VOID.has(tag) || (isSelfClosing && this.isInForeign())) {
      this.closeUntil(stack.length - 1);
      return end;
    }
    const rawEnd = isSelfClosing ? undefined : RAW_END.get(tag);
    if (!rawEnd) {
      return end;
    }
    rawEnd.lastIndex = end;
    const contentEnd = rawEnd.exec(html)?.index ?? html.length;
    if (tag !== "script" && tag !== "style") {
      this.text(end, contentEnd);
    }
    return contentEnd;
  }

  private closingTag(at: number): number {
    const { html, stack } = this;
    const innermost = stack[stack.length - 1] ?? "";
    if (
      html.charCodeAt(at + 2 + innermost.length) === CLOSE &&
      innermost !== "" &&
      html.startsWith(innermost, at + 2)
    ) {
      this.closeUntil(stack.length - 1);
      return at + 3 + innermost.length;
    }
    const end = this.after(">", at);
    const tag = /^\s*([^\s>]*)/.exec(html.slice(at + 2, end))?.[1]?.toLowerCase() ?? "";
    const depth = stack.lastIndexOf(tag);
    if (depth !== -1) {
      this.closeUntil(depth);
    } else if (tag === "p" || tag === "br") {
      this.handler.open(tag, NO_ATTRIBUTES);
      this.handler.close?.();
    }
    return end;
  }

  private comment(at: number): number {
    if (this.html.startsWith("<!--", at)) {
      return this.after("-->", at + 2);
    }
    return this.after(this.html.startsWith("<![CDATA[", at) ? "]]>" : ">", at);
  }

  private after(ending: string, from: number): number {
    const at = this.html.indexOf(ending, from);
    return at === -1 ? this.html.length : at + ending.length;
  }

  private isInForeign(): boolean {
    const nearest = this.stack.findLast((tag) => FOREIGN.has(tag) || HTML_WITHIN_FOREIGN.has(tag));
    return nearest !== undefined && FOREIGN.has(nearest);
  }

  private closeUntil(depth: number): void {
    while (this.stack.length > depth) {
      this.stack.pop();
      this.handler.close?.();
    }
  }
}
