import { findChromium } from "../../script/system-packages.ts";
import { IS_SUITE, load } from "./paths.js";

const kept = load("./kept.js");

/** Playwright turns the back/forward cache off, unless `keepsPagesForBack` is set. */
function launch(more, { keepsPagesForBack = false }) {
  const quiet = [
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  return load("playwright-core").chromium.launch({
    executablePath: findChromium(),
    args: [...quiet, ...more],
    ignoreDefaultArgs: keepsPagesForBack ? ["--disable-back-forward-cache"] : [],
  });
}

/** In the suite, `close` ends the pages, with their cookies and caches, and leaves the browser for the next test. */
export async function launchChromium(more = [], options = {}) {
  if (!IS_SUITE || more.length > 0 || options.keepsPagesForBack) {
    return launch(more, options);
  }
  const browser = kept.take("chromium") ?? (await launch(more, options));
  return {
    newPage: (...args) => browser.newPage(...args),
    newContext: (...args) => browser.newContext(...args),
    async close() {
      await Promise.all(browser.contexts().map((context) => context.close()));
      kept.putBack("chromium", browser);
    },
  };
}
