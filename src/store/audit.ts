import { createHash } from "node:crypto";
import { Readable } from "node:stream";
import { finished } from "node:stream/promises";
import pLimit from "p-limit";
import { batches, groupBy } from "../base/batches.ts";
import { type BlobRef, packKey, shortEtag } from "../shared/format/blob.ts";
import { coalesce, contains } from "../shared/ranges.ts";
import { DamagedStore, unlessDamaged } from "./blob-reader.ts";
import type { Bucket } from "./bucket.ts";
import { decodeBlob } from "./encoding.ts";

const READ_BYTES = 16 * 1024 * 1024;
const PARALLEL_PACKS = 4;

export function placeOf({ pack, offset }: BlobRef): string {
  return `${pack} ${offset}`;
}

/** A pack's `shortEtag`, from a one-byte read. Undefined if the pack is missing, or shorter than `length`. */
export async function etagOfPack(
  bucket: Bucket,
  pack: string,
  length = 1,
): Promise<string | undefined> {
  const object = await bucket.get(packKey(pack), { offset: length - 1, length: 1 });
  return object?.bytes.length === 1 ? shortEtag(object.etag) : undefined;
}

/** The blobs that are missing, or do not match their hashes. Blobs at the same pack and offset are read and returned once. */
export async function findDamage(bucket: Bucket, blobs: readonly BlobRef[]): Promise<BlobRef[]> {
  const distinct = new Map(
    blobs.filter(({ length }) => length > 0).map((blob) => [placeOf(blob), blob]),
  );
  const damaged: BlobRef[] = [];
  await pLimit(PARALLEL_PACKS).map(
    groupBy(distinct.values(), ({ pack }) => pack),
    async ([pack, inPack]) => {
      for (const blob of inPack.filter(isLarge)) {
        await finished(Readable.from(piecesOf(bucket, blob)).resume()).catch((error: unknown) => {
          unlessDamaged(error);
          damaged.push(blob);
        });
      }
      for (const batch of batches(
        inPack.filter((blob) => !isLarge(blob)).sort((a, b) => a.offset - b.offset),
        READ_BYTES,
        ({ length }) => length,
      )) {
        for (const range of coalesce(batch, { freeGap: READ_BYTES })) {
          const bytes = (await bucket.get(packKey(pack), range))?.bytes ?? new Uint8Array();
          const stored = (blob: BlobRef): Uint8Array =>
            bytes.subarray(blob.offset - range.offset).subarray(0, blob.length);
          batch
            .filter((blob) => contains(range, blob) && !decodeBlob(blob, stored(blob)))
            .forEach((blob) => damaged.push(blob));
        }
      }
    },
  );
  return damaged;
}

/** Whether it is too large to hold, and can be read by `piecesOf`. */
export function isLarge({ length, encoding }: BlobRef): boolean {
  return length > READ_BYTES && encoding === "identity";
}

/** A large blob's content, a piece at a time. It fails after the last, if they do not match the hash. */
export async function* piecesOf(bucket: Bucket, blob: BlobRef): AsyncGenerator<Uint8Array> {
  const hash = createHash("sha256");
  for (let start = 0; start < blob.length; start += READ_BYTES) {
    const range = {
      offset: blob.offset + start,
      length: Math.min(READ_BYTES, blob.length - start),
    };
    const piece = (await bucket.get(packKey(blob.pack), range))?.bytes;
    if (piece?.length !== range.length) {
      throw new DamagedStore(blob.pack);
    }
    hash.update(piece);
    yield piece;
  }
  if (hash.digest("hex") !== blob.hash) {
    throw new DamagedStore(blob.pack);
  }
}
