// What is the theme's. The deploy has compared the site's pages, and names those places and lines by their hashes.
import { lineOf, nameOf, placeOf, tagPath } from "../../../src/shared/previews/markup.ts";

const themes = new WeakMap<Document, ReadonlySet<number>>();

export function setTheme(page: Document, hashes: readonly number[]): void {
  themes.set(page, new Set(hashes));
}

function pathOf({ localName, parentElement }: Element): string {
  return localName === "body" || !parentElement ? "" : tagPath(pathOf(parentElement), localName);
}

function placeIn(element: Element): number {
  const [classes, id] = ["class", "id"].map((name) => element.getAttribute(name) ?? undefined);
  return placeOf(pathOf(element), element.localName === "body" ? "" : nameOf(classes, id));
}

/** What this product adds to a page counts as the theme's too. */
export function isTheme(element: Element): boolean {
  return (
    element.localName.startsWith("edge-") ||
    element.matches('script[src*="/_edge/"]') ||
    themes.get(element.ownerDocument)?.has(placeIn(element)) === true
  );
}

export function isThemeLine(parent: Element, text: string): boolean {
  return themes.get(parent.ownerDocument)?.has(lineOf(placeIn(parent), text)) === true;
}
