import { includedPaths } from "../format/esi.ts";
import { findRedirect, type Rules } from "../format/rules.ts";
import { canonicalPath, resolvePath } from "../format/urls.ts";
import type { BlobReader } from "../release/blob-reader.ts";
import type { LoadedRelease, Manifest } from "../release/manifest.ts";
import { decodePage } from "../site/decoding.ts";
import { linksIn, type PageLinks } from "../site/links.ts";

/** Paths are decoded, and include the mount. */
export interface ChangedPage {
  path: string;
  title: string;
}

export interface BrokenLink {
  from: ChangedPage;
  to: string;
}

/** What a preview's readers would notice, beside production. */
export interface Changes {
  added: ChangedPage[];
  changed: ChangedPage[];
  removed: ChangedPage[];
  broken: BrokenLink[];
}

function pageAt({ ref, manifest }: LoadedRelease, file: string): ChangedPage {
  return { path: ref.path + canonicalPath(file), title: manifest.get(file)?.page?.title ?? file };
}

export function changedPages(
  production: LoadedRelease | undefined,
  preview: LoadedRelease,
): Omit<Changes, "broken"> {
  const textOf = (release: LoadedRelease | undefined, file: string): string | undefined =>
    release?.manifest.get(file)?.page?.text;
  const pagesOf = (release: LoadedRelease, keeps: (file: string) => boolean): ChangedPage[] =>
    [...release.manifest.keys()]
      .filter((file) => textOf(release, file) && keeps(file))
      .sort()
      .map((file) => pageAt(release, file));
  return {
    added: pagesOf(preview, (file) => !textOf(production, file)),
    changed: pagesOf(
      preview,
      (file) => ![undefined, textOf(preview, file)].includes(textOf(production, file)),
    ),
    removed: production ? pagesOf(production, (file) => !textOf(preview, file)) : [],
  };
}

/** A release, as far as following a link needs it. */
interface LinkedSite {
  mount: string;
  manifest: Manifest;
  rules?: Rules;
  linksOf(file: string): Promise<PageLinks | undefined>;
}

async function hasAnchor(site: LinkedSite, file: string, anchor: string): Promise<boolean> {
  const ids = (await site.linksOf(file))?.ids;
  if (!ids || ids.includes(anchor)) {
    return true;
  }
  const fragments = includedPaths(site.manifest.get(file)?.parts);
  return (
    await Promise.all(fragments.map((fragment) => hasAnchor(site, fragment, anchor)))
  ).includes(true);
}

/** What lies outside the mount, or is the Worker's own, cannot be judged here. */
async function works(
  site: LinkedSite,
  [url, anchor]: PageLinks["links"][number],
): Promise<boolean> {
  const path = url.slice(site.mount.length);
  if (
    !url.startsWith(site.mount) ||
    path.startsWith("_edge/") ||
    (site.rules && findRedirect(site.rules, { mount: site.mount, path }))
  ) {
    return true;
  }
  const meaning = [path, `${path}/`]
    .map((spelling) => resolvePath(spelling, (file) => site.manifest.has(file)))
    .find((found) => found.kind === "file");
  // `#top`, and anchors that scripts route by, name no element.
  return (
    meaning !== undefined &&
    (/^(?:top|[!/:].*|)$/.test(anchor) || hasAnchor(site, meaning.path, anchor))
  );
}

/** The preview's broken links, less those that are broken in production too. */
export async function brokenLinks(
  production: LoadedRelease | undefined,
  preview: LoadedRelease,
  { pages, rules, reader }: { pages: Map<string, PageLinks>; rules?: Rules; reader: BlobReader },
): Promise<BrokenLink[]> {
  const after: LinkedSite = {
    mount: preview.ref.path,
    manifest: preview.manifest,
    rules,
    linksOf: (file) => Promise.resolve(pages.get(file)),
  };
  const before = production && (await storedSite(production, after, reader));
  const broken: BrokenLink[] = [];
  for (const [file, { links }] of pages) {
    for (const link of links) {
      if (await works(after, link)) {
        continue;
      }
      const wasThere = (await before?.linksOf(file))?.links.some(
        ([path, anchor]) => path === link[0] && anchor === link[1],
      );
      if (!before || !wasThere || (await works(before, link))) {
        broken.push({ from: pageAt(preview, file), to: link.filter(Boolean).join("#") });
      }
    }
  }
  return broken;
}

/** Only the pages that differ from the preview's are read from the bucket, and only if a broken link involves them. */
async function storedSite(
  { ref, release, manifest }: LoadedRelease,
  after: LinkedSite,
  reader: BlobReader,
): Promise<LinkedSite> {
  const known = new Map<string, PageLinks | undefined>();
  const linksOf = async (file: string): Promise<PageLinks | undefined> => {
    const entry = manifest.get(file);
    if (!entry?.page || entry.blob.hash === after.manifest.get(file)?.blob.hash) {
      return entry && after.linksOf(file);
    }
    if (!known.has(file)) {
      known.set(
        file,
        linksIn(decodePage(await reader.read(entry.blob), entry.type), ref.path + file),
      );
    }
    return known.get(file);
  };
  const rules =
    release.rules && (JSON.parse((await reader.read(release.rules)).toString()) as Rules);
  return { mount: ref.path, manifest, rules, linksOf };
}
