// Everything is built from nodes and constructed stylesheets, never from markup. So text stays text,
// and a strict Content-Security-Policy, Trusted Types included, has nothing to refuse.
import { isInSlot } from "./fragments/slots.ts";

type Child = Node | string | false | undefined;

export function element<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Record<string, string> = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const node = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) {
    node.setAttribute(name, value);
  }
  node.append(...children.filter((child) => child !== false && child !== undefined));
  return node;
}

const SVG = "http://www.w3.org/2000/svg";
const ICONS = {
  recent: "M12 7v5l3 2M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0",
  search: "M17 17l4 4M19 11a8 8 0 1 1-16 0 8 8 0 0 1 16 0",
  page: "M14 3H7a2 2 0 0 0-2 2v14a2 2 0 0 0 2 2h10a2 2 0 0 0 2-2V8l-5-5v5h5M9 13h6M9 17h4",
  section: "M5 9h15M4 15h15M10 4 8 20M16 4l-2 16",
  code: "m8 7-5 5 5 5m8-10 5 5-5 5",
  error: "M12 8v5m0 3v.5M21 12a9 9 0 1 1-18 0 9 9 0 0 1 18 0",
};

export type Icon = keyof typeof ICONS;

export function icon(name: Icon): SVGElement {
  const svg = document.createElementNS(SVG, "svg");
  svg.setAttribute("viewBox", "0 0 24 24");
  svg.setAttribute("aria-hidden", "true");
  svg.appendChild(document.createElementNS(SVG, "path")).setAttribute("d", ICONS[name]);
  return svg;
}

/** One that comes with a fragment's placeholder is part of the page. */
function isOwnScript(node: Element): boolean {
  return node.matches('script[src*="/_edge/"]') && !isInSlot(node);
}

function lookOf(node: Element): string {
  const style = getComputedStyle(node);
  return JSON.stringify([
    document.body.getBoundingClientRect(),
    node.getBoundingClientRect(),
    [...style].map((name) => style.getPropertyValue(name)),
  ]);
}

/**
 * In the body, a host gets the variables that a site sets there. But it and our scripts' tags go after the body if they
 * would move or restyle the page's last element, as under `body > :last-child`.
 */
function appendToPage(host: Element): void {
  const { body, documentElement } = document;
  const added = [host];
  let last = body.lastElementChild;
  for (; last && isOwnScript(last); last = last.previousElementSibling) {
    added.unshift(last);
  }
  if (!last || /^(?:script$|edge-)/.test(last.localName)) {
    body.append(host);
    return;
  }
  documentElement.append(...added);
  const asBuilt = lookOf(last);
  body.append(...added);
  if (lookOf(last) !== asBuilt) {
    documentElement.append(...added);
  }
}

/** A shadow root at the end of the page, which the site's styles do not reach. */
export function shadowHost(name: string, css: string): ShadowRoot {
  const root = document.createElement(name).attachShadow({ mode: "open" });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  root.adoptedStyleSheets = [sheet];
  appendToPage(root.host);
  return root;
}
