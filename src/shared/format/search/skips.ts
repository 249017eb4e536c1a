import { ByteReader, ByteWriter } from "../bytes.ts";
import { BLOCK_BITS, blocksIn, type DocumentTable } from "./documents.ts";
import { EntryCursor, Flag } from "./postings.ts";

/**
 * What a term's entries come to in each block of documents that has it: enough to bound the block's scores, and to find
 * its entries. A large shard stores this before a long list, and the Worker works it out for a short one.
 *
 *   blocks │ repeats │ per block: block − the one before │ holders (32 bits) │ entry bytes │ occurrence bytes │ flags │
 *                                frequency │ name weight, if flagged │ title length and titled (32 bits), if flagged
 */
export interface Skips {
  count: number;
  /** The sum of `repeatsOf` over the entries. */
  repeats: number;
  block: Int32Array;
  /** A bit for each of the block's documents that has the term. */
  holders: Int32Array;
  /** This and the next array have one more cell, so that a block ends where the next starts. */
  entryStart: Int32Array;
  occurrenceStart: Int32Array;
  /** The flags of all the block's entries, ORed together. */
  flags: Int32Array;
  /** The highest count over `normOf` at the shard's own mean length, rounded up, in `FREQUENCY_UNITS`. */
  frequency: Int32Array;
  /** The highest name weight in the block. */
  nameWeight: Int32Array;
  /** The shortest title among the block's documents that have the term in their title. */
  titleLength: Int32Array;
  /** A bit for each document that has the term in its title. */
  titled: Int32Array;
}

export const FREQUENCY_UNITS = 32;
/** BM25's b. Stored frequencies depend on it. */
const LENGTH_NORMALISATION = 0.6;
const MAX_REPEATS = 5;
const COLUMNS = 9;

export function normOf(length: number, meanLength: number): number {
  return 1 - LENGTH_NORMALISATION + (LENGTH_NORMALISATION * length) / meanLength;
}

export function repeatsOf(bodyCount: number): number {
  return Math.min(Math.max(bodyCount, 1), MAX_REPEATS);
}

function emptySkips(capacity: number): Skips {
  const size = capacity + 1;
  const cells = new Int32Array(size * COLUMNS);
  const column = (index: number): Int32Array => cells.subarray(index * size, (index + 1) * size);
  return {
    count: 0,
    repeats: 0,
    block: column(0),
    holders: column(1),
    entryStart: column(2),
    occurrenceStart: column(3),
    flags: column(4),
    frequency: column(5),
    nameWeight: column(6),
    titleLength: column(7),
    titled: column(8),
  };
}

export function summarise(entries: Uint8Array, documents: number, table: DocumentTable): Skips {
  const skips = emptySkips(Math.min(documents, blocksIn(table.count)));
  const { block, holders, entryStart, occurrenceStart, flags, frequency } = skips;
  let at = -1;
  for (const entry = new EntryCursor(entries); entry.next();) {
    const { document } = entry;
    if (at < 0 || block[at] !== document >>> BLOCK_BITS) {
      block[++at] = document >>> BLOCK_BITS;
    }
    const profile = table.profile[document] ?? 0;
    const norm = normOf(table.length[profile] ?? 0, table.meanLength);
    const own = Math.ceil(((entry.bodyCount + entry.headingCount) / norm) * FREQUENCY_UNITS);
    frequency[at] = Math.max(frequency[at] ?? 0, own);
    if (entry.flags & Flag.title) {
      const least = (flags[at] ?? 0) & Flag.title ? (skips.titleLength[at] ?? 0) : Infinity;
      skips.titleLength[at] = Math.min(least, table.titleLength[profile] ?? 0);
      skips.titled[at] = (skips.titled[at] ?? 0) | (1 << document);
    }
    if (entry.flags & Flag.named) {
      skips.nameWeight[at] = Math.max(skips.nameWeight[at] ?? 0, entry.nameWeight);
    }
    flags[at] = (flags[at] ?? 0) | entry.flags;
    holders[at] = (holders[at] ?? 0) | (1 << document);
    entryStart[at + 1] = entry.position;
    occurrenceStart[at + 1] = entry.occurrenceStart + entry.occurrenceBytes;
    skips.repeats += repeatsOf(entry.bodyCount);
  }
  skips.count = at + 1;
  return skips;
}

export function encodeSkips(skips: Skips): Uint8Array {
  const writer = new ByteWriter(skips.count * 12);
  const step = (column: Int32Array, at: number): number =>
    (column[at] ?? 0) - (at > 0 ? (column[at - 1] ?? 0) : 0);
  writer.number(skips.count);
  writer.number(skips.repeats);
  for (let at = 0; at < skips.count; at++) {
    const flags = skips.flags[at] ?? 0;
    writer.number(step(skips.block, at));
    writer.bits(skips.holders[at] ?? 0);
    writer.number(step(skips.entryStart, at + 1));
    writer.number(step(skips.occurrenceStart, at + 1));
    writer.number(flags);
    writer.number(skips.frequency[at] ?? 0);
    if (flags & Flag.named) {
      writer.number(skips.nameWeight[at] ?? 0);
    }
    if (flags & Flag.title) {
      writer.number(skips.titleLength[at] ?? 0);
      writer.bits(skips.titled[at] ?? 0);
    }
  }
  return writer.finish();
}

export function decodeSkips(bytes: Uint8Array): Skips {
  const reader = new ByteReader(bytes);
  const count = reader.count();
  const skips = emptySkips(count);
  skips.count = count;
  skips.repeats = reader.number();
  for (let at = 0, block = 0, entry = 0, occurrence = 0; at < count; at++) {
    skips.block[at] = block += reader.number();
    skips.holders[at] = reader.bits();
    skips.entryStart[at + 1] = entry += reader.number();
    skips.occurrenceStart[at + 1] = occurrence += reader.number();
    const flags = (skips.flags[at] = reader.number());
    skips.frequency[at] = reader.number();
    skips.nameWeight[at] = flags & Flag.named ? reader.number() : 0;
    if (flags & Flag.title) {
      skips.titleLength[at] = reader.number();
      skips.titled[at] = reader.bits();
    }
  }
  return skips;
}

/** The stretches, for an `EntryCursor`, of the blocks that have one of the wanted documents. `wanted` is by block. */
export function stretchesOf(skips: Skips, wanted: Int32Array): number[] {
  const { count, block, holders, entryStart, occurrenceStart } = skips;
  const stretches: number[] = [];
  for (let at = 0; at < count; at++) {
    if ((holders[at] ?? 0) & (wanted[block[at] ?? 0] ?? 0)) {
      const start = entryStart[at] ?? 0;
      const end = entryStart[at + 1] ?? 0;
      if (stretches.at(-1) === start) {
        stretches[stretches.length - 1] = end;
      } else {
        const before =
          at === 0
            ? 0
            : (((block[at - 1] ?? 0) + 1) << BLOCK_BITS) - 1 - Math.clz32(holders[at - 1] ?? 0);
        stretches.push(before, occurrenceStart[at] ?? 0, start, end);
      }
    }
  }
  return stretches;
}
