// Works out every page's signals. On a large site it runs in a thread, while the main one checks links.
import { batches, sum } from "../../../base/batches.ts";
import { type Spooled, spoolReader } from "../../../base/spool.ts";
import { findSignals, type Signals } from "./find.ts";
import type { Outline } from "./outline.ts";
import type { Theme } from "./theme.ts";

const MAX_OUTLINED_PAGES = 2000;
const MAX_OUTLINE_BYTES = 6 * 1024 * 1024;
/** To bound memory, a site with more pages is compared in parts, by path. */
const MAX_COMPARED_PAGES = 125_000;

export type StoredTheme = Record<keyof Theme, number[]>;

export interface WholeSite {
  /** In the order of their paths. */
  outlines: [path: string, outline: Spooled | Outline][];
  mount: string;
  /** Page titles by stem, for naming folders in breadcrumbs. */
  titles: Map<string, string>;
}

export interface AllSignals {
  signals: Map<string, Signals>;
  theme: StoredTheme;
  /** Whether the outlines are few enough to be kept, and compared again at every deploy. */
  isSmall: boolean;
}

export function readOutlines(outlines: WholeSite["outlines"]): Map<string, Outline> {
  const read = spoolReader();
  return new Map(
    outlines.map(([path, own]) => [
      path,
      "file" in own ? (JSON.parse(read(own).toString()) as Outline) : own,
    ]),
  );
}

export function findAllSignals({ outlines, mount, titles }: WholeSite): AllSignals {
  const signals = new Map<string, Signals>();
  const theme: StoredTheme = { anywhere: [], atEdges: [], inTitles: [] };
  let bytes = 0;
  const parts = Math.ceil(outlines.length / MAX_COMPARED_PAGES);
  for (const part of batches(outlines, outlines.length / parts)) {
    const read = readOutlines(part);
    bytes += sum([...read.values()].map(({ blocks, links }) => blocks.length + links.length));
    const found = findSignals(read, mount, (stem) => titles.get(stem));
    found.signals.forEach((own, path) => signals.set(path, own));
    for (const key of ["anywhere", "atEdges", "inTitles"] as const) {
      theme[key] = [...new Set([...theme[key], ...found.theme[key]])];
    }
  }
  return {
    signals,
    theme,
    isSmall: outlines.length <= MAX_OUTLINED_PAGES && bytes <= MAX_OUTLINE_BYTES,
  };
}
