import { type BlobRef, PACKS_PREFIX, packKey } from "../format/blob.ts";
import { type ReleaseRef, retainedReleases, type Root } from "../format/root.ts";
import type { Bucket } from "../r2/bucket.ts";
import { blobsOf, findDamage, placeOf } from "./audit.ts";
import { BlobReader, unlessDamaged } from "./blob-reader.ts";
import { type LoadedRelease, loadRelease } from "./manifest.ts";
import { copyPack } from "./replicas.ts";

export interface Inspected {
  ref: ReleaseRef;
  /** Absent if no bucket has its manifest whole. */
  loaded?: LoadedRelease;
  blobs: [what: string, blob: BlobRef][];
}

/** Each retained release and all its blobs. What one bucket cannot give is read from the next, and never from a cache. */
export async function inventoryOf(root: Root, buckets: readonly Bucket[]): Promise<Inspected[]> {
  const inventory: Inspected[] = [];
  for (const ref of retainedReleases(root)) {
    let loaded: LoadedRelease | undefined;
    for (const bucket of buckets) {
      loaded ??= await loadRelease(new BlobReader(bucket), ref).catch(unlessDamaged);
    }
    const own = [ref.blob, ...(loaded?.release.manifest ?? [])].map((blob): [string, BlobRef] => [
      "(manifest)",
      blob,
    ]);
    inventory.push({ ref, loaded, blobs: [...own, ...(loaded ? blobsOf(loaded) : [])] });
  }
  return inventory;
}

/** The blobs that a bucket lacks, or holds wrongly. */
export async function damageIn(
  bucket: Bucket,
  inventory: readonly Inspected[],
): Promise<Set<BlobRef>> {
  const blobs = inventory.flatMap((release) => release.blobs.map(([, blob]) => blob));
  const places = await findDamage(bucket, blobs);
  return new Set(blobs.filter((blob) => blob.length > 0 && places.has(placeOf(blob))));
}

export function packsOf(damage: ReadonlySet<BlobRef>): string[] {
  return [...new Set([...damage].map(({ pack }) => pack))].sort();
}

/** Copies each damaged pack from a bucket where it is sound. Gives those that it mended, and takes them out of `damage`. */
export async function restorePacks(
  bucket: Bucket,
  damage: ReadonlyMap<Bucket, Set<BlobRef>>,
): Promise<string[]> {
  const own = damage.get(bucket) ?? new Set();
  const mended: string[] = [];
  for (const [other, theirs] of damage) {
    const lacking = new Set(packsOf(theirs));
    const available = packsOf(own).filter((pack) => !lacking.has(pack));
    const listed = available.length > 0 ? await other.list(PACKS_PREFIX) : [];
    for (const pack of available) {
      const object = listed.find(({ key }) => key === packKey(pack));
      if (object) {
        await copyPack(other, bucket, object);
        mended.push(pack);
        [...own].filter((blob) => blob.pack === pack).forEach((blob) => own.delete(blob));
      }
    }
  }
  return mended;
}
