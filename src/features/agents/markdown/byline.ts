// A post's date and author. Search leaves a byline out as the theme's, so it is read here.
import { escapeMarkdown } from "../../../shared/agents/agent-text.ts";
import type { PageElement } from "../../../site/page/elements.ts";
import { findAll, oneLine, textOf } from "./nodes.ts";

const AUTHOR = /(?:^|\s)(?:(?:p-|post-|entry-)?author|author[-_]+name)(?:\s|$)/i;
const BYLINE = /(?:^|\s)(?:(?:post|entry|page)[-_]+(?:meta|date|info)|byline)(?:\s|$)/i;
/** On a page that is known to be a post, a vaguer name will do. */
const POST_BYLINE = new RegExp(`${BYLINE.source}|(?:^|\\s)meta(?:\\s|$)`, "i");
/** These name the authors of other things. */
const OF_OTHERS = /(?:^|[\s_-])(?:comments?|related|recent)(?:[\s_-]|$)/i;
const MAX_LENGTH = 120;

function marksOf({ attributes: { class: classes, id, itemprop, rel } }: PageElement): string {
  // Every element of every page is asked, and few have more than a class.
  return (id ?? itemprop ?? rel) === undefined
    ? (classes ?? "")
    : [classes, id, itemprop, rel].join(" ");
}

function marked(tree: PageElement, mark: RegExp): PageElement[] {
  const isOfOthers = (element: PageElement): boolean =>
    ["nav", "blockquote", "pre"].includes(element.tag) ||
    (element.tag !== "body" && OF_OTHERS.test(marksOf(element)));
  const isAmongOthers = (element: PageElement | undefined): boolean =>
    element !== undefined &&
    element !== tree &&
    (isOfOthers(element) || isAmongOthers(element.parent));
  return findAll(tree, (element) => mark.test(marksOf(element))).filter(
    (element) => !isAmongOthers(element),
  );
}

function nameIn(author: PageElement): string {
  const [name = author] = marked(author, /(?:^|\s)(?:p-|author[-_]+)?name(?:\s|$)/);
  return oneLine(name.attributes.content ?? textOf(name)).replace(/^by /i, "");
}

const isShort = (text: string): boolean => text !== "" && text.length <= MAX_LENGTH;

/** The names that the page shows come first, since a `<meta>` tag has one of them, or the site's owner. */
function authorsOf(tree: PageElement): string {
  const shown = marked(tree, AUTHOR).filter((author) => isShort(nameIn(author)));
  const names = shown.filter(({ parent }) => parent === shown[0]?.parent).map(nameIn);
  const declared = findAll(
    tree,
    ({ tag, attributes: { name, property } }) =>
      tag === "meta" && /^(?:article:)?author$/i.test(name ?? property ?? ""),
  )
    .map(({ attributes }) => oneLine(attributes.content ?? ""))
    .filter((name) => isShort(name) && !name.includes("://"));
  return [...new Set(names.length > 0 ? names : declared)].join(", ");
}

/** Gives "" for what is no post. A byline that does not mark its parts is given whole, unless the content `keeps` it. */
export function bylineOf(
  tree: PageElement,
  known: string | undefined,
  keeps: (element: PageElement) => boolean,
): string {
  const bylines = marked(tree, known === undefined ? BYLINE : POST_BYLINE).filter(
    ({ scope }) => !scope.isItem,
  );
  const [whole] = bylines;
  const shown = whole && !keeps(whole) ? oneLine(textOf(whole)) : "";
  // A list of posts has a byline for each.
  if (known === undefined && !(bylines.length === 1 && /\d/.test(shown))) {
    return "";
  }
  const authors = authorsOf(tree);
  const unmarked = authors === "" || known === undefined ? shown : "";
  return [
    known && `Date: ${known}`,
    authors && `Author: ${authors}`,
    isShort(unmarked) && `Byline: ${unmarked}`,
  ]
    .flatMap((line) => (line ? escapeMarkdown(line.replace(/[^ -\uffff]/g, "")) : []))
    .join("\\\n");
}
