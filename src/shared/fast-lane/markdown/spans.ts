// The inline part of the Markdown that the edge renders as kramdown does. It refuses rather than guesses.
import type { Feature } from "../../format/fast-lane.ts";
import { attributesOf, COMMENT, escapeCode, escapeText, INLINE_TAG, startTagAt } from "./html.ts";
import { type Links, nameOfLink, type LinkTarget } from "./links.ts";
import { curled, DASHES, entityOf } from "./typography.ts";
import { Unknown } from "./unknown.ts";

export interface SpanContext {
  links: Links;
  features: Set<Feature>;
}

/** Tests whether the content of the current element ends here. */
type Ending = (hasContent: boolean) => boolean;

/** An opening mark that is never closed has the text after it read again, so some texts would take for ever. */
const MAX_STEPS = 10_000;
const MAX_DEPTH = 20;
const PLAIN = /(?:[^\p{Cc}*_`<>[\]!"'$&{\\~@:. -]| (?! \n)|\.(?!\.\.)|-(?!-))+(?!['"])/uy;
const NOT_RENDERED = /\$\$|\{[:#]|\[\^|\\?(?:<<|>>)|\\\\?(?:\n|$)|[^\t\n -\u{10ffff}]/uy;
const DESTINATION =
  /\((?:<([^<>\n]*)>|((?:[^()<\s]|\([^()\s]*\)| (?![ "']))*))(?: +(?:"([^"\n]+)"|'([^'\n]+)'))?\)/y;
const RAW_CONTENT = /^(?:code|kbd|samp|var)$/;

class Spans {
  private readonly text: string;
  private readonly context: SpanContext;
  private position = 0;
  private steps = 0;
  /** The elements that are being read, the innermost last. */
  private readonly open: string[] = [];
  /** How deeply brackets are nested in the link that is being read. */
  private depth = 0;

  constructor(text: string, context: SpanContext) {
    this.text = text;
    this.context = context;
  }

  /** Gives nothing if the text ends before `ends` says so. */
  read(ends?: Ending): string | undefined {
    let html = "";
    while (this.position < this.text.length) {
      html += this.take(PLAIN)?.[0] ?? "";
      if (++this.steps > MAX_STEPS || this.open.length > MAX_DEPTH) {
        throw new Unknown("too much markup in one paragraph");
      }
      if (ends?.(html !== "")) {
        return html;
      }
      html +=
        this.emphasis() ?? this.code() ?? this.tag() ?? this.link() ?? this.quote() ?? this.sign();
    }
    return ends ? undefined : html;
  }

  private peek(pattern: RegExp, offset = 0): RegExpExecArray | undefined {
    pattern.lastIndex = this.position + offset;
    return pattern.exec(this.text) ?? undefined;
  }

  private take(pattern: RegExp): RegExpExecArray | undefined {
    const match = this.peek(pattern);
    this.position += match?.[0].length ?? 0;
    return match;
  }

  private using(feature: Feature, html: string): string {
    this.context.features.add(feature);
    return html;
  }

  private inside(name: string, ends: Ending): string | undefined {
    this.open.push(name);
    const html = this.read(ends);
    this.open.pop();
    return html;
  }

  private emphasised(start: number, marks: string): string | undefined {
    const tag = marks.length === 1 ? "em" : "strong";
    this.position = start + marks.length;
    const html = this.inside(
      tag,
      (hasContent) =>
        hasContent &&
        this.text.startsWith(marks, this.position) &&
        !this.peek(/(?<=[ \t\n])/y) &&
        !(tag === "em" && this.peek(/([*_])\1(?!\1)/y)) &&
        !(marks.startsWith("_") && this.peek(/[\p{Alphabetic}\p{Nd}]/uy, marks.length)),
    );
    this.position += marks.length;
    return html && `<${tag}>${html}</${tag}>`;
  }

  private emphasis(): string | undefined {
    const start = this.position;
    const [marks] = this.peek(/\*\*?|__?/y) ?? [];
    if (marks === undefined) {
      return undefined;
    }
    if (this.peek(/(?<=\p{Alphabetic}-?_+)_/uy)) {
      throw new Unknown("a row of underscores");
    }
    const isStrong = marks.length === 2;
    const mayOpen =
      !this.peek(/(?<=\p{Alphabetic}-?)_/uy) &&
      !this.peek(/[ \t\n]/y, marks.length) &&
      !this.open.includes(isStrong ? "strong" : "em");
    const asSingle = (): string | undefined =>
      isStrong && this.open.at(-1) !== "em" ? this.emphasised(start, marks.charAt(0)) : undefined;
    const html = mayOpen ? (this.emphasised(start, marks) ?? asSingle()) : undefined;
    if (html === undefined) {
      this.position = start + marks.length;
    }
    return html ?? marks;
  }

  private code(): string | undefined {
    const isLoose = this.peek(/(?<![^ \t\n])`[ \t\n]/y);
    const [ticks] = this.take(/`+/y) ?? [];
    const end = ticks === undefined || isLoose ? -1 : this.text.indexOf(ticks, this.position);
    if (ticks === undefined || end === -1) {
      return ticks;
    }
    const written = this.text.slice(this.position, end);
    this.position = end + ticks.length;
    const code = escapeCode(ticks === "`" ? written : written.replace(/^ | $/g, ""));
    return this.using("code", `<code class="language-plaintext highlighter-rouge">${code}</code>`);
  }

  private tag(): string | undefined {
    const [, address, mail] = this.take(/<(?:(https?:[^<>\n]+)|(\w[\w.-]*@[\w.-]+))>/y) ?? [];
    if (address ?? mail) {
      const href = address ?? `mailto:${mail ?? ""}`;
      return `<a${attributesOf("a", { href }, this.context.features)}>${escapeText(address ?? mail ?? "")}</a>`;
    }
    const [comment] = this.take(COMMENT) ?? [];
    if (comment !== undefined || !this.peek(/<(?:[\p{L}_/!]|[^ \n]*@)/uy)) {
      return comment && this.using("comments", comment);
    }
    const { name, html, isEmpty, end } = startTagAt(
      this.text,
      this.position,
      this.context.features,
    );
    const closing = `</${name}>`;
    this.position = end;
    const ends = (): boolean => this.text.startsWith(closing, this.position);
    const isRaw = RAW_CONTENT.test(name);
    const raw = isRaw ? escapeText(this.take(/[^<]*/y)?.[0] ?? "") : undefined;
    const content = isEmpty ? "" : (raw ?? this.inside(`<${name}`, ends));
    if (!INLINE_TAG.test(name) || content === undefined || !(isEmpty || ends())) {
      throw new Unknown("HTML that only Jekyll can render");
    }
    this.position += isEmpty ? 0 : closing.length;
    return this.using("inline HTML", isEmpty ? html : html + content + closing);
  }

  /** Brackets within a link's text come in pairs. */
  private bracketed(name: string): string | undefined {
    const outer = this.depth;
    this.depth = 1;
    const html = this.inside(name, () => {
      this.depth +=
        Number(this.peek(/!?\[/y) !== undefined) - Number(this.text[this.position] === "]");
      return this.depth === 0;
    });
    this.depth = outer;
    return html;
  }

  private targetOf(label: string): LinkTarget | undefined {
    const { links } = this.context;
    const reference = this.take(/[ \t\n]*\[([^\]]*)\]/y);
    if (reference || this.text[this.position] !== "(") {
      return links.find(nameOfLink(reference?.[1] ? reference[1] : label));
    }
    const match = this.take(DESTINATION);
    if (!match) {
      throw new Unknown("a link whose address is not plain");
    }
    return { url: match[1] ?? match[2]?.replace(/^ | $/g, "") ?? "", title: match[3] ?? match[4] };
  }

  private link(): string | undefined {
    const [opening] = this.take(/!?\[(?=[^^])/y) ?? [];
    const isImage = opening === "![";
    if (opening === undefined || (!isImage && this.open.some((name) => /^(?:a|img)$/.test(name)))) {
      return opening;
    }
    const start = this.position;
    const content = this.bracketed(isImage ? "img" : "a");
    const label = this.text.slice(start, this.position++);
    const plainLabel = label.replace(/\\([\\.*_+`<>()[\]{}#!:|"'$=-])/g, "$1");
    const target = content === undefined ? undefined : this.targetOf(plainLabel);
    if (!target) {
      this.position = start;
      return opening;
    }
    const { url, title } = target;
    const { features } = this.context;
    if (!isImage) {
      return `<a${attributesOf("a", { href: url, title }, features)}>${content ?? ""}</a>`;
    }
    // Its own closing bracket was not counted by a link around it.
    this.depth -= Number(/^(?:a|img)$/.test(this.open.at(-1) ?? ""));
    return `<img${attributesOf("img", { src: url, alt: plainLabel, title }, features)} />`;
  }

  private quote(): string | undefined {
    const [, before = "", quote] = this.take(/([^\\"'\p{Cc}]|[\t\n])?(["'])/uy) ?? [];
    const after = this.text.slice(this.position, this.position + 6);
    return quote && this.using("quotes", escapeCode(before) + curled(before, quote, after));
  }

  private sign(): string {
    const [unknown] = this.peek(NOT_RENDERED) ?? [];
    if (unknown !== undefined) {
      throw new Unknown(`a ${JSON.stringify(unknown)} that may be markup`);
    }
    const [, entity] = this.take(/&([\w:][\w.:-]*|#\d+|#x[\da-fA-F]+);/y) ?? [];
    if (entity !== undefined) {
      return this.using("entities", entityOf(entity));
    }
    const [dash] = this.take(/---?|\.\.\./y) ?? [];
    if (dash !== undefined) {
      return this.using("dashes", DASHES[dash] ?? "");
    }
    if (this.take(/ {2}(?=\n)/y)) {
      return this.using("hard breaks", "<br />");
    }
    const [, struck] = this.take(/~~(?![ \t\n~])([^]*?[^ \t\n~])~~/y) ?? [];
    if (struck !== undefined) {
      return this.using("struck text", `<del>${renderSpans(struck, this.context)}</del>`);
    }
    this.notePlugins();
    const [character = "", escaped] = this.take(/\\([\\.*_+`<>()[\]{}#!:|"'$=~-])|[^]/uy) ?? [];
    return character === "\n" ? this.using("line breaks", "\n") : escapeCode(escaped ?? character);
  }

  /** Notes syntax that plugins change: jemoji turns `:name:` into emoji, and jekyll-mentions `@name` into a link. */
  private notePlugins(): void {
    if (this.peek(/\\?:(?:[a-z+-][\w+-]*|100|1234|\d[a-z][\w-]*)\\?:/y)) {
      this.context.features.add("emoji");
    }
    if (this.peek(/(?<!\w)@\w/y) && !this.open.includes("a")) {
      this.context.features.add("mentions");
    }
  }
}

export function renderSpans(text: string, context: SpanContext): string {
  return new Spans(text, context).read() ?? "";
}
