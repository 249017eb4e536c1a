import type { Kind } from "../../shared/format/search/text.ts";
import type { Stretch } from "../html/markup.ts";
import { type ContentHandler, parseHtml, type TagListener } from "../html/parser.ts";
import type { Tag } from "../html/tag.ts";
import { type TreeBuilder, UNINDEXED } from "./elements.ts";
import { noteMetadata, type PageHead } from "./head.ts";
import { Hint, hintsOfAttribute, hintsOfTag, isSurrounding } from "./hints.ts";
import { kindOfCodeLine, kindOfInlineCode, kindOfProse } from "./kinds.ts";
import { Region } from "./regions.ts";
import {
  type Heading,
  headingOf,
  linkOf,
  markedKind,
  modeOf,
  PAGE_SCOPE,
  type Scope,
  TERM_LEVEL,
} from "./scope.ts";

/** A paragraph, a heading, a cell or a line of code, with its white space collapsed. */
export interface Block {
  text: string;
  kinds: [start: number, kind: Kind][];
  regions: number;
  heading?: Heading;
  /** How many of its characters are in links to other pages. */
  linked: number;
  links?: Link[];
  /** It is an item of a list, or a cell. */
  isItem: boolean;
  /** The terms that it defines. */
  terms?: string[];
  /** Shared by the blocks of one sidebar. */
  sidebar?: object;
}

/** A link to another page, with as much of its text as lies in one block. */
export type Link = [href: string, text: string];

/** A page after one streaming pass. */
export interface ParsedHtml extends PageHead {
  blocks: Block[];
  title: string;
  /** Links marked `rel="tag"`, by their text. */
  tags: string[];
}

/** At most three words. */
const TERM = /^\S{1,80}(?:\s+\S{1,80}){0,2}$/;
const UNEVEN_SPACE = /\s{2,}|[^\S ]/g;

/** What else is to be told of the page while it is parsed. */
export interface Audience {
  tree?: TreeBuilder;
  listeners?: readonly TagListener[];
}

/** `html` is in UTF-8. */
export function collectBlocks(html: Buffer, { tree, listeners = [] }: Audience): ParsedHtml {
  const collector = new Collector(tree);
  parseHtml(html, listeners, collector);
  collector.endBlock();
  return collector.page;
}

class Collector implements ContentHandler {
  readonly page: ParsedHtml = { blocks: [], title: "", meta: new Map(), tags: [] };
  private readonly outer: Scope[] = [];
  private scope = PAGE_SCOPE;
  /** Text not yet added to the block, all of one scope's mode. */
  private pending = "";
  private current = "";
  private kinds: Block["kinds"] = [];
  private linked = 0;
  private links: Link[] | undefined;
  private lastLink: Scope["link"];
  private terms: string[] | undefined;
  private lastTerm: Scope["term"];
  private isNewRow = false;
  private endsInSpace = true;
  /** The last id since any text: a heading without one takes its section's. */
  private nearbyId = "";

  private readonly tree: TreeBuilder | undefined;

  constructor(tree: TreeBuilder | undefined) {
    this.tree = tree;
  }

  open(tag: Tag): void {
    noteMetadata(this.page, tag);
    const scope = this.scope.ignored ? this.scope : this.scopeOf(tag);
    this.outer.push(this.scope);
    this.enter(scope, scope.isInline);
    this.tree?.open(tag, scope);
    const id = tag.get("id") ?? (tag.name === "a" ? tag.get("name") : undefined);
    if (id && scope.heading?.anchor === "") {
      scope.heading.anchor = id;
    } else if (id && !scope.heading && !scope.ignored) {
      this.nearbyId = id;
    }
  }

  close(): void {
    const { heading, isInline } = this.scope;
    this.enter(this.outer.pop() ?? PAGE_SCOPE, isInline);
    this.tree?.close();
    if (heading && this.scope.heading !== heading) {
      heading.anchor ||= this.nearbyId;
      this.nearbyId = "";
    }
  }

  text(text: string): void {
    const { scope } = this;
    if (scope.ignored || scope.surrounding) {
      this.tree?.text(text, UNINDEXED);
    }
    if (scope.ignored) {
      return;
    }
    if (scope.mode === "title") {
      this.page.title += text;
      return;
    }
    if (scope.isTag) {
      this.page.tags.push(`${this.page.tags.pop() ?? ""}${text}`);
    }
    if (!scope.surrounding) {
      this.pending += text;
      this.tree?.text(text, this.page.blocks.length);
      this.noteLink(scope.link, text);
      this.noteTerm(scope, text);
    }
    if (this.nearbyId !== "" && !scope.heading && text.trim() !== "") {
      this.nearbyId = "";
    }
  }

  code(content: Stretch): void {
    this.tree?.code(content);
  }

  private enter(scope: Scope, isInline: boolean): void {
    const { regions, heading, mode, kind } = this.scope;
    const breaks = !isInline && !(scope.ignored && this.scope.ignored);
    if (scope.heading !== heading || scope.regions !== regions || (breaks && !heading)) {
      this.endBlock();
    } else if (breaks) {
      this.pending += " ";
    }
    if (scope.mode !== mode || scope.kind !== kind) {
      this.addPending();
    }
    this.scope = scope;
  }

  private scopeOf(opened: Tag): Scope {
    const tag = opened.name;
    const outer = this.scope;
    const own = hintsOfTag(tag);
    let hints = own;
    for (let index = 0; index < opened.count; index++) {
      hints |= hintsOfAttribute(opened, index, own);
    }
    const isInline = (own & Hint.inline) !== 0;
    if (hints & Hint.ignored || (tag === "title" && this.page.title !== "")) {
      return { ...outer, ignored: true, isInline };
    }
    const isContent = (hints & (Region.marked | Region.main)) !== 0;
    const sidebar = hints & Hint.sidebar ? {} : undefined;
    const scope: Scope = {
      regions: outer.regions | (hints & Hint.regions),
      ignored: false,
      surrounding: !isContent && (outer.surrounding || isSurrounding(tag, hints, outer.regions)),
      mode: modeOf(tag, hints, outer.mode),
      kind: markedKind(opened, hints) ?? outer.kind,
      heading: outer.heading ?? headingOf(opened, hints),
      sidebar: isContent ? undefined : (outer.sidebar ?? sidebar),
      link: outer.link ?? linkOf(opened),
      isTag: outer.isTag,
      isItem:
        !isContent &&
        tag !== "article" &&
        (outer.isItem || tag === "li" || tag === "td" || tag === "th"),
      term: this.startsTerm(tag, hints) ? {} : outer.term,
      isInline,
    };
    if (tag === "a" && opened.get("rel")?.split(" ").includes("tag")) {
      scope.isTag = true;
      this.page.tags.push("");
    }
    return scope;
  }

  private noteLink(link: Scope["link"], text: string): void {
    if (!link) {
      return;
    }
    this.linked += text.length;
    const last = link === this.lastLink ? this.links?.at(-1) : undefined;
    if (last) {
      last[1] += text;
    } else {
      (this.links ??= []).push([link.href, text]);
    }
    this.lastLink = link;
  }

  /** Reference pages start an entry with what it defines: in a list of terms, a row's first cell, or as code or in bold. */
  private startsTerm(tag: string, hints: number): boolean {
    const isFirstCell = this.isNewRow && (tag === "td" || tag === "th");
    this.isNewRow = tag === "tr";
    if (hints & Hint.term || isFirstCell) {
      return true;
    }
    return (
      (hints & (Hint.code | Hint.bold)) !== 0 &&
      this.scope.mode === "prose" &&
      this.current === "" &&
      this.pending.trim() === ""
    );
  }

  private noteTerm({ term, link, mode, heading }: Scope, text: string): void {
    if (!term || link || heading || mode === "pre") {
      return;
    }
    const last = term === this.lastTerm ? this.terms?.pop() : undefined;
    (this.terms ??= []).push((last ?? "") + text);
    this.lastTerm = term;
  }

  private addPending(): void {
    const { pending, scope } = this;
    if (pending === "") {
      return;
    }
    this.pending = "";
    if (pending === "\n" && this.endsInSpace) {
      // The commonest text of all: what lies between two blocks.
      return;
    }
    if (scope.mode === "pre") {
      for (const line of pending.split("\n")) {
        this.add(`${line} `, scope.kind ?? kindOfCodeLine(line));
      }
    } else {
      const guess = scope.mode === "inline-code" ? kindOfInlineCode : kindOfProse;
      this.add(pending, scope.kind ?? guess(pending));
    }
  }

  private add(raw: string, kind: Kind): void {
    const even = hasUnevenSpace(raw) ? raw.replace(UNEVEN_SPACE, " ") : raw;
    const text = this.endsInSpace && even.startsWith(" ") ? even.slice(1) : even;
    if (text === "") {
      return;
    }
    if (text !== " " && kind !== (this.kinds.at(-1)?.[1] ?? "concept")) {
      this.kinds.push([this.current.length, kind]);
    }
    this.current += text;
    this.endsInSpace = text.endsWith(" ");
  }

  endBlock(): void {
    this.addPending();
    if (this.current !== "") {
      const { regions, sidebar, isItem } = this.scope;
      // A term that is mostly a link is an entry of an index, not a definition.
      const isEntry =
        this.scope.heading?.level === TERM_LEVEL && this.linked * 2 > this.current.length;
      const heading = isEntry ? undefined : this.scope.heading;
      this.page.blocks.push({
        text: this.current.trimEnd(),
        kinds: this.kinds,
        regions,
        heading,
        sidebar,
        isItem,
        linked: Math.min(this.linked, this.current.length),
        links: this.links,
        terms: definedAmong(this.terms),
      });
      this.current = "";
      this.kinds = [];
      this.endsInSpace = true;
    }
    this.linked = 0;
    this.links = this.terms = undefined;
  }
}

/** It may say so of text that has none. A loop is quicker than a pattern for the few characters that most pieces have. */
function hasUnevenSpace(text: string): boolean {
  for (let at = 0, last = 0; at < text.length; at++) {
    const char = text.charCodeAt(at);
    if (char < 0x20 || char > 0x7e || (char === 0x20 && last === 0x20)) {
      return true;
    }
    last = char;
  }
  return false;
}

function definedAmong(texts: readonly string[] | undefined): string[] | undefined {
  const terms = texts?.map((text) => text.trim()).filter((text) => TERM.test(text));
  return terms?.length ? terms : undefined;
}
