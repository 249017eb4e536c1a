import { decodeHTML } from "entities";
import { escapeHtml } from "../../../shared/html.ts";
import type { Node } from "../spec/node.ts";
import { safeHtml } from "./markdown.ts";
import { textOf } from "./plain.ts";
import { anchorOf, looseKey, Targets } from "./targets.ts";

/** A placeholder for the relative path from a page to the overview, so that pages at any depth can share their HTML. */
export const ROOT = "\u0001";
const HEADING = /<h([1-6])>(.*?)<\/h\1>/gs;
const LINK = /<a(?: title="[^"]*")?(?: href="([^"]*)")?(?: title="[^"]*")?>(.*?)<\/a>/gs;
const ABSOLUTE = /^(?:[a-z][\w+.-]*:|\/\/)/i;
/** Below a page's own headings. */
const FIELD_LEVEL = 3;

export interface Outline {
  /** The level of its top headings. */
  level: number;
  /** Goes before each heading's anchor. */
  anchor?: string;
}

/** Gives headings their levels, with none skipped, and their anchors by their own loose names. */
function withOutline(
  html: string,
  { level, anchor }: Outline,
): { html: string; anchors: Map<string, string> } {
  const open: { rank: number; id: string }[] = [];
  const anchors = new Map<string, string>();
  const used = new Set<string>();
  const outlined = html.replace(HEADING, (_, rank: string, inner: string) => {
    while ((open.at(-1)?.rank ?? 0) >= Number(rank)) {
      open.pop();
    }
    const name = textOf(inner);
    const wanted = `${open.at(-1)?.id ?? anchor ?? ""}/${anchorOf(name)}`;
    const id = used.has(wanted) ? `${wanted}-${used.size}` : wanted;
    const tag = `h${Math.min(level + open.length, 6)}`;
    used.add(id);
    open.push({ rank: Number(rank), id });
    if (anchor === undefined) {
      return `<${tag}>${inner}</${tag}>`;
    }
    anchors.set(looseKey(name), anchors.get(looseKey(name)) ?? id);
    return `<${tag} id="${escapeHtml(id)}">${inner}</${tag}>`;
  });
  return { html: outlined, anchors };
}

/** A spec's descriptions as HTML, with links that lead somewhere. */
export class Prose {
  readonly targets = new Targets();
  /** Large specs repeat the same few descriptions thousands of times. */
  private readonly rendered = new Map<string, string>();
  private readonly linkBase: string | undefined;

  /** `linkBase` is where relative links lead if the site has no such page. */
  constructor(linkBase: string | undefined) {
    this.linkBase = linkBase;
  }

  /** Makes the headings of a text on the overview known to links. */
  announce(node: Node, outline: Outline): void {
    for (const [name, id] of withOutline(safeHtml(node.text() ?? ""), outline).anchors) {
      this.targets.add("section", name, `#${id}`);
    }
  }

  html(node: Node | undefined, outline?: Outline): string {
    const text = node?.text();
    if (!node || !text) {
      return "";
    }
    if (outline) {
      return this.render(node, text, outline);
    }
    const html = this.rendered.get(text) ?? this.render(node, text, { level: FIELD_LEVEL });
    this.rendered.set(text, html);
    return html;
  }

  private render(node: Node, text: string, outline: Outline): string {
    const { html, anchors } = withOutline(safeHtml(text), outline);
    return (
      html
        // What scrolls must be reachable from the keyboard.
        .replace(/<(pre|table)>/g, '<$1 tabindex="0">')
        .replace(LINK, (whole, written: string | undefined, inner: string) => {
          const href = decodeHTML(written ?? "");
          if (ABSOLUTE.test(href)) {
            return whole;
          }
          const attributes = href.startsWith("#")
            ? this.anchorLink(href.slice(1), anchors, node)
            : this.relativeLink(href);
          return attributes === undefined ? inner : `<a ${attributes}>${inner}</a>`;
        })
    );
  }

  private anchorLink(anchor: string, own: Map<string, string>, node: Node): string | undefined {
    const here = own.get(looseKey(anchor.replace(/^section\/(?:.*\/)?/, "")));
    const there = this.targets.find(anchor);
    const url = here === undefined ? there && ROOT + there : `#${here}`;
    if (!url) {
      node.flaw("deadLink", `#${anchor}`);
    }
    return url ? `href="${escapeHtml(url)}"` : undefined;
  }

  /** Marks the link for `api_links.rb` to settle, since only Jekyll knows whether the site has that page. */
  private relativeLink(href: string): string | undefined {
    const { linkBase = "" } = this;
    const elsewhere = URL.canParse(href, linkBase) ? new URL(href, linkBase).href : "";
    const fallback = linkBase === "/" ? href : elsewhere;
    return href === ""
      ? undefined
      : `data-api-link="${escapeHtml(fallback)}" href="${escapeHtml(href)}"`;
  }
}
