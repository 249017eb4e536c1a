import { diffArrays } from "diff";
import { unwrapped } from "../../../src/shared/previews/markup.ts";
import { element } from "../dom.ts";
import { addNote, elementChanges, isOpaque, tagOf } from "./notes.ts";
import { isTheme } from "./theme.ts";

/** A word, a sign, some space, or an element with no words, such as an image. */
interface Token {
  /** The token with the tags around it, so that a change of those shows too. */
  key: string;
  text: string;
  node: Text | Element;
  start: number;
  /** The inline elements around it. */
  within: Element[];
}

/** Chinese and Japanese have no spaces, so there each character is a word. */
const TOKEN =
  /[ \t\r\n\f]+|[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}]|(?:(?![\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}])[\p{L}\p{N}\p{M}_])+|./gsu;
/** In `<pre>`, a line's end stands apart from the next line's indentation. */
const PRE_TOKEN = new RegExp(`\\n|[ \\t]+|${TOKEN.source}`, TOKEN.flags);
const MAX_EDITS = 2000;

const isSpace = ({ key }: Token): boolean => /^[ \t\r\n\f]+$/.test(key);

function collect(nodes: Iterable<Node>, isPre: boolean, within: Element[], into: Token[]): Token[] {
  const style = within.map(tagOf).join("");
  const isCode = within.some((outer) => outer.matches("code, kbd, samp, tt"));
  for (const node of nodes) {
    if (node instanceof Text) {
      for (const { 0: text, index } of node.data.matchAll(isPre ? PRE_TOKEN : TOKEN)) {
        const token = { key: text, text, node, start: index, within };
        const space = isPre ? text : unwrapped(text, isCode);
        const spaceStyle = isCode && !isPre ? style : "";
        into.push({ ...token, key: isSpace(token) ? spaceStyle + space : style + text });
      }
    } else if (node instanceof Element && !isTheme(node)) {
      if (isOpaque(node)) {
        const key = style + tagOf(node) + unwrapped(node.innerHTML, false);
        into.push({ key, text: "", node, start: 0, within });
      } else {
        // A highlighter's tags follow from the text, and would turn one edit into many.
        const isColour = isPre && node.localName === "span";
        collect(node.childNodes, isPre, isColour ? within : [...within, node], into);
      }
    }
  }
  return into;
}

/** Outside `<pre>`, space at either end, or after other space, is only the source's layout. */
export function tokensIn(nodes: readonly Node[], isPre: boolean): Token[] {
  const all = collect(nodes, isPre, [], []);
  const last = all.findLastIndex((token) => !isSpace(token));
  return isPre
    ? all
    : all.filter(
        (token, index) => !isSpace(token) || (index < last && !isSpace(all[index - 1] ?? token)),
      );
}

export function textOf(tokens: readonly Token[]): string {
  return tokens.map(({ text }) => text).join("");
}

function elementsOf(tokens: readonly Token[]): Element[] {
  return [
    ...new Set(
      tokens.flatMap(({ node, within }) => (node instanceof Text ? within : [...within, node])),
    ),
  ];
}

/** Says what the marks alone do not show: a change of tags, or of an element that has no words. */
export function notesOn(gone: readonly Token[], added: readonly Token[]): string[] {
  const [old = [], fresh = []] = [gone, added].map((tokens) =>
    // Where words come or go, their emphasis comes or goes with them in plain sight.
    elementsOf(tokens).filter(
      (one) =>
        textOf(gone) === textOf(added) ||
        isOpaque(one) ||
        (one.localName === "a" && gone.length > 0 && added.length > 0),
    ),
  );
  return elementChanges(old, fresh);
}

export function mark(tag: "ins" | "del", ...children: (Node | string)[]): HTMLElement {
  return element(tag, { class: "edge-change" }, ...children);
}

/**
 * Wraps the words and images where they stand, and gives the last mark. It works from the last, so that the offsets of those
 * before stay true.
 */
export function wrap(tokens: readonly Token[], tag: "ins" | "del"): HTMLElement | undefined {
  const marks: HTMLElement[] = [];
  for (let last = tokens.length - 1, first = last; last >= 0; last = first = first - 1) {
    const { node, start = 0, text = "" } = tokens[last] ?? {};
    while (tokens[first - 1]?.node === node) {
      first--;
    }
    const range = new Range();
    if (node instanceof Text) {
      range.setStart(node, tokens[first]?.start ?? 0);
      range.setEnd(node, start + text.length);
    } else if (node instanceof HTMLImageElement && node.parentElement?.localName !== "picture") {
      range.selectNode(node);
    } else {
      continue;
    }
    const wrapper = mark(tag);
    range.surroundContents(wrapper);
    marks.push(wrapper);
  }
  return marks[0];
}

/** Where one run of spaces is put for another, only the difference in length is marked. */
function withoutSharedSpace(gone: Token[], added: Token[]): [Token[], Token[]] {
  const [[was], [is]] = [gone, added];
  if (
    !was ||
    !is ||
    gone.length + added.length > 2 ||
    !/^ +$/.test(was.text + is.text) ||
    was.text === is.text
  ) {
    return [gone, added];
  }
  const rest = (token: Token, { text }: Token): Token[] =>
    token.text.length > text.length ? [{ ...token, text: token.text.slice(text.length) }] : [];
  return [rest(was, is), rest(is, was)];
}

/** Marks, among the nodes of `now`, how its words differ from those of `before`. Gives whether any do. */
export function markWords(before: readonly Token[], now: readonly Token[]): boolean {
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
    const [gone, added] = withoutSharedSpace(before.slice(...edit.old), now.slice(...edit.fresh));
    const notes = notesOn(gone, added);
    const place = placeBefore(now, edit.fresh[0], gone[0]?.within ?? []);
    let last = wrap(added, "ins");
    if (!last && notes.length > 0) {
      place.insertNode((last = mark("ins")));
    }
    const shown = gone.flatMap(({ node, text }): (Node | string)[] => {
      if (node instanceof Text) {
        return [text];
      }
      return node instanceof HTMLImageElement && !notes.includes("new file")
        ? [node.cloneNode()]
        : [];
    });
    if (shown.length > 0) {
      place.insertNode(mark("del", ...shown));
    }
    if (last) {
      addNote(last, notes);
    }
  }
  return edits.length > 0;
}

/**
 * Where removed words go, which were `inside` those elements. They stay out of any other that starts here, so that they do not
 * look bold or linked. A range keeps its place while what follows it is wrapped.
 */
function placeBefore(tokens: readonly Token[], index: number, inside: readonly Element[]): Range {
  const { node, start = 0, text = "", within = [] } = tokens[index] ?? tokens.at(-1) ?? {};
  const isPast = index >= tokens.length;
  const range = new Range();
  const kept = inside.map(tagOf);
  const starting = within.find(
    (outer) =>
      !isPast && !tokens[index - 1]?.within.includes(outer) && !kept.includes(tagOf(outer)),
  );
  if (starting) {
    range.setStartBefore(starting);
  } else if (node instanceof Text) {
    range.setStart(node, isPast ? start + text.length : start);
  } else if (node) {
    range[isPast ? "setStartAfter" : "setStartBefore"](node);
  }
  range.collapse(true);
  return range;
}
