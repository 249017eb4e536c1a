import { createHash, randomBytes } from "node:crypto";
import { Readable } from "node:stream";
import pLimit from "p-limit";
import { sum } from "../base/batches.ts";
import { bytesOfPiece, type Piece } from "../base/pieces.ts";
import { type BlobRef, packKey, shortEtag } from "../shared/format/blob.ts";
import { ByteWriter } from "../shared/format/bytes.ts";
import type { Bucket, StreamedBody } from "./bucket.ts";
import { encodeBlob, type EncodedBlob } from "./encoding.ts";

const PACK_BYTES = 16 * 1024 * 1024;
const MIN_EARLY_BYTES = 3 * 1024 * 1024;
const PARALLEL_UPLOADS = 4;
const TIME_DIGITS = 9;
const TIME_RADIX = 36;

/**
 * `TIME-RANDOM`, which starts the name of each of a deploy's packs. It sorts after all that `gc`
 * has swept, even if this machine's clock is behind.
 */
export function packSeries(swept: string | undefined): string {
  const sweptTime = Number.parseInt(swept?.slice(0, TIME_DIGITS) ?? "0", TIME_RADIX);
  const time = Math.max(Date.now(), sweptTime + 1)
    .toString(TIME_RADIX)
    .padStart(TIME_DIGITS, "0");
  return `${time}-${randomBytes(6).toString("hex")}`;
}

export function isPackName(name: string): boolean {
  return /^[0-9a-z]{9}-[0-9a-f]{12}-\d+$/.test(name);
}

/** Gathers blobs into packs, and uploads each full pack while the next one fills. */
export class PackWriter {
  readonly series: string;
  readonly uploaded = { objects: 0, bytes: 0 };
  private readonly bucket: Pick<Bucket, "put">;
  private readonly known = new Map<string, BlobRef>();
  private readonly etags = new Map<string, string>();
  private readonly limit = pLimit(PARALLEL_UPLOADS);
  private readonly uploads = new Set<Promise<void>>();
  private failure?: { error: unknown };
  private packs = 0;
  private open?: { name: string; writer: ByteWriter };

  constructor(bucket: Pick<Bucket, "put">, series: string) {
    this.bucket = bucket;
    this.series = series;
  }

  /** Offers a stored blob, so that the same content is not stored again. */
  reuse(blob: BlobRef): void {
    if (!this.known.has(blob.hash)) {
      this.known.set(blob.hash, blob);
    }
  }

  find(hash: string): BlobRef | undefined {
    return this.known.get(hash);
  }

  /** Waits while uploads are behind, which bounds the memory held. */
  async add(encoded: EncodedBlob): Promise<BlobRef> {
    const known = this.known.get(encoded.hash);
    if (known) {
      return known;
    }
    if (this.open && this.open.writer.length + encoded.bytes.length > PACK_BYTES) {
      this.flush();
    }
    const blob = this.append(encoded);
    await this.drainTo(PARALLEL_UPLOADS - 1);
    return blob;
  }

  /** Stores them end to end, as they are. What fills a pack gets its own, and is never copied. */
  async addPieces(pieces: readonly Piece[]): Promise<BlobRef> {
    const length = sum(pieces.map((piece) => piece.length));
    if (length < PACK_BYTES) {
      return this.add(encodeBlob(Buffer.concat(pieces.map(bytesOfPiece)), false));
    }
    function* read(): Generator<Uint8Array> {
      for (const piece of pieces) {
        yield bytesOfPiece(piece);
      }
    }
    const hash = createHash("sha256");
    for (const bytes of read()) {
      hash.update(bytes);
    }
    await this.drainTo(1);
    return this.addStream(hash.digest("hex"), {
      length,
      open: () => Readable.from(read(), { objectMode: false }),
    });
  }

  addStream(hash: string, body: StreamedBody): BlobRef {
    const { length } = body;
    const pack = this.nextName();
    const blob: BlobRef = { hash, pack, offset: 0, length, size: length, encoding: "identity" };
    this.known.set(hash, blob);
    this.upload(pack, body);
    return blob;
  }

  /** Starts to upload the open pack, if it is large enough to be worth a write. That leaves less to wait for at the end. */
  sendEarly(): void {
    if ((this.open?.writer.length ?? 0) >= MIN_EARLY_BYTES) {
      this.flush();
    }
  }

  /** Whether the pack is one of this writer's. */
  owns(pack: string): boolean {
    return pack.startsWith(`${this.series}-`);
  }

  /**
   * Adds a release as the last blob of the last pack, and resolves once all is stored. `encode` is given the ETags of
   * the packs before that one, and the ref that comes back has the last one's.
   */
  async finishWith(encode: (etags: ReadonlyMap<string, string>) => EncodedBlob): Promise<BlobRef> {
    await this.drainTo(0);
    const blob = this.append(encode(this.etags));
    await this.finish();
    return { ...blob, etag: this.etags.get(blob.pack) };
  }

  /** Resolves once every blob is stored. */
  async finish(): Promise<void> {
    this.flush();
    await this.drainTo(0);
  }

  private append({ bytes, hash, size, encoding, check }: EncodedBlob): BlobRef {
    this.open ??= { name: this.nextName(), writer: new ByteWriter(PACK_BYTES) };
    const { name, writer } = this.open;
    const blob = {
      hash,
      size,
      encoding,
      check,
      pack: name,
      offset: writer.length,
      length: bytes.length,
    };
    this.known.set(blob.hash, blob);
    writer.bytes(bytes);
    return blob;
  }

  private nextName(): string {
    return `${this.series}-${this.packs++}`;
  }

  private flush(): void {
    if (this.open) {
      this.upload(this.open.name, this.open.writer.finish());
      this.open = undefined;
    }
  }

  private upload(pack: string, body: Uint8Array | StreamedBody): void {
    this.uploaded.objects++;
    this.uploaded.bytes += body.length;
    const upload = this.limit(async () => {
      const etag = this.failure ? undefined : await this.bucket.put(packKey(pack), body);
      if (etag) {
        this.etags.set(pack, shortEtag(etag));
      }
    })
      .catch((error: unknown) => {
        this.failure ??= { error };
      })
      .finally(() => this.uploads.delete(upload));
    this.uploads.add(upload);
  }

  private async drainTo(uploads: number): Promise<void> {
    while (this.uploads.size > uploads && !this.failure) {
      await Promise.race(this.uploads);
    }
    if (this.failure) {
      throw this.failure.error;
    }
  }
}
