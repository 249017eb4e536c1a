import type { Attributes, Tag } from "../html/tag.ts";
import { PAGE_SCOPE, type Scope } from "./scope.ts";

/** A page as a tree, less what is never content. Only Markdown needs one. */
export interface PageElement {
  tag: string;
  attributes: Attributes;
  scope: Scope;
  parent?: PageElement;
  depth: number;
  children: PageNode[];
  /** Some element within it is not inline, or is a heading. */
  hasBlocks: boolean;
  hasHeadings: boolean;
}

export interface PageWords {
  text: string;
  /** The index, among all the page's blocks, of the one that has it. -1 for white space. */
  block: number;
}

export type PageNode = PageElement | PageWords;

/** What `<esi:vars>` replaces for each reader. */
const VARIABLE = /\$\([A-Z_]+(?:\{[^}]*\})?(?:\|[^)]*)?\)/g;
const MAX_DEPTH = 200;
const WITHIN_A_LINE = new Set(["br", "img", "input", "picture", "source", "label", "sup"]);

const SECTIONS = ["table", "thead", "tbody", "tfoot"];
/** What each of these belongs in. Minifiers leave out the end tags before them. */
const PARENTS = new Map(
  Object.entries({
    td: ["tr"],
    th: ["tr"],
    tr: SECTIONS,
    thead: ["table"],
    tbody: ["table"],
    tfoot: ["table"],
    li: ["ul", "ol", "menu"],
    dt: ["dl"],
    dd: ["dl"],
  }),
);

function parentFor(tag: string, current: PageElement): PageElement {
  const parents = PARENTS.get(tag);
  for (let outer: PageElement | undefined = current; parents && outer; outer = outer.parent) {
    if (parents.includes(outer.tag)) {
      return outer;
    }
    if (outer.tag === "table") {
      break;
    }
  }
  return current;
}

export function isInlineElement({ tag, scope }: PageElement): boolean {
  return scope.isInline || WITHIN_A_LINE.has(tag);
}

/** Follows the collector of blocks, and takes its view of each element. */
export class TreeBuilder {
  readonly root: PageElement = {
    tag: "",
    attributes: {},
    scope: PAGE_SCOPE,
    depth: 0,
    children: [],
    hasBlocks: true,
    hasHeadings: false,
  };
  private current = this.root;
  private readonly outer: PageElement[] = [];
  /** Open elements that are left out: ignored ones, and those too deep to walk. */
  private skipped = 0;
  private variables = 0;

  open(opened: Tag, scope: Scope): void {
    const tag = opened.name;
    const parent = parentFor(tag, this.current);
    if (this.skipped > 0 || scope.ignored || parent.depth >= MAX_DEPTH) {
      this.skipped++;
      return;
    }
    this.outer.push(this.current);
    this.current = {
      tag,
      attributes: opened.attributes(),
      scope,
      parent,
      depth: parent.depth + 1,
      children: [],
      hasBlocks: false,
      hasHeadings: false,
    };
    parent.children.push(this.current);
    this.variables += Number(tag === "esi:vars");
  }

  close(): void {
    const { current } = this;
    if (this.skipped > 0) {
      this.skipped--;
    } else if (current.parent) {
      this.current = this.outer.pop() ?? this.root;
      current.parent.hasBlocks ||= current.hasBlocks || !isInlineElement(current);
      current.parent.hasHeadings ||= current.hasHeadings || /^h[1-6]$/.test(current.tag);
      this.variables -= Number(current.tag === "esi:vars");
    }
  }

  text(text: string, block: number): void {
    this.current.children.push({
      text: this.variables > 0 ? text.replace(VARIABLE, "") : text,
      block: text.trim() === "" ? -1 : block,
    });
  }
}
