import { groupBy } from "../base/batches.ts";
import { failOnProblems } from "../base/errors.ts";
import { counted } from "../base/wording.ts";
import { option } from "../options/naming.ts";
import type { Release } from "../shared/format/release.ts";
import { urlStem } from "../shared/format/url-stem.ts";
import { canonicalPath, decodePath } from "../shared/urls.ts";
import type { BlobReader } from "./blob-reader.ts";

export const BROKEN_LINKS = "broken links";

/** The path is decoded and has the mount. The anchor is as it is written, or "". */
export type Link = [path: string, anchor: string];

/** Each page that has broken links, with those. It is stored as JSON, in the order of the paths. */
export type BrokenLinks = [file: string, links: Link[]][];

export interface BrokenTarget<Page> {
  /** The first page that has the link. */
  from: Page;
  to: string;
  /** How many pages have it. */
  count: number;
}

/** Gives nothing if the release's links were not checked. */
export async function brokenLinksOf(
  reader: BlobReader,
  { linkCheck, derived }: Release,
): Promise<BrokenLinks | undefined> {
  const blob = derived?.[BROKEN_LINKS];
  const text = blob ? (await reader.read(blob)).toString() : "[]";
  return linkCheck === undefined ? undefined : (JSON.parse(text) as BrokenLinks);
}

/** One for each target. A link to a missing anchor of its own page, which a layout repeats on every page, counts as one target. */
export function byTarget<Page>(
  broken: BrokenLinks,
  mount: string,
  pageOf: (file: string) => Page,
): BrokenTarget<Page>[] {
  const all = broken.flatMap(([file, links]) =>
    links.map(([path, written]) => {
      const anchor = written === "" ? "" : `#${decodePath(written) ?? written}`;
      const isOwn = anchor !== "" && urlStem(path) === urlStem(mount + file);
      return { file, link: path + anchor, target: isOwn ? anchor : path + anchor };
    }),
  );
  return [...groupBy(all, ({ target }) => target).values()].flatMap(({ 0: first, length }) =>
    first
      ? { from: pageOf(first.file), to: length > 1 ? first.target : first.link, count: length }
      : [],
  );
}

export function byTargetUrl(broken: BrokenLinks, mount: string): BrokenTarget<string>[] {
  return byTarget(broken, mount, (file) => mount + canonicalPath(file));
}

export function describeBroken({ from, to, count }: BrokenTarget<string>): string {
  return `${from} → ${to}${count > 1 ? ` (on ${counted(count, "page")})` : ""}`;
}

export function refuseBrokenLinks(broken: BrokenLinks, mount: string): void {
  failOnProblems(
    `The site has broken links, so nothing was deployed. Fix them, or set ${option("broken-links")} to warn:`,
    byTargetUrl(broken, mount).map(describeBroken),
  );
}
