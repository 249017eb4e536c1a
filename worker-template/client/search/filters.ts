import type { Words } from "../../../src/shared/search/dialog-words.ts";
import type { SearchAnswer } from "../../../src/shared/search/search-answer.ts";
import { element } from "../dom.ts";
import { countText } from "./status.ts";

export type Counted = Pick<SearchAnswer, "counts" | "estimated">;

const KINDS = ["concept", "api", "code", "error"] as const;

/** A button for each type of page, with its count, and a menu of the kinds of text. */
export class Filters {
  type = "";
  version = "";
  readonly node: HTMLElement;
  readonly #types: HTMLElement;
  readonly #kinds: HTMLSelectElement;
  readonly #typeNames: Map<string, string>;
  readonly #onChange: () => void;

  constructor(onChange: () => void, hasVersions: boolean, words: Words) {
    this.#onChange = onChange;
    this.#typeNames = new Map([
      ["", words.all],
      ["page", words.pages],
      ["post", words.posts],
    ]);
    this.#types = element("div", { class: "types", role: "group", "aria-label": words.types });
    this.#kinds = element(
      "select",
      { "aria-label": words.kinds },
      element("option", { value: "" }, words.allText),
      ...KINDS.map((value) => element("option", { value }, words[value])),
    );
    this.node = element("div", { class: "filters", hidden: "" }, this.#types, this.#kinds);
    this.#kinds.addEventListener("change", onChange);
    if (hasVersions) {
      const button = element(
        "button",
        { type: "button", class: "everywhere", "aria-pressed": "false" },
        words.versions,
      );
      this.#kinds.before(button);
      button.addEventListener("click", () => {
        this.version = this.version === "" ? "*" : "";
        button.setAttribute("aria-pressed", String(this.version !== ""));
        onChange();
      });
    }
  }

  get kind(): string {
    return this.#kinds.value;
  }

  /** Whether a type or a kind is chosen. */
  get isNarrowed(): boolean {
    return this.type + this.kind !== "";
  }

  widen(): void {
    this.type = this.#kinds.value = "";
  }

  /** An answer counts only the types that it was asked for, so a chosen type hides the others' counts. */
  show({ counts, estimated }: Counted, hasCurrentCounts: boolean): void {
    const byType = new Map(Object.entries(counts));
    const all = [...byType.values()].reduce((total, count) => total + count, 0);
    const types = [...new Set(["", ...byType.keys(), this.type])];
    const hadFocus = this.#types.matches(":focus-within");
    const countOf = (type: string): string =>
      countText(byType.get(type) ?? (type === "" ? all : 0), estimated);
    const buttons = types.map((type) =>
      this.#button(type, hasCurrentCounts ? countOf(type) : undefined),
    );
    this.#types.replaceChildren(...buttons);
    if (hadFocus) {
      buttons[types.indexOf(this.type)]?.focus();
    }
  }

  #button(type: string, count: string | undefined): HTMLButtonElement {
    const name =
      this.#typeNames.get(type) ??
      type.charAt(0).toUpperCase() + type.slice(1).replace(/[-_]/g, " ");
    const attributes = { type: "button", "aria-pressed": String(type === this.type) };
    const button = element(
      "button",
      attributes,
      name,
      count !== undefined && element("span", {}, ` ${count}`),
    );
    button.addEventListener("click", () => {
      this.type = type;
      this.#onChange();
    });
    return button;
  }
}
