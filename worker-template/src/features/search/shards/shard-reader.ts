import type { ByteRange } from "../../../../../src/shared/format/blob.ts";
import { concatBytes } from "../../../../../src/shared/format/bytes.ts";
import {
  decodeBlock,
  type DictionaryBlock,
} from "../../../../../src/shared/format/search/dictionary.ts";
import {
  bytesOfTable,
  type DocumentTable,
} from "../../../../../src/shared/format/search/documents.ts";
import { decodeKeywords } from "../../../../../src/shared/format/search/keywords.ts";
import { chunksIn, leafOf, leafRange } from "../../../../../src/shared/format/search/leaves.ts";
import { usesPreset } from "../../../../../src/shared/format/search/preset.ts";
import {
  blockRange,
  documentsRange,
  isLarge,
  keysRange,
  keywordsRange,
  presetRange,
  type Shard,
} from "../../../../../src/shared/format/search/shard.ts";
import { type Keys, keysOf, tableOf } from "../../../../../src/shared/format/search/tables.ts";
import type { Chunk } from "../../../../../src/shared/format/search/text.ts";
import { coalesce, endOf, type ReadPlan } from "../../../../../src/shared/ranges.ts";
import { inflate, textOf } from "../../../http/streams.ts";
import { readRange } from "../../../storage/blobs.ts";
import { MEGABYTE, Memory } from "../../../storage/memory.ts";
import { collectPack } from "../../../storage/packs.ts";
import type { Visit } from "../../../visit.ts";
import { batched } from "./read-batch.ts";

/** Reads are rounded out to slabs of this size, so that different queries share what is cached. */
const SLAB_BYTES = 16 * 1024;
/** A shard this small is read whole, in one request. */
const SMALL_SHARD_BYTES = 256 * 1024;
export const FREE_GAP = 2 * SLAB_BYTES;
/** What a decoded term takes in memory. */
const TERM_BYTES = 64;

const slabs = new Memory<Uint8Array>(16 * MEGABYTE, (bytes) => bytes.length);
const tables = new Memory<{ table: DocumentTable; keys?: Keys }>(
  8 * MEGABYTE,
  ({ table, keys }) =>
    bytesOfTable(table) + (keys?.high.byteLength ?? 0) * 2 + table.facets.length * TERM_BYTES * 4,
);
const blocks = new Memory<DictionaryBlock>(
  6 * MEGABYTE,
  (block) => block.terms.length * TERM_BYTES,
);
const chunks = new Memory<{ chunk: Chunk; first: number; size: number }>(
  10 * MEGABYTE,
  ({ size }) => size * 2,
);
const leaves = new Memory<Uint8Array>(3 * MEGABYTE, (bytes) => bytes.length);

const largeKeys = new Memory<Keys>(2 * MEGABYTE, ({ high }) => high.byteLength * 2);
const presets = new Memory<Uint8Array>(MEGABYTE, (bytes) => bytes.length);

export type Budget = Omit<ReadPlan, "freeGap">;

/** A read of this shard failed. The query goes on without it. */
export class UnreadableShard extends Error {
  readonly shard: Shard;

  constructor(shard: Shard, cause: unknown) {
    super(`The shard ${shard.blob.hash} cannot be read.`, { cause });
    this.shard = shard;
  }
}

/** One request's view of a shard. What it has loaded stays available to it, whatever the isolate's cache evicts. */
export class ShardReader {
  readonly shard: Shard;
  readonly isSmall: boolean;
  /** How many reads went past this isolate's memory. */
  reads = 0;
  private readonly visit: Visit;
  private readonly hash: string;
  private readonly held = new Map<number, Uint8Array>();
  private readonly reading = new Map<number, Promise<void>>();
  /** It skips the shared caches. Only the same query would ask for these ranges again, and its answer is cached there. */
  private readonly readText = batched((range) => collectPack(this.visit, this.shard.blob, range));

  constructor(visit: Visit, shard: Shard) {
    this.visit = visit;
    this.shard = shard;
    this.hash = shard.blob.hash;
    this.isSmall = shard.blob.size <= SMALL_SHARD_BYTES;
  }

  /** With the keys, unless the shard is large. */
  table(): Promise<{ table: DocumentTable; keys?: Keys }> {
    const { shard } = this;
    const range = documentsRange(shard);
    return this.remembered(tables, this.keyOf(range.offset), async () => {
      const keys = isLarge(shard) ? [] : [keysRange(shard)];
      // These follow the table, so one read has all.
      await this.fetch([range, presetRange(shard), ...keys]);
      return {
        table: tableOf(shard, this.bytes(range)),
        keys: keys[0] && keysOf(shard, this.bytes(keys[0])),
      };
    });
  }

  async keys(): Promise<Keys> {
    const range = keysRange(this.shard);
    const own = isLarge(this.shard) ? undefined : (await this.table()).keys;
    return (
      own ??
      this.remembered(largeKeys, this.keyOf(range.offset), async () =>
        keysOf(this.shard, await this.fetched(range)),
      )
    );
  }

  block(index: number): Promise<DictionaryBlock> {
    const range = blockRange(this.shard, index);
    return this.remembered(blocks, this.keyOf(range.offset), async () =>
      decodeBlock(await inflate(await this.fetched(range)), { format: this.shard.format }),
    );
  }

  hasTable(): boolean {
    return tables.get(this.keyOf(documentsRange(this.shard).offset)) !== undefined;
  }

  hasBlock(index: number): boolean {
    return blocks.get(this.keyOf(blockRange(this.shard, index).offset)) !== undefined;
  }

  async keywords(): Promise<Uint16Array> {
    const range = keywordsRange(this.shard);
    await this.load([range]);
    return decodeKeywords(this.bytes(range));
  }

  /** The chunk that holds a passage, and the index of its first. Its leaf is cached alone, since its neighbours are other pages. */
  async chunk(
    table: DocumentTable,
    document: number,
    passage: number,
  ): Promise<{ chunk: Chunk; first: number }> {
    const leaf = leafOf(table, document, passage);
    const range = leafRange(this.shard, table, leaf);
    const key = `${this.keyOf(document)} ${passage}`;
    return this.remembered(chunks, key, async () => {
      const [all, preset] = await Promise.all([
        this.isSmall
          ? this.fetched(range)
          : leaves.getOrLoad(this.visit, this.keyOf(range.offset), () => this.readText(range)),
        this.shard.presetStart === undefined ? undefined : this.preset(),
      ]);
      const { bytes: stored = new Uint8Array(), passage: first = 0 } =
        chunksIn(this.shard, table, leaf, all).findLast(
          (own) => own.document === document && own.passage <= passage,
        ) ?? {};
      const text = textOf(await inflate(stored, usesPreset(stored) ? preset : undefined));
      return { chunk: JSON.parse(text) as Chunk, first, size: text.length };
    });
  }

  /** Loads the ranges in few reads, and caches them for later requests. */
  async load(ranges: readonly ByteRange[], budget?: Budget): Promise<void> {
    await this.fetch(ranges, budget);
    this.keep(ranges.flatMap(slabsOf));
  }

  /** As `load`, but for this request alone. For bytes that may not be needed, or that are cached in decoded form. */
  async fetch(ranges: readonly ByteRange[], budget?: Budget): Promise<void> {
    const { blob } = this.shard;
    const wanted = [...new Set(ranges.flatMap(slabsOf))].filter((slab) => !this.recall(slab));
    const missing = wanted
      .filter((slab) => !this.reading.has(slab))
      .map((slab) => ({ offset: slab * SLAB_BYTES, length: SLAB_BYTES }));
    const needed =
      this.isSmall && missing.length > 0 ? [{ offset: 0, length: blob.size }] : missing;
    for (const read of coalesce(needed, { freeGap: FREE_GAP, ...budget })) {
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

  private preset(): Promise<Uint8Array> {
    const range = presetRange(this.shard);
    return this.remembered(presets, this.keyOf(range.offset), async () =>
      inflate(await this.fetched(range)),
    );
  }

  private keyOf(part: number): string {
    return `${this.hash} ${part}`;
  }

  private recall(slab: number): boolean {
    const bytes = this.held.get(slab) ?? slabs.get(this.keyOf(slab));
    if (bytes) {
      this.held.set(slab, bytes);
    }
    return bytes !== undefined;
  }

  private async read(range: ByteRange): Promise<void> {
    const bytes = await this.readRange(range);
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

  private async fetched(range: ByteRange): Promise<Uint8Array> {
    await this.fetch([range]);
    return this.bytes(range);
  }

  private readRange(range: ByteRange): Promise<Uint8Array> {
    this.reads++;
    return readRange(this.visit, this.shard.blob, range, { everywhere: true }).catch(
      (error: unknown) => {
        throw new UnreadableShard(this.shard, error);
      },
    );
  }

  private remembered<Value extends object>(
    memory: Memory<Value>,
    key: string,
    load: () => Promise<Value>,
  ): Promise<Value> {
    return memory.getOrLoad(this.visit, key, load).catch((error: unknown) => {
      throw error instanceof UnreadableShard ? error : new UnreadableShard(this.shard, error);
    });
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
