import type { ByteRange } from "../../../src/format/blob.ts";
import { concatBytes } from "../../../src/format/bytes.ts";
import { coalesce, endOf } from "../../../src/format/ranges.ts";
import { decodeBlock, type DictionaryBlock } from "../../../src/format/search/dictionary.ts";
import {
  type ChunkPlace,
  decodeDocuments,
  type DocumentTable,
} from "../../../src/format/search/documents.ts";
import { decodeKeywords } from "../../../src/format/search/keywords.ts";
import { blockRange, documentsRange, type Shard } from "../../../src/format/search/shard.ts";
import type { Chunk } from "../../../src/format/search/text.ts";
import { inflate } from "../http/streams.ts";
import { readRange } from "../storage/blobs.ts";
import { MEGABYTE, Memory } from "../storage/memory.ts";
import type { Visit } from "../visit.ts";

/** Reads are rounded out to slabs of this size, so that different queries share what is cached. */
const SLAB_BYTES = 16 * 1024;
/** A shard this small is read whole, in one request. */
export const SMALL_SHARD_BYTES = 256 * 1024;
const FREE_GAP = 2 * SLAB_BYTES;
const MAX_GAP = 4 * MEGABYTE;
/** What a decoded term takes in memory. */
const TERM_BYTES = 64;

const slabs = new Memory<Uint8Array>(20 * MEGABYTE, (bytes) => bytes.length);
const tables = new Memory<DocumentTable>(
  8 * MEGABYTE,
  (table) => table.facet.buffer.byteLength + table.facets.length * TERM_BYTES * 4,
);
const blocks = new Memory<DictionaryBlock>(
  6 * MEGABYTE,
  (block) => block.terms.length * TERM_BYTES,
);
const chunks = new Memory<{ chunk: Chunk; size: number }>(4 * MEGABYTE, ({ size }) => size * 2);

/** A read of this shard failed. The query goes on without it. */
export class UnreadableShard extends Error {
  readonly shard: Shard;

  constructor(shard: Shard, cause: unknown) {
    super(`The shard ${shard.blob.hash} cannot be read.`, { cause });
    this.shard = shard;
  }
}

/** One request's view of a shard. What it has loaded stays at hand, whatever the isolate evicts. */
export class ShardReader {
  readonly shard: Shard;
  private readonly visit: Visit;
  private readonly held = new Map<number, Uint8Array>();
  private readonly reading = new Map<number, Promise<void>>();

  constructor(visit: Visit, shard: Shard) {
    this.visit = visit;
    this.shard = shard;
  }

  table(): Promise<DocumentTable> {
    return this.decoded(tables, documentsRange(this.shard), decodeDocuments);
  }

  block(index: number): Promise<DictionaryBlock> {
    return this.decoded(blocks, blockRange(this.shard, index), async (bytes) =>
      decodeBlock(await inflate(bytes)),
    );
  }

  hasBlock(index: number): boolean {
    return blocks.get(this.keyOf(blockRange(this.shard, index).offset)) !== undefined;
  }

  async keywords(): Promise<Uint16Array> {
    const { keywordsStart, textStart } = this.shard;
    const range = { offset: keywordsStart, length: textStart - keywordsStart };
    await this.load([range], 1);
    return decodeKeywords(this.bytes(range));
  }

  async chunk({ offset, length }: ChunkPlace): Promise<Chunk> {
    const parse = async (stored: Uint8Array): Promise<{ chunk: Chunk; size: number }> => {
      const text = new TextDecoder().decode(await inflate(stored));
      return { chunk: JSON.parse(text) as Chunk, size: text.length };
    };
    return (await this.decoded(chunks, { offset: this.shard.textStart + offset, length }, parse))
      .chunk;
  }

  /** Brings the ranges to hand in few reads, and keeps them for later requests. */
  async load(ranges: readonly ByteRange[], maxReads: number): Promise<void> {
    await this.fetch(ranges, maxReads);
    this.keep(ranges.flatMap(slabsOf));
  }

  /** For this request alone: what may not be needed, or is kept once decoded, would push out better things. */
  async fetch(ranges: readonly ByteRange[], maxReads: number): Promise<void> {
    const { blob } = this.shard;
    const wanted = [...new Set(ranges.flatMap(slabsOf))].filter((slab) => !this.recall(slab));
    const missing = wanted
      .filter((slab) => !this.reading.has(slab))
      .map((slab) => ({ offset: slab * SLAB_BYTES, length: SLAB_BYTES }));
    const needed =
      blob.size <= SMALL_SHARD_BYTES && missing.length > 0
        ? [{ offset: 0, length: blob.size }]
        : missing;
    for (const read of coalesce(needed, { freeGap: FREE_GAP, maxGap: MAX_GAP, maxReads })) {
      const reading = this.read({
        offset: read.offset,
        length: Math.min(endOf(read), blob.size) - read.offset,
      });
      for (const slab of slabsOf(read)) {
        this.reading.set(slab, reading);
      }
    }
    await Promise.all(new Set(wanted.flatMap((slab) => this.reading.get(slab) ?? [])));
  }

  /** Of a range that has been loaded. */
  bytes(range: ByteRange): Uint8Array {
    const pieces = slabsOf(range).map((slab) => {
      const start = slab * SLAB_BYTES;
      const bytes = this.held.get(slab);
      if (!bytes) {
        throw new UnreadableShard(this.shard, "It is shorter than its dictionary says.");
      }
      return bytes.subarray(Math.max(range.offset - start, 0), endOf(range) - start);
    });
    return pieces.length === 1 && pieces[0] ? pieces[0] : concatBytes(pieces);
  }

  private keyOf(part: number): string {
    return `${this.shard.blob.hash} ${part}`;
  }

  private recall(slab: number): boolean {
    const bytes = this.held.get(slab) ?? slabs.get(this.keyOf(slab));
    return bytes !== undefined && Boolean(this.held.set(slab, bytes));
  }

  private async read(range: ByteRange): Promise<void> {
    const bytes = await readRange(this.visit, this.shard.blob, range, { everywhere: true }).catch(
      (error: unknown) => {
        throw new UnreadableShard(this.shard, error);
      },
    );
    for (const slab of slabsOf(range)) {
      const start = slab * SLAB_BYTES - range.offset;
      this.held.set(slab, bytes.subarray(start, start + SLAB_BYTES));
    }
    if (range.length === this.shard.blob.size) {
      this.keep(slabsOf(range));
    }
  }

  private keep(indexes: readonly number[]): void {
    for (const slab of indexes) {
      const bytes = this.held.get(slab);
      if (bytes && !slabs.get(this.keyOf(slab))) {
        slabs.set(this.keyOf(slab), bytes.slice());
      }
    }
  }

  private async decoded<Value extends object>(
    memory: Memory<Value>,
    range: ByteRange,
    decode: (bytes: Uint8Array) => Value | Promise<Value>,
  ): Promise<Value> {
    try {
      return await memory.getOrLoad(this.visit, this.keyOf(range.offset), async () => {
        await this.fetch([range], 1);
        return decode(this.bytes(range));
      });
    } catch (error) {
      throw error instanceof UnreadableShard ? error : new UnreadableShard(this.shard, error);
    }
  }
}

function slabsOf({ offset, length }: ByteRange): number[] {
  const indexes: number[] = [];
  for (
    let slab = Math.floor(offset / SLAB_BYTES);
    length > 0 && slab * SLAB_BYTES < offset + length;
    slab++
  ) {
    indexes.push(slab);
  }
  return indexes;
}
