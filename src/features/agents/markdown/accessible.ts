// Makes a page's tree say what its accessibility tree does: without what is hidden, and with what only a screen reader is told.
import {
  isElement,
  noteChild,
  type PageElement,
  type PageNode,
  UNINDEXED,
  WHITE_SPACE,
} from "../../../site/page/elements.ts";
import { type Controls, controlsOf, isOfTabs } from "./controls.ts";
import { formulaOf } from "./math.ts";
import {
  findAll,
  FORMULA,
  isHidden,
  isUndisplayed,
  LABEL,
  oneLine,
  standIn,
  textOf,
  words,
} from "./nodes.ts";

interface Reading extends Controls {
  /** Whether it lies in the page's content. */
  keeps: (element: PageElement) => boolean;
}

const READ_OUT = /(?:^|\s)(?:sr-only|visually-hidden)(?:\s|$)/i;
/** A stylesheet moves these out of the sentence that they are written in. */
const IN_MARGIN = /(?:^|\s)(?:side|margin)-?note(?:\s|$)/;
const EMBEDDED = new Set(["iframe", "video", "audio", "object", "embed"]);
const QUOTES = new Set(["blockquote", "figure"]);
const CELLS = new Set(["td", "th"]);
const LETTER = /[\p{L}\p{N}]/u;

export function accessibleTree(root: PageElement, keeps: Reading["keeps"]): PageElement {
  return withChildren(root, { ...controlsOf(root), keeps });
}

function add(parent: PageElement, node: PageNode | undefined): void {
  if (node) {
    parent.children.push(node);
  }
  if (node && isElement(node)) {
    noteChild(parent, node);
  }
}

function withChildren(element: PageElement, reading: Reading): PageElement {
  const copy: PageElement = { ...element, children: [], hasBlocks: false, hasHeadings: false };
  for (const child of element.children) {
    if (!isElement(child)) {
      add(copy, child.block !== UNINDEXED || reading.keeps(element) ? child : undefined);
      continue;
    }
    const tab = reading.tabOf.get(child);
    if (tab && reading.keeps(child)) {
      const name = oneLine(shownText(tab)) || (nameOf(tab, reading) ?? oneLine(textOf(tab)));
      add(copy, standIn(child, "p", [standIn(child, "strong", [words(name)])]));
      // Panels that are the items of a list are not shown as one.
      copy.tag = child.tag === "li" ? "div" : copy.tag;
    }
    // A quotation's footer names its source, and is no footer of the theme's.
    const isSource = child.tag === "footer" && QUOTES.has(element.tag) && reading.keeps(element);
    add(copy, read(child, isSource ? { ...reading, keeps: () => true } : reading));
  }
  return copy;
}

function read(element: PageElement, reading: Reading): PageElement | undefined {
  const { tag, attributes, scope } = element;
  if (reading.tabs.has(element) || (isHidden(element) && !canBeShown(element, reading))) {
    return undefined;
  }
  // Code has nothing but its own text, and a title that only screen readers get is the page's title again.
  const mayAdd = reading.keeps(element) && scope.mode === "prose" && tag !== "h1";
  const formula = formulaOf(element);
  if (formula !== undefined) {
    return reading.keeps(element) ? standIn(element, FORMULA, [words(formula)]) : undefined;
  }
  if (EMBEDDED.has(tag)) {
    return mayAdd ? linkToEmbedded(element, reading) : undefined;
  }
  const isReadOut = READ_OUT.test(attributes.class ?? "");
  const isLeftOut = scope.ignored && element.parent?.scope.ignored === false;
  if (isLeftOut && !(mayAdd && (isReadOut || tag === "svg" || isWorthReading(element, reading)))) {
    return undefined;
  }
  if (tag === "a" && attributes.href?.startsWith("#") && !says(element, shownText)) {
    // An icon that links to its own heading, or a link that skips a menu.
    return undefined;
  }
  if (tag === "img") {
    return { ...element, attributes: { ...attributes, alt: nameOf(element, reading) } };
  }
  const copy = withChildren(element, reading);
  const name = mayAdd ? nameForIcon(element, copy, reading) : undefined;
  if (name !== undefined) {
    copy.children = [standIn(element, LABEL, [words(name)])];
    copy.hasBlocks = false;
    // An icon in an `i` is not in italics.
    copy.tag = tag === "i" ? "span" : tag;
  } else if (tag === "svg") {
    return undefined;
  }
  copy.isInline ||= tag === "svg" || (isInlineByDefault(tag) && isInSentence(element));
  if (copy.isInline && !copy.hasBlocks && IN_MARGIN.test(attributes.class ?? "")) {
    return mayAdd && says(copy, textOf)
      ? standIn(element, LABEL, [words("("), copy, words(")")])
      : copy;
  }
  return isReadOut && copy.isInline && !copy.hasBlocks ? standIn(element, LABEL, [copy]) : copy;
}

/** A panel, what a control opens, or a whole page that a script shows once it has loaded. */
function canBeShown(element: PageElement, { opened, tabOf }: Reading): boolean {
  const { attributes, isInline } = element;
  const isWhole = ({ tag }: PageElement): boolean => ["body", "main", "h1"].includes(tag);
  return (
    !isInline &&
    (tabOf.has(element) ||
      isOfTabs(element) ||
      (Boolean(attributes.id) && opened.has(attributes.id ?? "")) ||
      isWhole(element) ||
      findAll(element, isWhole).length > 0)
  );
}

/** What sighted readers and screen readers both get. */
function shownText(node: PageNode): string {
  if (!isElement(node)) {
    return node.text;
  }
  const isShown =
    !isHidden(node) && node.tag !== "svg" && !READ_OUT.test(node.attributes.class ?? "");
  return isShown ? node.children.map(shownText).join("") : "";
}

function says(element: PageElement, text: (node: PageNode) => string): boolean {
  const isMute = ({ tag }: PageElement): boolean => tag === "img" || tag === "input";
  return text(element).trim() !== "" || findAll(element, isMute).length > 0;
}

function isInlineByDefault(tag: string): boolean {
  return tag.includes("-") || ["button", "output", "meter", "progress"].includes(tag);
}

function isInSentence({ parent }: PageElement): boolean {
  return (
    parent !== undefined &&
    (parent.isInline ||
      parent.tag === "p" ||
      parent.children.some((node) => !isElement(node) && node.block !== WHITE_SPACE))
  );
}

/** A button whose words are part of the text, as an accordion's questions are. One that only acts on the page is not. */
function isWorthReading(element: PageElement, { opened }: Reading): boolean {
  const { tag, attributes, scope, parent } = element;
  if (tag !== "button" && attributes.role !== "button") {
    return opened.has(attributes.id ?? " ") && isHidden(element);
  }
  const text = shownText(element).trim();
  if (text === "" || /^copy$/i.test(text) || /copy|clipboard/i.test(attributes.class ?? "")) {
    return false;
  }
  return (
    /^[^#]/.test(attributes.href ?? "") ||
    scope.heading !== undefined ||
    scope.isItem ||
    parent?.tag === "dt" ||
    isInSentence(element) ||
    isOfTabs(element) ||
    /accordion|collaps/i.test(attributes.class ?? "") ||
    (("aria-expanded" in attributes || "aria-controls" in attributes) &&
      !("aria-haspopup" in attributes))
  );
}

/** In the order in which browsers look for an accessible name. */
function nameOf(element: PageElement, { byId }: Reading): string | undefined {
  const { tag, attributes } = element;
  const labels = attributes["aria-labelledby"]
    ?.split(/\s+/)
    .flatMap((id) => byId.get(id)?.[0] ?? []);
  return [
    labels?.map(textOf).join(" "),
    attributes["aria-label"],
    tag === "svg" ? element.children.map((node) => `${textOf(node)} `).join("") : attributes.alt,
    attributes.title,
  ]
    .map((name) => oneLine(name ?? ""))
    .find(Boolean);
}

/** The words to stand for an element that has none of its own. `copy` is what is left of it. */
function nameForIcon(
  element: PageElement,
  copy: PageElement,
  reading: Reading,
): string | undefined {
  const { tag, attributes } = element;
  if (tag === "svg" || attributes.role === "img") {
    return findAll(copy, (inner) => inner.tag === "img").length > 0
      ? undefined
      : nameOf(element, reading);
  }
  const isCell = CELLS.has(tag);
  const isLabelled =
    attributes["aria-label"] !== undefined || attributes["aria-labelledby"] !== undefined;
  if (!isLabelled && !isCell && attributes.title === undefined) {
    return undefined;
  }
  if (!(element.isInline ? tag !== "input" : element.scope.isItem || tag.includes("-"))) {
    return undefined;
  }
  if (!says(copy, textOf)) {
    return nameOf(element, reading) ?? (isCell ? nameForCell(element, reading) : undefined);
  }
  if (!isLabelled) {
    return undefined;
  }
  // An icon font draws a word such as "check" as a picture.
  const text = textOf(copy).trim();
  const isGlyph =
    text !== "" &&
    (!LETTER.test(text) ||
      (tag !== "a" && /icon|symbols/.test(attributes.class ?? "") && /^\w+$/.test(text)));
  return isGlyph ? nameOf(element, reading) : undefined;
}

/** An icon that would be left out of a sentence, as a control or a decoration, is all that its cell says. */
function nameForCell(cell: PageElement, reading: Reading): string | undefined {
  const nameOfIcon = (icon: PageElement): string | undefined =>
    nameOf(icon, reading) ?? (isHidden(icon) ? oneLine(textOf(icon)) : undefined);
  return findAll(cell, (inner) => isUndisplayed(inner) || Boolean(nameOfIcon(inner)))
    .filter((icon) => !isUndisplayed(icon))
    .map(nameOfIcon)[0];
}

function linkToEmbedded(element: PageElement, reading: Reading): PageElement | undefined {
  const { src, data, "data-src": lazy } = element.attributes;
  const href =
    lazy ?? src ?? data ?? findAll(element, ({ tag }) => tag === "source")[0]?.attributes.src;
  const name =
    nameOf(element, reading) ??
    href
      ?.replace(/[?#].*/s, "")
      .split("/")
      .findLast(Boolean);
  return href && name && !/^(?:data|about|javascript):/i.test(href)
    ? standIn(element, LABEL, [standIn(element, "a", [words(name)], { href })])
    : undefined;
}
