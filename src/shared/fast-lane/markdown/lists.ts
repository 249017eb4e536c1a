import {
  BLANK,
  htmlOf,
  isBlank,
  type Node,
  type BlockContext,
  type BlockParser,
  RULE,
  wrapped,
} from "./nodes.ts";
import { Unknown } from "./unknown.ts";

/** kramdown takes a bar after the marker for a space. */
export const STARTS_ITEM = /^ {0,3}(?:[-*+]|\d+\.)[ \t|]/;
const ITEM = /^( {0,3})([-*+]|\d+\.) +(?=[^\s|])(?!\[[ xX]\]\s)/;

/** The lines of each item, in parts that are read apart: a list within it starts a new part. */
function itemsOf(lines: string[], isNumbered: boolean): { items: string[][][]; length: number } {
  const items: string[][][] = [];
  let [length, width, isNested] = [0, 4, false];
  for (const written of lines) {
    if (/^\t* +\t.*\S/.test(written)) {
      throw new Unknown("a line that is indented by both spaces and tabs");
    }
    const line = written.replace(/^\t+(?=.*\S)/, (tabs) => "    ".repeat(tabs.length));
    const followsBlank = length > 0 && isBlank(lines[length - 1]);
    const parts = items.at(-1) ?? [];
    const margin = line.search(/[^ ]|$/);
    const isItem = STARTS_ITEM.test(line) && margin < width && /^ *\d/.test(line) === isNumbered;
    if (followsBlank && !isBlank(line) && (RULE.test(line) || (!isItem && margin < width))) {
      break;
    }
    if (isItem) {
      width = ITEM.exec(line)?.[0].length ?? 0;
      if (width === 0) {
        throw new Unknown("a list item that is empty, or a task");
      }
      items.push([[line.slice(width)]]);
      isNested = STARTS_ITEM.test(line.slice(width));
    } else if (isBlank(line) || margin >= width) {
      const own = isBlank(line) ? line : line.slice(width);
      parts.push(...(STARTS_ITEM.test(own) && !isNested ? [[]] : []));
      isNested ||= isBlank(own) || STARTS_ITEM.test(own);
      parts.at(-1)?.push(own);
    } else if (/^ *[<{^]/.test(line) || (isNested && STARTS_ITEM.test(line))) {
      throw new Unknown("a line that may end a list");
    } else {
      parts.at(-1)?.push(line);
    }
    length++;
  }
  return { items, length };
}

/** `isBare`: the item's first paragraph is written without `<p>` tags. */
function itemHtml(nodes: Node[], isBare: boolean, place: BlockContext): string {
  const [indent, inner] = [`${place.indent}  `, `${place.indent}    `];
  const [first, ...rest] = nodes;
  if (!isBare) {
    return `${wrapped("li", htmlOf(nodes, place, inner), indent)}\n`;
  }
  const more = rest.length === 0 ? "" : `\n${htmlOf(rest, place, inner)}${indent}`;
  return `${indent}<li>${first?.html ?? ""}${more}</li>\n`;
}

export const readList: BlockParser = (lines, place) => {
  if (!STARTS_ITEM.test(lines[0] ?? "")) {
    return undefined;
  }
  const isNumbered = /^ *\d/.test(lines[0] ?? "");
  const { items, length } = itemsOf(lines, isNumbered);
  let [html, hasTightItem, endsBlank] = ["", items.length === 1, false];
  for (const [index, parts] of items.entries()) {
    const nodes = parts.flatMap((part) => place.within(part, `${place.indent}    `));
    const [isLast, hasText] = [index === items.length - 1, nodes[0]?.kind === "paragraph"];
    const isTight = nodes[1] !== BLANK || (isLast && nodes.length === 2);
    // No blank line can follow the last item to make it loose, so it is tight or loose as the others are.
    const isBare: boolean = hasText && isTight && (!isLast || hasTightItem);
    hasTightItem ||= isBare || !hasText;
    endsBlank = nodes.at(-1) === BLANK;
    html += itemHtml(endsBlank ? nodes.slice(0, -1) : nodes, isBare, place);
  }
  const list: Node = { kind: "other", html: wrapped(isNumbered ? "ol" : "ul", html, place.indent) };
  return [endsBlank ? [list, BLANK] : [list], length];
};
