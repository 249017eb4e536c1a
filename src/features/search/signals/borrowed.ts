// A listing repeats other pages: their titles as links, their teasers, or their whole text. Each such
// block counts only for the page that it came from.
import { fingerprintOfText, lettersOf } from "./fingerprints.ts";
import type { LinkedPage } from "./linked-pages.ts";
import { BlockFlag, linksOf, type Outline } from "./outline.ts";

/** A page is a listing only if more than this share of its text comes from other pages. Otherwise all its text is indexed. */
const MIN_BORROWED_SHARE = 1 / 3;
/** An opening or a title that more pages have identifies none of them. */
const MAX_OWNERS = 12;
const MIN_QUOTED_SIZE = 12;

export interface Borrowing {
  /** Indexes of the page's blocks. */
  blocks: Set<number>;
  /** It lists posts or teasers. A list of bare links to undated pages is no archive, since it may be a section's table of contents. */
  isArchive: boolean;
}

/** For each page that is a listing, what it borrows. */
export function findBorrowed(pages: readonly LinkedPage[]): Map<LinkedPage, Borrowing> {
  const sources = new Sources(pages);
  const listings = new Map<LinkedPage, Borrowing>();
  for (const page of pages) {
    const { blocks } = page;
    const borrowing: Borrowing = { blocks: new Set(), isArchive: false };
    const listed = new Set<LinkedPage>();
    const names = linksOf(page.outline, "name");
    let spare = 0;
    for (let block = 0; block < blocks.count; block++) {
      spare += blocks.size(block) * (1 - MIN_BORROWED_SHARE);
    }
    /** The pages that the last link or heading named. */
    let named: readonly LinkedPage[] = [];
    // `spare` is how much more text of its own the page may have and still be a listing. Once that is used up, the rest is skipped.
    for (let block = 0; block < blocks.count && spare > 0; block++) {
      const target = page.targets[blocks.link(block)];
      const titled = target ? [target] : sources.titledBy(page, block);
      named = titled.length > 0 ? titled : named;
      const isTitle =
        target !== undefined &&
        blocks.has(block, BlockFlag.entry) &&
        isTitleOf(target, names[blocks.link(block)] ?? "");
      const source = isTitle ? target : sources.sourceOf(page, block, named);
      spare -= source ? 0 : blocks.size(block);
      if (source) {
        borrowing.blocks.add(block);
        borrowing.isArchive ||= !isTitle || source.outline.isDated === true;
        listed.add(source);
      }
    }
    // Two pages may share a paragraph with neither being a list.
    const isList = listed.size > 1 || page.targets.some((target) => target && listed.has(target));
    if (isList && spare > 0) {
      listings.set(page, borrowing);
    }
  }
  return listings;
}

/** A title may have the site's name after it. */
function isTitleOf({ outline: { title } }: LinkedPage, name: string): boolean {
  return (
    title === name ||
    (Math.abs(title.length - name.length) < MIN_QUOTED_SIZE &&
      lettersOf(title) === lettersOf(name)) ||
    title.startsWith(`${name} | `) ||
    title.startsWith(`${name} - `)
  );
}

class Sources {
  private readonly byTitle: Map<number, LinkedPage[]>;
  private readonly byOpening: Map<number, LinkedPage[]>;
  private readonly fingerprints = new Map<LinkedPage, Uint32Array>();
  private readonly mentions = new Map<LinkedPage, Map<LinkedPage, number>>();

  constructor(pages: readonly LinkedPage[]) {
    this.byTitle = ownersOf(pages, ({ title }) => [fingerprintOfText(title)]);
    this.byOpening = ownersOf(pages, ({ openings }) => openings);
  }

  /** The other pages whose title this heading is. */
  titledBy(page: LinkedPage, block: number): readonly LinkedPage[] {
    const isHeading = page.blocks.has(block, BlockFlag.heading);
    return (
      (isHeading ? this.byTitle.get(page.blocks.fingerprint(block)) : undefined)?.filter(
        (other) => other !== page,
      ) ?? []
    );
  }

  /** The page that a block was copied from: one of `named` that has the same block, or else one whose text starts as the block does. */
  sourceOf(page: LinkedPage, block: number, named: readonly LinkedPage[]): LinkedPage | undefined {
    const { blocks } = page;
    if (blocks.size(block) < MIN_QUOTED_SIZE) {
      return undefined;
    }
    return (
      named.find(
        (other) => this.holds(other, blocks.fingerprint(block)) && this.isSource(other, page),
      ) ?? this.byOpening.get(blocks.opening(block))?.find((other) => this.isSource(other, page))
    );
  }

  /**
   * Whether text that two pages share belongs to `source`. It belongs to the dated one, or else to the
   * one that the other refers to more prominently.
   */
  private isSource(source: LinkedPage, page: LinkedPage): boolean {
    if (source.outline.title === page.outline.title) {
      return false;
    }
    if (source.outline.isDated !== page.outline.isDated) {
      return source.outline.isDated === true;
    }
    const level = this.mention(page, source);
    return level > 0 && level > this.mention(source, page);
  }

  /** 3 for a heading that names the other page, 2 for a link that starts a block, 1 for any other link. */
  private mention(page: LinkedPage, other: LinkedPage): number {
    let levels = this.mentions.get(page);
    if (!levels) {
      const { blocks, targets } = page;
      levels = new Map(
        targets.filter((target) => target !== undefined).map((target) => [target, 1]),
      );
      for (let block = 0; block < blocks.count; block++) {
        const target = targets[blocks.link(block)];
        for (const named of target ? [target] : this.titledBy(page, block)) {
          levels.set(
            named,
            Math.max(levels.get(named) ?? 0, blocks.has(block, BlockFlag.heading) ? 3 : 2),
          );
        }
      }

      this.mentions.set(page, levels);
    }
    return levels.get(other) ?? 0;
  }

  private holds(page: LinkedPage, fingerprint: number): boolean {
    const { blocks } = page;
    const sorted =
      this.fingerprints.get(page) ??
      new Uint32Array(blocks.count).map((_, block) => blocks.fingerprint(block)).sort();
    this.fingerprints.set(page, sorted);
    let low = 0;
    for (let high = sorted.length; low < high;) {
      const middle = (low + high) >>> 1;
      if ((sorted[middle] ?? 0) < fingerprint) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return sorted[low] === fingerprint;
  }
}

function ownersOf(
  pages: readonly LinkedPage[],
  keysOf: (outline: Outline) => number[],
): Map<number, LinkedPage[]> {
  const owners = new Map<number, LinkedPage[]>();
  for (const page of pages) {
    for (const key of keysOf(page.outline)) {
      const known = owners.get(key) ?? [];
      known.push(page);
      owners.set(key, known);
    }
  }
  for (const [key, known] of owners) {
    if (known.length > MAX_OWNERS) {
      owners.delete(key);
    }
  }
  return owners;
}
