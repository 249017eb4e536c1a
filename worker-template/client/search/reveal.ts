// Brings the words that a result showed into view. Its link leads at best to their section's heading, which may be far
// above them.
import { decodePath } from "../../../src/shared/urls.ts";

/** What a result showed. */
export interface Quote {
  /** The section's heading, or "". */
  section: string;
  /** The excerpt from its first match on, and what came before that. Empty if only the heading matched. */
  words: string;
  before: string;
}

/** How many characters must match, tried in turn: a theme's scripts may have added to the text, or taken from it. */
const CONTEXTS = [60, 20, 8];
/** The next three are parts of the screen's height. Words that lie this near their anchor are left to the browser. */
const NEAR = 0.6;
/** Words that are lower than this are scrolled up to `PLACE`. */
const LOWEST = 0.8;
const PLACE = 0.35;
const BY_READER = ["wheel", "touchmove", "keydown", "pointerdown"];

/** The index and the page differ in white space, so none is compared. */
const squeezed = (text: string | null): string => text?.replace(/[\s…\u00ad\u200b]/g, "") ?? "";

function rangeOf(
  nodes: Text[],
  { section, words, before }: Quote,
  anchor?: Element,
): Range | undefined {
  const texts = nodes.map(({ data }) => squeezed(data));
  const all = texts.join("");
  const heading =
    anchor ??
    nodes
      .map(({ parentElement }) => parentElement?.closest("h1, h2, h3, h4, h5, h6, [role=heading]"))
      .find((node) => node && section !== "" && isHeadingOf(node, section));
  const first = nodes.findIndex(
    (node) => heading && heading.compareDocumentPosition(node) & Node.DOCUMENT_POSITION_FOLLOWING,
  );
  const start = texts.slice(0, Math.max(first, 0)).join("").length;
  const [lead, rest] = [squeezed(before), squeezed(words)];
  const places = (rest === "" ? [] : CONTEXTS).flatMap((length) =>
    [lead.slice(-length), ""].flatMap((context) =>
      [start, 0]
        .map((from) => all.indexOf(context + rest.slice(0, length), from))
        .flatMap((found) => (found === -1 ? [] : found + context.length)),
    ),
  );
  let offset = places[0] ?? (first === -1 ? Infinity : start);
  for (const [index, node] of nodes.entries()) {
    const { length } = texts[index] ?? "";
    if (offset < length) {
      const at = [...node.data.matchAll(/[^\s…\u00ad\u200b]/g)][offset]?.index ?? 0;
      const range = new Range();
      range.setStart(node, at);
      range.setEnd(node, at + node.data.slice(at).search(/(?<=.)\s|$/));
      return range;
    }
    offset -= length;
  }
  return undefined;
}

/** A theme may add a link's sign to a heading. */
function isHeadingOf({ textContent }: Element, section: string): boolean {
  const letters = (text: string): string => text.replace(/[^\p{L}\p{N}]/gu, "");
  return letters(textContent) === letters(section);
}

/** As by a header that stays at the top of the screen. */
function isCovered(range: Range): boolean {
  const { left, top } = range.getBoundingClientRect();
  const front = document.elementFromPoint(left + 1, top + 1);
  return front !== null && !range.intersectsNode(front);
}

function scrollTo(range: Range, anchor?: Element): void {
  const parents: Element[] = [];
  for (let node = range.startContainer.parentElement; node; node = node.parentElement) {
    parents.push(node);
    if (node instanceof HTMLDetailsElement) {
      node.open = true;
    }
  }
  // Words in a tab that is not shown have no place, so what holds them stands in.
  const shown = [range, ...parents].find((one) => one.getClientRects().length > 0) ?? range;
  const screen = visualViewport;
  const height = screen?.height ?? innerHeight;
  const gap =
    shown.getBoundingClientRect().top - (anchor?.getBoundingClientRect().top ?? -Infinity);
  const isNear = gap >= 0 && gap < height * NEAR;
  for (const parent of parents) {
    const isPage = parent === document.scrollingElement;
    const box = isPage
      ? new DOMRect(screen?.offsetLeft, screen?.offsetTop, screen?.width ?? innerWidth, height)
      : parent.getBoundingClientRect();
    const { top, bottom, left, right } = shown.getBoundingClientRect();
    const isOut =
      anchor && isPage
        ? !isNear
        : top < box.top || bottom > box.top + box.height * (isPage ? LOWEST : 1);
    const by = {
      top: isOut || (isPage && isCovered(range)) ? top - box.top - box.height * PLACE : 0,
      left: left < box.left || right > box.right ? left - box.left - box.width * PLACE : 0,
    };
    if (by.top || by.left) {
      (isPage ? window : parent).scrollBy({ ...by, behavior: "instant" });
    }
  }
}

/** `nodes` are those of the page's content. */
export function reveal(nodes: Text[], quote: Quote): void {
  // `:target` may not match until the page has loaded.
  const anchor = document.getElementById(decodePath(location.hash.slice(1)) ?? "") ?? undefined;
  const range = rangeOf(nodes, quote, anchor);
  if (!range) {
    return;
  }
  scrollTo(range, anchor);
  // Images move the text as they load, and the browser then goes to the anchor again.
  const untouched = new AbortController();
  for (const type of BY_READER) {
    addEventListener(
      type,
      () => {
        untouched.abort();
      },
      { signal: untouched.signal, passive: true },
    );
  }
  const again = (): void => {
    setTimeout(() => {
      if (!untouched.signal.aborted) {
        scrollTo(range, anchor);
      }
    });
  };
  for (const type of anchor ? ["load", "scrollend"] : ["load"]) {
    addEventListener(type, again, { signal: untouched.signal, once: true });
  }
}
