import type { SearchAnswer } from "../../../src/common/search-answer.ts";
import { element, icon } from "../dom.ts";
import type { SearchClient } from "./client.ts";
import { Filters } from "./filters.ts";
import { ResultList } from "./result-list.ts";

/** A pause this long in typing asks the question: each one is a request that the site pays for. */
const TYPING_PAUSE_MS = 120;
const HINT = "Search by word, “exact phrase”, or -word to leave out.";
const KEYS = [
  ["↑↓", "select"],
  ["↵", "open"],
  ["esc", "close"],
];

export class SearchDialog {
  private readonly client: SearchClient;
  private readonly dialog: HTMLDialogElement;
  private readonly input = element("input", {
    type: "text",
    role: "combobox",
    maxlength: "1000",
    autocomplete: "off",
    autocapitalize: "off",
    spellcheck: "false",
    enterkeyhint: "go",
    "aria-controls": "results",
    "aria-autocomplete": "list",
  });
  private readonly list = new ResultList(this.input);
  private readonly filters: Filters;
  private readonly hasVersions: boolean;
  private readonly status = element("p", { role: "status" });
  private readonly more = element(
    "button",
    { type: "button", class: "more", hidden: "" },
    "Show more",
  );
  private readonly scroller = element(
    "div",
    { class: "scroller" },
    this.status,
    this.list.node,
    this.more,
  );
  private timer?: number;
  private page = 1;
  /** The list is not yet that of what has been typed. */
  private isBehind = false;
  private hasFailed = false;
  /** The last counts of all types, and what they were for. */
  private counted = { question: "", counts: {} };

  constructor(
    root: ShadowRoot,
    client: SearchClient,
    { label, hasVersions }: { label: string; hasVersions: boolean },
  ) {
    this.client = client;
    this.hasVersions = hasVersions;
    this.filters = new Filters(() => void this.search(), hasVersions);
    this.input.placeholder = label;
    this.input.setAttribute("aria-label", label);
    const close = element("button", { type: "button", class: "close" }, "Close");
    const keys = KEYS.map(([key, does]) => element("span", {}, element("kbd", {}, key), does));
    this.dialog = root.appendChild(
      element(
        "dialog",
        { "aria-label": label, part: "dialog" },
        element("div", { class: "bar" }, icon("search"), this.input, close),
        this.filters.node,
        this.scroller,
        element("div", { class: "keys", "aria-hidden": "true" }, ...keys),
      ),
    );
    this.listen(close);
    this.showMessage(HINT);
  }

  get isOpen(): boolean {
    return this.dialog.open;
  }

  open(): void {
    this.dialog.showModal();
    this.input.focus();
    this.input.select();
  }

  close(): void {
    this.dialog.close();
  }

  private listen(close: HTMLButtonElement): void {
    this.input.addEventListener("input", () => {
      this.isBehind = true;
      this.client.cancel();
      clearTimeout(this.timer);
      this.timer = setTimeout(() => void this.search(), TYPING_PAUSE_MS);
    });
    this.input.addEventListener("keydown", (event) => void this.onKey(event));
    this.more.addEventListener("click", () => {
      this.input.focus({ preventScroll: true });
      void this.search(this.page + 1);
    });
    // A link to a section of this page loads nothing, so the dialog must close itself.
    this.dialog.addEventListener("click", (event) => {
      const isResult = event.target instanceof Element && event.target.closest("a") !== null;
      if (event.target === close || (isResult && !event.ctrlKey && !event.metaKey)) {
        this.close();
      }
    });
    // The dialog is itself the target only on its backdrop.
    this.dialog.addEventListener("mousedown", (event) => {
      if (event.target === this.dialog) {
        event.preventDefault();
        this.close();
      }
    });
  }

  private async onKey(event: KeyboardEvent): Promise<void> {
    if (event.isComposing || !["ArrowDown", "ArrowUp", "Enter"].includes(event.key)) {
      return;
    }
    event.preventDefault();
    if (event.key === "Enter") {
      const isRetry = this.hasFailed;
      if (this.isBehind) {
        await this.search();
      }
      const link = this.isBehind || isRetry ? undefined : this.list.active;
      if (link && (event.ctrlKey || event.metaKey)) {
        window.open(link.href, "_blank", "noopener");
      } else {
        link?.click();
      }
      return;
    }
    // Results that came after the move would undo it.
    if (this.isBehind) {
      await this.search();
    }
    const isDown = event.key === "ArrowDown";
    if (isDown && this.list.isAtEnd && !this.more.hidden) {
      await this.search(this.page + 1);
    }
    this.list.move(isDown ? 1 : -1);
  }

  private async search(wanted = 1): Promise<void> {
    clearTimeout(this.timer);
    this.hasFailed = false;
    const page = this.isBehind ? 1 : wanted;
    const q = this.input.value.trim();
    const { type, kind, version } = this.filters;
    if (q === "") {
      this.filters.node.hidden = true;
      this.showMessage(HINT);
      return;
    }
    try {
      const answer = await this.client.ask({ q, type, kind, version, page });
      if (answer) {
        const question = `${version} ${kind} ${q}`;
        this.counted = type === "" ? { question, counts: answer.counts } : this.counted;
        this.filters.show(this.counted.counts, this.counted.question === question);
        this.filters.node.hidden = answer.total === 0 && type + kind === "" && !this.hasVersions;
        // Within one version, naming it on each result says nothing.
        const results = answer.results.map((result) =>
          version ? result : { ...result, version: undefined },
        );
        this.show({ ...answer, results });
      }
    } catch {
      this.showMessage("Search is not answering. Press Enter to try again.");
      this.isBehind = this.hasFailed = true;
    }
  }

  private show(answer: SearchAnswer): void {
    const { query, corrected, partial, total, page, results } = answer;
    const caveat = partial ? " Some pages could not be searched." : "";
    if (total === 0) {
      this.showMessage(`No results for “${query}”.${caveat}`);
      return;
    }
    this.status.className = "";
    this.status.replaceChildren(
      total === 1 ? "1 result" : `${total.toLocaleString()} results`,
      ...(corrected === undefined
        ? []
        : [" for ", element("strong", {}, corrected), `, as no page has “${query}”.`]),
      caveat,
    );
    if (page === 1) {
      this.list.replace(results);
      this.scroller.scrollTop = 0;
    } else {
      this.list.append(results);
    }
    this.page = page;
    this.isBehind = false;
    this.more.hidden = this.list.length >= total;
  }

  private showMessage(message: string): void {
    this.status.className = "alone";
    this.status.textContent = message;
    this.list.replace([]);
    this.isBehind = false;
    this.more.hidden = true;
  }
}
