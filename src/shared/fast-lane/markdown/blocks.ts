// The blocks of the Markdown that the edge renders as kramdown does, to the byte.
import type { Feature } from "../../format/fast-lane.ts";
import { readFencedCode, readIndentedCode, STARTS_FENCE } from "./code.ts";
import { INLINE_TAG, rawElement } from "./html.ts";
import type { Links } from "./links.ts";
import { readList, STARTS_ITEM } from "./lists.ts";
import {
  BLANK,
  htmlOf,
  isBlank,
  type Kept,
  lengthUntil,
  type Node,
  type BlockParser,
  RULE,
  wrapped,
} from "./nodes.ts";
import { renderSpans, type SpanContext } from "./spans.ts";
import { readTable } from "./tables.ts";
import { Unknown, unlessUnknown } from "./unknown.ts";

export interface Rendering {
  pieces: (string | Kept)[];
  features: Set<Feature>;
}

const QUOTATION = /^ {0,3}> ?/;
const STARTS_HEADING = /^#{1,6}[ \t]/;
/**
 * Syntax that the edge does not render: a definition of any kind, attributes, an end-of-block marker, or a tab whose
 * width matters.
 */
const NOT_RENDERED = /^ {0,3}(?::(?:[ \t|]|$)|\{:|\^\s*$|<\/|\t)/;
const DEFINITION = /^ {0,3}\*?\[[^\]]+\]:/;
/** These keep the time to render any text in proportion to its length. */
const [MAX_INDENT, MAX_LINES] = [40, 1000];
const LONG_SPACE = /[ \t]{300}/;

function startsHtml(line: string): boolean {
  const [, name] = /^ {0,3}<([\p{L}_][\p{L}\d_]*)/u.exec(line) ?? [];
  return name !== undefined && !INLINE_TAG.test(name) && !/^ *<https?:/.test(line);
}

function headingOf(source: string, level: number, text: string, { links }: SpanContext): Kept {
  const features = new Set<Feature>();
  const html = unlessUnknown(() => renderSpans(text, { links, features })) ?? "";
  const words = html.replace(/<[^>]*>|&#?\w+;/g, "").toLowerCase();
  const id = words.replace(/[^\p{Alphabetic}\p{M}\p{Nd}\p{Pc} -]/gu, "").replaceAll(" ", "-");
  const isKnown = id !== "" && !/<img|<!--|\t/.test(html) && !features.has("inline HTML");
  return {
    kind: "heading",
    source,
    level,
    heading: isKnown ? { level, id, html, features } : undefined,
  };
}

const readBlank: BlockParser = (lines) =>
  isBlank(lines[0]) ? [[BLANK], lengthUntil(lines, (line) => !isBlank(line))] : undefined;

const readQuotation: BlockParser = (lines, place) => {
  if (!QUOTATION.test(lines[0] ?? "")) {
    return undefined;
  }
  const own = lines.slice(0, lengthUntil(lines, isBlank));
  if (own.some((line) => /^ {0,3}[<{^]/.test(line))) {
    throw new Unknown("a line that may end a quotation");
  }
  const inner = `${place.indent}  `;
  const nodes = place.within(
    own.map((line) => line.replace(QUOTATION, "")),
    inner,
  );
  const html = wrapped("blockquote", htmlOf(nodes, place, inner), place.indent);
  return [[{ kind: "other", html }], own.length];
};

const readHeading: BlockParser = ([line = ""], { context }) => {
  if (!STARTS_HEADING.test(line)) {
    return undefined;
  }
  const [, marks = "", text] = /^(#+)[ \t]+([^ \t].*?)(?:[ \t]+#+)?[ \t]*$/.exec(line) ?? [];
  if (text === undefined) {
    throw new Unknown("an empty heading");
  }
  return [[headingOf(line, marks.length, text, context)], 1];
};

const readUnderlinedHeading: BlockParser = ([line = "", next = ""], { context, isApart }) => {
  const [level, text] = [next.startsWith("=") ? 1 : 2, line.replace(/^ +|[ \t]+$/g, "")];
  return isApart && /^[-=]+[ \t]*$/.test(next)
    ? [[headingOf(`${line}\n${next}`, level, text, context)], 2]
    : undefined;
};

const readRule: BlockParser = ([line = ""], { context, indent }) => {
  if (!RULE.test(line)) {
    return undefined;
  }
  context.features.add("rules");
  return [[{ kind: "other", html: `${indent}<hr />` }], 1];
};

const readHtml: BlockParser = (lines, { context, indent }) => {
  const [first = ""] = lines;
  if (!startsHtml(first) && !first.startsWith("<!--")) {
    return undefined;
  }
  const text = lines.join("\n").trimStart();
  const { html, end } = rawElement(text, context.features);
  const length = text.slice(0, end).split("\n").length;
  // After these two, kramdown takes the end of the line for a blank line.
  const isOdd = text.startsWith("<style")
    ? indent !== "" || !isBlank(lines[length])
    : html.endsWith("/>");
  if (isOdd || !isBlank(text.slice(end).split("\n", 1)[0])) {
    throw new Unknown("HTML that only Jekyll can render");
  }
  return [[{ kind: "other", html: indent + html }], length];
};

const readParagraph: BlockParser = (lines, { context }) => {
  const startsOther = (line: string): boolean =>
    isBlank(line) ||
    startsHtml(line) ||
    [STARTS_ITEM, STARTS_HEADING, QUOTATION, STARTS_FENCE].some((start) => start.test(line));
  const own = lines.slice(0, lengthUntil(lines, startsOther));
  const text = own.join("\n").replace(/^ +|[ \t]+$/g, "");
  if (
    own.some((line) => NOT_RENDERED.test(line)) ||
    DEFINITION.test(text) ||
    /[ \t]\n *<https?:/.test(text)
  ) {
    throw new Unknown("a kind of block that only Jekyll can render");
  }
  return [[{ kind: "paragraph", html: renderSpans(text, context) }], own.length];
};

/** In the order that kramdown tries them. */
const PARSERS = [
  readBlank,
  readIndentedCode,
  readFencedCode,
  readQuotation,
  readHeading,
  readRule,
  readList,
  readHtml,
  readUnderlinedHeading,
  readTable,
  readParagraph,
];

function nodesOf(lines: string[], context: SpanContext, indent: string): Node[] {
  if (indent.length > MAX_INDENT) {
    throw new Unknown("blocks that lie too deep within one another");
  }
  const within = (own: string[], deeper: string): Node[] => nodesOf(own, context, deeper);
  const nodes: Node[] = [];
  for (let start = 0; start < lines.length;) {
    const rest = lines.slice(start);
    const place = { context, indent, within, isApart: start === 0 || nodes.at(-1) === BLANK };
    for (const reader of PARSERS) {
      const [found, length = 0] = reader(rest, place) ?? [];
      if (found) {
        nodes.push(...found);
        start += length;
        break;
      }
    }
  }
  return nodes;
}

/** One of the blocks that `splitMarkdown` gives. Throws `Unknown`. */
export function renderBlock(block: string, links: Links): Rendering {
  if (/\{[{%]/.test(block)) {
    throw new Unknown("Liquid");
  }
  const lines = block.split("\n");
  if (lines.length > MAX_LINES || LONG_SPACE.test(block)) {
    throw new Unknown("a very long block");
  }
  const context = { links, features: new Set<Feature>() };
  const pieces = nodesOf(lines, context, "").flatMap((node, index) => {
    const before = index === 0 ? [] : ["\n"];
    if ("source" in node) {
      return [...before, node];
    }
    return [...before, node.kind === "paragraph" ? `<p>${node.html}</p>` : node.html];
  });
  return { pieces, features: context.features };
}
