import { diffArrays } from "diff";
import { isTheme, isTimestamp } from "./content.ts";
import { type Comparable, pairsOf } from "./pairing.ts";
import { keyOf, markWords, tokensIn, wrap } from "./words.ts";

// Two pages are compared level by level. Rows are matched before cells, so one new row changes no other.

/** A block element, or a run of text and inline elements between such. */
interface Item {
  nodes: ChildNode[];
  /** Empty for a run. */
  tag: string;
  key: string;
}

const BLOCKS =
  "address, article, aside, blockquote, caption, dd, details, div, dl, dt, fieldset, figcaption, figure, footer, form, h1, h2, h3, h4, h5, h6, " +
  "header, hr, li, main, nav, ol, p, pre, section, summary, table, tbody, td, tfoot, th, thead, tr, ul";

const known = new WeakMap<Element, Item[]>();

function isCodeIn(parent: Element): boolean {
  return parent.closest("pre") !== null;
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
    const text = tokens
      .map((token) => token.text)
      .join("")
      .trim();
    const hasTime = run.some(
      (node) => node instanceof Element && (node.matches("time") || node.querySelector("time")),
    );
    const key = keyOf(tokens, isCodeIn(parent));
    if (key !== "" && (parent.closest("td, pre") ?? !isTimestamp(text, hasTime))) {
      items.push({ nodes: run, tag: "", key });
    }
    run = [];
  };
  for (const node of parent.childNodes) {
    if (node instanceof Element && (node.matches(BLOCKS) || node.querySelector(BLOCKS))) {
      endRun();
      const key = isTheme(node)
        ? ""
        : itemsOf(node)
            .map((item) => item.key)
            .join("\n");
      // An empty cell keeps the others in their columns.
      if (key !== "" || (node.matches("td, th") && !isTheme(node))) {
        items.push({ nodes: [node], tag: node.tagName, key: `${node.tagName} ${key}` });
      }
    } else {
      run.push(node);
    }
  }
  endRun();
  return items;
}

function comparable({ nodes, tag }: Item): Comparable {
  const words = tokensIn(nodes, false)
    .map(({ text }) => text)
    .filter((text) => /[\p{L}\p{N}]/u.test(text));
  return { kind: tag, words: new Set(words) };
}

function markWhole(nodes: readonly Node[], tag: "ins" | "del", isCode: boolean): void {
  wrap(tokensIn(nodes, isCode), tag);
  for (const node of nodes) {
    if (node instanceof Element && node.matches(BLOCKS)) {
      node.setAttribute("data-edge-change", tag);
    }
  }
}

/** Changes `now`, so that it shows what `before` had too. */
export function markChanges(before: Element, now: Element): void {
  const [old, fresh] = [itemsOf(before), itemsOf(now)];
  const isCode = isCodeIn(now);
  // Marking splits text nodes, so an empty node that does not move holds each item's position.
  const places = fresh.map(({ nodes: [first] }) => now.insertBefore(new Comment(), first ?? null));
  const end = now.insertBefore(new Comment(), fresh.at(-1)?.nodes.at(-1)?.nextSibling ?? null);
  const showRemoved = ({ nodes }: Item, at: number): void => {
    const copies = nodes.map((node) => document.importNode(node, true));
    (places[at] ?? end).before(...copies);
    for (const copy of copies.filter((node) => node instanceof Element)) {
      [copy, ...copy.querySelectorAll("[id]")].forEach((named) => {
        named.removeAttribute("id");
      });
    }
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
        markChanges(was, is);
      } else {
        markWords(tokensIn(item.nodes, isCode), tokensIn(other.nodes, isCode));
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
