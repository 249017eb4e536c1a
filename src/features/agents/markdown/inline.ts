import { escapeMarkdown } from "../../../shared/agents/agent-text.ts";
import {
  isElement,
  type PageElement,
  type PageNode,
  type PageWords,
  UNINDEXED,
  WHITE_SPACE,
} from "../../../site/page/elements.ts";
import { EMPHASIS_END, EMPHASIS_START, withEmphasis } from "./emphasis.ts";
import { escapeAroundFormulas } from "./math.ts";
import { FORMULA, isStruck, LABEL } from "./nodes.ts";

/** What a page's text is rendered against. */
export interface Rendering {
  /** Whether the block is content. */
  keepsBlock: (block: number) => boolean;
  /** Whether an element with no text of its own is. */
  keepsElement: (element: PageElement) => boolean;
  /** Gives nothing for a URL that leads nowhere. */
  destination: (reference: string) => string | undefined;
  /** The blocks whose text has been rendered since this was last emptied. */
  used: number[];
  /** The text lies in blocks that are struck out. */
  isStruck?: boolean;
}

// Code is marked first, so that two spans side by side can become one.
const CODE_START = "\x03";
const CODE_END = "\x04";
const BREAK = "\x05";
/** A space, if it stands between two words. */
const GAP = "\x07";
const GAP_BETWEEN_WORDS = new RegExp(
  `(?<=[^\\s([${GAP}])${GAP}+(?=[\\p{L}\\p{N}[(${CODE_START}])`,
  "gu",
);
const EDGE = new RegExp(`[\\s${BREAK}${GAP}]`);
/** Raw text has these marks too. */
export const STRUCK = new RegExp(`${EMPHASIS_START.del}([^${EMPHASIS_END}]*)${EMPHASIS_END}`, "g");
const SPAN = new RegExp(`${CODE_START}([^${CODE_END}]*)${CODE_END}`, "g");
const CONTROLS = /[^\t\n\r\u0020-\uffff]/g;
const UNEVEN_SPACE = /[ \t\n\r]{2,}|[\t\n\r]/g;
const EMPHASIS: Partial<Record<string, string>> = {
  em: EMPHASIS_START.em,
  i: EMPHASIS_START.em,
  strong: EMPHASIS_START.strong,
  b: EMPHASIS_START.strong,
};
const CODE = new Set(["code", "kbd", "tt", "samp"]);
/** At the start of a line, these would start a block. */
const STARTS_BLOCK = /^(?:#{1,6}(?= |$)|>|[-+](?= |$)|[-=]+$|\||: )|(?<=^\d{1,9})[.)](?= |$)/;

function wordsOf({ text, block }: PageWords, rendering: Rendering): string {
  if (block === WHITE_SPACE || block === UNINDEXED) {
    return text.replace(CONTROLS, "");
  }
  if (!rendering.keepsBlock(block)) {
    return "";
  }
  if (rendering.used.at(-1) !== block) {
    rendering.used.push(block);
  }
  return text.replace(CONTROLS, "");
}

/** With no markup but for what is `STRUCK`, and white space as it is. */
export function rawText(node: PageNode, rendering: Rendering): string {
  if (!isElement(node)) {
    return wordsOf(node, rendering);
  }
  let text = node.tag === "br" ? "\n" : "";
  for (const child of node.children) {
    text += rawText(child, rendering);
  }
  if (isStruck(node)) {
    text = EMPHASIS_START.del + text.replace(STRUCK, "$1") + EMPHASIS_END;
  }
  // Some highlighters make each line an element.
  return (node.tag === "div" || node.tag === "tr") && !text.endsWith("\n") ? `${text}\n` : text;
}

export function longestRun(text: string): number {
  return (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 0);
}

/** Marks go around the words, and white space stays outside. */
function around(text: string, before: string, after: string): string {
  let [start, end] = [0, text.length];
  while (start < end && EDGE.test(text.charAt(start))) {
    start++;
  }
  while (start < end && EDGE.test(text.charAt(end - 1))) {
    end--;
  }
  return start === end
    ? text
    : text.slice(0, start) + before + text.slice(start, end) + after + text.slice(end);
}

export function linked(text: string, href: string | undefined, rendering: Rendering): string {
  const destination = href === undefined ? undefined : rendering.destination(href);
  return destination === undefined ? text : around(text, "[", `](${destination})`);
}

function imageOf(element: PageElement, rendering: Rendering): string {
  const { alt = "", src = "", "data-src": lazy } = element.attributes;
  if (!rendering.keepsElement(element)) {
    return "";
  }
  const destination = rendering.destination(lazy ?? src);
  const words = escapeMarkdown(alt.replace(CONTROLS, "").trim());
  return destination === undefined || (lazy ?? src) === "" ? words : `![${words}](${destination})`;
}

function inlineOf(nodes: readonly PageNode[], rendering: Rendering, open: string): string {
  let line = "";
  for (const node of nodes) {
    const text = isElement(node)
      ? elementOf(node, rendering, open)
      : escapeAroundFormulas(wordsOf(node, rendering));
    line += text.startsWith("[") && line.endsWith("!") ? ` ${text}` : text;
  }
  return line;
}

/** `open` has the marks that are open already, which do not nest. */
function elementOf(element: PageElement, rendering: Rendering, open: string): string {
  const { del } = EMPHASIS_START;
  return isStruck(element) && !open.includes(del) && !CODE.has(element.tag)
    ? around(unstruck(element, rendering, open + del), del, EMPHASIS_END)
    : unstruck(element, rendering, open);
}

/** Code can hold no marks, so a struck part of it is a span of its own. */
function codeOf(element: PageElement, rendering: Rendering, open: string): string {
  const { del } = EMPHASIS_START;
  return rawText(element, rendering)
    .split(STRUCK)
    .map((part, index) => {
      const code = around(part, CODE_START, CODE_END);
      return index % 2 === 1 && !open.includes(del) ? around(code, del, EMPHASIS_END) : code;
    })
    .join("");
}

function unstruck(element: PageElement, rendering: Rendering, open: string): string {
  const { tag, attributes, children } = element;
  const [only] = children;
  if (CODE.has(tag)) {
    const code = codeOf(element, rendering, open);
    const isLink =
      children.length === 1 && only && isElement(only) && only.tag === "a" && !open.includes("[");
    return isLink ? linked(code, only.attributes.href, rendering) : code;
  }
  if (tag === "a" && !open.includes("[")) {
    const text = inlineOf(children, rendering, `${open}[`);
    // A heading's link to itself, and a sign that offers one.
    const isToItself =
      attributes.href?.startsWith("#") && (element.scope.heading ?? /^\s*[#¶§]\s*$/.test(text));
    return isToItself
      ? text.replace(/^\s*[#¶§🔗]\s*$/u, "")
      : linked(text, attributes.href, rendering);
  }
  const mark = EMPHASIS[tag];
  if (mark !== undefined && !open.includes(mark)) {
    const text = inlineOf(children, rendering, open + mark);
    // Manuals put a placeholder in italics within a command, whose spans of code must stay one.
    const isWords = /[\p{L}\p{N}]/u.test(text) && !text.trimStart().startsWith(CODE_START);
    return isWords ? around(text, mark, EMPHASIS_END) : text;
  }
  switch (tag) {
    case FORMULA:
      return rawText(element, rendering);
    case LABEL:
      return GAP + inlineOf(children, rendering, open) + GAP;
    case "q":
      return around(inlineOf(children, rendering, open), "“", "”");
    case "br":
      return BREAK;
    case "img":
      return imageOf(element, rendering);
    case "input":
      return attributes.type === "checkbox" &&
        element.scope.isItem &&
        rendering.keepsElement(element)
        ? `[${attributes.checked === undefined ? " " : "x"}] `
        : "";
    case "sup":
    case "sub": {
      const text = inlineOf(children, rendering, open);
      return text.startsWith("[") ? text : around(text, `<${tag}>`, `</${tag}>`);
    }
    default: {
      const text = inlineOf(children, rendering, open);
      return element.isInline ? text : ` ${text} `;
    }
  }
}

function codeSpan(_: string, code: string): string {
  const ticks = "`".repeat(longestRun(code) + 1);
  const pad = ticks.length > 1 ? " " : "";
  return ticks + pad + code + pad + ticks;
}

/** The lines of a paragraph, of which none is empty. */
export function linesOf(nodes: readonly PageNode[], rendering: Rendering): string[] {
  const { del } = EMPHASIS_START;
  const marked = rendering.isStruck
    ? around(inlineOf(nodes, rendering, del), del, EMPHASIS_END)
    : inlineOf(nodes, rendering, "");
  const spaced = marked.includes(GAP)
    ? marked.replace(GAP_BETWEEN_WORDS, " ").replaceAll(GAP, "")
    : marked;
  const text = spaced.replace(UNEVEN_SPACE, " ");
  const spans = text.includes(CODE_START)
    ? text.replaceAll(CODE_END + CODE_START, "").replace(SPAN, codeSpan)
    : text;
  return withEmphasis(spans)
    .split(BREAK)
    .map((line) => line.trim().replace(STARTS_BLOCK, "\\$&"))
    .filter((line) => line !== "");
}
