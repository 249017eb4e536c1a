import type { SearchAnswer } from "../../../src/shared/search/search-answer.ts";
import { element, icon } from "../dom.ts";
import type { Locale } from "../locale.ts";
import type { SearchClient } from "./client.ts";
import { addQueryToLink } from "./counting.ts";
import { type Counted, Filters } from "./filters.ts";
import { noteOpened } from "./highlight.ts";
import { Debounce } from "./debounce.ts";
import { lockPageBehind } from "./page-lock.ts";
import { RecentSearches } from "./recent.ts";
import { ResultList } from "./result-list.ts";
import { recentRow, resultRow } from "./rows.ts";
import { statusOf } from "./status.ts";

/** An answer that takes longer is said to be on its way. */
const SLOW_MS = 500;

interface Settings {
  locale: Locale;
  hasVersions: boolean;
  isCounted: boolean;
  recent: RecentSearches;
  fitScreen: () => void;
}

export class SearchDialog {
  readonly #client: SearchClient;
  readonly #dialog: HTMLDialogElement;
  readonly #input = element("input", {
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
  readonly #list = new ResultList(this.#input);
  readonly #filters: Filters;
  readonly #hasVersions: boolean;
  readonly #isCounted: boolean;
  readonly #status = element("p", { role: "status" });
  readonly #more = element("button", { type: "button", class: "more", hidden: "" });
  readonly #forget = element("button", { type: "button", class: "more", hidden: "" });
  readonly #widen = element("button", { type: "button", class: "more", hidden: "" });
  readonly #fitScreen: () => void;
  readonly #locale: Locale;
  readonly #recent: RecentSearches;
  readonly #debounce = new Debounce();
  readonly #scroller = element(
    "div",
    { class: "scroller" },
    this.#status,
    this.#list.node,
    this.#more,
    this.#forget,
    this.#widen,
  );
  #timer?: number;
  #page = 1;
  /** The results shown are not yet those for what has been typed. */
  #isBehind = false;
  #hasFailed = false;
  /** The request that is under way, if it is for what the dialog now asks. It gives whether its answer was shown. */
  #asking?: Promise<boolean>;
  /** The query for which the filters were chosen. Absent once the dialog has been closed on them. */
  #filteredQuery?: string;
  /** The last counts of all types, and what they were for. */
  #counted: Counted & { question: string } = { question: "", counts: {} };

  constructor(
    root: ShadowRoot,
    client: SearchClient,
    { locale, hasVersions, isCounted, recent, fitScreen }: Settings,
  ) {
    const { words } = locale;
    this.#client = client;
    this.#locale = locale;
    this.#recent = recent;
    this.#hasVersions = hasVersions;
    this.#isCounted = isCounted;
    this.#fitScreen = fitScreen;
    this.#filters = new Filters(
      () => {
        this.#onFilter();
      },
      hasVersions,
      words,
    );
    this.#input.placeholder = words.search;
    this.#input.setAttribute("aria-label", words.search);
    this.#more.append(words.more);
    this.#forget.append(words.clear);
    this.#widen.append(words.unfilter);
    const close = element("button", { type: "button", class: "close" }, words.close);
    const keys = Object.entries({ "↑↓": words.select, "↵": words.open, esc: words.closeKey }).map(
      ([key, does]) => element("span", {}, element("kbd", {}, key), does),
    );
    this.#dialog = root.appendChild(
      element(
        "dialog",
        { ...locale.attributes, "aria-label": words.search, part: "dialog" },
        element("div", { class: "bar" }, icon("search"), this.#input, close),
        this.#filters.node,
        this.#scroller,
        element("div", { class: "keys", "aria-hidden": "true" }, ...keys),
      ),
    );
    this.#listen(close);
  }

  get isOpen(): boolean {
    return this.#dialog.open;
  }

  /** `text` is what the reader has typed into the page's own field. */
  open(text?: string): void {
    if (!this.isOpen) {
      this.#filteredQuery = undefined;
      this.#fitScreen();
      this.#dialog.showModal();
      lockPageBehind(this.#dialog, this.#scroller);
    }
    this.#input.focus({ preventScroll: true });
    if (text !== undefined) {
      this.#input.value = text;
      this.#onInput();
    } else if (this.#input.value === "") {
      this.#showRecent();
    } else {
      this.#input.select();
      if (this.#isBehind) {
        void this.#search();
      }
    }
  }

  close(): void {
    this.#dialog.close();
  }

  #listen(close: HTMLButtonElement): void {
    this.#input.addEventListener("input", () => {
      this.#onInput();
    });
    // The theme's own shortcuts would take what is typed here for keys pressed on the page.
    for (const type of ["keydown", "keypress", "keyup"]) {
      this.#dialog.addEventListener(type, (event) => {
        if (this.isOpen && !(event as KeyboardEvent).ctrlKey && !(event as KeyboardEvent).metaKey) {
          event.stopPropagation();
        }
      });
    }
    this.#forget.addEventListener("click", () => {
      this.#recent.clear();
      this.#input.focus();
      this.#showRecent();
    });
    this.#widen.addEventListener("click", () => {
      this.#filters.widen();
      this.#input.focus();
      this.#onFilter();
    });
    this.#dialog.addEventListener("keydown", (event) => void this.#onKey(event));
    // After a choice by mouse, the keys go on working. After a touch, this would bring up the keyboard.
    let isByMouse = false;
    this.#filters.node.addEventListener("pointerdown", ({ pointerType }) => {
      isByMouse = pointerType === "mouse";
    });
    this.#filters.node.addEventListener("keydown", () => (isByMouse = false));
    for (const type of ["click", "change"]) {
      this.#filters.node.addEventListener(type, ({ target }) => {
        if (isByMouse && target instanceof HTMLSelectElement === (type === "change")) {
          this.#input.focus();
        }
      });
    }
    this.#dialog.addEventListener("close", () => {
      if (!this.isOpen) {
        this.#isBehind ||= this.#asking !== undefined;
        this.#cancel();
      }
    });
    this.#more.addEventListener("click", () => {
      this.#input.focus({ preventScroll: true });
      void this.#search(this.#page + 1);
    });
    // A link to a section of this page loads nothing, so the dialog must close itself.
    this.#dialog.addEventListener("click", (event) => {
      const isResult = event.target instanceof Element && event.target.closest("a[href]") !== null;
      if (event.target === close || (isResult && !event.ctrlKey && !event.metaKey)) {
        this.close();
      }
    });
    // The dialog is itself the target only on its backdrop.
    this.#dialog.addEventListener("mousedown", (event) => {
      if (event.target === this.#dialog) {
        event.preventDefault();
        this.close();
      }
    });
  }

  #onInput(): void {
    const { length } = this.#input.value.trim();
    if (length === 0 || this.#filteredQuery === undefined) {
      this.#filters.widen();
    }
    this.#isBehind = true;
    this.#hasFailed = false;
    this.#asking = undefined;
    clearTimeout(this.#timer);
    this.#timer = setTimeout(() => void this.#search(), this.#debounce.delayFor(length));
  }

  #onFilter(): void {
    this.#filteredQuery = this.#input.value.trim();
    this.#isBehind = true;
    void this.#search();
  }

  async #onKey(event: KeyboardEvent): Promise<void> {
    const { key, target, ctrlKey, metaKey } = event;
    const isButtons = target instanceof HTMLButtonElement && ["Enter", " "].includes(key);
    if (!this.isOpen || event.isComposing || isButtons || target instanceof HTMLSelectElement) {
      return;
    }
    // Wherever the focus was left, typing and the arrows are for the field.
    if (/^(?:.|Arrow.*|Backspace|Home|End)$/u.test(key) && !ctrlKey && !metaKey) {
      this.#input.focus();
    }
    if (!["ArrowDown", "ArrowUp", "Enter"].includes(key)) {
      return;
    }
    event.preventDefault();
    const isRetry = this.#hasFailed;
    // The key is for the results of what has been typed, and for nothing if the reader has left meanwhile.
    if (this.#isBehind && !((await (this.#asking ?? this.#search())) && this.#dialog.open)) {
      return;
    }
    if (key === "Enter") {
      const link = this.#isBehind || isRetry ? undefined : this.#list.active;
      if (link?.href && (ctrlKey || metaKey)) {
        link.dispatchEvent(new Event("auxclick"));
        window.open(link.href, "_blank", "noopener");
      } else {
        link?.click();
      }
      return;
    }
    const isDown = key === "ArrowDown";
    if (isDown && this.#list.isAtEnd && !this.#more.hidden) {
      await (this.#asking ?? this.#search(this.#page + 1));
    }
    this.#list.move(isDown ? 1 : -1);
  }

  #cancel(): void {
    clearTimeout(this.#timer);
    this.#client.cancel();
    this.#asking = undefined;
  }

  /** Gives whether its answer was shown. */
  async #search(wanted = 1): Promise<boolean> {
    this.#cancel();
    this.#hasFailed = false;
    const q = this.#input.value.trim();
    this.#debounce.asked(q.length);
    if (q === "") {
      this.#showRecent();
      return true;
    }
    const slow = setTimeout(() => {
      this.#status.replaceChildren(this.#locale.words.searching);
      this.#list.node.setAttribute("aria-busy", "true");
    }, SLOW_MS);
    const asking = this.#ask(q, this.#isBehind ? 1 : wanted).catch(() => {
      this.#showMessage(this.#locale.words.failed);
      this.#isBehind = this.#hasFailed = true;
      return false;
    });
    this.#asking = asking;
    const isShown = await asking;
    clearTimeout(slow);
    this.#asking = this.#asking === asking ? undefined : this.#asking;
    return isShown;
  }

  async #ask(q: string, page: number): Promise<boolean> {
    const { type, kind, version, isNarrowed } = this.#filters;
    const answer = await this.#client.ask({ q, type, kind, version, page });
    if (!answer) {
      return false;
    }
    // A filter that was chosen for other words must not hide all that these find.
    if (answer.total === 0 && isNarrowed && q !== this.#filteredQuery) {
      this.#filters.widen();
      return this.#ask(q, 1);
    }
    const question = `${version} ${kind} ${q}`;
    this.#counted =
      type === ""
        ? { question, counts: answer.counts, estimated: answer.estimated }
        : this.#counted;
    this.#filters.show(this.#counted, this.#counted.question === question);
    this.#filters.node.hidden = answer.total === 0 && !isNarrowed && !this.#hasVersions;
    // Within one version, naming it on each result says nothing.
    const results = answer.results.map((result) =>
      version ? result : { ...result, version: undefined },
    );
    this.#show({ ...answer, results });
    // The reader may have typed on meanwhile.
    this.#isBehind = q !== this.#input.value.trim();
    return true;
  }

  #show(answer: SearchAnswer): void {
    const { query, total, page, results } = answer;
    const { words } = this.#locale;
    this.#showStatus(statusOf(answer, words), total === 0);
    this.#widen.hidden = total > 0 || !this.#filters.isNarrowed;
    const rows = results.map((result) => {
      const row = resultRow(result, this.#locale);
      for (const type of ["click", "auxclick", "contextmenu"]) {
        row.addEventListener(type, () => {
          this.#recent.add(query);
          noteOpened(result, answer.corrected ?? query);
          if (this.#isCounted) {
            addQueryToLink(row, query);
          }
        });
      }
      return row;
    });
    if (page === 1) {
      this.#list.replace(rows, words.list);
      this.#scroller.scrollTop = 0;
    } else {
      this.#list.append(rows);
    }
    this.#page = page;
    this.#more.hidden = this.#list.length >= total;
  }

  #showRecent(): void {
    const { words } = this.#locale;
    const rows = this.#recent.all.map((query) => {
      const row = recentRow(query);
      row.addEventListener("click", () => {
        this.#input.value = query;
        this.#input.focus();
        void this.#search();
      });
      return row;
    });
    this.#filters.node.hidden = true;
    this.#showStatus([rows.length > 0 ? words.recent : words.hint], rows.length === 0);
    this.#list.replace(rows, words.recent);
    this.#forget.hidden = rows.length === 0;
    this.#isBehind = false;
  }

  #showMessage(message: string): void {
    this.#showStatus([message], true);
    this.#list.replace([], this.#locale.words.list);
  }

  #showStatus(pieces: (Node | string)[], isAlone: boolean): void {
    this.#status.className = isAlone ? "alone" : "";
    this.#status.replaceChildren(...pieces);
    this.#list.node.removeAttribute("aria-busy");
    this.#more.hidden = this.#forget.hidden = this.#widen.hidden = true;
  }
}
