import { startSearch } from "./search/start.ts";

const script = document.currentScript ?? document.querySelector('script[src*="_edge/client.js"]');

function start(): void {
  // The tag may be on the page twice: once from the layout, and once from `ui: true`.
  if (script instanceof HTMLScriptElement && !document.querySelector("edge-search")) {
    startSearch(new URL(".", script.src), script.dataset);
  }
}

if (document.readyState === "loading") {
  document.addEventListener("DOMContentLoaded", start);
} else {
  start();
}
