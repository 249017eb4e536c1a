import pLimit from "p-limit";
import { groupBy, takeWithin } from "../base/batches.ts";
import type { BlobRef } from "../shared/format/blob.ts";
import type { Release } from "../shared/format/release.ts";
import { endOf } from "../shared/ranges.ts";
import { etagOfPack, findDamage } from "./audit.ts";
import { type BlobReader, DamagedStore } from "./blob-reader.ts";
import { isReadUnchecked } from "./blobs.ts";
import { encodeJson } from "./encoding.ts";
import type { ListedBlob } from "./feature.ts";
import type { PackWriter } from "./pack-writer.ts";

const PARALLEL_READS = 16;
/** The most that a deploy downloads to check the contents of packs that have no recorded ETag. */
const MAX_VOUCHED_BYTES = 64 * 1024 * 1024;

/** Stores a release, with the name and the ETag of each pack that `blobs` lie in, and resolves once all its packs are stored. */
export async function sealRelease(
  release: Release,
  blobs: readonly ListedBlob[],
  { reader, packs }: { reader: BlobReader; packs: PackWriter },
): Promise<BlobRef> {
  release.packs = [...new Set(blobs.map(({ blob }) => blob.pack))].sort();
  const unknown = blobs.filter(
    ({ blob: { pack } }) => !packs.owns(pack) && !reader.etags.has(pack),
  );
  const found = await adoptPacks(reader, unknown);
  return packs.finishWith((uploaded) => {
    release.etags = Object.fromEntries(
      release.packs.flatMap((pack) => {
        const etag = uploaded.get(pack) ?? reader.etags.get(pack) ?? found.get(pack);
        return etag ? [[pack, etag]] : [];
      }),
    );
    return encodeJson(release);
  });
}

/**
 * The current ETags of packs from a release of format 1 or 2, which recorded none. Each pack must be long
 * enough. The blobs that the Worker trusts by ETag alone must match their hashes, up to `MAX_VOUCHED_BYTES`.
 */
async function adoptPacks(
  { bucket }: BlobReader,
  listed: readonly ListedBlob[],
): Promise<Map<string, string>> {
  const blobs = listed.map(({ blob }) => blob);
  const etags = await pLimit(PARALLEL_READS).map(
    groupBy(blobs, ({ pack }) => pack),
    async ([pack, inPack]) => {
      const end = inPack.reduce((last, blob) => Math.max(last, endOf(blob)), 1);
      const etag = await etagOfPack(bucket, pack, end);
      if (etag === undefined) {
        throw new DamagedStore(pack);
      }
      return [pack, etag] as const;
    },
  );
  const unchecked = listed
    .filter(isReadUnchecked)
    .map(({ blob }) => blob)
    .sort((a, b) => a.length - b.length);
  const [damaged] = await findDamage(
    bucket,
    takeWithin(unchecked, MAX_VOUCHED_BYTES, ({ length }) => length),
  );
  if (damaged) {
    throw new DamagedStore(damaged.pack);
  }
  return new Map(etags);
}
