// What a site's theme does to kramdown's HTML.
import type { Dialect, Feature, Spacing } from "../../format/fast-lane.ts";
import type { Kept } from "./nodes.ts";
import { Unknown } from "./unknown.ts";

export interface Heading {
  level: number;
  id: string;
  html: string;
  features: Set<Feature>;
}

/** Placeholders for the id and the text in a heading's HTML. */
export const MARKS = { id: "\u0001", text: "\u0002" };
/** A placeholder for a block whose HTML is kept from the built page. */
const KEPT = "\u0003";
const AROUND_BLOCKS = new RegExp(` ?(</?(?:p|ul|ol|li|blockquote)>|${KEPT}) ?`, "g");

export function plainForm(level: number): string {
  return `<h${level} id="${MARKS.id}">${MARKS.text}</h${level}>`;
}

export function spaced(html: string, spacing: Spacing): string {
  const collapsed = spacing === "kept" ? html : html.replace(/[ \t\n]+/g, " ");
  const clipped = spacing.startsWith("clipped")
    ? collapsed.replace(AROUND_BLOCKS, "$1")
    : collapsed;
  return spacing === "clipped items" ? clipped.replaceAll("</li>", "") : clipped;
}

/** What stands between two blocks. */
export function gapOf(spacing: Spacing): string {
  return spaced(`${KEPT}\n\n${KEPT}`, spacing).slice(1, -1);
}

export function spacedPieces(
  pieces: readonly (string | Kept)[],
  spacing: Spacing,
): (string | Kept)[] {
  const kept = pieces.filter((piece) => typeof piece !== "string");
  return spaced(pieces.map((piece) => (typeof piece === "string" ? piece : KEPT)).join(""), spacing)
    .split(KEPT)
    .flatMap((text, index) => [text, kept[index] ?? ""])
    .filter((piece) => piece !== "");
}

export function refuseUnproven(features: Iterable<Feature>, { proven }: Dialect): void {
  const unproven = [...features].find((feature) => !proven.includes(feature));
  if (unproven) {
    throw new Unknown(
      `${unproven}, which no page has shown the edge to render as this site's Jekyll does`,
    );
  }
}

export function codeHtml({ html }: Kept, dialect: Dialect): string {
  if (html === undefined) {
    throw new Unknown("new or changed code that only Jekyll can highlight");
  }
  refuseUnproven(["blocks of code"], dialect);
  return html;
}

export function headingHtml(heading: Heading | undefined, dialect: Dialect): string {
  const form = heading && dialect.headings[heading.level];
  // A theme that links to a heading may encode its id, or copy only some of its markup.
  const isPlain =
    heading &&
    (form === plainForm(heading.level) ||
      /^[\w-]+$/.test(heading.id) ||
      dialect.proven.includes("headings beyond ASCII"));
  if (!form || !isPlain) {
    throw new Unknown("a heading of a kind that no page has shown the edge how to render");
  }
  refuseUnproven(heading.features, dialect);
  return form
    .replaceAll(MARKS.id, heading.id)
    .replaceAll(MARKS.text, () => spaced(heading.html, dialect.spacing));
}

/** A block's text, as jekyll-seo-tag makes a description of it. */
export function descriptionOfHtml(html: string): string {
  return html
    .replace(/<[^>]*>/g, "")
    .replace(/[ \t\n]+/g, " ")
    .trim()
    .replaceAll('"', "&quot;")
    .replaceAll("'", "&#39;");
}

/** A paragraph's content, for a layout that shows it apart too. */
export function leadOfHtml(html: string): string {
  const [, content] = /^<p>((?:(?!<p>)[^])*)<\/p>$/.exec(html) ?? [];
  if (content === undefined) {
    throw new Unknown("no paragraph at its start, which the layout shows apart");
  }
  return content;
}
