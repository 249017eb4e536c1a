import { diffArrays } from "diff";
import { BLOCK_TAGS } from "../../../src/shared/previews/markup.ts";
import { BLOCK_MARK } from "./graft.ts";
import { addNote, attributeChanges, isOpaque, tagOf } from "./notes.ts";
import { type Comparable, pairsOf } from "./pairing.ts";
import { isTheme, isThemeLine } from "./theme.ts";
import { mark, markWords, notesOn, textOf, tokensIn, wrap } from "./words.ts";

// Two pages are compared level by level. Rows are matched before cells, so one new row changes no other.

/** A block element, or a run of text and inline elements between such. */
interface Item {
  nodes: ChildNode[];
  /** Empty for a run. */
  tag: string;
  key: string;
}

const BLOCKS = BLOCK_TAGS.join();

const known = new WeakMap<Element, Item[]>();

function isCodeIn(parent: Element): boolean {
  return parent.closest("pre") !== null;
}

/** A highlighter's tags, which the words' keys leave out. */
function coloursOf(nodes: readonly Node[]): string {
  return nodes
    .flatMap((node) => (node instanceof Element ? [node, ...node.querySelectorAll("span")] : []))
    .map((span) => tagOf(span) + span.textContent.length.toString())
    .join("");
}

function itemsOf(parent: Element): Item[] {
  const items = known.get(parent) ?? [];
  if (known.has(parent)) {
    return items;
  }
  known.set(parent, items);
  let run: ChildNode[] = [];
  const endRun = (): void => {
    const tokens = tokensIn(run, isCodeIn(parent));
    const key = tokens.map((token) => token.key).join("");
    if (key !== "" && !isThemeLine(parent, textOf(tokens))) {
      items.push({ nodes: run, tag: "", key: key + (isCodeIn(parent) ? coloursOf(run) : "") });
    }
    run = [];
  };
  for (const node of parent.childNodes) {
    if (
      node instanceof Element &&
      (node.matches(BLOCKS) || (!isOpaque(node) && node.querySelector(BLOCKS)))
    ) {
      endRun();
      const inner = isTheme(node) ? undefined : itemsOf(node);
      // A block whose text is all the theme's is the theme's.
      if (inner && (inner.length > 0 || node.textContent.trim() === "")) {
        const key = `${tagOf(node)}${inner.map((item) => item.key).join("\n")}</>`;
        items.push({ nodes: [node], tag: node.tagName, key });
      }
    } else {
      run.push(node);
    }
  }
  endRun();
  return items;
}

/** A page's own text, with the tag of the block that each line is in. */
export function linesOf(parent: Element): { tag: string; line: string }[] {
  return itemsOf(parent).flatMap(({ nodes, tag }) => {
    const [first] = nodes;
    if (tag !== "" && first instanceof Element) {
      return linesOf(first);
    }
    const line = textOf(tokensIn(nodes, isCodeIn(parent)));
    return line.trim() === "" ? [] : [{ tag: parent.tagName, line }];
  });
}

function comparable({ nodes, tag }: Item): Comparable {
  const words = tokensIn(nodes, false)
    .map(({ text, node }) => text || node.nodeName)
    .filter((text) => /[\p{L}\p{N}]/u.test(text));
  return { kind: tag, words: new Set(words) };
}

function markWhole(nodes: readonly ChildNode[], tag: "ins" | "del", isCode: boolean): void {
  const [first] = nodes;
  const block =
    first instanceof Element && (first.matches(BLOCKS) || first.querySelector(BLOCKS))
      ? first
      : undefined;
  const tokens = tokensIn(nodes, isCode);
  const runsIn = (parent: Element): ReturnType<typeof tokensIn>[] =>
    itemsOf(parent).flatMap(({ nodes: inner, tag: innerTag }) =>
      innerTag !== "" && inner[0] instanceof Element
        ? runsIn(inner[0])
        : [tokensIn(inner, isCodeIn(parent))],
    );
  const marks = (block ? runsIn(block) : [tokens]).flatMap((run) => wrap(run, tag) ?? []);
  if (marks.length === 0 && !block?.matches("td, th")) {
    const notes = tag === "ins" ? notesOn([], tokens) : notesOn(tokens, []);
    const holder = block ?? mark(tag);
    addNote(
      holder,
      notes.length > 0 ? notes : [`${tag === "ins" ? "added" : "removed"} ${tagOf(holder)}`],
    );
    first?.before(...(block ? [] : [holder]));
  }
  block?.setAttribute(BLOCK_MARK, tag);
}

/** A copy of something removed, which the page's scripts, forms and anchors take no notice of. */
function inertCopy(node: Node): ChildNode {
  const copy = node.cloneNode(true) as ChildNode;
  for (const one of copy instanceof Element ? [copy, ...copy.querySelectorAll("*")] : []) {
    const isControl = one.matches("input, select, textarea, button");
    one
      .getAttributeNames()
      .filter((name) => name === "id" || (isControl && /^(?:name$|data-)/.test(name)))
      .forEach((name) => {
        one.removeAttribute(name);
      });
    one.toggleAttribute("disabled", isControl);
    if (one.localName === "style") {
      one.setAttribute("media", "not all");
    }
  }
  return copy;
}

/** Changes `now`, so that it shows what `before` had too. */
export function markChanges(before: Element, now: Element): void {
  const [old, fresh] = [itemsOf(before), itemsOf(now)];
  const isCode = isCodeIn(now);
  // Marking splits text nodes, so an empty node that does not move holds each item's position.
  const places = fresh.map(({ nodes: [first] }) => now.insertBefore(new Comment(), first ?? null));
  const end = now.insertBefore(new Comment(), fresh.at(-1)?.nodes.at(-1)?.nextSibling ?? null);
  const showRemoved = ({ nodes }: Item, at: number): void => {
    const copies = nodes.map(inertCopy);
    (places[at] ?? end).before(...copies);
    markWhole(copies, "del", isCode);
  };
  const settle = (gone: readonly Item[], from: number, to: number): void => {
    const isRewrite =
      gone.length === to - from &&
      gone.every(
        ({ tag }, step) =>
          tag === fresh[from + step]?.tag && (gone.length === 1 || /^T[DH]$/.test(tag)),
      );
    const pairs = isRewrite
      ? [...gone.keys()]
      : pairsOf(gone.map(comparable), fresh.slice(from, to).map(comparable));
    let next = from;
    for (const [index, item] of gone.entries()) {
      const at = from + (pairs[index] ?? Infinity);
      const other = fresh[at];
      if (!other) {
        showRemoved(item, next);
        continue;
      }
      fresh.slice(next, at).forEach(({ nodes }) => {
        markWhole(nodes, "ins", isCode);
      });
      const [[was], [is]] = [item.nodes, other.nodes];
      if (item.tag !== "" && was instanceof Element && is instanceof Element) {
        // A heading's id is made from its text.
        const follows = was.textContent === is.textContent ? undefined : "id";
        const notes = attributeChanges(was, is, follows);
        markChanges(was, is);
        addNote(is, notes);
      } else if (!markWords(tokensIn(item.nodes, isCode), tokensIn(other.nodes, isCode))) {
        addNote(now, isCode ? ["highlighting changed"] : []);
      }
      next = at + 1;
    }
    fresh.slice(next, to).forEach(({ nodes }) => {
      markWhole(nodes, "ins", isCode);
    });
  };
  let [oldAt, freshAt, oldFrom, freshFrom] = [0, 0, 0, 0];
  for (const { added, removed, count } of diffArrays(
    old.map(({ key }) => key),
    fresh.map(({ key }) => key),
  )) {
    if (!added && !removed) {
      settle(old.slice(oldFrom, oldAt), freshFrom, freshAt);
      [oldFrom, freshFrom] = [oldAt + count, freshAt + count];
    }
    oldAt += added ? 0 : count;
    freshAt += removed ? 0 : count;
  }
  settle(old.slice(oldFrom), freshFrom, fresh.length);
}
