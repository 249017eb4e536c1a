import { ByteReader, ByteWriter } from "../bytes.ts";
import { FormatError } from "../stored.ts";
import type { Facet } from "./text.ts";

/**
 * What ranking needs to know of each document. Documents that are alike share a profile, so a large shard's table takes
 * two bytes for each.
 *
 *   mean length │ facets (JSON text) │ per column: cells │ bytes in a cell (1, 2 or 4) │ the cells, little-endian
 */
export const PROFILE_COLUMNS = [
  "facet",
  "length",
  "titleLength",
  "titleHash",
  "day",
  "referrers",
  "copies",
] as const;
const LEAF_COLUMNS = ["leafDocument", "leafPassage", "leafOffset"] as const;
const COLUMNS = [...PROFILE_COLUMNS, "pages", ...LEAF_COLUMNS, "blockProfile"] as const;
export const CELL_BYTES = 4;

/** Documents are grouped in blocks of 32, so that a set of a block's documents is one number. */
export const BLOCK_BITS = 5;
export const BLOCK_SIZE = 1 << BLOCK_BITS;
export const blocksIn = (documents: number): number => Math.ceil(documents / BLOCK_SIZE);

export type ProfileColumn = (typeof PROFILE_COLUMNS)[number];

/**
 * `pages` is how many documents have a profile. The leaves have one more cell, for the end; see `leaves.ts`. Only a large
 * shard has `blockProfile`: for each block, a profile with the highest boost, day and referrers of its documents.
 */
export interface DocumentTable extends Record<(typeof COLUMNS)[number], Uint32Array> {
  count: number;
  facets: Facet[];
  /** In words. */
  meanLength: number;
  profile: Uint16Array | Uint32Array;
}

export interface DocumentRow {
  /** 64 bits of the path's hash: it finds a page's document, and breaks ties in any shard alike. */
  keyHigh: number;
  keyLow: number;
  facet: Facet;
  /** In words. A large shard rounds it. */
  length: number;
  /** Of the words that `titleWords` gives. A large shard has 0 for the hash. */
  titleLength: number;
  titleHash: number;
  /** How many pages link to it. */
  referrers: number;
  /**
   * Groups duplicate pages: equal for pages with the same text, but for its lowest bit, which is set on all but the
   * original. 0 if there is no duplicate.
   */
  copies: number;
  /** Days since 1970, or 0. */
  day: number;
  /** Each chunk's stored bytes, and the index of its first passage. */
  chunks: { length: number; passage: number }[];
}

export function encodeDocuments(table: DocumentTable): Uint8Array {
  const writer = new ByteWriter();
  writer.number(table.meanLength);
  writer.text(JSON.stringify(table.facets));
  for (const column of [...COLUMNS.map((name) => table[name]), new Uint32Array(table.profile)]) {
    const bits = 32 - Math.clz32(column.reduce((all, cell) => all | cell, 0));
    const Cells =
      [Uint8Array, Uint16Array].find((kind) => kind.BYTES_PER_ELEMENT * 8 >= bits) ?? Uint32Array;
    writer.number(column.length);
    writer.number(Cells.BYTES_PER_ELEMENT);
    writer.bytes(new Uint8Array(new Cells(column).buffer));
  }
  return writer.finish();
}

export function decodeDocuments(bytes: Uint8Array): DocumentTable {
  const reader = new ByteReader(bytes);
  const meanLength = reader.number();
  const facets = reader.text();
  const nextColumn = (): Uint8Array | Uint16Array | Uint32Array => {
    const [length, width] = [reader.count(), reader.number()];
    const Cells = [Uint8Array, Uint16Array, Uint32Array].find(
      (kind) => kind.BYTES_PER_ELEMENT === width,
    );
    const start = reader.position;
    reader.position += length * width;
    if (!Cells || reader.position > bytes.length) {
      throw wrongSize();
    }
    return new Cells(new Uint8Array(bytes.subarray(start, reader.position)).buffer);
  };
  // Every column has the same array type, which keeps the loops over them monomorphic.
  const columns = Object.fromEntries(COLUMNS.map((name) => [name, new Uint32Array(nextColumn())]));
  const profile = nextColumn();
  if (!reader.done) {
    throw wrongSize();
  }
  return {
    ...(columns as Pick<DocumentTable, (typeof COLUMNS)[number]>),
    count: profile.length,
    meanLength,
    facets: JSON.parse(facets) as Facet[],
    profile: profile instanceof Uint8Array ? new Uint16Array(profile) : profile,
  };
}

/** What a decoded table's columns take in memory. */
export function bytesOfTable(table: DocumentTable): number {
  return COLUMNS.reduce((total, name) => total + table[name].byteLength, table.profile.byteLength);
}

/** Returns a function that gives the next `count` cells at each call. */
export function columnsIn(cells: Uint32Array): (length: number) => Uint32Array {
  let end = 0;
  return (length) => {
    end += length;
    return cells.subarray(end - length, end);
  };
}

export function wrongSize(): FormatError {
  return new FormatError("A shard is damaged: its table of documents has the wrong size.");
}
