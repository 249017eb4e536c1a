import { statSync } from "node:fs";
import { counted, quoted, someOf } from "../../base/wording.ts";
import type { Outcome } from "../../deploy/context/context.ts";
import { option, switchOn } from "../../options/naming.ts";
import type { ErasedFile } from "./inventory.ts";
import type { SimilarFile } from "./same-text.ts";

const MAX_ROWS = 100;
const MAX_HOLDERS = 30;

export interface Findings {
  files: ErasedFile[];
  /** The URLs, as typed, that no kept release has. */
  unmatched: string[];
  holders: SimilarFile[];
}

/**
 * The erased files that the next deploy would publish again. `site` is the built folder; without one, every file that
 * was live is assumed to be in the source still.
 */
export function returningFiles(
  files: readonly ErasedFile[],
  site: string,
  isExcluded: (path: string) => boolean,
): ErasedFile[] {
  const isThere = (path: string): boolean =>
    statSync(`${site}/${path}`, { throwIfNoEntry: false }) !== undefined;
  const isBuilt = isThere("");
  return files.filter(({ path, isLive, preview }) =>
    isBuilt && preview === undefined ? isThere(path) && !isExcluded(path) : isLive,
  );
}

export function erasureOutcome(
  { files, unmatched, holders }: Findings,
  {
    isDone,
    returning,
    more,
  }: { isDone: boolean; returning: ErasedFile[]; more: Outcome["report"] },
): Outcome {
  const releases = new Set(files.flatMap((file) => file.releases)).size;
  const what = `${counted(new Set(files.map(({ path }) => path)).size, "file")} from ${counted(releases, "release")}`;
  const back = [...new Set(returning.map(({ url }) => url))];
  const notes = [
    unmatched.length > 0 &&
      `No kept release has ${someOf(unmatched.map(quoted), 5)}. Whatever earlier releases left in the bucket ${isDone ? "is gone" : "would go"} all the same.`,
    files.length > MAX_ROWS && `The table has the first ${MAX_ROWS}. The report has all.`,
    back.length > 0 &&
      `The next deploy would bring back ${someOf(back, 5)}. Delete ${back.length > 1 ? "their sources" : "its source"} and build again, or list ${back.length > 1 ? "them" : "it"} in ${option("exclude")}.`,
    !isDone && `Nothing was changed. To erase for good, use ${switchOn("force")}.`,
  ];
  const rows = files
    .slice(0, MAX_ROWS)
    .map(({ url, preview, isLive, releases: ids }) => [
      url,
      preview === undefined ? "production" : `preview ${preview}`,
      isLive ? "yes" : "no",
      String(ids.length),
    ]);
  const lines = holders
    .slice(0, MAX_HOLDERS)
    .map(({ url, share }) => `${url} (${Math.ceil(share * 100)}%)`);
  return {
    report: {
      changed: isDone,
      ...(!isDone && { dryRun: true }),
      erased: files,
      unmatched,
      sameText: holders,
      returning: back,
      ...more,
    },
    headline: `${isDone ? "Erased" : "Would erase"} ${what}.`,
    table: rows.length > 0 ? [["File", "In", "Live", "Releases"], ...rows] : undefined,
    notes: notes.filter((note) => note !== false),
    listing:
      lines.length > 0
        ? {
            title: `${counted(holders.length, "other file holds", "other files hold")} some of the same text. Name any that must go too`,
            lines,
          }
        : undefined,
  };
}
