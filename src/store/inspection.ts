import { type BlobRef, packKey, PACKS_PREFIX, shortEtag } from "../shared/format/blob.ts";
import { packsOfRelease, type Release } from "../shared/format/release.ts";
import { type ReleaseRef, retainedReleases, type Root } from "../shared/format/root.ts";
import { findDamage, placeOf } from "./audit.ts";
import { BlobReader, unlessDamaged } from "./blob-reader.ts";
import { blobsOf, isReadUnchecked, listed as listedAs } from "./blobs.ts";
import type { Bucket, ListedObject } from "./bucket.ts";
import { withReaders } from "./each-release.ts";
import type { Feature, ListedBlob } from "./feature.ts";
import { type LoadedRelease, loadRelease, loadReleaseAlone } from "./manifest.ts";
import { copyPack, type Replicas } from "./replicas.ts";

export interface Inspected {
  ref: ReleaseRef;
  /** Absent if no bucket has an undamaged copy of its manifest. */
  loaded?: LoadedRelease;
  blobs: ListedBlob[];
}

/** What is wrong in one bucket. */
export interface Damage {
  /** The blobs that the Worker cannot serve from this bucket. */
  blobs: Set<BlobRef>;
  /** The packs that hold those blobs, and any other pack whose ETag is not the recorded one. */
  packs: Set<string>;
  listed: Map<string, ListedObject>;
}

export interface Inspection {
  inventory: Inspected[];
  /** The primary bucket first, and then each replica that answers. */
  damage: Map<Bucket, Damage>;
}

/** Checks the retained releases' blobs in every bucket: all of them, or those that lie in `only`. */
export async function inspect(
  root: Root,
  {
    primary,
    replicas,
    features,
  }: { primary: Bucket; replicas: Replicas; features: readonly Feature[] },
  only?: ReadonlySet<string>,
): Promise<Inspection> {
  const answering: Bucket[] = [];
  await replicas.each(async ({ store }) => {
    await store.list(packKey("none"));
    answering.push(store);
  });
  const inventory = await inventoryOf(root, primary, answering, features);
  const damage = new Map([[primary, await damageIn(primary, inventory, only)]]);
  await replicas.each(async ({ store }) =>
    damage.set(store, await damageIn(store, inventory, only)),
  );
  return { inventory, damage };
}

/** Each retained release and all its blobs. What one bucket cannot give is read from the next, and never from a cache. */
async function inventoryOf(
  root: Root,
  primary: Bucket,
  replicas: readonly Bucket[],
  features: readonly Feature[],
): Promise<Inspected[]> {
  const inventory: Inspected[] = [];
  for (const [ref, own] of withReaders(primary, retainedReleases(root), (item) => item)) {
    let loaded: LoadedRelease | undefined;
    let release: Release | undefined;
    for (const reader of [own, ...replicas.map((bucket) => new BlobReader(bucket))]) {
      release ??= await loadReleaseAlone(reader, ref).catch(unlessDamaged);
      loaded ??= await loadRelease(reader, ref).catch(unlessDamaged);
    }
    const blobs = loaded ? blobsOf(loaded, features) : listedAs("manifest", release?.manifest);
    inventory.push({ ref, loaded, blobs: [...listedAs("manifest", [ref.blob]), ...blobs] });
  }
  return inventory;
}

async function damageIn(
  bucket: Bucket,
  inventory: readonly Inspected[],
  only: ReadonlySet<string> | undefined,
): Promise<Damage> {
  const wanted = ({ blobs }: Inspected): ListedBlob[] =>
    blobs.filter(({ blob: { pack, length } }) => length > 0 && (only?.has(pack) ?? true));
  const all = inventory.flatMap(wanted).map(({ blob }) => blob);
  const places = new Set((await findDamage(bucket, all)).map(placeOf));
  const listed = new Map(
    (await bucket.list(PACKS_PREFIX)).map((pack) => [pack.key.slice(PACKS_PREFIX.length), pack]),
  );
  const damage: Damage = { blobs: new Set(), packs: new Set(), listed };
  for (const inspected of inventory) {
    const release = inspected.loaded?.release;
    const etags = release && packsOfRelease(inspected.ref.blob, release);
    for (const entry of wanted(inspected)) {
      const { blob } = entry;
      const etag = etags?.get(blob.pack);
      const isAltered = etag !== undefined && etag !== shortEtag(listed.get(blob.pack)?.etag ?? "");
      const isRefused = places.has(placeOf(blob)) || (isAltered && isReadUnchecked(entry));
      if (isRefused) {
        damage.blobs.add(blob);
      }
      if (isRefused || isAltered) {
        damage.packs.add(blob.pack);
      }
    }
  }
  return damage;
}

/** The names of a release's files, and of its other blobs, that are damaged in the primary bucket. */
export function damagedFiles({ loaded, blobs }: Inspected, { damage }: Inspection): string[] {
  const [own] = damage.values();
  return loaded
    ? [...new Set(blobs.filter(({ blob }) => own?.blobs.has(blob)).map(({ what }) => what))]
    : ["(manifest)"];
}

/** Copies each damaged pack from a bucket where it is sound. Gives those that it wrote, which are to be inspected again. */
export async function restorePacks({ damage }: Inspection): Promise<string[]> {
  const written = new Set<string>();
  for (const [bucket, own] of damage) {
    for (const pack of own.packs) {
      const sound = [...damage].find(
        ([, { packs, listed }]) => !packs.has(pack) && listed.has(pack),
      );
      // A copy made by multipart upload has the same bytes but another ETag, which ends in `-COUNT`. Writing
      // it with one PUT restores the ETag.
      const isInParts = own.listed.get(pack)?.etag.includes("-");
      const [from, { listed }] = sound ?? [bucket, own];
      const object = listed.get(pack);
      if (object && (sound ?? isInParts)) {
        await copyPack(from, bucket, object);
        written.add(pack);
      }
    }
  }
  return [...written];
}
