// Finds, in every kept release, the files that are to go and those that stay.
import { Failure } from "../../base/errors.ts";
import type { BlobRef } from "../../shared/format/blob.ts";
import type { Mount, ReleaseRef, Root } from "../../shared/format/root.ts";
import { canonicalPath } from "../../shared/urls.ts";
import { BlobReader } from "../../store/blob-reader.ts";
import type { Bucket } from "../../store/bucket.ts";
import { withReaders } from "../../store/each-release.ts";
import { loadRelease } from "../../store/manifest.ts";
import { loadRedirects } from "../../store/redirects.ts";
import type { ErasePattern } from "./targets.ts";

/** Whether a file of a release is to go. */
export type IsErased = (mount: Mount, ref: ReleaseRef, path: string) => boolean;

/** One blob's content, and the URLs that serve it in any release. */
export interface StoredContent {
  blob: BlobRef;
  type: string;
  urls: Set<string>;
}

export interface ErasedFile {
  /** Decoded, with the mount. */
  url: string;
  /** Within the mount. */
  path: string;
  preview?: string;
  isLive: boolean;
  releases: string[];
}

export interface Inventory {
  files: ErasedFile[];
  /** `erased` and the next field are keyed by the content's hash. */
  erased: Map<string, StoredContent>;
  kept: Map<string, StoredContent>;
  /** The bytes of each pack that belong to files which stay, by their offsets. */
  keptInPacks: Map<string, Map<number, number>>;
}

/** Production's come first, and a mount's live release before its others. */
export function releasesOf({ mounts }: Root): [Mount, ReleaseRef][] {
  return mounts
    .toSorted((a, b) => Number(a.preview !== undefined) - Number(b.preview !== undefined))
    .flatMap((mount) => mount.releases.map((ref): [Mount, ReleaseRef] => [mount, ref]));
}

/** A file that has moved is erased under its former names too, in the releases from before the move. */
export async function erasureOf(
  bucket: Bucket,
  root: Root,
  { targets, version }: { targets: readonly ErasePattern[]; version: string | undefined },
): Promise<IsErased> {
  const isNamed = (path: string): boolean => targets.some(({ matches }) => matches(path));
  const reader = new BlobReader(bucket);
  const formerUntil = new Map<string, number>();
  // A preview's moves are ignored, since they may never be merged.
  const ofProduction = releasesOf(root).filter(([{ preview }]) => preview === undefined);
  await Promise.all(
    ofProduction.map(async ([, { blob, createdAt }]) => {
      const release = await reader.release(blob);
      const { moves = [] } = release.redirects ? await loadRedirects(reader, release) : {};
      for (const [from] of moves.filter(([, to]) => isNamed(to))) {
        formerUntil.set(from, Math.max(formerUntil.get(from) ?? 0, createdAt));
      }
    }),
  );
  return (mount, { createdAt }, path) =>
    (version === undefined || mount.version === version) &&
    (isNamed(path) || createdAt < (formerUntil.get(path) ?? 0));
}

export async function takeInventory(
  bucket: Bucket,
  root: Root,
  isErased: IsErased,
): Promise<Inventory> {
  const files = new Map<string, ErasedFile>();
  const found: Inventory = {
    files: [],
    erased: new Map(),
    kept: new Map(),
    keptInPacks: new Map(),
  };
  for (const [[mount, ref], reader] of withReaders(bucket, releasesOf(root), (item) => item[1])) {
    const { manifest, release } = await loadRelease(reader, ref);
    let left = manifest.size;
    for (const [path, { blob, type }] of manifest) {
      const url = ref.path + canonicalPath(path);
      const goes = isErased(mount, ref, path);
      note(goes ? found.erased : found.kept, { blob, type }, url);
      if (goes) {
        const key = `${mount.preview ?? ""} ${url}`;
        const isLive = ref === mount.releases[0];
        const file = files.get(key) ?? { url, path, preview: mount.preview, isLive, releases: [] };
        file.releases.push(ref.id);
        files.set(key, file);
        left--;
      } else {
        const ranges = found.keptInPacks.get(blob.pack) ?? new Map<number, number>();
        found.keptInPacks.set(blob.pack, ranges);
        ranges.set(blob.offset, Math.max(ranges.get(blob.offset) ?? 0, blob.length));
      }
    }
    if (left === 0) {
      throw new Failure(
        `That would leave release ${ref.id}, at ${ref.path}, with no file, so nothing was erased. Name fewer files. To take away a whole version or preview, use remove.`,
      );
    }
    for (const [name, blob] of Object.entries(release.catalog?.inputs ?? {})) {
      if (/^(?:data|config)\//.test(name)) {
        note(
          found.kept,
          { blob, type: "application/json" },
          `site.${name.replace(/^config\//, "").replaceAll("/", ".")}, which a fragment reads`,
        );
      }
    }
  }
  return { ...found, files: [...files.values()] };
}

function note(
  all: Map<string, StoredContent>,
  file: Omit<StoredContent, "urls">,
  url: string,
): void {
  const held = all.get(file.blob.hash) ?? { ...file, urls: new Set<string>() };
  all.set(file.blob.hash, held);
  held.urls.add(url);
}
