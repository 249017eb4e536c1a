import { PieceReader, PieceWriter, spooledPieces } from "../../base/pieces.ts";
import { ByteReader, ByteWriter } from "../../shared/format/bytes.ts";
import type { DocumentTable } from "../../shared/format/search/documents.ts";
import { encodeSkips, summarise } from "../../shared/format/search/skips.ts";
import { DictionaryWriter, type WrittenBlock } from "./dictionary-writer.ts";
import { byTerm, joinPostings } from "./join.ts";
import type { IndexRun } from "./run.ts";

/** A list has skips from this many entries, if they are dense enough for the skips to be the quicker to read. */
const MIN_SKIPPED = { documents: 512, perBlock: 3 };
const CELLS = 6;

/** The postings of some consecutive documents of a shard, sorted by term. They wait on disk for the rest. */
export class Segment {
  // The current term. After the last, `isDone`.
  term = "";
  language = "";
  stem = 0;
  documents = 0;
  lastDocument = 0;
  entryBytes = 0;
  occurrenceBytes = 0;
  isDone = false;
  readonly firstDocument: number;
  readonly postings: PieceReader;
  readonly bytes: number;
  private readonly terms: string;
  private readonly languages: string[];
  private readonly cells: Uint32Array;
  private termAt = 0;
  private cellAt = 0;

  constructor(runs: readonly IndexRun[], firstDocument: number, spool: string) {
    const { dictionary, postings } = joinPostings(runs);
    this.firstDocument = firstDocument;
    this.languages = [...new Set(runs.map((run) => run.language))];
    this.terms = dictionary.map(({ term }) => term).join("\n") + "\n";
    this.cells = new Uint32Array(dictionary.length * CELLS);
    let at = 0;
    for (const row of dictionary) {
      this.cells[at++] = this.languages.indexOf(row.language);
      this.cells[at++] = row.stem;
      this.cells[at++] = row.documents;
      this.cells[at++] = row.lastDocument;
      this.cells[at++] = row.entryBytes;
      this.cells[at++] = row.occurrenceBytes;
    }
    this.bytes = postings.length;
    this.postings = new PieceReader(spooledPieces(postings, spool));
    this.next();
  }

  next(): void {
    const { cells } = this;
    const end = this.terms.indexOf("\n", this.termAt);
    this.isDone = this.cellAt >= cells.length;
    this.term = this.terms.slice(this.termAt, end);
    this.termAt = end + 1;
    this.language = this.languages[cells[this.cellAt++] ?? 0] ?? "";
    this.stem = cells[this.cellAt++] ?? 0;
    this.documents = cells[this.cellAt++] ?? 0;
    this.lastDocument = this.firstDocument + (cells[this.cellAt++] ?? 0);
    this.entryBytes = cells[this.cellAt++] ?? 0;
    this.occurrenceBytes = cells[this.cellAt++] ?? 0;
  }
}

/** Writes the shard's postings, a term at a time, and gives its dictionary. */
export function mergeSegments(
  segments: readonly Segment[],
  table: DocumentTable,
  into: PieceWriter,
): WrittenBlock[] {
  const dictionary = new DictionaryWriter();
  const entries = new ByteWriter();
  for (let least = leastOf(segments); least[0]; least = leastOf(segments)) {
    const { term, stem } = least[0];
    let [documents, lastDocument] = [0, 0];
    entries.length = 0;
    for (const segment of least) {
      // Only the first entry changes, whose step now counts from the segment before.
      const own = segment.postings.take(segment.entryBytes);
      const reader = new ByteReader(own);
      entries.number(segment.firstDocument + reader.number() - lastDocument);
      entries.bytes(own.subarray(reader.position));
      documents += segment.documents;
      ({ lastDocument } = segment);
    }
    const offset = into.length;
    const skips = skipsFor(entries.finish(), documents, table);
    if (skips) {
      into.add(skips);
    }
    into.add(entries.finish());
    let occurrenceBytes = 0;
    for (const segment of least) {
      into.add(segment.postings.take(segment.occurrenceBytes));
      occurrenceBytes += segment.occurrenceBytes;
      segment.next();
    }
    dictionary.add({
      term,
      stem,
      documents,
      offset,
      skipBytes: skips?.length ?? 0,
      entryBytes: entries.length,
      occurrenceBytes,
    });
  }
  return dictionary.finish();
}

/** The segments whose current term comes first. */
function leastOf(segments: readonly Segment[]): Segment[] {
  let least: Segment[] = [];
  for (const segment of segments) {
    if (!segment.isDone) {
      const order = least[0] ? byTerm(segment, least[0]) : -1;
      if (order < 0) {
        least = [segment];
      } else if (order === 0) {
        least.push(segment);
      }
    }
  }
  return least;
}

function skipsFor(
  entries: Uint8Array,
  documents: number,
  table: DocumentTable,
): Uint8Array | undefined {
  if (table.blockProfile.length === 0 || documents < MIN_SKIPPED.documents) {
    return undefined;
  }
  const skips = summarise(entries, documents, table);
  return documents >= skips.count * MIN_SKIPPED.perBlock ? encodeSkips(skips) : undefined;
}
