import type { ListedChange, ReviewSettings } from "../../../src/shared/previews/review.ts";
import { element } from "../dom.ts";
import { linesOf } from "./blocks.ts";
import { loadEarlier, mainOf } from "./documents.ts";

/** What a deleted page says in production. It is shown as text, so nothing of it runs or loads. */
export function deletedPage(
  review: ReviewSettings,
  change: ListedChange,
  close: () => void,
): HTMLElement {
  const text = element("div", {}, "Loading…");
  const button = element("button", { type: "button" }, "Close");
  button.addEventListener("click", close);
  loadEarlier(review, change).then(
    (page) => {
      text.replaceChildren(
        ...linesOf(mainOf(page)).map(({ tag, line }) =>
          element(
            tag === "PRE" ? "pre" : "p",
            { dir: "auto", class: /^H\d/.test(tag) ? "heading" : "" },
            line,
          ),
        ),
      );
    },
    (error: unknown) => {
      console.warn(error);
      text.textContent = "Its text could not be fetched from production.";
    },
  );
  return element(
    "section",
    { "aria-label": `Deleted page: ${change.title}`, tabindex: "0" },
    element(
      "header",
      {},
      element(
        "div",
        {},
        element("b", {}, `Deleted: ${change.title}`),
        " ",
        element("small", {}, change.url),
      ),
      button,
    ),
    text,
  );
}
