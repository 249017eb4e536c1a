import { sum } from "../base/batches.ts";
import { type BlobRef, MAX_CHECKED_BYTES } from "../shared/format/blob.ts";
import type { Release, StoredNotes } from "../shared/format/release.ts";
import type { Feature, ListedBlob } from "./feature.ts";
import type { Manifest } from "./manifest.ts";

/** Reading all of so much takes less time than another round trip for the part that is needed. */
const MAX_SMALL_NOTES_BYTES = 2 * 1024 * 1024;

/** For a feature's `blobs`. */
export function listed(
  what: string,
  blobs: readonly (BlobRef | undefined)[] = [],
  traits: Omit<ListedBlob, "what" | "blob"> = {},
): ListedBlob[] {
  return blobs.flatMap((blob) => (blob ? { what: `(${what})`, blob, ...traits } : []));
}

function listedNotes({ nodes, patch }: StoredNotes): ListedBlob[] {
  const isSmall = sum(nodes.map(({ length }) => length)) <= MAX_SMALL_NOTES_BYTES;
  return [
    ...listed("notes", nodes, { isSelfManaged: true, isReadByEdits: isSmall || undefined }),
    ...listed("notes", [patch], { isSelfManaged: true, isReadByEdits: true }),
  ];
}

/** Every blob that a release needs, but for its own. */
export function blobsOf(
  { release, manifest }: { release: Release; manifest: Manifest },
  features: readonly Feature[],
): ListedBlob[] {
  return [
    ...listed("manifest", release.manifest, { isSelfManaged: true, isReadByEdits: true }),
    ...Object.values(release.notes ?? {}).flatMap(listedNotes),
    ...Array.from(manifest, ([what, { blob }]) => ({ what, blob })),
    ...features.flatMap((feature) => feature.blobs?.(release, manifest) ?? []),
    ...Object.entries(release.derived ?? {}).flatMap(([name, blob]) =>
      listed(name, [blob], { isReadByEdits: true }),
    ),
    ...listed("redirects", release.redirects, { isReadByEdits: true }),
    ...listed("rules", [release.rules], release.redirects && { isReadByEdits: true }),
  ];
}

/** The Worker streams it or reads it in parts, and so trusts it by its pack's ETag alone. */
export function isReadUnchecked({ blob, isReadInParts }: ListedBlob): boolean {
  return isReadInParts === true || blob.length > MAX_CHECKED_BYTES;
}
