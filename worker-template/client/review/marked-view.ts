import type { ListedChange, ReviewSettings } from "../../../src/shared/previews/review.ts";
import { element } from "../dom.ts";
import { markChanges } from "./blocks.ts";
import { loadForms, mainOf } from "./documents.ts";
import { graft, MARKS } from "./graft.ts";
import css from "./marks.css";
import { addNote, headChanges } from "./notes.ts";
import { mark } from "./words.ts";

export interface MarkedView {
  show(isOn: boolean): void;
  /** The first mark of each block that has any, while they are shown. */
  stops(): Element[];
}

/** Both pages are compared as they were sent, so a theme's scripts cause no change. */
export async function markedView(
  review: ReviewSettings,
  change: ListedChange,
): Promise<MarkedView> {
  const { now, before } = await loadForms(review, change);
  markChanges(before?.body ?? element("div"), now.body);
  const notes = before && change.kinds.includes("details") ? headChanges(before, now) : [];
  if (notes.length > 0) {
    const holder = mark("ins");
    addNote(holder, notes);
    mainOf(now).prepend(holder);
  }
  now.body.querySelectorAll("script").forEach((script) => {
    script.remove();
  });
  const sheet = new CSSStyleSheet();
  sheet.replaceSync(css);
  document.adoptedStyleSheets = [...document.adoptedStyleSheets, sheet];
  const steps = graft(now.body, document.body);
  let undoing: (() => void)[] = [];
  return {
    show(isOn) {
      undoing.reverse().forEach((undo) => {
        undo();
      });
      undoing = isOn ? steps.map((step) => step()) : [];
    },
    stops() {
      const marks = [...document.querySelectorAll(MARKS)].filter(
        (one) => !one.parentElement?.closest(MARKS),
      );
      const blockOf = (one?: Element): Element | null | undefined =>
        one?.closest("p, li, tr, pre, dd, h1, h2, h3, h4") ?? one;
      return marks.filter((one, index) => blockOf(one) !== blockOf(marks[index - 1]));
    },
  };
}

/** Scrolls to a mark, and opens the folds that hide it. */
export function reveal(stop: Element): void {
  for (
    let fold = stop.closest("details");
    fold;
    fold = fold.parentElement?.closest("details") ?? null
  ) {
    fold.open = true;
  }
  stop.scrollIntoView({ block: stop.clientHeight > innerHeight / 2 ? "start" : "center" });
}
