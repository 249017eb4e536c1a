import { readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { scratch } from "./paths.js";
import { reportOf } from "./program.js";

/** Each file's text, by its path. */
export function textsIn(folder, textOf = String) {
  const paths = readdirSync(folder, { recursive: true }).sort();
  return Object.fromEntries(
    paths
      .filter((path) => statSync(join(folder, path)).isFile())
      .map((path) => [path, textOf(readFileSync(join(folder, path)))]),
  );
}

/** Exports to a new folder. */
export async function exported(edge, ...args) {
  const folder = join(scratch(), "out");
  const report = reportOf(await edge.run("export", [folder, ...args]));
  return { folder, report, texts: textsIn(folder) };
}

/**
 * Opens every page of a folder from the disk. `faults` are the links that lead to no file, the loads that failed, and the
 * requests that would have gone to a network. None is sent.
 */
export async function browseFromDisk(browser, folder) {
  const context = await browser.newContext({ offline: true });
  const faults = [];
  await context.route(/^(?!file:)/, (route) => {
    faults.push(`network: ${route.request().url()}`);
    return route.abort();
  });
  const tab = await context.newPage();
  tab.on("requestfailed", (request) => {
    if (request.url().startsWith("file:") && !request.isNavigationRequest()) {
      faults.push(`failed: ${request.url()}`);
    }
  });
  const pages = readdirSync(folder, { recursive: true }).filter((path) => path.endsWith(".html"));
  for (const path of pages) {
    if (!readFileSync(join(folder, path), "utf8").includes('http-equiv="refresh"')) {
      await tab.goto(pathToFileURL(join(folder, path)).href);
      const links = await tab.$$eval("a[href]", (all) => all.map(({ href }) => String(href)));
      const isFile = (url) => statSync(new URL(url), { throwIfNoEntry: false })?.isFile();
      const broken = links.filter((url) => url.startsWith("file:") && !isFile(url));
      faults.push(...broken.map((url) => `broken in ${path}: ${url}`));
    }
  }
  return { faults, tab };
}
