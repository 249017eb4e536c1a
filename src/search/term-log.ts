import { ByteWriter } from "../format/bytes.ts";
import {
  Flag,
  kindOf,
  type Occurrence,
  writeEntry,
  writeOccurrence,
} from "../format/search/postings.ts";

/** The postings of some documents, numbered from 0. Arrays are by term, so that threads pass them cheaply. */
export interface Postings {
  terms: string[];
  documents: Uint32Array;
  lastDocument: Uint32Array;
  entries: Uint8Array;
  entryEnd: Uint32Array;
  occurrences: Uint8Array;
  occurrenceEnd: Uint32Array;
}

/** A logged term is three cells: its id, its document and flags, and its occurrence. */
const CELLS = 3;
const FLAG_BITS = 9;
const FLAG_MASK = (1 << FLAG_BITS) - 1;
const OUTSIDE_BODY = Flag.heading | Flag.summary | Flag.title | Flag.path;

/** Collects terms in reading order, then sorts them into postings in one counting pass. */
export class TermLog {
  private readonly ids = new Map<string, number>();
  readonly terms: string[] = [];
  private cells = new Int32Array(CELLS << 12);
  private length = 0;

  idOf(term: string): number {
    let id = this.ids.get(term);
    if (id === undefined) {
      id = this.ids.size;
      this.ids.set(term, id);
      this.terms.push(term);
    }
    return id;
  }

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

  /** For each term, the cells where it was logged, in order. */
  private sortByTerm(): { order: Uint32Array; ends: Uint32Array } {
    const { cells, length } = this;
    const ends = new Uint32Array(this.ids.size + 1);
    for (let cell = 0; cell < length; cell += CELLS) {
      const next = (cells[cell] ?? 0) + 1;
      ends[next] = (ends[next] ?? 0) + 1;
    }
    for (let id = 1; id < ends.length; id++) {
      ends[id] = (ends[id] ?? 0) + (ends[id - 1] ?? 0);
    }
    const order = new Uint32Array(length / CELLS);
    for (let cell = 0; cell < length; cell += CELLS) {
      const id = cells[cell] ?? 0;
      const slot = ends[id] ?? 0;
      order[slot] = cell;
      ends[id] = slot + 1;
    }
    return { order, ends };
  }

  finish(): Postings {
    const { cells } = this;
    const { order, ends } = this.sortByTerm();
    const column = (): Uint32Array => new Uint32Array(this.ids.size);
    const columns = {
      documents: column(),
      lastDocument: column(),
      entryEnd: column(),
      occurrenceEnd: column(),
    };
    const entries = new ByteWriter();
    const occurrences = new ByteWriter();
    const documentAt = (slot: number): number => (cells[(order[slot] ?? 0) + 1] ?? 0) >>> FLAG_BITS;

    for (let id = 0, slot = 0; id < this.ids.size; id++) {
      const end = ends[id] ?? 0;
      let documents = 0;
      let lastDocument = 0;
      while (slot < end) {
        const document = documentAt(slot);
        const entry = {
          flags: 0,
          bodyCount: 0,
          headingCount: 0,
          occurrenceBytes: -occurrences.length,
        };
        for (let previous = 0; slot < end && documentAt(slot) === document; slot++) {
          const cell = order[slot] ?? 0;
          const flags = (cells[cell + 1] ?? 0) & FLAG_MASK;
          const at = cells[cell + 2] ?? 0;
          entry.flags |= flags;
          entry.bodyCount += Number(!(flags & OUTSIDE_BODY));
          entry.headingCount += Number((flags & Flag.heading) !== 0);
          if (!(flags & Flag.path)) {
            entry.flags |= 1 << kindOf(at);
            writeOccurrence(occurrences, at, previous);
            previous = at;
          }
        }
        entry.occurrenceBytes += occurrences.length;
        writeEntry(entries, document - lastDocument, entry);
        lastDocument = document;
        documents++;
      }
      columns.documents[id] = documents;
      columns.lastDocument[id] = lastDocument;
      columns.entryEnd[id] = entries.length;
      columns.occurrenceEnd[id] = occurrences.length;
    }
    return {
      ...columns,
      terms: this.terms,
      entries: entries.finish().slice(),
      occurrences: occurrences.finish().slice(),
    };
  }
}
