import { launchChromium } from "./browser.js";
import { forward, listen } from "./http.js";

/**
 * A reader in Chromium, whose requests are counted as they reach the edge. Playwright's routing would turn the
 * browser's cache off, so other hosts are kept away by having no address.
 */
export async function startReader(edge) {
  const requests = [];
  const front = await listen((incoming) => {
    requests.push(incoming.target);
    return forward(edge.port, incoming);
  });
  const browser = await launchChromium([
    "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1",
    "--no-proxy-server",
  ]);
  const tab = await browser.newPage();
  return {
    tab,
    /** Gives what was requested for the page. */
    async open(path, waitUntil = "load") {
      requests.length = 0;
      await tab.goto(front.origin + path, { waitUntil });
      await tab.evaluate("document.fonts.ready.then(() => {})");
      return [...requests];
    },
    async close() {
      await browser.close();
      front.close();
    },
  };
}
