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

/** One page. Each further one would be a round trip, and be billed as a write. */
const MAX_LISTED = 1000;
const HASH_LENGTH = 5;
const HASH_RADIX = 36;

export interface Survey {
  /** The `shortEtag` of each object, by its key. */
  objects: Map<string, string>;
  /** The bucket has no other objects. If it has, only the Worker's failed reads tell of damage. */
  isWhole: boolean;
  /** The packs that the Worker has failed to read. */
  failed: Set<string>;
}

/** A listing that fails shows nothing, and stops nothing. */
export async function surveyStore(bucket: Bucket): Promise<Survey> {
  try {
    const listed = await bucket.list(PREFIX, MAX_LISTED);
    const objects = new Map(listed.map(({ key, etag }) => [key, shortEtag(etag)]));
    // Its key sorts before the packs', so the first page has it.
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

/** The release's hash is in it, so that a ref which is given another release does not vouch for that. */
function hashOfPack({ hash }: ReleaseRef["blob"], pack: string, etag: string | undefined): string {
  return (hash32(`${hash} ${pack} ${etag ?? ""}`) % HASH_RADIX ** HASH_LENGTH)
    .toString(HASH_RADIX)
    .padStart(HASH_LENGTH, "0");
}

/** For a `ReleaseRef`. */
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

/** Every deploy uploads the root, so only the live release and the one that a rollback goes to keep theirs. */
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
