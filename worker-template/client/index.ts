import type { ListedVersion } from "../../src/common/version-list.ts";
import { fillSlots, isInSlot } from "./fragments/slots.ts";
import { startSearch } from "./search/start.ts";
import { addNotice, addSwitcher } from "./versions/switcher.ts";

/** The Worker wraps this script in a function that takes it. */
declare const VERSIONS: ListedVersion[];

/** The tag that comes with a placeholder asks for nothing but that it be filled. */
const script =
  document.currentScript ??
  [...document.querySelectorAll('script[src*="_edge/client.js"]')].find((tag) => !isInSlot(tag));

function start(): void {
  fillSlots();
  // The tag may be on the page twice: once from the layout, and once from `ui: true`.
  if (!(script instanceof HTMLScriptElement) || document.querySelector("edge-search")) {
    return;
  }
  const own = VERSIONS.find(({ path }) => location.pathname.startsWith(path));
  startSearch(
    new URL(own ? `${own.path}_edge/` : ".", script.src),
    script.dataset,
    VERSIONS.length > 1,
  );
  if (own && VERSIONS.length > 1 && script.dataset.switcher !== "false") {
    addSwitcher(VERSIONS, own);
  }
  if (own && script.dataset.notice !== "false") {
    addNotice(VERSIONS, own);
  }
}

if (document.readyState === "loading") {
  document.addEventListener("DOMContentLoaded", start);
} else {
  start();
}
