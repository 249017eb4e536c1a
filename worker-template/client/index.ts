import type { SearchSettings } from "../../src/shared/search/dialog-words.ts";
import type { ListedVersion } from "../../src/shared/versions/version-list.ts";
import { offerMarkdown } from "./copy-markdown.ts";
import { fillSlots, isInSlot } from "./fragments/slots.ts";
import { localeOf } from "./locale.ts";
import { suggestPages } from "./not-found/suggestions.ts";
import { startSearch } from "./search/start.ts";
import { addNotice } from "./versions/notice.ts";
import { addSwitcher } from "./versions/switcher.ts";

/** The Worker wraps this script in a function that takes these. */
declare const VERSIONS: ListedVersion[];
declare const SEARCH: SearchSettings;
/** The script is bundled twice, so that a site with no versions is sent no code for them. */
declare const IS_VERSIONED: boolean;

/** The script tag that comes with a fragment's placeholder only fills placeholders, and starts nothing else. */
const script =
  document.currentScript ??
  [...document.querySelectorAll('script[src*="_edge/client.js"]')].find((tag) => !isInSlot(tag));

const ASKS_FOR_CONTROLS = "[data-edge-search], [data-edge-versions], [data-edge-copy-markdown]";

function start(): void {
  fillSlots();
  // A demo or a dialog that another of the site's pages embeds needs no controls beside that page's.
  if (window.frameElement?.matches(":not(frame)") && !document.querySelector(ASKS_FOR_CONTROLS)) {
    return;
  }
  // The tag may be on the page twice: once from the layout, and once from `ui: true`.
  if (!(script instanceof HTMLScriptElement) || document.querySelector("edge-search")) {
    return;
  }
  const isHere = (path: string): boolean => location.pathname.startsWith(path);
  const own = VERSIONS.find(({ paths }) => paths.some(isHere));
  const edge = new URL(own ? `${own.paths.find(isHere) ?? own.path}_edge/` : ".", script.src);
  const locale = localeOf(edge, SEARCH, script.dataset);
  if (script.dataset.suggestions !== "false") {
    suggestPages(edge, locale).catch(console.warn);
  }
  offerMarkdown(locale);
  startSearch(edge, script.dataset, {
    locale,
    isOn: SEARCH.isOn,
    isCounted: SEARCH.isCounted === true,
    hasVersions: VERSIONS.length > 1,
  });
  if (IS_VERSIONED && own && VERSIONS.length > 1 && script.dataset.switcher !== "false") {
    addSwitcher(VERSIONS, own, locale);
  }
  if (IS_VERSIONED && own && script.dataset.notice !== "false") {
    addNotice(VERSIONS, own, { edge, locale });
  }
}

if (document.readyState === "loading") {
  document.addEventListener("DOMContentLoaded", start);
} else {
  start();
}
