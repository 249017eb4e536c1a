import { sum } from "../base/batches.ts";
import type { ReleaseRef, Root } from "../shared/format/root.ts";
import { findMount, type Target } from "../shared/mounts.ts";
import type { Site } from "../site/site.ts";
import { type BlobReader, unlessDamaged } from "./blob-reader.ts";
import { type LoadedRelease, loadRelease } from "./manifest.ts";
import { readAhead } from "./read-ahead.ts";

/** Other mounts' manifests are read only if there is more than this to upload, and only the latest few. */
const WORTH_SHARING_BYTES = 32 * 1024;
const MAX_OTHER_MOUNTS = 8;

/** The stored releases that a new one is measured against and made from. */
export interface BaseReleases {
  /** What the diff is against. See `startOf`. */
  live?: LoadedRelease;
  /** The releases whose blobs may be reused. The first also gives its pages' facts and its search index. */
  reusable: LoadedRelease[];
}

/** The mount's live release or, for a new preview, production's. */
export function startOf(root: Root | undefined, target: Target): ReleaseRef | undefined {
  return (findMount(root, target) ?? findMount(root, { version: target.version }))?.releases[0];
}

/** Nothing is ever taken from another preview. `full` takes nothing at all, so it mends a damaged store. */
export async function loadBaseReleases(
  reader: BlobReader,
  root: Root | undefined,
  target: Target,
  { site, full }: { site: Site; full: boolean },
): Promise<BaseReleases> {
  const loadUnlessDamaged = (ref: ReleaseRef): Promise<LoadedRelease | undefined> =>
    loadRelease(reader, ref).catch(unlessDamaged);
  const own = startOf(root, target);
  if (full) {
    return { live: own && (await loadUnlessDamaged(own)), reusable: [] };
  }
  const live = own && (await loadRelease(reader, own));
  const known = new Set([...(live?.manifest.values() ?? [])].map(({ blob }) => blob.hash));
  const newBytes = sum(
    [...site.files.values()].filter(({ hash }) => !known.has(hash)).map(({ size }) => size),
  );
  const others = (root?.mounts ?? [])
    .filter((mount) => mount.preview === undefined && mount.releases[0] !== own)
    .map(({ releases }) => releases[0])
    .sort((a, b) => b.createdAt - a.createdAt)
    .slice(0, !live || newBytes > WORTH_SHARING_BYTES ? MAX_OTHER_MOUNTS : 0);
  readAhead(reader, live ? undefined : others[0]);
  const reusable = [live, ...(await Promise.all(others.map(loadUnlessDamaged)))].filter(
    (release) => release !== undefined,
  );
  return { live, reusable };
}
