import type { ListedChange, ReviewSettings } from "../../../src/shared/previews/review.ts";
import { element } from "../dom.ts";
import { markChanges } from "./blocks.ts";
import { loadForms } from "./documents.ts";
import { graft, MARKS } from "./graft.ts";
import css from "./marks.css";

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
        (mark) => !mark.parentElement?.closest(MARKS),
      );
      const blockOf = (mark?: Element): Element | null | undefined =>
        mark?.closest("p, li, tr, pre, dd, h1, h2, h3, h4") ?? mark;
      return marks.filter((mark, index) => blockOf(mark) !== blockOf(marks[index - 1]));
    },
  };
}

/** Scrolls to a mark, and opens the folds and tabs that hide it. */
export function reveal(mark: Element): void {
  for (
    let fold = mark.closest("details");
    fold;
    fold = fold.parentElement?.closest("details") ?? null
  ) {
    fold.open = true;
  }
  mark.scrollIntoView({ block: mark.clientHeight > innerHeight / 2 ? "start" : "center" });
}
