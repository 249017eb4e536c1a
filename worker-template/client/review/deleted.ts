import type { ListedChange, ReviewSettings } from "../../../src/shared/previews/review.ts";
import { element } from "../dom.ts";
import { linesOf } from "./blocks.ts";
import { loadEarlier } from "./documents.ts";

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
    ({ body }) => {
      text.replaceChildren(
        ...linesOf(body).map(({ tag, line }) =>
          element(tag === "PRE" ? "pre" : "p", /^H\d/.test(tag) ? { class: "heading" } : {}, line),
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
    element("header", {}, element("b", {}, `Deleted: ${change.url}`), button),
    text,
  );
}
