import {
  isElement,
  type PageElement,
  type PageNode,
  type PageWords,
  UNINDEXED,
} from "../../../site/page/elements.ts";

/** Tags that no page has. A formula holds TeX with its dollar signs, and a label what is read out but not shown. */
export const FORMULA = " formula";
export const LABEL = " label";

export function elementsIn({ children }: PageElement): PageElement[] {
  return children.filter(isElement);
}

/** The outermost elements within this one that pass the test, in order. */
export function findAll(
  element: PageElement,
  test: (inner: PageElement) => boolean,
  found: PageElement[] = [],
): PageElement[] {
  for (const child of element.children) {
    if (isElement(child) && test(child)) {
      found.push(child);
    } else if (isElement(child)) {
      findAll(child, test, found);
    }
  }
  return found;
}

/** All its text, whether or not that is content. */
export function textOf(node: PageNode): string {
  return isElement(node) ? node.children.map(textOf).join("") : node.text;
}

export function oneLine(text: string): string {
  return text.replace(/\s+/g, " ").trim();
}

export function words(text: string): PageWords {
  return { text, block: UNINDEXED };
}

/** An element to stand in the place of another. */
export function standIn(
  place: PageElement,
  tag: string,
  children: PageNode[],
  attributes: PageElement["attributes"] = {},
): PageElement {
  const isInline = tag !== "p";
  return { ...place, tag, attributes, children, isInline, hasBlocks: false, hasHeadings: false };
}

/** The classes by which CSS frameworks hide an element, and those that show it again on a wider screen. */
const HIDING = /(?:^|\s)(?:d-none|hidden|is-hidden)(?:\s|$)/;
const RESPONSIVE = /\bd-(?:sm|md|lg|x+l)-(?!none)|:(?:block|inline|flex|grid|table)/;

/** No reader gets it. */
export function isUndisplayed({ attributes }: PageElement): boolean {
  const { hidden, style, class: classes } = attributes;
  return (
    (hidden !== undefined && hidden !== "until-found") ||
    (classes !== undefined && HIDING.test(classes) && !RESPONSIVE.test(classes)) ||
    (style !== undefined &&
      /(?:^|[;\s])(?:display\s*:\s*none|visibility\s*:\s*hidden)/i.test(style))
  );
}

export function isHidden(element: PageElement): boolean {
  return element.attributes["aria-hidden"] === "true" || isUndisplayed(element);
}

const STRIKING =
  /(?:^|\s)(?:(?:text-(?:decoration-)?)?line-through|strike(?:-?through|out)?)(?:\s|$)/;

export function isStruck({ tag, attributes }: PageElement): boolean {
  const { style, role, class: classes } = attributes;
  return (
    tag === "del" ||
    tag === "s" ||
    tag === "strike" ||
    role === "deletion" ||
    style?.includes("line-through") === true ||
    (classes !== undefined && STRIKING.test(classes))
  );
}
