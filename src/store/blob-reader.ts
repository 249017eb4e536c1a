import pLimit from "p-limit";
import { groupBy } from "../base/batches.ts";
import { Failure } from "../base/errors.ts";
import { switchOn } from "../options/naming.ts";
import { type BlobRef, type ByteRange, packKey, shortEtag } from "../shared/format/blob.ts";
import { packsOfRelease, parseRelease, type Release } from "../shared/format/release.ts";
import { coalesce, contains } from "../shared/ranges.ts";
import type { Bucket, StoredObject } from "./bucket.ts";
import { decodeBlob } from "./encoding.ts";

const PARALLEL_READS = 16;
/** Reading this much more takes less time than another request. */
export const FREE_GAP = 256 * 1024;

/** A pack is gone, or its bytes are not what was stored. */
export class DamagedStore extends Failure {
  readonly packs: string[];

  constructor(pack: string, ...others: string[]) {
    super(
      `The pack ${packKey(pack)} is missing or damaged. Run verify with ${switchOn("repair")} and the built site.`,
    );
    this.packs = [pack, ...others];
  }
}

/** For `catch`, where a damaged store is an answer and any other failure is not. */
export function unlessDamaged(error: unknown): undefined {
  if (!(error instanceof DamagedStore)) {
    throw error;
  }
  return undefined;
}

/** Reads blobs and checks them against their hashes. */
export class BlobReader {
  readonly bucket: Bucket;
  /** What the releases that it has read say that their packs' ETags must be. */
  readonly etags = new Map<string, string>();
  private readonly limit = pLimit(PARALLEL_READS);
  /** By pack: parts of it that were asked for before anything needed them. */
  private readonly early = new Map<
    string,
    (ByteRange & { read: Promise<StoredObject | undefined> })[]
  >();

  constructor(bucket: Bucket) {
    this.bucket = bucket;
  }

  async release(blob: BlobRef): Promise<Release> {
    const release = parseRelease((await this.read(blob)).toString());
    for (const [pack, etag] of packsOfRelease(blob, release)) {
      if (etag !== undefined) {
        this.etags.set(pack, etag);
      }
    }
    return release;
  }

  async read(blob: BlobRef): Promise<Buffer> {
    const [content = Buffer.alloc(0)] = await this.readAll([blob]);
    return content;
  }

  /** Blobs that lie near each other share a request. */
  async readAll(blobs: readonly BlobRef[]): Promise<Buffer[]> {
    const contents = new Map<string, Buffer>();
    await this.readEach(blobs, (content, { hash }) => contents.set(hash, content));
    return blobs.map((blob) => contents.get(blob.hash) ?? Buffer.alloc(0));
  }

  /** In no order, and without holding them all. Empty ones are passed over. */
  async readEach(
    blobs: readonly BlobRef[],
    take: (content: Buffer, blob: BlobRef) => void,
  ): Promise<void> {
    const stored = blobs.filter(({ length }) => length > 0);
    const reads = [...groupBy(stored, (blob) => blob.pack)].flatMap(([pack, inPack]) =>
      coalesce(inPack, { freeGap: FREE_GAP }).map(async (range) => {
        const { bytes } = await this.fetch(pack, range);
        for (const blob of inPack.filter((candidate) => contains(range, candidate))) {
          const start = blob.offset - range.offset;
          const content = decodeBlob(blob, bytes.subarray(start, start + blob.length));
          if (!content) {
            throw this.damageOf(pack);
          }
          take(content, blob);
        }
      }),
    );
    await Promise.all(reads);
  }

  /** Part of a blob that is stored as it is. The hash cannot check a part, so the pack's ETag does. */
  async range(blob: BlobRef, { offset, length }: ByteRange): Promise<Uint8Array> {
    const { bytes, etag } = await this.fetch(blob.pack, { offset: blob.offset + offset, length });
    if (shortEtag(etag) !== (this.etags.get(blob.pack) ?? shortEtag(etag))) {
      throw this.damageOf(blob.pack);
    }
    return bytes;
  }

  /** Starts to read part of a pack. Whatever lies within it then takes no request. If that fails, so be it: it is asked for again. */
  readAhead(pack: string, range: ByteRange): void {
    const known = this.early.get(pack) ?? [];
    if (!known.some((other) => contains(other, range))) {
      const read = this.fetch(pack, range).catch(() => undefined);
      this.early.set(pack, [...known, { ...range, read }]);
    }
  }

  private async fetch(pack: string, range: ByteRange): Promise<StoredObject> {
    const early = this.early.get(pack)?.find((other) => contains(other, range));
    const held = early && (await early.read);
    if (held) {
      const start = range.offset - early.offset;
      return { ...held, bytes: held.bytes.subarray(start, start + range.length) };
    }
    const object = await this.limit(() => this.bucket.get(packKey(pack), range));
    if (object?.bytes.length !== range.length) {
      throw this.damageOf(pack);
    }
    return object;
  }

  /** A repair may put the pack back, so what was read of it is forgotten. */
  private damageOf(pack: string): DamagedStore {
    this.early.delete(pack);
    return new DamagedStore(pack);
  }
}
