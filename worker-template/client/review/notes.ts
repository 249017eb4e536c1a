// Words for a change that cannot be seen, such as a link's target. A note is an attribute, which the style sheet shows.
import { steadyValue } from "../../../src/shared/previews/markup.ts";

export const NOTE = "data-edge-note";
/** On an image whose file has changed. */
export const REDRAWN = "data-edge-redrawn";
const MAX_VALUE_LENGTH = 120;

function attributesOf(element: Element | undefined): Map<string, string> {
  const all = [...(element?.attributes ?? [])].map(
    ({ name, value }) => [name, steadyValue(value)] as const,
  );
  return new Map(all.sort(([a], [b]) => (a < b ? -1 : 1)));
}

/** Equal for two opening tags that mean the same. */
export function tagOf(element: Element): string {
  const attributes = [...attributesOf(element)].map(([name, value]) => ` ${name}="${value}"`);
  return `<${element.localName}${attributes.join("")}>`;
}

function short(value: string | undefined): string {
  return value && value.length > MAX_VALUE_LENGTH
    ? `${value.slice(0, MAX_VALUE_LENGTH)}…`
    : (value ?? "none");
}

/** As in "href: /a → /b". */
function valueChanges(
  old: ReadonlyMap<string, string>,
  fresh: ReadonlyMap<string, string>,
  except?: string,
): string[] {
  return [...new Set([...old.keys(), ...fresh.keys()])]
    .filter((name) => name !== except && old.get(name) !== fresh.get(name))
    .map((name) =>
      name === REDRAWN
        ? "new file"
        : `${name}: ${short(old.get(name))} → ${short(fresh.get(name))}`,
    );
}

export function attributeChanges(before: Element, now: Element, except?: string): string[] {
  return valueChanges(attributesOf(before), attributesOf(now), except);
}

/** How two pages' heads differ in what search engines are told. */
export function headChanges(before: Document, now: Document): string[] {
  const valuesOf = (page: Document): Map<string, string> =>
    new Map([
      ["title", page.title],
      ...[
        ...page.querySelectorAll<HTMLMetaElement>(
          "meta:is([name=description], [name=keywords], [name=robots])",
        ),
      ].map(({ name, content }) => [name, content] as const),
    ]);
  return valueChanges(valuesOf(before), valuesOf(now));
}

/** How one list of inline elements differs from another. */
export function elementChanges(before: readonly Element[], now: readonly Element[]): string[] {
  const lacking = (some: readonly Element[], others: readonly Element[]): Element[] => {
    const markup = (element: Element): string =>
      tagOf(element) + (isOpaque(element) ? element.innerHTML : "");
    const known = new Set(others.map(markup));
    return some.filter((element) => !known.has(markup(element)));
  };
  const gone = lacking(before, now);
  const changes = lacking(now, before).flatMap((element) => {
    const index = gone.findIndex(({ localName }) => localName === element.localName);
    const [was] = index === -1 ? [] : gone.splice(index, 1);
    const differences = was && attributeChanges(was, element);
    return differences?.length === 0
      ? `<${element.localName}> changed`
      : (differences ?? `added ${short(tagOf(element))}`);
  });
  return [...changes, ...gone.map((element) => `removed ${short(tagOf(element))}`)];
}

/** It has no words that could be marked. */
export function isOpaque(element: Element): boolean {
  return (
    !element.hasChildNodes() ||
    element.matches(
      "script, style, noscript, svg, math, select, textarea, iframe, object, video, audio",
    )
  );
}

export function addNote(element: Element, notes: readonly string[]): void {
  if (notes.length > 0) {
    element.setAttribute(NOTE, [...new Set(notes)].join("; "));
  }
}
