// Compares a page's two forms. What it gives holds hashes and no text, since a change of theme has it kept for every page.
import { diffArrays } from "diff";
import { hash32 } from "../../shared/format/hash.ts";
import { withoutDigits } from "../../shared/previews/markup.ts";
import { type Layout, proseIn } from "./layout.ts";
import { boxesAround, type Unit } from "./units.ts";

/** A unit that only one of the two forms has. */
export interface Edit {
  isAdded: boolean;
  /** The same for this edit on any page, whatever its figures. */
  id: number;
  /** Edits that stand together have one number. */
  hunk: number;
  line: number;
  /** It lies within the page's content. */
  isInside: boolean;
  /** It lies among what an author wrote. */
  isProse: boolean;
  /** Its figures, if they may be a build's time or commit. */
  stamp: string | undefined;
  /** The places of the blocks around it, from its own outwards. */
  places: number[];
  /** Those of them that are slots. */
  slots: Slot[];
  /** It is a link that a theme would make, or drop, because of another change in this preview. */
  isKnockOn: boolean;
  /** Hashes, or 0 if it has none. `words` is its text without the spaces. */
  facets: Record<"markup" | "words" | "text" | "links" | "images" | "shape", number>;
}

export interface Slot {
  place: number;
  isInside: boolean;
  isNav: boolean;
}

export interface Form {
  units: Unit[];
  layout: Layout;
  /** Whether a link of this form leads to a page that came, went or was renamed. */
  leadsToNews: (link: string) => boolean;
}

/** Past this, the two forms are compared as sets. */
const MAX_EDITS = 1000;

/** A year, a time of day, or a commit. */
const STAMP = /<time\b|\b20\d\d\b|\d:\d\d|\b(?=[a-f]*\d)[\da-f]{7,}\b/;

/** The words of `key` that are left when those that both start and end with are taken off. */
function unshared(key: string, other: string): string {
  const [own = [], theirs = []] = [key, other].map((text) => text.split(/\b/));
  const shared = (a: string[], b: string[]): number =>
    [...a, undefined].findIndex((word, index) => word === undefined || word !== b[index]);
  const start = shared(own, theirs);
  const end = shared(own.slice(start).reverse(), theirs.slice(start).reverse());
  return own.slice(start, own.length - end).join("");
}

/** The units that differ, with a number that is the same for those that stand together. */
function differences(before: Unit[], now: Unit[]): [unit: Unit, isAdded: boolean, hunk: number][] {
  const changes = diffArrays(before, now, {
    comparator: (a, b) => a.key === b.key,
    maxEditLength: MAX_EDITS,
  });
  if (changes) {
    let hunk = 0;
    return changes.flatMap(({ added, removed, value }) => {
      hunk += Number(!added && !removed);
      return added || removed
        ? value.map((unit): [Unit, boolean, number] => [unit, added, hunk])
        : [];
    });
  }
  const lacking = (units: Unit[], others: Unit[]): Unit[] => {
    const keys = new Set(others.map(({ key }) => key));
    const own = units.filter(({ key }) => !keys.has(key));
    // If there are none, the order has changed.
    return own.length > 0 ? own : units.filter(({ key }, index) => key !== others[index]?.key);
  };
  return [
    ...lacking(before, now).map((unit): [Unit, boolean, number] => [unit, false, 0]),
    ...lacking(now, before).map((unit): [Unit, boolean, number] => [unit, true, 0]),
  ];
}

export function editsBetween(before: Form, now: Form): Edit[] {
  const hashOf = (text: string): number => (text === "" ? 0 : hash32(text));
  const isSlot = (place: number): boolean =>
    now.layout.slots.has(place) ||
    (!now.layout.filled.has(place) && before.layout.slots.has(place));
  const all = differences(before.units, now.units);
  const prose = new Set([before, now].flatMap(({ units, layout }) => [...proseIn(units, layout)]));
  const byLine = new Map(
    all.map(([unit, isAdded, hunk]) => [`${isAdded} ${hunk} ${unit.line}`, unit]),
  );
  return all.map(([unit, isAdded, hunk]) => {
    const { layout, leadsToNews } = isAdded ? now : before;
    const boxes = boxesAround(unit.box);
    const depth = boxes.indexOf(layout.content);
    // A theme's line may hold the page's title or path beside what has changed, as an "Edit this page" link does.
    const twin =
      unit.text === "" || prose.has(unit)
        ? undefined
        : byLine.get(`${!isAdded} ${hunk} ${unit.line}`);
    const isRepeated = layout.repeated.has(unit.line);
    const difference = twin ? unshared(unit.key, twin.key) : unit.key;
    const known = twin && !isRepeated ? difference : `${unit.line} ${withoutDigits(difference)}`;
    return {
      isAdded,
      id: hash32(`${isAdded} ${unit.box.place} ${known}`),
      isProse: prose.has(unit),
      stamp: STAMP.test(unit.key) ? unit.key.replace(/\D+/g, "") : undefined,
      hunk,
      line: unit.text === "" ? 0 : unit.line,
      isInside: depth !== -1,
      places: boxes.map(({ place }) => place),
      slots: boxes
        .filter(({ place }) => isSlot(place))
        .map(({ place, tag }) => ({ place, isInside: depth !== -1, isNav: tag === "nav" })),
      // Beside the content, links within the page are its table of contents.
      isKnockOn: unit.links.some((link) =>
        link.startsWith("#") ? depth === -1 : leadsToNews(link),
      ),
      facets: {
        markup: hashOf(unit.key),
        words: hashOf(unit.text.replace(/\s+/g, "")),
        text: hashOf(unit.text),
        links: hashOf(unit.links.join(" ")),
        images: hashOf(unit.images.join(" ")),
        shape: hashOf(unit.shape),
      },
    };
  });
}
