import { isElement, type PageElement, type PageNode } from "../../../site/page/elements.ts";
import { joined, type MarkdownBlock } from "./block.ts";

interface Cell {
  element: PageElement;
  blocks: MarkdownBlock[];
}

const MAX_SPAN = 100;

function spanOf({ element }: Cell, name: "colspan" | "rowspan"): number {
  return Math.min(Math.max(Number.parseInt(element.attributes[name] ?? "") || 1, 1), MAX_SPAN);
}

/** A table of pipes, unless a cell holds what cannot be put on one line. One with a single cell only lays out a page. */
export function tableOf(
  table: PageElement,
  render: (nodes: readonly PageNode[], around: PageElement[]) => MarkdownBlock[],
): MarkdownBlock[] {
  const captions: MarkdownBlock[] = [];
  const rows: Cell[][] = [];
  const collect = (group: PageElement): void => {
    for (const child of group.children) {
      if (isElement(child) && child.tag === "tr") {
        rows.push(
          child.children.filter(isElement).map((element) => ({
            element,
            blocks: render(element.children, [group, child, element]),
          })),
        );
      } else if (isElement(child) && ["thead", "tbody", "tfoot"].includes(child.tag)) {
        collect(child);
      } else {
        captions.push(...render([child], []));
      }
    }
  };
  collect(table);
  const filled = rows.filter((row) => row.some(({ blocks }) => blocks.length > 0));
  const cells = filled.flat().filter(({ blocks }) => blocks.length > 0);
  const blocks = cells.flatMap((cell) => cell.blocks);
  if (cells.length <= 1 || table.hasHeadings) {
    return captions.concat(blocks);
  }
  const fitsLines = blocks.every(
    ({ text, kind }) => kind === "paragraph" || (kind === "list" && !text.includes("```")),
  );
  const text = fitsLines ? withPipes(rows) : withTags(filled);
  return [...captions, { text, used: blocks.flatMap(({ used }) => used) }];
}

function withPipes(rows: readonly Cell[][]): string {
  const grid = rows.map((): (string | undefined)[] => []);
  rows.forEach((row, top) => {
    let left = 0;
    for (const cell of row) {
      while (grid[top]?.[left] !== undefined) {
        left++;
      }
      const text = cell.blocks
        .map((block) => block.text.replace(/\\?\n+ */g, "<br>"))
        .join("<br>")
        .replaceAll("|", "\\|");
      // What spans rows or columns is true of each. A cell that is a whole row is a heading.
      for (const line of grid.slice(top, top + spanOf(cell, "rowspan"))) {
        for (let step = 0; step < spanOf(cell, "colspan"); step++) {
          line[left + step] = step === 0 || row.length > 1 ? text : "";
        }
      }
    }
  });
  const width = grid.reduce((most, line) => Math.max(most, line.length), 0);
  const lineOf = (texts: readonly (string | undefined)[]): string =>
    `| ${Array.from({ length: width }, (_, column) => texts[column] ?? "").join(" | ")} |`;
  const hasHead = rows[0]?.every(
    ({ element }) => element.tag === "th" || element.parent?.parent?.tag === "thead",
  );
  const [head = [], ...body] = hasHead ? grid : [[], ...grid];
  return [head, Array<string>(width).fill("---"), ...body.filter((line) => line.some(Boolean))]
    .map(lineOf)
    .join("\n");
}

/** Between blank lines, what stands in an HTML table is read as Markdown again. */
function withTags(rows: readonly Cell[][]): string {
  const cellOf = (cell: Cell): string => {
    const tag = cell.element.tag === "th" ? "th" : "td";
    const spans = (["colspan", "rowspan"] as const)
      .map((name) => (spanOf(cell, name) > 1 ? ` ${name}="${spanOf(cell, name)}"` : ""))
      .join("");
    return `<${tag}${spans}>\n\n${joined(cell.blocks)}\n\n</${tag}>`;
  };
  return `<table>\n${rows.map((row) => `<tr>${row.map(cellOf).join("")}</tr>`).join("\n")}\n</table>`;
}
