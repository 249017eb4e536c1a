import { element } from "../dom.ts";

/** Results or recent searches, as a listbox. The focus stays in the input, which names the active one. */
export class ResultList {
  readonly node = element("div", { id: "results", role: "listbox" });
  readonly #input: HTMLInputElement;
  #links: HTMLAnchorElement[] = [];
  #index = 0;

  constructor(input: HTMLInputElement) {
    this.#input = input;
  }

  get length(): number {
    return this.#links.length;
  }

  get active(): HTMLAnchorElement | undefined {
    return this.#links[this.#index];
  }

  get isAtEnd(): boolean {
    return this.#index === this.length - 1;
  }

  replace(rows: readonly HTMLAnchorElement[], label: string): void {
    this.#links = [];
    this.node.replaceChildren();
    this.node.setAttribute("aria-label", label);
    this.append(rows);
    this.#select(0);
  }

  append(rows: readonly HTMLAnchorElement[]): void {
    for (const link of rows) {
      const index = this.length;
      link.id = `result-${index}`;
      link.addEventListener("pointermove", () => {
        this.#select(index);
      });
      this.#links.push(this.node.appendChild(link));
    }
    this.node.hidden = this.length === 0;
    this.#input.setAttribute("aria-expanded", String(this.length > 0));
  }

  move(step: number): void {
    this.#select((this.#index + step + this.length) % Math.max(this.length, 1));
    this.active?.scrollIntoView({ block: "nearest" });
  }

  #select(index: number): void {
    this.active?.setAttribute("aria-selected", "false");
    this.#index = index;
    this.active?.setAttribute("aria-selected", "true");
    this.#input.setAttribute("aria-activedescendant", this.active?.id ?? "");
  }
}
