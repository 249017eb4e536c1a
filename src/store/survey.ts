// Tells a deploy whether the packs that it relies on are still there, from one listing that runs beside its read of the root.
import { Failure } from "../base/errors.ts";
import { DAMAGE_KEY, PACKS_PREFIX, PREFIX, shortEtag } from "../shared/format/blob.ts";
import { parseDamage } from "../shared/format/damage.ts";
import { hash32 } from "../shared/format/hash.ts";
import { packsOfRelease, type Release } from "../shared/format/release.ts";
import type { Mount, ReleaseRef } from "../shared/format/root.ts";
import { type BlobReader, unlessDamaged } from "./blob-reader.ts";
import type { Bucket } from "./bucket.ts";
import { loadReleaseAlone } from "./manifest.ts";

/** One page of a listing. Each further page would be a round trip, and R2 bills it as a write. */
const MAX_LISTED = 1000;
const HASH_LENGTH = 5;
const HASH_RADIX = 36;

export interface Survey {
  /** The `shortEtag` of each object, by its key. */
  objects: Map<string, string>;
  /** Whether the listing is complete. If it is not, a pack that is absent from it may still exist. */
  isWhole: boolean;
  /** The packs that the Worker has failed to read. */
  failed: Set<string>;
}

/** If the listing fails, the survey is empty and incomplete, and the deploy goes on. */
export async function surveyStore(bucket: Bucket): Promise<Survey> {
  try {
    const listed = await bucket.list(PREFIX, MAX_LISTED);
    const objects = new Map(listed.map(({ key, etag }) => [key, shortEtag(etag)]));
    // The Worker's record of failed reads sorts before the packs, so the first page of the listing has it.
    const stored = objects.has(DAMAGE_KEY) ? await bucket.get(DAMAGE_KEY) : undefined;
    const failed = parseDamage(new TextDecoder().decode(stored?.bytes)).map(({ pack }) => pack);
    return { objects, isWhole: listed.length < MAX_LISTED, failed: new Set(failed) };
  } catch (error) {
    if (!(error instanceof Failure)) {
      throw error;
    }
    return { objects: new Map(), isWhole: false, failed: new Set() };
  }
}

/** It covers the release's hash, so that `packHashes` copied to a ref for another release never match. */
function hashOfPack({ hash }: ReleaseRef["blob"], pack: string, etag: string | undefined): string {
  return (hash32(`${hash} ${pack} ${etag ?? ""}`) % HASH_RADIX ** HASH_LENGTH)
    .toString(HASH_RADIX)
    .padStart(HASH_LENGTH, "0");
}

/**
 * A `ReleaseRef`'s `packHashes`: a short hash of each pack's name and ETag, so that a listing can be
 * checked without reading the release.
 */
export function packHashesOf({
  blob,
  release,
}: {
  blob: ReleaseRef["blob"];
  release: Release;
}): string {
  return [...packsOfRelease(blob, release)]
    .map(([pack, etag]) => hashOfPack(blob, pack, etag))
    .join("");
}

/** Keeps `packHashes` and `editReads` only for the live release and the next in the list, since every deploy uploads the root. */
export function withFewPackHashes(mount: Mount): Mount {
  const [live, ...earlier] = mount.releases;
  const rest = earlier.map((ref, index) =>
    index > 0 ? { ...ref, packHashes: undefined, editReads: undefined } : ref,
  );
  return { ...mount, releases: [live, ...rest] };
}

function isAllListed({ objects }: Survey, { blob, packHashes }: ReleaseRef): boolean {
  const listed = new Set(
    [...objects].map(([key, etag]) => hashOfPack(blob, key.slice(PACKS_PREFIX.length), etag)),
  );
  const wanted = packHashes?.match(new RegExp(`.{${HASH_LENGTH}}`, "g"));
  return wanted?.every((hash) => listed.has(hash)) ?? false;
}

/**
 * The release's packs that seem to be missing or altered. It is only a suspicion: the listing may be older than the
 * root, and a pack that the Worker failed to read may be back. A sound release is not read.
 */
export async function suspectPacks(
  survey: Survey,
  reader: BlobReader,
  ref: ReleaseRef,
): Promise<string[]> {
  const { objects, isWhole, failed } = survey;
  if (failed.size === 0 && (!isWhole || isAllListed(survey, ref))) {
    return [];
  }
  const release = await loadReleaseAlone(reader, ref).catch(unlessDamaged);
  if (!release) {
    return [ref.blob.pack];
  }
  return [...packsOfRelease(ref.blob, release)]
    .filter(([pack, etag]) => {
      const found = objects.get(PACKS_PREFIX + pack);
      return failed.has(pack) || (found === undefined ? isWhole : found !== (etag ?? found));
    })
    .map(([pack]) => pack);
}
