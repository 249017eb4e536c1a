import { urlStem } from "../../../src/shared/format/url-stem.ts";
import {
  CHANGES_PARAMETER,
  type ListedChange,
  type ReviewSettings,
} from "../../../src/shared/previews/review.ts";
import { element, shadowHost } from "../dom.ts";
import { followScreen } from "../screen.ts";
import { recall, remember } from "../storage.ts";
import theme from "../theme.css";
import css from "./bar.css";
import { markedView, type MarkedView, reveal } from "./marked-view.ts";
import { kindsOf, navigation } from "./navigation.ts";

/** The Worker wraps this script in a function that takes this. */
declare const REVIEW: ReviewSettings;

const STORAGE_KEY = "edge-marks-changes";
const SHORT_COMMIT_LENGTH = 7;

const { pages, layout, pull, commit } = REVIEW;
const page = [...pages, ...layout.examples].find(
  ({ url, kinds }) => !kinds.includes("deleted") && urlStem(url) === urlStem(location.pathname),
);

function identity(): HTMLElement {
  const name = pull ? `Pull request #${pull.number}` : `Preview ${REVIEW.preview}`;
  return element(
    "div",
    {},
    pull?.url === undefined ? name : element("a", { href: pull.url }, name),
    commit !== undefined && element("code", {}, commit.slice(0, SHORT_COMMIT_LENGTH)),
  );
}

function changesSwitch(change: ListedChange): HTMLElement {
  const input = element("input", { type: "checkbox", role: "switch" });
  const status = element("span", { role: "status" });
  const next = element("button", { type: "button", title: "Go to the next mark", hidden: "" });
  let view: Promise<MarkedView> | undefined;
  let stops: Element[] = [];
  let at = -1;
  const advance = (): void => {
    const stop = stops[(at = (at + 1) % stops.length)];
    if (stop) {
      reveal(stop);
      status.textContent = stop.checkVisibility() ? "" : "In a closed tab or menu";
      next.textContent = `${at + 1}/${stops.length} ↓`;
    }
  };
  const update = async (): Promise<void> => {
    view ??= markedView(REVIEW, change);
    try {
      const marked = await view;
      marked.show(input.checked);
      [stops, at] = [marked.stops(), -1];
      next.hidden = stops.length === 0;
      next.textContent = `${stops.length} ↓`;
      status.textContent = input.checked && stops.length === 0 ? "Nothing to mark" : "";
      if (location.hash === "") {
        advance();
      }
    } catch (error) {
      console.warn(error);
      const isGone = error instanceof Error && error.cause === 404;
      [view, input.checked] = [undefined, false];
      status.textContent = isGone ? "Production no longer has this page" : "Could not compare";
    }
  };
  next.addEventListener("click", advance);
  input.addEventListener("change", () => {
    remember(STORAGE_KEY, input.checked || undefined);
    void update();
  });
  input.checked = isAsked || recall(STORAGE_KEY) === true;
  if (input.checked) {
    void update();
  }
  return element(
    "div",
    { class: "marks" },
    kindsOf(change),
    element("label", {}, input, "Mark changes"),
    next,
    status,
  );
}

const address = new URL(location.href);
const isAsked = address.searchParams.has(CHANGES_PARAMETER);
if (isAsked) {
  remember(STORAGE_KEY, true);
  address.searchParams.delete(CHANGES_PARAMETER);
  history.replaceState(history.state, "", address);
}
// A page in a frame is part of another, which has the bar.
if (self === top && !document.querySelector("edge-review")) {
  const root = shadowHost("edge-review", theme + css);
  root.append(
    element(
      "aside",
      { "aria-label": "Preview", lang: "en", dir: "ltr" },
      identity(),
      navigation(REVIEW, page),
      page && changesSwitch(page),
    ),
  );
  followScreen(root);
}
