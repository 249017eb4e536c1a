import { element, icon, shadowHost } from "../dom.ts";
import { SearchClient } from "./client.ts";
import { SearchDialog } from "./dialog.ts";
import theme from "../theme.css";
import css from "./dialog.css";

const TRIGGER = "[data-edge-search]";

/** `edge` is the URL of `_edge/`, and `settings` are the script tag's data attributes. */
export function startSearch(edge: URL, settings: DOMStringMap, hasVersions: boolean): void {
  const root = shadowHost("edge-search", theme + css);
  const label = settings.label ?? "Search";
  let dialog: SearchDialog | undefined;
  const ready = (): SearchDialog =>
    (dialog ??= new SearchDialog(root, new SearchClient(edge, settings.lang), {
      label,
      hasVersions,
    }));

  document.addEventListener("click", (event) => {
    if (event.target instanceof Element && event.target.closest(TRIGGER)) {
      event.preventDefault();
      ready().open();
    }
  });

  document.addEventListener("keydown", (event) => {
    const hasCommand = event.ctrlKey || event.metaKey;
    const isShortcut = hasCommand && !event.shiftKey && !event.altKey && event.key === "k";
    const isSlash = !hasCommand && event.key === "/" && !isTyping(event);
    if (!event.defaultPrevented && (isShortcut || isSlash)) {
      event.preventDefault();
      if (isShortcut && ready().isOpen) {
        ready().close();
      } else {
        ready().open();
      }
    }
  });

  // A phone has no shortcuts, so a page with no button of its own gets one.
  if (settings.button !== "false" && !document.querySelector(TRIGGER)) {
    const attributes = {
      type: "button",
      class: "launcher",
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
    root.append(element("div", { role: "search", "aria-label": label }, button));
  }
}

function isTyping(event: Event): boolean {
  const [target] = event.composedPath();
  return (
    target instanceof HTMLElement &&
    (target.isContentEditable || target.matches("input, textarea, select"))
  );
}
