import { isBlank, lengthUntil, type BlockParser, wrapped } from "./nodes.ts";
import { renderSpans } from "./spans.ts";
import { Unknown } from "./unknown.ts";

const CODE = /(?<!`)`[^`\s][^`]*`(?!`)/g;
const ALIGNMENTS: Partial<Record<string, string>> = {
  ":-": "left",
  "-:": "right",
  ":-:": "center",
};

function cellsOf(line: string, hasBorder: boolean): string[] {
  const cells = line.split("|").map((cell) => cell.replace(/^ +| +$/g, ""));
  return cells.slice(Number(hasBorder && cells[0] === ""), cells.at(-1) === "" ? -1 : undefined);
}

/**
 * kramdown makes a table of nearly any lines with a `|`. The edge renders only those with a header row, and rows of the
 * same width.
 */
export const readTable: BlockParser = (all, { context, indent, isApart }) => {
  const [first = ""] = all;
  if (!isApart || !first.includes("|") || !/[|`]/.test(first.replace(CODE, ""))) {
    return undefined;
  }
  const lines = all.slice(0, lengthUntil(all, isBlank));
  const [head = [], marks = [], ...rows] = lines.map((line) => cellsOf(line, /^ *\|/.test(first)));
  const isTidy =
    rows.length > 0 &&
    marks.every((mark) => /^:?-+:?$/.test(mark)) &&
    lines.every((line) => line.includes("|") && !/[\\<\t]/.test(line)) &&
    [head, marks, ...rows].every((cells) => cells.length === head.length) &&
    [head, ...rows].every(
      (cells) =>
        /[^ +:=-]/.test(cells.join("")) &&
        cells.every((cell) => !cell.replace(CODE, "").includes("`")),
    );
  if (!isTidy) {
    throw new Unknown("a bar, which may make a table");
  }
  const cellHtml = (tag: string, text: string, column: number): string => {
    const side = ALIGNMENTS[marks[column]?.replace(/-+/, "-") ?? ""];
    const style = side === undefined ? "" : ` style="text-align: ${side}"`;
    return `${indent}      <${tag}${style}>${renderSpans(text || "\u00a0", context)}</${tag}>\n`;
  };
  const part = (name: string, tag: string, own: string[][]): string => {
    const html = own.map(
      (cells) =>
        `${wrapped("tr", cells.map((text, column) => cellHtml(tag, text, column)).join(""), `${indent}    `)}\n`,
    );
    return `${wrapped(name, html.join(""), `${indent}  `)}\n`;
  };
  context.features.add("tables");
  const html = wrapped("table", part("thead", "th", [head]) + part("tbody", "td", rows), indent);
  return [[{ kind: "other", html }], lines.length];
};
