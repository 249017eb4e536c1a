import type { Highlight, SearchResult } from "../../../src/common/search-answer.ts";
import { element, type Icon, icon } from "../dom.ts";

/** The results, as a listbox. The focus stays in the input, which names the active one. */
export class ResultList {
  readonly node = element("div", { id: "results", role: "listbox", "aria-label": "Results" });
  private readonly input: HTMLInputElement;
  private links: HTMLAnchorElement[] = [];
  private index = 0;

  constructor(input: HTMLInputElement) {
    this.input = input;
  }

  get length(): number {
    return this.links.length;
  }

  get active(): HTMLAnchorElement | undefined {
    return this.links[this.index];
  }

  get isAtEnd(): boolean {
    return this.index === this.length - 1;
  }

  replace(results: readonly SearchResult[]): void {
    this.links = [];
    this.node.replaceChildren();
    this.append(results);
    this.select(0);
  }

  append(results: readonly SearchResult[]): void {
    for (const result of results) {
      const index = this.length;
      const link = linkTo(result, `result-${index}`);
      link.addEventListener("pointermove", () => {
        this.select(index);
      });
      this.links.push(this.node.appendChild(link));
    }
    this.node.hidden = this.length === 0;
    this.input.setAttribute("aria-expanded", String(this.length > 0));
  }

  move(step: number): void {
    this.select((this.index + step + this.length) % Math.max(this.length, 1));
    this.active?.scrollIntoView({ block: "nearest" });
  }

  private select(index: number): void {
    this.active?.setAttribute("aria-selected", "false");
    this.index = index;
    this.active?.setAttribute("aria-selected", "true");
    this.input.setAttribute("aria-activedescendant", this.active?.id ?? "");
  }
}

function linkTo(result: SearchResult, id: string): HTMLAnchorElement {
  const { url, title, section, excerpt, date, lang, kind } = result;
  const heading = element(
    "span",
    { class: "heading" },
    element("span", { class: "title" }, ...marked(title, result.titleHighlights)),
    section !== "" &&
      element("span", { class: "section" }, ...marked(section, result.sectionHighlights)),
    result.version !== undefined && element("span", { class: "version" }, result.version),
  );
  const text = element(
    "span",
    { class: "text", lang, dir: "auto" },
    heading,
    element("span", { class: "excerpt" }, ...marked(excerpt, result.highlights)),
  );
  const attributes = { id, href: url, role: "option", "aria-selected": "false", tabindex: "-1" };
  return element(
    "a",
    attributes,
    icon(iconFor(kind, section)),
    text,
    date !== undefined && element("time", { datetime: date }, dayOf(date)),
  );
}

function iconFor(kind: SearchResult["kind"], section: string): Icon {
  if (kind === "concept") {
    return section === "" ? "page" : "section";
  }
  return kind === "error" ? "error" : "code";
}

function dayOf(date: string): string {
  return new Date(date).toLocaleDateString(undefined, { dateStyle: "medium", timeZone: "UTC" });
}

function marked(text: string, highlights: readonly Highlight[]): (Node | string)[] {
  let position = 0;
  const pieces: (Node | string)[] = [];
  for (const [start, end] of highlights) {
    pieces.push(text.slice(position, start), element("mark", {}, text.slice(start, end)));
    position = end;
  }
  return [...pieces, text.slice(position)];
}
