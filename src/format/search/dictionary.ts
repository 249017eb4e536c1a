import { ByteReader, ByteWriter } from "../bytes.ts";
import { FormatError } from "../stored.ts";

/**
 * A block of the dictionary. Terms are words as written, folded but not stemmed, and sorted by
 * UTF-16 code unit. So prefixes, exact forms and corrections all work on real words, and the forms
 * of a word are found by the hash of their stem. A term has one row for each stemmer that saw it.
 *
 *   terms, one a line │ offset of the first postings │ per term: stem │ documents │ entry bytes │
 *                                                                occurrence bytes
 */
export interface DictionaryBlock {
  terms: string[];
  stem: Uint32Array;
  /** Superseded documents count too, so it is an upper bound. */
  documents: Uint32Array;
  /** Within the shard's postings. One longer than `terms`: a term ends where the next starts. */
  offset: Uint32Array;
  entryBytes: Uint32Array;
}

export interface DictionaryRow {
  term: string;
  stem: number;
  documents: number;
  entryBytes: number;
  occurrenceBytes: number;
}

export function encodeBlock(rows: readonly DictionaryRow[], postingsOffset: number): Uint8Array {
  const writer = new ByteWriter();
  writer.text(rows.map((row) => row.term).join("\n"));
  writer.number(postingsOffset);
  for (const row of rows) {
    writer.number(row.stem);
    writer.number(row.documents);
    writer.number(row.entryBytes);
    writer.number(row.occurrenceBytes);
  }
  return writer.finish();
}

export function decodeBlock(bytes: Uint8Array): DictionaryBlock {
  const reader = new ByteReader(bytes);
  const terms = reader.text().split("\n");
  const block = {
    terms,
    stem: new Uint32Array(terms.length),
    documents: new Uint32Array(terms.length),
    offset: new Uint32Array(terms.length + 1),
    entryBytes: new Uint32Array(terms.length),
  };
  let offset = reader.number();
  block.offset[0] = offset;
  for (let row = 0; row < terms.length; row++) {
    block.stem[row] = reader.number();
    block.documents[row] = reader.number();
    const entryBytes = reader.number();
    block.entryBytes[row] = entryBytes;
    offset += entryBytes + reader.number();
    block.offset[row + 1] = offset;
  }
  if (!reader.done) {
    throw new FormatError("A shard is damaged: a block of its dictionary has the wrong size.");
  }
  return block;
}
