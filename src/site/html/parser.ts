// A page's one parse. htmlparser2's own Parser takes three times as long as its Tokenizer, mostly to make strings and
// objects that nothing here reads. This nests elements as that does, which a test compares.
import { Tokenizer, type TokenizerCallbacks } from "htmlparser2";
import { Markup, type Stretch } from "./markup.ts";
import { type Name, nameAt } from "./names.ts";
import { Tag } from "./tag.ts";

/** Hears the tags as they are written. */
export interface TagListener {
  open(tag: Tag): void;
  /** `offset` is that of its `<`. */
  endTag?(name: string, offset: number): void;
  /** The content of a `script` or a `style`. */
  code?(name: string, content: Stretch): void;
}

/** Hears the elements as they nest, and their text. */
export interface ContentHandler {
  open(tag: Tag): void;
  /** Once for each `open`, innermost first. */
  close(): void;
  /** Decoded. Scripts and styles have none. */
  text(text: string): void;
  /** The content of a `script` or a `style`. */
  code?(content: Stretch): void;
}

const BYTE_ORDER_MARK = "\xef\xbb\xbf";

/** Offsets are right for any encoding that has ASCII's bytes, and text is right for UTF-8. */
export function parseHtml(
  bytes: Buffer,
  listeners: readonly TagListener[],
  content?: ContentHandler,
): void {
  const markup = new Markup(bytes);
  const tokenizer = new Tokenizer(
    { decodeEntities: false },
    new Parser(markup, listeners, content),
  );
  tokenizer.write(markup.raw);
  tokenizer.end();
}

class Parser implements TokenizerCallbacks {
  private readonly markup: Markup;
  private readonly listeners: readonly TagListener[];
  private readonly endListeners: readonly TagListener[];
  private readonly content: ContentHandler | undefined;
  private readonly tag: Tag;
  private readonly stack: Name[] = [];
  private name = nameAt("", 0, 0);
  private attribute = "";
  private valueStart = 0;
  private valueEnd = 0;
  /** The tokenizer cuts text at each `<` that starts no tag, so text waits for the next tag. */
  private textStart = 0;
  private textEnd = 0;
  private isInCode = false;

  constructor(markup: Markup, listeners: readonly TagListener[], content?: ContentHandler) {
    this.markup = markup;
    this.listeners = listeners;
    this.endListeners = listeners.filter((listener) => listener.endTag !== undefined);
    this.content = content;
    this.tag = new Tag(markup);
  }

  ontext(start: number, end: number): void {
    if (start !== this.textEnd || start === 0) {
      this.endText();
      const hasMark = start === 0 && this.markup.raw.startsWith(BYTE_ORDER_MARK);
      this.textStart = hasMark ? BYTE_ORDER_MARK.length : start;
    }
    // A page that ends within a tag gives a piece that starts at -1.
    this.textEnd = start < 0 ? start : end;
  }

  onopentagname(start: number, end: number): void {
    this.endText();
    this.markup.advance(end);
    this.name = nameAt(this.markup.raw, start, end);
    this.tag.begin(this.name.text);
  }

  onattribname(start: number, end: number): void {
    this.attribute = nameAt(this.markup.raw, start, end).text;
    this.valueStart = this.valueEnd = end;
  }

  onattribdata(start: number, end: number): void {
    this.valueStart = start;
    this.valueEnd = end;
  }

  onattribend(): void {
    this.tag.addAttribute(this.attribute, this.valueStart, this.valueEnd);
  }

  onopentagend(end: number): void {
    const { name } = this;
    this.open(end + 1, name.isVoid);
    this.isInCode = name.isCode;
  }

  onselfclosingtag(end: number): void {
    const { name, stack } = this;
    const isForeign =
      name.isForeign ?? stack.findLast((outer) => outer.isForeign !== undefined)?.isForeign;
    this.open(end + 1, name.isVoid || isForeign === true);
  }

  onclosetag(start: number, end: number): void {
    this.endText();
    this.isInCode = false;
    const { stack, markup, content } = this;
    const { text } = nameAt(markup.raw, start, end);
    for (const listener of this.endListeners) {
      listener.endTag?.(text, markup.raw.lastIndexOf("<", start));
    }
    let depth = stack.length - 1;
    while (depth >= 0 && stack[depth]?.text !== text) {
      depth--;
    }
    if (depth >= 0) {
      this.closeUntil(depth);
    } else if (content && (text === "p" || text === "br")) {
      this.tag.begin(text);
      content.open(this.tag);
      content.close();
    }
  }

  onend(): void {
    this.endText();
    this.closeUntil(0);
  }

  oncomment = ignore;
  oncdata = ignore;
  ondeclaration = ignore;
  onprocessinginstruction = ignore;
  onattribentity = ignore;
  ontextentity = ignore;

  private open(end: number, isEmpty: boolean): void {
    const { stack, name, tag, content } = this;
    tag.end = end;
    for (const listener of this.listeners) {
      listener.open(tag);
    }
    if (!content) {
      return;
    }
    while (stack.length > 0 && name.ends?.has(stack[stack.length - 1]?.text ?? "")) {
      this.closeUntil(stack.length - 1);
    }
    content.open(tag);
    if (isEmpty) {
      content.close();
    } else {
      stack.push(name);
    }
  }

  private endText(): void {
    const { textStart: start, textEnd: end, markup } = this;
    this.textStart = end;
    if (end <= start) {
      return;
    }
    if (this.isInCode) {
      for (const listener of this.listeners) {
        listener.code?.(this.name.text, markup.stretch(start, end));
      }
      this.content?.code?.(markup.stretch(start, end));
    } else if (this.content) {
      markup.advance(start);
      this.content.text(markup.text(start, end));
    }
  }

  private closeUntil(depth: number): void {
    while (this.stack.length > depth) {
      this.stack.pop();
      this.content?.close();
    }
  }
}

function ignore(): void {
  // No listener has a use for it.
}
