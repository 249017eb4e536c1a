import { ByteWriter } from "../../shared/format/bytes.ts";
import {
  Flag,
  kindOf,
  type Occurrence,
  writeEntry,
  writeOccurrence,
} from "../../shared/format/search/postings.ts";
import type { Stems } from "./stems.ts";

/** The postings of some documents, numbered from 0. Arrays are by term, so that threads pass them cheaply. */
export interface Postings {
  /** One a line, which is quicker to pass and smaller to hold than a list. */
  terms: string;
  stems: Uint32Array;
  documents: Uint32Array;
  lastDocument: Uint32Array;
  entries: Uint8Array;
  entryEnd: Uint32Array;
  occurrences: Uint8Array;
  occurrenceEnd: Uint32Array;
}

/** A logged term is three cells: its id, its document and flags, and its occurrence or, in a name, its weight. */
const CELLS = 3;
const RECORD_CELLS = 2;
const FLAG_BITS = 11;
const FLAG_MASK = (1 << FLAG_BITS) - 1;
const OUTSIDE_BODY =
  Flag.heading | Flag.summary | Flag.title | Flag.path | Flag.named | Flag.defined;

/** Collects terms in reading order, then sorts them into postings in one counting pass. */
export class TermLog {
  private cells = new Int32Array(CELLS << 12);
  private length = 0;

  add(id: number, document: number, flags: number, at: Occurrence): void {
    if (this.length === this.cells.length) {
      const grown = new Int32Array(this.length * 2);
      grown.set(this.cells);
      this.cells = grown;
    }
    this.cells[this.length++] = id;
    this.cells[this.length++] = (document << FLAG_BITS) | flags;
    this.cells[this.length++] = at;
  }

  /** The ids that were logged, where each one's records end, and those: the cells after the id, in order. */
  private sortByTerm(termCount: number): { ids: number[]; ends: Uint32Array; records: Int32Array } {
    const { cells, length } = this;
    const ends = new Uint32Array(termCount);
    const ids: number[] = [];
    for (let cell = 0; cell < length; cell += CELLS) {
      const id = cells[cell] ?? 0;
      const size = ends[id] ?? 0;
      if (size === 0) {
        ids.push(id);
      }
      ends[id] = size + RECORD_CELLS;
    }
    let total = 0;
    for (const id of ids) {
      const size = ends[id] ?? 0;
      ends[id] = total;
      total += size;
    }
    const records = new Int32Array(total);
    for (let cell = 0; cell < length; cell += CELLS) {
      const id = cells[cell] ?? 0;
      const slot = ends[id] ?? 0;
      records[slot] = cells[cell + 1] ?? 0;
      records[slot + 1] = cells[cell + 2] ?? 0;
      ends[id] = slot + RECORD_CELLS;
    }
    return { ids, ends, records };
  }

  finish(stems: Stems): Postings {
    const { terms } = stems;
    const { ids, ends, records } = this.sortByTerm(terms.length);
    const column = (): Uint32Array => new Uint32Array(ids.length);
    const columns = {
      documents: column(),
      lastDocument: column(),
      entryEnd: column(),
      occurrenceEnd: column(),
    };
    // There are about as many bytes of each as there are cells of records.
    const entries = new ByteWriter(records.length);
    const occurrences = new ByteWriter(records.length);
    const documentAt = (slot: number): number => (records[slot] ?? 0) >>> FLAG_BITS;

    for (let term = 0, slot = 0; term < ids.length; term++) {
      const end = ends[ids[term] ?? 0] ?? 0;
      let documents = 0;
      let lastDocument = 0;
      while (slot < end) {
        const document = documentAt(slot);
        const start = occurrences.length;
        const entry = {
          flags: 0,
          bodyCount: 0,
          headingCount: 0,
          nameWeight: 0,
          occurrenceBytes: 0,
        };
        for (let previous = 0; slot < end && documentAt(slot) === document; slot += RECORD_CELLS) {
          const flags = (records[slot] ?? 0) & FLAG_MASK;
          const at = records[slot + 1] ?? 0;
          entry.flags |= flags;
          entry.bodyCount += flags & OUTSIDE_BODY ? 0 : 1;
          entry.headingCount += flags & Flag.heading ? 1 : 0;
          if (flags & Flag.named) {
            entry.nameWeight += at;
          } else if (!(flags & (Flag.path | Flag.defined))) {
            entry.flags |= 1 << kindOf(at);
            writeOccurrence(occurrences, at, previous);
            previous = at;
          }
        }
        entry.occurrenceBytes = occurrences.length - start;
        writeEntry(entries, document - lastDocument, entry);
        lastDocument = document;
        documents++;
      }
      columns.documents[term] = documents;
      columns.lastDocument[term] = lastDocument;
      columns.entryEnd[term] = entries.length;
      columns.occurrenceEnd[term] = occurrences.length;
    }
    return {
      ...columns,
      stems: Uint32Array.from(ids, (id) => stems.of(id)),
      terms: ids.map((id) => terms[id]).join("\n"),
      entries: entries.finish().slice(),
      occurrences: occurrences.finish().slice(),
    };
  }
}
