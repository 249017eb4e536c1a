import type { Heading } from "./dialect.ts";
import type { SpanContext } from "./spans.ts";
import { Unknown } from "./unknown.ts";

/** Code, or a heading. Its HTML can be carried over from the built page, if its source is the same. */
export interface Kept {
  kind: "code" | "heading";
  source: string;
  level?: number;
  /** Of a heading whose text the edge can render. */
  heading?: Heading;
  /** Of code that is not highlighted. */
  html?: string;
}

/** A paragraph's `html` is its content. Any other's is whole, with its indent, and without a last line feed. */
export type Node = Kept | { kind: "blank" | "paragraph" | "other"; html: string };

export interface BlockContext {
  context: SpanContext;
  /** What stands before each line of its HTML. */
  indent: string;
  /** It is at the start, or after a blank line. */
  isApart: boolean;
  /** Reads the content of an element that is indented so. */
  within: (lines: string[], indent: string) => Node[];
}

/** Gives nothing unless the lines start with its kind of block. Throws `Unknown`. */
export type BlockParser = (
  lines: string[],
  place: BlockContext,
) => [nodes: Node[], lines: number] | undefined;

export const BLANK: Node = { kind: "blank", html: "" };
export const RULE = /^ {0,3}([*_-])[ \t]*\1[ \t]*\1(?:\1|[ \t])*$/;

export function isBlank(line: string | undefined): boolean {
  return line === undefined || /^[ \t]*$/.test(line);
}

/** The number of lines before the next one for which `ends` is true. The first line is never tested. */
export function lengthUntil(lines: string[], ends: (line: string) => boolean): number {
  const end = lines.findIndex((line, index) => index > 0 && ends(line));
  return end === -1 ? lines.length : end;
}

export function wrapped(tag: string, content: string, indent: string): string {
  return `${indent}<${tag}>\n${content}${indent}</${tag}>`;
}

/** The nodes within another element, each with its line feed. */
export function htmlOf(nodes: Node[], { context }: BlockContext, indent: string): string {
  const written = nodes.map(({ kind, html }) => {
    if (html === undefined) {
      throw new Unknown("a heading or highlighted code within another block");
    }
    if (kind === "code") {
      context.features.add("blocks of code");
    }
    return kind === "paragraph" ? `${indent}<p>${html}</p>\n` : `${html}\n`;
  });
  return written.join("");
}
