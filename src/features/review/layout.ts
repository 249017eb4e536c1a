// Finds, by the lines that the site's pages repeat, where a page's own text lies and which of its elements may be the theme's.
import { type Box, boxesAround, MAX_LABEL_LENGTH, type Unit } from "./units.ts";

export interface Layout {
  /** The element that the layout puts the page's content in. */
  content: Box;
  /** The places of named elements that hold links or repeated lines, and next to no text of the page's own. */
  slots: Set<number>;
  places: Set<number>;
  /** Those of them that hold more than a label. The last page's "Next:" does not. */
  filled: Set<number>;
  /** The lines that many of the site's pages have. */
  repeated: ReadonlySet<number>;
}

/** An element with this much of its parent's text is where the content lies. */
const CONTENT_SHARE = 0.7;
const PROSE = /^(?:p|h[2-6]|ul|ol|dl|pre|table|blockquote|figure|details)$/;

interface Lengths {
  own: number;
  repeated: number;
  linked: number;
}

function lengthsOf(units: readonly Unit[], repeated: ReadonlySet<number>): Map<Box, Lengths> {
  const lengths = new Map<Box, Lengths>();
  for (const { box, text, line, isLink } of units) {
    const unlinked = repeated.has(line) ? "repeated" : "own";
    for (const outer of boxesAround(box)) {
      const sums = lengths.get(outer) ?? { own: 0, repeated: 0, linked: 0 };
      sums[isLink ? "linked" : unlinked] += text.length;
      lengths.set(outer, sums);
    }
  }
  return lengths;
}

/** Goes down from the page's main element, while one child has nearly all its own text and no prose stands beside that. */
function contentIn(lengths: ReadonlyMap<Box, Lengths>): Box {
  const boxes = [...lengths.keys()];
  const own = (box: Box): number => lengths.get(box)?.own ?? 0;
  let content = boxes.find(({ isMain }) => isMain) ?? boxes.find(({ parent }) => !parent);
  while (content) {
    const outer = content;
    const children = boxes.filter((box) => box.parent === outer && own(box) > 0);
    const next = children.find((box) => own(box) >= own(outer) * CONTENT_SHARE);
    if (!next || children.some((box) => PROSE.test(box.tag) && (box === next || !box.isNamed))) {
      return outer;
    }
    content = next;
  }
  return { tag: "body", place: 0, isNamed: false, isMain: false };
}

export function layoutOf(units: readonly Unit[], repeatedLines: ReadonlySet<number>): Layout {
  const lengths = lengthsOf(units, repeatedLines);
  const content = contentIn(lengths);
  const holders = boxesAround(content);
  const [places, filled, others] = [new Set<number>(), new Set<number>(), new Set<number>()];
  for (const [box, { own, repeated, linked }] of lengths) {
    // Amid the content, repeated text may be the author's, as a note that many pages include is.
    const isBorrowed = boxesAround(box).includes(content)
      ? linked > 0 && own + repeated <= linked
      : own <= linked / 2;
    places.add(box.place);
    if (own + repeated + linked > MAX_LABEL_LENGTH) {
      filled.add(box.place);
    }
    if (!box.isNamed || !isBorrowed || holders.includes(box)) {
      others.add(box.place);
    }
  }
  const slots = new Set([...places].filter((place) => !others.has(place)));
  return { content, places, filled, slots, repeated: repeatedLines };
}

/** What an author wrote: the content's plain paragraphs, lists and the like, and all that stands between its own lines. */
export function proseIn(units: readonly Unit[], { content, repeated }: Layout): Set<Unit> {
  const inside = units.filter(({ box }) => boxesAround(box).includes(content));
  const isPlain = ({ box }: Unit): boolean => {
    const outermost = boxesAround(box).find(({ parent }) => parent === content) ?? content;
    return PROSE.test(outermost.tag) && (!outermost.isNamed || outermost.tag.startsWith("h"));
  };
  const isOwn = (unit: Unit): boolean =>
    isPlain(unit) && unit.text !== "" && !repeated.has(unit.line);
  const [first, last] = [inside.findIndex(isOwn), inside.findLastIndex(isOwn)];
  return new Set(inside.filter((unit, index) => isPlain(unit) || (index > first && index < last)));
}
