// Tells the theme's edits from a page's own, by what the rest of the site has. An edit is the theme's if
//   - most pages have it too, as with a new footer. Among an author's prose, only a build's time or commit can be; or
//   - it is in a slot that other pages have, and that slot has changed on most of them, or follows a page that came or went,
//     as menus, "next" links and related posts do.
// Whatever is in doubt is the page's own.
import { groupBy } from "../../base/batches.ts";
import type { Edit, Slot } from "./edits.ts";
import type { Layout } from "./layout.ts";

export interface EditedPage {
  edits: Edit[];
  /** The place of its content. */
  content: number;
  isMoved: boolean;
}

/** How many of the pages that could have an edit must have it. Amid the content it takes more. */
const MOST = { inside: 0.8, outside: 0.5 };
const MIN_PAGES = { inside: 3, outside: 2 };
/** Fewer pages with one edit may be an author's doing, even if no other page has that element. */
const MANY_PAGES = 10;

class Tally {
  private readonly counts = new Map<number, number>();

  add(keys: Iterable<number>, weight = 1): void {
    for (const key of new Set(keys)) {
      this.counts.set(key, this.of(key) + weight);
    }
  }

  of(key: number): number {
    return this.counts.get(key) ?? 0;
  }
}

/** Only so many of the commonest hunks are looked for on every page. */
const MAX_COMMON_HUNKS = 30;

/** The hunks that more than one page has, each as it is on the first of those. */
function repeatedHunks(pages: readonly EditedPage[]): { page: EditedPage; hunk: Edit[] }[] {
  const all = pages.flatMap((page) =>
    [...groupBy(page.edits, ({ hunk }) => String(hunk)).values()].flatMap((edits) => {
      const stamps = stampsIn(edits);
      const hunk = edits.filter((edit) => !edit.isProse || stamps.includes(edit));
      return hunk.length > 0 ? [{ page, hunk }] : [];
    }),
  );
  return [...groupBy(all, ({ hunk }) => hunk.map(({ id }) => id).join()).values()]
    .filter(({ length }) => length > 1)
    .sort((a, b) => b.length - a.length)
    .slice(0, MAX_COMMON_HUNKS)
    .flatMap((alike) => alike.slice(0, 1));
}

/** The edits of a hunk that put one time or commit for another. */
function stampsIn(hunk: readonly Edit[]): Edit[] {
  const stamps = hunk.filter(({ stamp }) => stamp !== undefined);
  const [gone, added] = [false, true].map((side) =>
    stamps.flatMap(({ isAdded, stamp }) => (isAdded === side ? [stamp] : [])).join(),
  );
  return gone && added && gone !== added ? stamps : [];
}

/** A page's own edits may stand right beside a common hunk, so that is looked for among all of them. */
function hasHunk(ids: ReadonlySet<number>, hunk: readonly Edit[]): boolean {
  return hunk.every(({ id }) => ids.has(id));
}

const idsOf = ({ edits }: EditedPage): Set<number> => new Set(edits.map(({ id }) => id));

export class Theme {
  private pages = 0;
  private readonly withPlace = new Tally();
  private readonly withSlot = new Tally();
  private readonly withEditedSlot = new Tally();
  /** The hunks that most pages have. */
  private common: Edit[][] = [];

  /** `weight` is how many pages it stands for. */
  see({ places, slots }: Layout, weight = 1): void {
    this.pages += weight;
    this.withPlace.add(places, weight);
    this.withSlot.add(slots, weight);
  }

  /** A page that only one release has shows where the theme's slots are, and cannot have been edited. */
  seeSlots({ slots }: Layout): void {
    this.withSlot.add(slots);
  }

  /** Once every page has been seen. */
  learn(pages: readonly EditedPage[]): void {
    for (const page of pages) {
      this.withEditedSlot.add(page.edits.flatMap(({ slots }) => slots.map(({ place }) => place)));
    }
    const ids = pages.map(idsOf);
    this.common = repeatedHunks(pages)
      .filter(({ page, hunk }) => {
        const count = ids.filter((own) => hasHunk(own, hunk)).length;
        const isStamp = stampsIn(hunk).length === hunk.length;
        return hunk.every(({ isInside, places: [place = 0] }) =>
          this.isMost(count, { place, isInside }, page, isStamp),
        );
      })
      .map(({ hunk }) => hunk);
  }

  /** Whether another page has this slot too. */
  has(slot: number): boolean {
    return this.withSlot.of(slot) >= MIN_PAGES.outside;
  }

  /** A page's own edits, and the places and lines of the others. */
  split(page: EditedPage): { own: Edit[]; theme: number[] } {
    const { edits } = page;
    const slots = new Set(
      edits.flatMap((edit) =>
        edit.slots.filter((slot) => this.explains(slot, edit, page)).map(({ place }) => place),
      ),
    );
    const ids = idsOf(page);
    const common = new Set(
      this.common.filter((hunk) => hasHunk(ids, hunk)).flatMap((hunk) => hunk.map(({ id }) => id)),
    );
    const rest = edits.filter(({ places }) => !places.some((place) => slots.has(place)));
    const isCommon = ({ id, isProse, stamp }: Edit): boolean =>
      common.has(id) && (!isProse || stamp !== undefined);
    const lines = rest.filter((edit) => isCommon(edit) && edit.line !== 0).map(({ line }) => line);
    return { own: rest.filter((edit) => !isCommon(edit)), theme: [...slots, ...lines] };
  }

  private explains(slot: Slot, { isKnockOn }: Edit, page: EditedPage): boolean {
    const { place, isInside, isNav } = slot;
    if (this.isMost(this.withEditedSlot.of(place), slot, page)) {
      return true;
    }
    return isInside
      ? isKnockOn &&
          this.has(place) &&
          (isNav || this.withSlot.of(place) >= this.withPlace.of(page.content) / 2)
      : this.has(place) && (isKnockOn || isNav || page.isMoved);
  }

  private isMost(
    count: number,
    { place, isInside }: Omit<Slot, "isNav">,
    page: EditedPage,
    isStamp = false,
  ): boolean {
    const alike = this.withPlace.of(page.content);
    if (isInside) {
      const least = Math.max(Math.min(MIN_PAGES.inside, this.pages), MIN_PAGES.outside);
      return count >= Math.max(least, alike * MOST.inside);
    }
    const least = isStamp ? 0 : Math.min(MANY_PAGES, alike * MOST.outside);
    return count >= Math.max(MIN_PAGES.outside, least, this.withPlace.of(place) * MOST.outside);
  }
}
