import {
  type BrokenLinks,
  brokenLinksOf,
  type BrokenTarget,
  byTarget,
  type Link,
} from "../../store/broken-links.ts";
import { changesIn } from "../../shared/format/review.ts";
import { urlStem } from "../../shared/format/url-stem.ts";
import { canonicalPath } from "../../shared/urls.ts";
import type { BlobReader } from "../../store/blob-reader.ts";
import type { LoadedRelease } from "../../store/manifest.ts";

/** Paths are decoded, and include the mount. */
export interface ChangedPage {
  path: string;
  title: string;
}

export type BrokenLink = BrokenTarget<ChangedPage>;

/** What a preview's readers would notice, beside production. */
export interface Changes {
  added: ChangedPage[];
  changed: ChangedPage[];
  removed: ChangedPage[];
  broken: BrokenLink[];
  moved: { from: string; to: string; rule: string }[];
}

function pageAt({ ref, manifest }: LoadedRelease, file: string): ChangedPage {
  return { path: ref.path + canonicalPath(file), title: manifest.get(file)?.page?.title ?? file };
}

export function changedPages(
  production: LoadedRelease | undefined,
  preview: LoadedRelease,
): Omit<Changes, "broken" | "moved"> {
  const textOf = (release: LoadedRelease | undefined, file: string): string | undefined =>
    release?.manifest.get(file)?.page?.text;
  const pagesOf = (release: LoadedRelease, keeps: (file: string) => boolean): ChangedPage[] =>
    [...release.manifest.keys()]
      .filter((file) => textOf(release, file) && keeps(file))
      .sort()
      .map((file) => pageAt(release, file));
  // The bar's list goes by markup. Where there is none, or it is cut short, the text is compared.
  const { review } = preview.release;
  const listed = new Set((review ? changesIn(review) : []).map(({ path }) => path));
  const differs = (file: string): boolean =>
    listed.has(file) || (review?.more !== 0 && textOf(preview, file) !== textOf(production, file));
  return {
    added: pagesOf(preview, (file) => !textOf(production, file)),
    changed: pagesOf(preview, (file) => textOf(production, file) !== undefined && differs(file)),
    removed: production ? pagesOf(production, (file) => !textOf(preview, file)) : [],
  };
}

/** The preview's broken links, less those that are broken in production too. */
export async function newlyBroken(
  reader: BlobReader,
  production: LoadedRelease | undefined,
  preview: LoadedRelease & { brokenLinks?: BrokenLinks },
): Promise<BrokenLink[]> {
  const all = preview.brokenLinks ?? (await brokenLinksOf(reader, preview.release)) ?? [];
  const isNew = production && all.length > 0 ? await comparedWith(production, reader) : () => true;
  return byTarget(
    all.map(([file, links]) => [file, links.filter((link) => isNew(file, link))]),
    preview.ref.path,
    (file) => pageAt(preview, file),
  );
}

async function comparedWith(
  { ref, release, manifest }: LoadedRelease,
  reader: BlobReader,
): Promise<(file: string, link: Link) => boolean> {
  const broken = await brokenLinksOf(reader, release);
  if (broken) {
    const known = new Set(
      broken.flatMap(([file, links]) => links.map((link) => JSON.stringify([file, link]))),
    );
    return (file, link) => !known.has(JSON.stringify([file, link]));
  }
  // Production's links were not checked, so only those count that cannot have been broken there.
  const stems = new Set([...manifest.keys()].map((file) => urlStem(ref.path + file)));
  return (file, [path, anchor]) =>
    !manifest.has(file) || (anchor === "" && stems.has(urlStem(path)));
}
