import { includedPaths } from "../format/esi.ts";
import type { Site } from "./site.ts";

const PAGINATED = /^(.*\/)?(page\/?)(\d+)\/index\.html$/;

/** Pages that stay out of search for their place in the site, whatever they say of themselves. */
export function hiddenPages({ files }: Site): Set<string> {
  const hidden = new Set(["404.html", "404/index.html"]);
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
