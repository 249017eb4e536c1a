import { element } from "../dom.ts";

const KINDS = { "": "All text", concept: "Prose", api: "API names", code: "Code", error: "Errors" };
const TYPE_NAMES = new Map([
  ["", "All"],
  ["page", "Pages"],
  ["post", "Posts"],
]);

/** A button for each type of page, with its count, and a menu of the kinds of text. */
export class Filters {
  type = "";
  version = "";
  private readonly types = element("div", {
    class: "types",
    role: "group",
    "aria-label": "Type of page",
  });
  private readonly kinds = element(
    "select",
    { "aria-label": "Kind of text" },
    ...Object.entries(KINDS).map(([value, label]) => element("option", { value }, label)),
  );
  readonly node = element("div", { class: "filters", hidden: "" }, this.types, this.kinds);
  private readonly onChange: () => void;

  constructor(onChange: () => void, hasVersions: boolean) {
    this.onChange = onChange;
    this.kinds.addEventListener("change", onChange);
    if (hasVersions) {
      const button = element(
        "button",
        { type: "button", class: "everywhere", "aria-pressed": "false" },
        "All versions",
      );
      this.kinds.before(button);
      button.addEventListener("click", () => {
        this.version = this.version === "" ? "*" : "";
        button.setAttribute("aria-pressed", String(this.version !== ""));
        onChange();
      });
    }
  }

  get kind(): string {
    return this.kinds.value;
  }

  /** An answer counts only the types that it was asked for, so a chosen type hides the others' counts. */
  show(counts: Record<string, number>, hasCurrentCounts: boolean): void {
    const byType = new Map(Object.entries(counts));
    const all = [...byType.values()].reduce((total, count) => total + count, 0);
    const types = [...new Set(["", ...byType.keys(), this.type])];
    const hadFocus = this.types.matches(":focus-within");
    const buttons = types.map((type) =>
      this.button(
        type,
        hasCurrentCounts ? (byType.get(type) ?? (type === "" ? all : 0)) : undefined,
      ),
    );
    this.types.replaceChildren(...buttons);
    if (hadFocus) {
      buttons[types.indexOf(this.type)]?.focus();
    }
  }

  private button(type: string, count: number | undefined): HTMLButtonElement {
    const name =
      TYPE_NAMES.get(type) ?? type.charAt(0).toUpperCase() + type.slice(1).replace(/[-_]/g, " ");
    const attributes = { type: "button", "aria-pressed": String(type === this.type) };
    const button = element(
      "button",
      attributes,
      name,
      count !== undefined && element("span", {}, ` ${count}`),
    );
    button.addEventListener("click", () => {
      this.type = type;
      this.onChange();
    });
    return button;
  }
}
