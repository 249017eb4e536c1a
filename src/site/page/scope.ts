import { type Kind, KINDS } from "../../shared/format/search/text.ts";
import type { Tag } from "../html/tag.ts";
import { Hint } from "./hints.ts";

export interface Heading {
  level: number;
  anchor: string;
}

/** What an element passes on to the text within it. */
export interface Scope {
  regions: number;
  ignored: boolean;
  surrounding: boolean;
  mode: "prose" | "inline-code" | "pre" | "title";
  kind: Kind | undefined;
  heading: Heading | undefined;
  sidebar: object | undefined;
  /** The link that it lies in, unless that stays on the page. */
  link: { href: string } | undefined;
  isTag: boolean;
  isItem: boolean;
  /** Shared by the text of an element that may hold a term being defined. */
  term: object | undefined;
  /** The element itself does not end a block. */
  isInline: boolean;
}

export const TERM_LEVEL = 7;

export const PAGE_SCOPE: Scope = {
  regions: 0,
  ignored: false,
  surrounding: false,
  mode: "prose",
  kind: undefined,
  heading: undefined,
  sidebar: undefined,
  link: undefined,
  isTag: false,
  isItem: false,
  term: undefined,
  isInline: false,
};

export function linkOf(tag: Tag): Scope["link"] {
  const href = tag.name === "a" ? tag.get("href") : undefined;
  return href !== undefined && !href.startsWith("#") ? { href } : undefined;
}

export function modeOf(tag: string, hints: number, outer: Scope["mode"]): Scope["mode"] {
  if (tag === "pre" || tag === "title") {
    return tag;
  }
  return outer === "prose" && hints & Hint.code ? "inline-code" : outer;
}

export function markedKind(tag: Tag, hints: number): Kind | undefined {
  if (hints & Hint.kind) {
    return KINDS.find((kind) => kind === tag.get("data-search-kind"));
  }
  return hints & Hint.error ? "error" : undefined;
}

/** A term with an id, as in a list of options, is a section too. */
export function headingOf(tag: Tag, hints: number): Heading | undefined {
  if (hints & Hint.heading) {
    return { level: Number(tag.name.slice(1)), anchor: "" };
  }
  return tag.name === "dt" && tag.get("id") ? { level: TERM_LEVEL, anchor: "" } : undefined;
}
