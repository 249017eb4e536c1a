import type { Stretch } from "../html/markup.ts";
import type { Attributes, Tag } from "../html/tag.ts";
import { Hint, hintsOfTag } from "./hints.ts";
import { PAGE_SCOPE, type Scope } from "./scope.ts";

/** A page as a tree, less what Markdown never has. Only Markdown needs one. */
export interface PageElement {
  tag: string;
  attributes: Attributes;
  scope: Scope;
  parent?: PageElement;
  depth: number;
  /** Where its start tag ends. */
  offset: number;
  isInline: boolean;
  children: PageNode[];
  /** Some element within it is not inline, or is a heading. */
  hasBlocks: boolean;
  hasHeadings: boolean;
}

export interface PageWords {
  text: string;
  /** The index, among all the page's blocks, of the one that has it; or one of the next two. */
  block: number;
}

export const WHITE_SPACE = -1;
/** For text that search leaves out, such as a menu's or a button's. */
export const UNINDEXED = -2;

export type PageNode = PageElement | PageWords;

export function isElement(node: PageNode): node is PageElement {
  return "tag" in node;
}

/** What `<esi:vars>` replaces for each reader. */
const VARIABLE = /\$\([A-Z_]+(?:\{[^}]*\})?(?:\|[^)]*)?\)/g;
const MAX_DEPTH = 200;
const WITHIN_A_LINE = new Set(["br", "img", "input", "picture", "source", "label", "sup"]);

const NEVER_READ = new Set(
  "style template noscript canvas select textarea dialog rt rp desc defs symbol path use".split(
    " ",
  ),
);

/** Of the elements that search ignores: those that hold no text, that the site leaves out, or that not every reader gets. */
function isWithheld(tag: Tag): boolean {
  const { name } = tag;
  return (
    NEVER_READ.has(name) ||
    (name === "script" && !tag.get("type")?.startsWith("math/tex")) ||
    (name.startsWith("esi:") && name !== "esi:vars") ||
    (tag.get("data-search-ignore") ?? tag.get("data-pagefind-ignore")) !== undefined
  );
}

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

export function noteChild(parent: PageElement, child: PageElement): void {
  parent.hasBlocks ||= child.hasBlocks || !child.isInline;
  parent.hasHeadings ||= child.hasHeadings || /^h[1-6]$/.test(child.tag);
}

/** Follows the collector of blocks, and takes its view of each element. */
export class TreeBuilder {
  readonly root: PageElement = {
    tag: "",
    attributes: {},
    scope: PAGE_SCOPE,
    depth: 0,
    offset: 0,
    isInline: false,
    children: [],
    hasBlocks: true,
    hasHeadings: false,
  };
  private current = this.root;
  private readonly outer: PageElement[] = [];
  /** For each open element that is left out, whether its text is too. That of one too deep to walk is not. */
  private readonly skipped: boolean[] = [];
  private variables = 0;

  open(opened: Tag, scope: Scope): void {
    const tag = opened.name;
    const parent = parentFor(tag, this.current);
    const isSkipped = this.skipped.length > 0 || parent.depth >= MAX_DEPTH;
    if (isSkipped || (scope.ignored && isWithheld(opened))) {
      this.skipped.push(scope.ignored);
      return;
    }
    this.outer.push(this.current);
    this.current = {
      tag,
      attributes: opened.attributes(),
      scope,
      parent,
      depth: parent.depth + 1,
      offset: opened.end,
      isInline: (hintsOfTag(tag) & Hint.inline) !== 0 || WITHIN_A_LINE.has(tag),
      children: [],
      hasBlocks: false,
      hasHeadings: false,
    };
    parent.children.push(this.current);
    this.variables += Number(tag === "esi:vars");
  }

  close(): void {
    const { current } = this;
    if (this.skipped.length > 0) {
      this.skipped.pop();
    } else if (current.parent) {
      this.current = this.outer.pop() ?? this.root;
      noteChild(current.parent, current);
      this.variables -= Number(current.tag === "esi:vars");
    }
  }

  text(text: string, block: number): void {
    if (!this.skipped.at(-1)) {
      this.current.children.push({
        text: this.variables > 0 ? text.replace(VARIABLE, "") : text,
        block: text.trim() === "" ? WHITE_SPACE : block,
      });
    }
  }

  /** The only scripts in the tree are formulas. */
  code({ text }: Stretch): void {
    if (this.current.tag === "script") {
      this.text(Buffer.from(text, "latin1").toString(), UNINDEXED);
    }
  }
}
