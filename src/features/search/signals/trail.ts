import { namesLanguage } from "../../../shared/languages.ts";
import { stemOfFile } from "./linked-pages.ts";
import type { Outline } from "./outline.ts";

const MAX_STEPS = 3;

/**
 * A search result's breadcrumbs: the parents in the page's front matter, or else its folders, each by
 * its own page's title if it has one. Folders for dates and languages are skipped.
 */
export function trailOf(
  path: string,
  { parents, language }: Outline,
  titleAt: (stem: string) => string | undefined,
): string[] | undefined {
  const folders = stemOfFile(path).split("/").slice(0, -1);
  const steps =
    parents ??
    folders.flatMap((folder, depth) => {
      const isDate =
        /^\d{1,2}$/.test(folder) ||
        (/^\d{4}$/.test(folder) && /^\d{1,2}$/.test(folders[depth + 1] ?? ""));
      if (isDate || (depth === 0 && namesLanguage(folder, language))) {
        return [];
      }
      const title = titleAt(folders.slice(0, depth + 1).join("/"));
      return (
        title ?? folder.replace(/[-_]/g, " ").replace(/^\p{Ll}/u, (letter) => letter.toUpperCase())
      );
    });
  return steps.length > 0 ? steps.slice(-MAX_STEPS) : undefined;
}
