import { LED_BY_PARAMETER } from "../../../src/shared/search/search-answer.ts";
import { takeParameter } from "../address.ts";
import corner from "../corner.css";
import { element, icon, shadowHost } from "../dom.ts";
import type { Locale } from "../locale.ts";
import { followScreen } from "../screen.ts";
import theme from "../theme.css";
import { SearchClient } from "./client.ts";
import { SearchDialog } from "./dialog.ts";
import css from "./dialog.css";
import { highlightOpened } from "./highlight.ts";
import { RecentSearches } from "./recent.ts";
import { isTriggerAtHand, takeOver, triggerSelector } from "./triggers.ts";

/** `edge` is the URL of `_edge/`, and `settings` are the script tag's data attributes. */
export function startSearch(
  edge: URL,
  settings: DOMStringMap,
  {
    locale,
    isOn,
    isCounted,
    hasVersions,
  }: { locale: Locale; isOn: boolean; isCounted: boolean; hasVersions: boolean },
): void {
  takeParameter(LED_BY_PARAMETER);
  const root = shadowHost("edge-search", theme + corner + css);
  if (!isOn) {
    return;
  }
  const label = locale.words.search;
  const fitScreen = followScreen(root);
  let dialog: SearchDialog | undefined;
  const ready = (): SearchDialog =>
    (dialog ??= new SearchDialog(
      root,
      new SearchClient(edge, { lang: settings.lang, prefer: locale.preferred }),
      { locale, hasVersions, isCounted, fitScreen, recent: new RecentSearches(edge) },
    ));
  const triggers = triggerSelector(settings.trigger, settings.button !== "false");
  const hasTrigger = document.querySelector(triggers) !== null;

  // A theme with a search box may have the same shortcuts, so they are then taken before it sees them.
  window.addEventListener(
    "keydown",
    (event) => {
      const hasCommand = event.ctrlKey || event.metaKey;
      const isShortcut = hasCommand && !event.shiftKey && !event.altKey && event.key === "k";
      const isSlash = !hasCommand && event.key === "/" && !isTyping(event);
      if (!event.defaultPrevented && (isShortcut || isSlash)) {
        event.preventDefault();
        event.stopImmediatePropagation();
        if (isShortcut && ready().isOpen) {
          ready().close();
        } else {
          ready().open();
        }
      }
    },
    hasTrigger,
  );
  takeOver(triggers, (text) => {
    ready().open(text);
  });
  highlightOpened();

  // A phone has no shortcuts, so a page with no button of its own gets one.
  if (settings.button !== "false" && !document.querySelector("[data-edge-search]")) {
    const attributes = {
      ...locale.attributes,
      type: "button",
      class: "launcher at-end",
      part: "button",
      "aria-haspopup": "dialog",
      "aria-keyshortcuts": "/ Control+K",
    };
    const button = element(
      "button",
      attributes,
      icon("search"),
      label,
      element("kbd", { "aria-hidden": "true" }, "/"),
    );
    button.addEventListener("click", () => {
      ready().open();
    });
    const launcher = element("div", { role: "search", "aria-label": label }, button);
    const place = (): void => {
      if (isTriggerAtHand(triggers)) {
        launcher.remove();
      } else if (!launcher.isConnected) {
        root.append(launcher);
      }
    };
    place();
    window.addEventListener("resize", place);
  }
}

function isTyping(event: Event): boolean {
  const [target] = event.composedPath();
  return (
    target instanceof HTMLElement &&
    // A dialog that has just closed keeps the focus for a moment.
    target.getClientRects().length > 0 &&
    (target.isContentEditable || target.matches("input, textarea, select"))
  );
}
