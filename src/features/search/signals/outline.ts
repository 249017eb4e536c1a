import { hash32 } from "../../../shared/format/hash.ts";
import { urlStem } from "../../../shared/format/url-stem.ts";
import { decodePath, encodePath, NO_ORIGIN } from "../../../shared/urls.ts";
import { mayAppear } from "../../../shared/visibility.ts";
import { FolderCache, parseUrl, withoutAnchor } from "../../../site/links.ts";
import type { Block, Link } from "../../../site/page/blocks.ts";
import type { Extracted } from "../../../site/page/extract.ts";
import type { TextBlock } from "../../../site/page/passages.ts";
import { Region } from "../../../site/page/regions.ts";
import {
  fingerprintOfDescription,
  fingerprintOfTeaser,
  hasNoLetters,
  openingsOfText,
  withoutFigures,
} from "./fingerprints.ts";

/** A summary of a page, with enough to compare it with the others without parsing it again. It is stored as JSON. */
export interface Outline {
  title: string;
  type: string;
  language: string;
  isDated?: true;
  /** A hash of its date, type, tags and boost. */
  traits: number;
  /** Whether search lists it. An unlisted page still matters if it redirects, since links to it count for its destination. */
  listed: boolean;
  /** The titles that its front matter gives as its grandparent and parent. */
  parents?: string[];
  /** This and the targets in `links` are `urlStem`s: from the host's root if they start with a slash, else from the mount. */
  canonical?: string;
  /** Two lines for each link: its target, then its text. One string is smaller than an array, and quicker to pass between threads. */
  links: string;
  /** Fingerprints of its description, and of the ways in which a teaser of it may start. */
  description: number;
  openings: number[];
  /** `Blocks`, in base64. */
  blocks: string;
}

export const BlockFlag = {
  heading: 1,
  /**
   * Content, however many pages repeat it: code, an item of a list, or what the site marked as content.
   * It is never taken for the theme's.
   */
  meant: 2,
  /** It is one link, and at most a date. */
  entry: 4,
  /** More than half link text, or a byline with a date or a reading time. */
  label: 8,
} as const;

const CELLS = 3;
const MAX_SIZE = 0xfff;
const MAX_LINKS = 2000;
/** Longer link text is a sentence or a card, so it is not taken as a name for its target. */
const MAX_NAME_LENGTH = 100;
const OPENING_BLOCKS = 3;
/** Stands for the mount while a relative link is resolved. */
const MOUNT = "/~/";
const SPACE = /\s/;
const NO_LINKS: Link[] = [];

/**
 * A page's blocks of text, three 32-bit cells each:
 *
 *   fingerprint │ fingerprint of its opening, after any link │ the link that leads it, from 1 (16 bits), size (12), flags (4)
 */
export class Blocks {
  readonly count: number;
  private readonly cells: Uint32Array;

  constructor(encoded: string) {
    this.cells = new Uint32Array(new Uint8Array(Buffer.from(encoded, "base64")).buffer);
    this.count = this.cells.length / CELLS;
  }

  fingerprint(block: number): number {
    return this.cells[block * CELLS] ?? 0;
  }

  opening(block: number): number {
    return this.cells[block * CELLS + 1] ?? 0;
  }

  /** An index into the outline's links, or -1. */
  link(block: number): number {
    return ((this.cells[block * CELLS + 2] ?? 0) >>> 16) - 1;
  }

  size(block: number): number {
    return ((this.cells[block * CELLS + 2] ?? 0) >>> 4) & MAX_SIZE;
  }

  has(block: number, flag: number): boolean {
    return ((this.cells[block * CELLS + 2] ?? 0) & flag) !== 0;
  }
}

/** For each of the page's links: `target`, or `name`. */
export function linksOf({ links }: Outline, part: "target" | "name"): string[] {
  return links === ""
    ? []
    : links.split("\n").filter((_, line) => line % 2 === Number(part === "name"));
}

/** Numbers each pair of a target and a name, from 1. */
class LinkList {
  readonly lines: string[] = [];
  count = 0;
  private readonly numbers = new Map<string, Map<string, number>>();

  numberOf(target: string, name: string): number {
    let byName = this.numbers.get(target);
    if (!byName) {
      this.numbers.set(target, (byName = new Map<string, number>()));
    }
    let number = byName.get(name);
    if (number === undefined) {
      byName.set(name, (number = ++this.count));
      this.lines.push(target, name);
    }
    return number;
  }
}

export function outlineOf(page: Extracted, listed: boolean): Outline {
  const { content, details } = page;
  const targetOf = resolverFor(page);
  const links = new LinkList();
  const blocks = listed ? page.blocks : [];
  const cells = new Uint32Array(blocks.length * CELLS);
  let cell = 0;
  let sinceEntry = 0;
  for (const block of blocks) {
    const { text } = block;
    let leading = 0;
    let rest = text;
    for (const link of block.links ?? NO_LINKS) {
      const target = links.count < MAX_LINKS ? targetOf(link[0]) : undefined;
      if (target === undefined) {
        continue;
      }
      const name = SPACE.test(link[1]) ? link[1].replace(/\s+/g, " ").trim() : link[1];
      const number = links.numberOf(target, name.length > MAX_NAME_LENGTH ? "" : name);
      const at = leading === 0 && name !== "" ? text.indexOf(name) : -1;
      if (at === 0 || (at > 0 && at < MAX_NAME_LENGTH && hasNoLetters(text.slice(0, at)))) {
        leading = number;
        rest = text.slice(at + name.length);
      }
    }
    const isEntry = leading > 0 && rest.length < MAX_NAME_LENGTH && hasNoLetters(rest);
    const steady = withoutFigures(text);
    const flags = flagsOf(block, steady !== text) | (isEntry ? BlockFlag.entry : 0);
    // A teaser is among the first blocks after a link or a heading.
    sinceEntry = leading > 0 || block.heading ? 0 : sinceEntry + 1;
    const mayTease = (sinceEntry <= OPENING_BLOCKS || block.links) && block.kinds[0]?.[0] !== 0;
    cells[cell++] = hash32(steady);
    cells[cell++] = mayTease ? fingerprintOfTeaser(rest) : 0;
    cells[cell++] = (leading << 16) | (Math.min(text.length, MAX_SIZE) << 4) | flags;
  }
  const parents = [details.nav?.grandparent, details.nav?.parent].filter(
    (title) => title !== undefined,
  );
  return {
    title: mayAppear(details, "review") ? details.title : "",
    type: details.type ?? "page",
    language: content.facet.language,
    isDated: content.date !== undefined || undefined,
    traits: hash32(
      JSON.stringify([content.date, content.kind, { ...content.facet, language: "" }]),
    ),
    listed,
    parents: parents.length > 0 ? parents : undefined,
    canonical: page.canonical === undefined ? undefined : targetOf(page.canonical),
    links: links.lines.join("\n"),
    description: fingerprintOfDescription(content.description),
    openings: openingsOf(content.description, blocks),
    blocks: Buffer.from(cells.buffer).toString("base64"),
  };
}

function flagsOf(
  { text, kinds, heading, linked, isItem, regions }: Block,
  hasFigures: boolean,
): number {
  const isLabel = linked * 2 > text.length || hasFigures;
  const isMeant =
    kinds.some((change) => change[1] !== "concept") ||
    (!isLabel && (isItem || (regions & Region.marked) !== 0));
  return (
    (heading ? BlockFlag.heading : 0) |
    (isMeant ? BlockFlag.meant : 0) |
    (isLabel ? BlockFlag.label : 0)
  );
}

/** A teaser is the description, an early paragraph, or the text from the top with its paragraphs run together. */
function openingsOf(description: string, blocks: readonly TextBlock[]): number[] {
  const early = blocks.slice(0, OPENING_BLOCKS * 3);
  const paragraphs = early.filter(({ heading }) => !heading).map(({ text }) => text);
  const joined = early
    .slice(0, OPENING_BLOCKS)
    .map(({ text }) => text)
    .join(" ");
  const candidates = [description, joined, ...paragraphs]
    .map(openingsOfText)
    .filter(({ length }) => length > 0);
  return [...new Set(candidates.slice(0, OPENING_BLOCKS + 2).flat())];
}

const targets = new FolderCache<string>();

/** Resolves a page's links to targets. Absolute links count too if they have the host of the page's canonical URL. */
function resolverFor({
  content,
  canonical,
  base,
}: Extracted): (href: string) => string | undefined {
  const own = NO_ORIGIN + MOUNT + encodePath(content.path);
  const from = parseUrl(base ?? "", own)?.href ?? own;
  const { host } = parseUrl(canonical ?? "", from) ?? new URL(from);
  const hosts = [new URL(from).host, host];
  const resolve = (href: string): string | undefined => {
    const url = parseUrl(href, from);
    const path = url && hosts.includes(url.host) ? decodePath(url.pathname) : undefined;
    if (path === undefined || path.includes("\n")) {
      return undefined;
    }
    return path.startsWith(MOUNT)
      ? urlStem(path.slice(MOUNT.length - 1)).slice(1)
      : urlStem(path) || "/";
  };
  const remembered = targets.resolver(from, resolve, host);
  return (href) => remembered(withoutAnchor(href));
}
