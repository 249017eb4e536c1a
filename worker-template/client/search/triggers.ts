// The elements of the page that open the dialog. Their own handlers must not run, or the page would have two searches.

const MARKED = "[data-edge-search]";
const THEMES = [
  // just-the-docs
  ".search-input-wrap > #search-input, #search-button.search-button",
  // Minimal Mistakes
  ".search__toggle, input#search.search-input",
  // Chirpy
  "#search-trigger.btn, search#search > #search-input, #search-wrapper > #search-input",
].join();
/** Search fields in any other theme's menus. A field amid the content is left alone, since it may filter a table. */
const IN_MENUS = [
  ':is(header, nav, aside, search, [role=search], [role=banner], div:is([class*="nav" i], [class*="header" i], [class*="sidebar" i]):not(:has(main, article)))',
  ' input:is([type=search], [name=q], [id*="search" i], [class*="search" i], [placeholder*="search" i])',
  ":not([type=hidden], [type=checkbox], [type=submit], main *, article *)",
].join("");
const SILENCED = [
  "pointerdown",
  "mousedown",
  "touchstart",
  "focus",
  "focusin",
  "blur",
  "focusout",
  "keypress",
  "keyup",
  "change",
];

/** The selector of them all. `wanted` is the site's own, or `none` to leave the theme's search alone. */
export function triggerSelector(wanted: string | undefined, mayGuess: boolean): string {
  if (wanted === "none") {
    return MARKED;
  }
  if (wanted) {
    try {
      document.querySelector(wanted);
      return `${MARKED}, ${wanted}`;
    } catch {
      console.warn(`jekyll-edge: data-trigger="${wanted}" is no CSS selector, so it is ignored.`);
    }
  }
  const known = `${MARKED}, ${THEMES}`;
  return mayGuess && !document.querySelector(known) ? `${known}, ${IN_MENUS}` : known;
}

/** Whether a trigger is visible. A theme may hide its search box on a phone, or leave it beside the screen. */
export function isTriggerAtHand(selector: string): boolean {
  return [...document.querySelectorAll(selector)]
    .flatMap((node) => [...node.getClientRects()])
    .some(({ left, right }) => right > 0 && left < document.documentElement.clientWidth);
}

/** Focus alone opens nothing, so that the Tab key can pass a field, and closing the dialog can return to it. */
export function takeOver(selector: string, open: (text?: string) => void): void {
  const on = (type: string, handle?: (event: Event, field?: HTMLInputElement) => void): void => {
    const listener = (event: Event): void => {
      if (event.target instanceof Element && event.target.closest(selector)) {
        event.stopImmediatePropagation();
        handle?.(event, event.target instanceof HTMLInputElement ? event.target : undefined);
      }
    };
    window.addEventListener(type, listener, true);
  };
  const openWith = (field?: HTMLInputElement): void => {
    const isText = field?.type === "text" || field?.type === "search";
    const text = isText ? field.value : "";
    if (isText) {
      field.value = "";
    }
    open(text || undefined);
  };
  SILENCED.forEach((type) => {
    on(type);
  });
  on("click", (event, field) => {
    event.preventDefault();
    openWith(field);
  });
  on("input", (event, field) => {
    if (!(event as InputEvent).isComposing) {
      openWith(field);
    }
  });
  on("compositionend", (_, field) => {
    openWith(field);
  });
  on("keydown", (event, field) => {
    const { key, isComposing } = event as KeyboardEvent;
    if (field && !isComposing && (key === "Enter" || key === "ArrowDown")) {
      event.preventDefault();
      openWith(field);
    }
  });
}
