import type { ListedChange, ReviewSettings } from "../../../src/shared/previews/review.ts";
import { element } from "../dom.ts";
import { deletedPage } from "./deleted.ts";
import { onPreview } from "./documents.ts";

/** `from` is where the page was, if there is room to say so. */
export function kindsOf({ kinds }: ListedChange, from?: string): HTMLElement {
  const words = kinds.map((kind) => {
    if (kind === "moved" && from !== undefined) {
      return `moved from ${from}`;
    }
    return kind === "details" ? "title or metadata" : kind;
  });
  return element("small", {}, words.join(", "));
}

function counted(count: number, adjective = ""): string {
  return `${count} ${adjective}${count === 1 ? "page" : "pages"}`;
}

/** The list of changed pages, and steps through it. Those go round, so that neither is ever a dead end. */
export function navigation(review: ReviewSettings, open: ListedChange | undefined): HTMLElement {
  const { pages, more, hidden, layout } = review;
  const holder = element("div");
  const focus = (selector: string): void => holder.querySelector<HTMLElement>(selector)?.focus();
  const close = (): void => {
    render(open);
    focus("summary");
  };
  // The preview has no page where one is deleted, so its text is shown over the page that is open.
  const linkTo = (
    change: ListedChange,
    attributes: Record<string, string>,
    ...content: (Node | string)[]
  ): HTMLElement => {
    const link = element("a", { href: onPreview(change.url), ...attributes }, ...content);
    link.addEventListener("click", (event) => {
      if (change.kinds.includes("deleted")) {
        event.preventDefault();
        render(change);
        focus("section");
      }
    });
    return link;
  };
  function render(current: ListedChange | undefined): void {
    const here = current ? pages.indexOf(current) : -1;
    const step = (label: string, sign: string, index: number): HTMLElement[] => {
      const change = pages.at(index % pages.length);
      return change && change !== current
        ? [linkTo(change, { class: "step", "aria-label": label }, sign)]
        : [];
    };
    const item = (change: ListedChange): HTMLElement =>
      element(
        "li",
        {},
        linkTo(
          change,
          change === current ? { "aria-current": "page" } : {},
          change.title,
          " ",
          kindsOf(change, change.from),
        ),
      );
    const remark = (text: string): HTMLElement => element("li", {}, element("small", {}, text));
    const total = pages.length + more + hidden;
    const count = total === 0 ? "No page's content has changed" : counted(total, "changed ");
    const list = element(
      "details",
      {},
      element(
        "summary",
        {},
        here === -1 ? count : `${here + 1} of ${count}`,
        total === 0 && ", only the layout",
      ),
      element(
        "ul",
        {},
        ...pages.map(item),
        more > 0 && remark(`… and ${more} more`),
        hidden > 0 && remark(`${counted(hidden, "hidden ")} deleted`),
        layout.count > 0 &&
          remark(
            `Menus or other shared parts differ on ${counted(layout.count)}${layout.examples.length > 0 ? ", such as:" : "."}`,
          ),
        ...layout.examples.map(item),
      ),
    );
    list.addEventListener("toggle", () => {
      list.querySelector("[aria-current]")?.scrollIntoView({ block: "nearest" });
    });
    const isDeleted = current?.kinds.includes("deleted") === true;
    holder.replaceChildren(
      ...(isDeleted ? [deletedPage(review, current, close)] : []),
      ...step("Previous changed page", "‹", Math.max(here, 0) - 1),
      total + layout.examples.length === 0 ? count : list,
      ...step("Next changed page", "›", here + 1),
    );
  }
  holder.addEventListener("keydown", ({ key }) => {
    if (key === "Escape") {
      close();
    }
  });
  render(open);
  return holder;
}
