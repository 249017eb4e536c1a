import type { Feature } from "../../format/fast-lane.ts";
import { renderSpans, type SpanContext, Unknown } from "./spans.ts";

// The blocks of the Markdown that the edge renders as kramdown does, to the byte.

/** A block whose HTML only Jekyll can make. It can be carried over from the built page, if its source is the same. */
export interface Kept {
  kind: "code" | "heading";
  source: string;
}

export interface Rendering {
  pieces: (string | Kept)[];
  features: Set<Feature>;
}

const FRONT_MATTER = /^---[ \t]*\n(?:.*\n)*?(?:---|\.\.\.)[ \t]*(?:\n(?:[ \t]*\n)*|$)/;
const DEFINITION = /^\[([\w .#/-]+)\]: +(\S+)\n/;
const FENCE = /^```[\w+-]*\n(?:(?! {0,3}```).*\n)+```\n/;
const HEADING = /^(#{1,6}) +([^#\s][^#\n]*?) *\n/;
const MARKER = /^(?:[-*+]|\d+\.) +/;
/** A line that starts so is no plain text: it begins some other block, or kramdown may think so. */
const NOT_TEXT = /^(?:$|[\s#>:=^~+-]|\*+\s|\d+[.)]|```|\[[^\]]*\]:|[*_\s]+$)/;
const MAX_BLOCK_LENGTH = 5000;

/** `text` ends its lines in a line feed. Gives nothing for a file with no front matter, which is no page. */
export function splitFrontMatter(text: string): { head: string; body: string } | undefined {
  const [head] = FRONT_MATTER.exec(text) ?? [];
  return head === undefined ? undefined : { head: head.trimEnd(), body: text.slice(head.length) };
}

function paragraph(lines: string[], context: SpanContext): string {
  const text = lines.join("\n").replace(/ $/, "");
  if (
    lines.some((line) => NOT_TEXT.test(line)) ||
    /\||\s$/.test(text) ||
    text.length > MAX_BLOCK_LENGTH
  ) {
    throw new Unknown("a kind of block that only Jekyll can render");
  }
  return renderSpans(text, context);
}

/** One level, with a blank line between all its items or between none. Gives how many lines it took. */
function list(lines: string[], context: SpanContext): { html: string; length: number } {
  const isNumbered = /^\d/.test(lines[0] ?? "");
  const isItem = (line = ""): boolean => MARKER.test(line) && /^\d/.test(line) === isNumbered;
  const items: string[][] = [];
  let length = 0;
  let gaps = 0;
  let indent = 0;
  for (let line; (line = lines[length]) !== undefined; length++) {
    if (line === "" && !isItem(lines.slice(length).find(Boolean))) {
      break;
    }
    if (isItem(line)) {
      if (lines[length - 1] === "") {
        gaps++;
      }
      indent = MARKER.exec(line)?.[0].length ?? 0;
      items.push([line.slice(indent)]);
    } else if (line !== "") {
      items.at(-1)?.push(line.startsWith(" ".repeat(indent)) ? line.slice(indent) : line);
    }
  }
  if (gaps !== 0 && gaps !== items.length - 1) {
    throw new Unknown("a list with blank lines between only some items");
  }
  const rendered = items.map((item) => paragraph(item, context));
  const tags = rendered.map((html) =>
    gaps > 0 ? `  <li>\n    <p>${html}</p>\n  </li>\n` : `  <li>${html}</li>\n`,
  );
  const tag = isNumbered ? "ol" : "ul";
  return { html: `<${tag}>\n${tags.join("")}</${tag}>`, length };
}

function heading(
  level: number,
  text: string,
  context: SpanContext,
  ids: Map<string, number>,
): string {
  const html = renderSpans(text, context);
  const words = html.replace(/<[^>]*>|&\w+;/g, "").toLowerCase();
  const slug = words.replace(/[^\p{L}\p{M}\p{Nd}_ -]/gu, "").replaceAll(" ", "-");
  const earlier = ids.get(slug) ?? 0;
  if (slug === "" || html.includes("<img")) {
    throw new Unknown("a heading with no words");
  }
  ids.set(slug, earlier + 1);
  context.features.add("headings");
  return `<h${level} id="${slug}${earlier > 0 ? `-${earlier}` : ""}">${html}</h${level}>`;
}

/** Throws `Unknown`. `keepsHeadings` is for a site whose theme or polish rewrites them. */
export function renderMarkdown(
  body: string,
  { keepsHeadings }: { keepsHeadings: boolean },
): Rendering {
  if (/\{[{%]/.test(body)) {
    throw new Unknown("Liquid");
  }
  const outsideCode = body.replace(/^```[^]*?^```/gm, "");
  const definitions = [
    ...outsideCode.matchAll(new RegExp(DEFINITION.source.replace(/\\n$/, "$"), "gm")),
  ];
  const context = {
    links: new Map(definitions.map(([, name = "", url = ""]) => [name.toLowerCase(), url])),
    features: new Set<Feature>(),
  };
  const ids = new Map<string, number>();
  const pieces: Rendering["pieces"] = [];
  const lines = body.replace(/\n$/, "").split("\n");
  let isAfterBlank = false;
  for (let start = 0; start < lines.length;) {
    const [line = ""] = lines.slice(start, start + 1);
    if (line === "" || DEFINITION.test(`${line}\n`)) {
      pieces.push(line === "" && !isAfterBlank ? "\n" : "");
      isAfterBlank ||= line === "";
      start++;
      continue;
    }
    const [piece, length] = block(lines.slice(start));
    pieces.push(piece, "\n");
    isAfterBlank = false;
    start += length;
  }
  return { pieces, features: context.features };

  function block(rest: string[]): [piece: string | Kept, lines: number] {
    const [first = ""] = rest;
    const [fence] = first.startsWith("```") ? (FENCE.exec(`${rest.join("\n")}\n`) ?? []) : [];
    if (fence !== undefined) {
      return [{ kind: "code", source: fence }, fence.split("\n").length - 1];
    }
    const [, marks, title = ""] = HEADING.exec(`${first}\n`) ?? [];
    if (marks !== undefined) {
      return [
        keepsHeadings
          ? { kind: "heading", source: first }
          : heading(marks.length, title, context, ids),
        1,
      ];
    }
    if (MARKER.test(first)) {
      const { html, length } = list(rest, context);
      return [html, length];
    }
    const isQuote = first.startsWith("> ");
    const end = rest.findIndex(
      (line, index) => line === "" || (index > 0 && !isQuote && /^(?:[-*] |```)/.test(line)),
    );
    const own = rest.slice(0, end === -1 ? undefined : end);
    const html = paragraph(isQuote ? own.map((line) => line.replace(/^> /, "")) : own, context);
    return [
      isQuote ? `<blockquote>\n  <p>${html}</p>\n</blockquote>` : `<p>${html}</p>`,
      own.length,
    ];
  }
}
