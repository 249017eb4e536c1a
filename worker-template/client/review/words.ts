import { diffArrays } from "diff";
import { element } from "../dom.ts";
import { isTheme } from "./content.ts";

/** A word, a sign, some space, or an image. */
interface Token {
  /** The token with its link and its emphasis, so that a change of those shows too. */
  key: string;
  text: string;
  node: Text | Element;
  start: number;
}

/** Chinese and Japanese have no spaces, so there each character is a word. */
const TOKEN =
  /\s+|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{N}\p{M}_])+|./gsu;
const MEANINGFUL = new Set(["EM", "I", "STRONG", "B", "CODE", "DEL", "S"]);
const MAX_EDITS = 2000;

function addressOf(element: Element, attribute: string): string {
  // With `immutable-assets` the query names a file's content.
  return element.getAttribute(attribute)?.replace(/[?&]v=[\w-]+$/, "") ?? "";
}

export function tokensIn(
  nodes: readonly Node[],
  isCode: boolean,
  style = "",
  into: Token[] = [],
): Token[] {
  for (const node of nodes) {
    if (node instanceof Text) {
      for (const { 0: text, index } of node.data.matchAll(TOKEN)) {
        const isSpace = text.trim() === "";
        const space = isCode ? text : " ";
        into.push({ key: isSpace ? space : style + text, text, node, start: index });
      }
    } else if (node instanceof HTMLImageElement) {
      into.push({ key: `<${addressOf(node, "src")} ${node.alt}>`, text: "", node, start: 0 });
    } else if (node instanceof Element && !isTheme(node)) {
      const own = MEANINGFUL.has(node.tagName) && !isCode ? `<${node.tagName}>` : "";
      tokensIn(
        [...node.childNodes],
        isCode,
        style + (node.tagName === "A" ? `<${addressOf(node, "href")}>` : own),
        into,
      );
    }
  }
  return into;
}

/** Equal for text that reads the same. */
export function keyOf(tokens: readonly Token[], isCode: boolean): string {
  const key = tokens.map((token) => token.key).join("");
  return isCode ? key.trimEnd() : key.replace(/ +/g, " ").trim();
}

function mark(tag: "ins" | "del", ...children: (Node | string)[]): HTMLElement {
  return element(tag, { class: "edge-change" }, ...children);
}

/** Wraps the tokens where they stand. It works from the last, so that the offsets of those before stay true. */
export function wrap(tokens: readonly Token[], tag: "ins" | "del"): void {
  for (let last = tokens.length - 1, first = last; last >= 0; last = first = first - 1) {
    const { node, start = 0, text = "" } = tokens[last] ?? {};
    while (tokens[first - 1]?.node === node) {
      first--;
    }
    const range = new Range();
    if (node instanceof Text) {
      range.setStart(node, tokens[first]?.start ?? 0);
      range.setEnd(node, start + text.length);
    } else if (node) {
      range.selectNode(node);
    }
    // Space between two blocks, or two cells, has no place for a mark.
    if (!(node instanceof Text) || node.data.trim() !== "" || node.parentElement?.closest("pre")) {
      range.surroundContents(mark(tag));
    }
  }
}

/** Marks, among the nodes of `now`, how its words differ from those of `before`. */
export function markWords(before: readonly Token[], now: readonly Token[]): void {
  const keysOf = (tokens: readonly Token[]): string[] => tokens.map(({ key }) => key);
  const changes = diffArrays(keysOf(before), keysOf(now), { maxEditLength: MAX_EDITS }) ?? [
    { removed: true, added: false, count: before.length, value: [] },
    { removed: false, added: true, count: now.length, value: [] },
  ];
  const edits: { old: [number, number]; fresh: [number, number] }[] = [];
  let [old, fresh] = [0, 0];
  for (const { added, removed, count } of changes) {
    const last = edits.at(-1);
    const [oldEnd, freshEnd] = [old + (added ? 0 : count), fresh + (removed ? 0 : count)];
    if (added || removed) {
      // Two changes with only a space between read better as one.
      if (
        last &&
        fresh - last.fresh[1] <= 1 &&
        now.slice(last.fresh[1], fresh).every(({ key }) => key === " ")
      ) {
        [last.old[1], last.fresh[1]] = [oldEnd, freshEnd];
      } else {
        edits.push({ old: [old, oldEnd], fresh: [fresh, freshEnd] });
      }
    }
    [old, fresh] = [oldEnd, freshEnd];
  }
  for (const edit of edits.reverse()) {
    const [gone, added] = [before.slice(...edit.old), now.slice(...edit.fresh)];
    if ([...gone, ...added].some(({ key }) => key !== " ")) {
      const place = placeBefore(now, edit.fresh[0]);
      wrap(added, "ins");
      if (gone.length > 0) {
        place.insertNode(
          mark(
            "del",
            ...gone.map(({ node, text }) =>
              node instanceof Text ? text : document.importNode(node),
            ),
          ),
        );
      }
    }
  }
}

/** A range keeps its place while what follows it is wrapped. */
function placeBefore(tokens: readonly Token[], index: number): Range {
  const { node, start = 0, text = "" } = tokens[index] ?? tokens.at(-1) ?? {};
  const isPast = index >= tokens.length;
  const range = new Range();
  if (node instanceof Text) {
    range.setStart(node, isPast ? start + text.length : start);
  } else if (node) {
    range[isPast ? "setStartAfter" : "setStartBefore"](node);
  }
  range.collapse(true);
  return range;
}
