import { includedPaths } from "../format/esi.ts";
import type { Site } from "./site.ts";

const PAGINATED = /^(.*\/)?(page\/?)(\d+)\/index\.html$/;

const NOT_FOUND = /^(.*\/)?404(\.html|\/index\.html)$/;
/** No host has error pages for these, so a 404 beside one is a page about that number. */
const NEIGHBOURS = [400, 401, 402, 405];

/** The site's 404 pages, each with the folder that it answers for. */
export function notFoundPages(files: ReadonlyMap<string, unknown>): Map<string, string> {
  const pages = new Map<string, string>();
  for (const path of files.keys()) {
    const [, folder = "", ending] = NOT_FOUND.exec(path) ?? [];
    if (
      ending !== undefined &&
      (folder === "" || !NEIGHBOURS.some((code) => files.has(`${folder}${code}${ending}`)))
    ) {
      pages.set(path, folder);
    }
  }
  return pages;
}

/** Pages that stay out of every list for their place in the site, whatever they say of themselves. */
export function hiddenPages({ files }: Site): Set<string> {
  const hidden = new Set(notFoundPages(files).keys());
  for (const { path, parts } of files.values()) {
    for (const fragment of includedPaths(parts)) {
      hidden.add(fragment);
    }
    // Jekyll's paginators number from 2, so a folder with a `page1` holds pages of its own.
    const [, folder = "", word] = PAGINATED.exec(path) ?? [];
    if (word !== undefined && !files.has(`${folder}${word}1/index.html`)) {
      hidden.add(path);
    }
  }
  return hidden;
}
