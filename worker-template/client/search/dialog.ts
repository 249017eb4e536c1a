import type { SearchAnswer } from "../../../src/shared/search/search-answer.ts";
import { element, icon } from "../dom.ts";
import type { Locale } from "../locale.ts";
import type { SearchClient } from "./client.ts";
import { addQueryToLink } from "./counting.ts";
import { type Counted, Filters } from "./filters.ts";
import { noteOpened } from "./highlight.ts";
import { Debounce } from "./debounce.ts";
import { RecentSearches } from "./recent.ts";
import { ResultList } from "./result-list.ts";
import { recentRow, resultRow } from "./rows.ts";
import { statusOf } from "./status.ts";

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
  private readonly isCounted: boolean;
  private readonly status = element("p", { role: "status" });
  private readonly more = element("button", { type: "button", class: "more", hidden: "" });
  private readonly forget = element("button", { type: "button", class: "more", hidden: "" });
  private readonly locale: Locale;
  private readonly recent: RecentSearches;
  private readonly debounce = new Debounce();
  private readonly scroller = element(
    "div",
    { class: "scroller" },
    this.status,
    this.list.node,
    this.more,
    this.forget,
  );
  private timer?: number;
  private page = 1;
  /** The results shown are not yet those for what has been typed. */
  private isBehind = false;
  private hasFailed = false;
  /** The last counts of all types, and what they were for. */
  private counted: Counted & { question: string } = { question: "", counts: {} };

  constructor(
    root: ShadowRoot,
    client: SearchClient,
    {
      locale,
      hasVersions,
      isCounted,
      recent,
    }: { locale: Locale; hasVersions: boolean; isCounted: boolean; recent: RecentSearches },
  ) {
    const { words } = locale;
    this.client = client;
    this.locale = locale;
    this.recent = recent;
    this.hasVersions = hasVersions;
    this.isCounted = isCounted;
    this.filters = new Filters(() => void this.search(), hasVersions, words);
    this.input.placeholder = words.search;
    this.input.setAttribute("aria-label", words.search);
    this.more.append(words.more);
    this.forget.append(words.clear);
    const close = element("button", { type: "button", class: "close" }, words.close);
    const keys = Object.entries({ "↑↓": words.select, "↵": words.open, esc: words.closeKey }).map(
      ([key, does]) => element("span", {}, element("kbd", {}, key), does),
    );
    this.dialog = root.appendChild(
      element(
        "dialog",
        { ...locale.attributes, "aria-label": words.search, part: "dialog" },
        element("div", { class: "bar" }, icon("search"), this.input, close),
        this.filters.node,
        this.scroller,
        element("div", { class: "keys", "aria-hidden": "true" }, ...keys),
      ),
    );
    this.listen(close);
  }

  get isOpen(): boolean {
    return this.dialog.open;
  }

  /** `text` is what the reader has typed into the page's own field. */
  open(text?: string): void {
    if (!this.isOpen) {
      this.dialog.showModal();
    }
    this.input.focus();
    if (text !== undefined) {
      this.input.value = text;
      this.onInput();
    } else if (this.input.value === "") {
      this.showRecent();
    } else {
      this.input.select();
    }
  }

  close(): void {
    this.dialog.close();
  }

  private listen(close: HTMLButtonElement): void {
    this.input.addEventListener("input", () => {
      this.onInput();
    });
    // The theme's own shortcuts would take what is typed here for keys pressed on the page.
    for (const type of ["keydown", "keypress", "keyup"]) {
      this.dialog.addEventListener(type, (event) => {
        if (!(event as KeyboardEvent).ctrlKey && !(event as KeyboardEvent).metaKey) {
          event.stopPropagation();
        }
      });
    }
    this.forget.addEventListener("click", () => {
      this.recent.clear();
      this.input.focus();
      this.showRecent();
    });
    this.input.addEventListener("keydown", (event) => void this.onKey(event));
    this.more.addEventListener("click", () => {
      this.input.focus({ preventScroll: true });
      void this.search(this.page + 1);
    });
    // A link to a section of this page loads nothing, so the dialog must close itself.
    this.dialog.addEventListener("click", (event) => {
      const isResult = event.target instanceof Element && event.target.closest("a[href]") !== null;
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

  private onInput(): void {
    this.isBehind = true;
    clearTimeout(this.timer);
    this.timer = setTimeout(
      () => void this.search(),
      this.debounce.delayFor(this.input.value.trim().length),
    );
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
      if (link?.href && (event.ctrlKey || event.metaKey)) {
        link.dispatchEvent(new Event("auxclick"));
        window.open(link.href, "_blank", "noopener");
      } else {
        link?.click();
      }
      return;
    }
    // Results that arrived after the selection moved would reset it.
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
    this.debounce.asked(q.length);
    if (q === "") {
      this.client.cancel();
      this.showRecent();
      return;
    }
    try {
      const answer = await this.client.ask({ q, type, kind, version, page });
      if (answer) {
        const question = `${version} ${kind} ${q}`;
        this.counted =
          type === ""
            ? { question, counts: answer.counts, estimated: answer.estimated }
            : this.counted;
        this.filters.show(this.counted, this.counted.question === question);
        this.filters.node.hidden = answer.total === 0 && type + kind === "" && !this.hasVersions;
        // Within one version, naming it on each result says nothing.
        const results = answer.results.map((result) =>
          version ? result : { ...result, version: undefined },
        );
        this.show({ ...answer, results });
        // The reader may have typed on meanwhile.
        this.isBehind = q !== this.input.value.trim();
      }
    } catch {
      this.showMessage(this.locale.words.failed);
      this.isBehind = this.hasFailed = true;
    }
  }

  private show(answer: SearchAnswer): void {
    const { query, total, page, results } = answer;
    const { words } = this.locale;
    this.showStatus(statusOf(answer, words), total === 0);
    const rows = results.map((result) => {
      const row = resultRow(result, this.locale);
      for (const type of ["click", "auxclick"]) {
        row.addEventListener(type, () => {
          this.recent.add(query);
          noteOpened(result, answer.corrected ?? query);
          if (this.isCounted) {
            addQueryToLink(row, query);
          }
        });
      }
      return row;
    });
    if (page === 1) {
      this.list.replace(rows, words.list);
      this.scroller.scrollTop = 0;
    } else {
      this.list.append(rows);
    }
    this.page = page;
    this.more.hidden = this.list.length >= total;
  }

  private showRecent(): void {
    const { words } = this.locale;
    const rows = this.recent.all.map((query) => {
      const row = recentRow(query);
      row.addEventListener("click", () => {
        this.input.value = query;
        this.input.focus();
        void this.search();
      });
      return row;
    });
    this.filters.node.hidden = true;
    this.showStatus([rows.length > 0 ? words.recent : words.hint], rows.length === 0);
    this.list.replace(rows, words.recent);
    this.forget.hidden = rows.length === 0;
    this.isBehind = false;
  }

  private showMessage(message: string): void {
    this.showStatus([message], true);
    this.list.replace([], this.locale.words.list);
  }

  private showStatus(pieces: (Node | string)[], isAlone: boolean): void {
    this.status.className = isAlone ? "alone" : "";
    this.status.replaceChildren(...pieces);
    this.more.hidden = this.forget.hidden = true;
  }
}
