import { ByteReader, ByteWriter } from "../bytes.ts";
import { FormatError } from "../stored.ts";
import type { Shard } from "./shard.ts";
import type { Facet } from "./text.ts";

const SINCE_FORMAT_2 = ["referrers", "copies"] as const;

/**
 * What ranking needs to know of each document. Columns are little-endian 32-bit numbers, so that
 * the Worker uses them in place, however many documents there are.
 *
 *   documents D │ chunks C │ facets (JSON text) │ padding to 4 │ columns of D │ columns of C + 1
 */
const DOCUMENT_COLUMNS = [
  "keyHigh",
  "keyLow",
  "facet",
  "length",
  "titleLength",
  "titleHash",
  "day",
  "firstChunk",
  ...SINCE_FORMAT_2,
] as const;
const CHUNK_COLUMNS = ["chunkOffset", "chunkPassage"] as const;
const CELL_BYTES = 4;

type Column = (typeof DOCUMENT_COLUMNS)[number] | (typeof CHUNK_COLUMNS)[number];

export type DocumentTable = Record<Column, Uint32Array> & { count: number; facets: Facet[] };

export interface DocumentRow {
  /** 64 bits of the path's hash: it finds a page's document, and breaks ties in any shard alike. */
  keyHigh: number;
  keyLow: number;
  facet: Facet;
  /** In words. */
  length: number;
  /** Of the words that `titleWords` gives. */
  titleLength: number;
  titleHash: number;
  /** How many pages link to it. */
  referrers: number;
  /** Equal for pages with the same text, but for its lowest bit, which is set on all but the original. Else 0. */
  copies: number;
  /** Days since 1970, or 0. */
  day: number;
  /** Each chunk's stored bytes, and the index of its first passage. */
  chunks: { length: number; passage: number }[];
}

export function encodeDocuments(rows: readonly DocumentRow[]): Uint8Array {
  const facets = new Map<string, number>();
  const chunkOffset = [0];
  const chunkPassage: number[] = [];
  const cells = rows.map((row) => {
    const facet = JSON.stringify(row.facet);
    facets.set(facet, facets.get(facet) ?? facets.size);
    const firstChunk = chunkPassage.length;
    for (const chunk of row.chunks) {
      chunkOffset.push((chunkOffset.at(-1) ?? 0) + chunk.length);
      chunkPassage.push(chunk.passage);
    }
    return { ...row, facet: facets.get(facet) ?? 0, firstChunk };
  });

  const writer = new ByteWriter();
  writer.number(rows.length);
  writer.number(chunkPassage.length);
  writer.text(`[${[...facets.keys()].join(",")}]`);
  writer.bytes(new Uint8Array(aligned(writer.length) - writer.length));
  const columns = DOCUMENT_COLUMNS.map((name) => cells.map((row) => row[name]));
  for (const column of [...columns, chunkOffset, [...chunkPassage, 0]]) {
    writer.bytes(new Uint8Array(Uint32Array.from(column).buffer));
  }
  return writer.finish();
}

export function decodeDocuments(
  bytes: Uint8Array,
  { format }: Pick<Shard, "format">,
): DocumentTable {
  const absent: readonly Column[] = format === undefined ? SINCE_FORMAT_2 : [];
  const reader = new ByteReader(bytes);
  const count = reader.count();
  const chunks = reader.count() + 1;
  const facets = reader.text();
  const body = new Uint8Array(bytes.subarray(aligned(reader.position)));
  if (
    body.length !==
    (count * (DOCUMENT_COLUMNS.length - absent.length) + chunks * CHUNK_COLUMNS.length) * CELL_BYTES
  ) {
    throw new FormatError("A shard is damaged: its table of documents has the wrong size.");
  }
  const cells = new Uint32Array(body.buffer);
  let start = 0;
  const take = (length: number): Uint32Array => {
    start += length;
    return cells.subarray(start - length, start);
  };
  const columns = Object.fromEntries([
    ...DOCUMENT_COLUMNS.map(
      (name) => [name, absent.includes(name) ? new Uint32Array(count) : take(count)] as const,
    ),
    ...CHUNK_COLUMNS.map((name) => [name, take(chunks)] as const),
  ]) as Record<Column, Uint32Array>;
  return { ...columns, count, facets: JSON.parse(facets) as Facet[] };
}

export interface ChunkPlace {
  /** Within the shard's text. */
  offset: number;
  length: number;
  passage: number;
}

export function chunksOf(table: DocumentTable, document: number): ChunkPlace[] {
  const end = table.firstChunk[document + 1] ?? table.chunkOffset.length - 1;
  const places: ChunkPlace[] = [];
  for (let chunk = table.firstChunk[document] ?? end; chunk < end; chunk++) {
    const offset = table.chunkOffset[chunk] ?? 0;
    const length = (table.chunkOffset[chunk + 1] ?? offset) - offset;
    places.push({ offset, length, passage: table.chunkPassage[chunk] ?? 0 });
  }
  return places;
}

function aligned(position: number): number {
  return Math.ceil(position / CELL_BYTES) * CELL_BYTES;
}
