import { groupBy } from "../../../base/batches.ts";
import { newestFirst } from "../../../shared/versions/version-order.ts";
import { VERSION } from "./copies.ts";
import { type LinkedPage, stemOfFile } from "./linked-pages.ts";

/** So many pages of a folder such as `v1/` must have a newer twin, or it may only be named like a version. */
const MIN_TWINS = 3;

/** The pages in a folder of an older version: one whose pages also lie outside any version's folder, or in a later one's. */
export function findOutdated(pages: readonly LinkedPage[]): Set<LinkedPage> {
  const placed = pages
    .filter(({ outline }) => outline.listed)
    .map((page) => {
      const folders = stemOfFile(page.path).split("/");
      const at = folders.findIndex((folder) => VERSION.test(folder));
      const rest = folders.filter((_, index) => index !== at).join("/");
      return { page, rest, version: folders[at], folder: folders.slice(0, at + 1).join("/") };
    });
  const twins = groupBy(placed, ({ rest }) => rest);
  const isNumbered = (version = ""): boolean => /\d/.test(version);
  const hasNewer = ({ rest, version = "" }: (typeof placed)[number]): boolean =>
    (twins.get(rest) ?? []).some(
      (other) => !isNumbered(other.version) || newestFirst(other.version ?? "", version) < 0,
    );
  const folders = groupBy(
    placed.filter(({ version }) => isNumbered(version)),
    ({ folder }) => folder,
  );
  return new Set(
    [...folders.values()]
      .filter((own) => own.filter(hasNewer).length >= MIN_TWINS)
      .flatMap((own) => own.map(({ page }) => page)),
  );
}
