import type { Heading } from "../../../site/page/scope.ts";

/** A paragraph, a heading, a list, a table or some code. */
export interface MarkdownBlock {
  text: string;
  /** The page's blocks of text that it has. */
  used: number[];
  kind?: "paragraph" | "list" | "code";
  heading?: Heading;
  /** A paragraph without its markup, or what is struck out. */
  plain?: () => string;
}

export function joined(blocks: readonly MarkdownBlock[]): string {
  return blocks
    .map(({ text, kind }, index) => {
      const isTight =
        kind === "list" && blocks[index - 1]?.kind === "paragraph" && /^(?:-|1\.) /.test(text);
      return index === 0 ? text : `${isTight ? "\n" : "\n\n"}${text}`;
    })
    .join("");
}
