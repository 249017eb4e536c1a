import { ByteReader, ByteWriter } from "../bytes.ts";
import { FormatError } from "../stored.ts";
import type { Shard } from "./shard.ts";

/**
 * A block of the dictionary. Terms are words as written, folded but not stemmed, and sorted by
 * UTF-16 code unit. So prefixes, exact forms and corrections all work on real words, and the forms
 * of a word are found by the hash of their stem. A term has one row for each stemmer that saw it.
 *
 *   terms, one a line │ offset of the first postings │ per term: stem │ documents │ entry bytes │ occurrence bytes │
 *                                                                skip bytes │ gap after the postings before
 *
 * Format 1 lacks the last two. A term's postings are its skips, if any, its entries and its occurrences.
 */
export interface DictionaryBlock {
  terms: string[];
  /** `ROW_CELLS` numbers for each term. */
  cells: Uint32Array;
}

export interface DictionaryRow {
  term: string;
  stem: number;
  /** Superseded documents count too, so it is an upper bound. */
  documents: number;
  /** Within the shard's postings. */
  offset: number;
  skipBytes: number;
  entryBytes: number;
  occurrenceBytes: number;
}

const ROW_CELLS = 6;

export function encodeBlock(rows: readonly DictionaryRow[]): Uint8Array {
  const writer = new ByteWriter();
  let end = rows[0]?.offset ?? 0;
  writer.text(rows.map((row) => row.term).join("\n"));
  writer.number(end);
  for (const row of rows) {
    writer.number(row.stem);
    writer.number(row.documents);
    writer.number(row.entryBytes);
    writer.number(row.occurrenceBytes);
    writer.number(row.skipBytes);
    writer.number(row.offset - end);
    end = row.offset + row.skipBytes + row.entryBytes + row.occurrenceBytes;
  }
  return writer.finish();
}

export function decodeBlock(bytes: Uint8Array, { format }: Pick<Shard, "format">): DictionaryBlock {
  const reader = new ByteReader(bytes);
  const terms = reader.text().split("\n");
  const cells = new Uint32Array(terms.length * ROW_CELLS);
  let end = reader.number();
  for (let at = 0; at < cells.length; at += ROW_CELLS) {
    cells[at] = reader.number();
    cells[at + 1] = reader.number();
    const entries = (cells[at + 2] = reader.number());
    const occurrences = (cells[at + 3] = reader.number());
    const skips = (cells[at + 4] = format === undefined ? 0 : reader.number());
    const offset = (cells[at + 5] = end + (format === undefined ? 0 : reader.number()));
    end = offset + skips + entries + occurrences;
  }
  if (!reader.done) {
    throw new FormatError("A shard is damaged: a block of its dictionary has the wrong size.");
  }
  return { terms, cells };
}

export function stemAt({ cells }: DictionaryBlock, row: number): number {
  return cells[row * ROW_CELLS] ?? 0;
}

export function rowAt({ terms, cells }: DictionaryBlock, row: number): DictionaryRow {
  const at = row * ROW_CELLS;
  return {
    term: terms[row] ?? "",
    stem: cells[at] ?? 0,
    documents: cells[at + 1] ?? 0,
    entryBytes: cells[at + 2] ?? 0,
    occurrenceBytes: cells[at + 3] ?? 0,
    skipBytes: cells[at + 4] ?? 0,
    offset: cells[at + 5] ?? 0,
  };
}
