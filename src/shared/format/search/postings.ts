import { ByteReader, type ByteWriter } from "../bytes.ts";

/**
 * A term's postings: an entry for each document, and after all entries, their occurrences. Ranking
 * reads the entries of the blocks that may reach the top (see `skips.ts`), and the occurrences of the best few documents.
 *
 *   entry       document − the one before │ flags │ body count │ heading count, if flagged │
 *               name weight, if flagged │ occurrence bytes
 *   occurrence  step × 16 + kind × 4 + in heading × 2 + new passage │ passage − the one before, if new
 *
 * `step` is the word's position, less that of the occurrence before it in the same passage.
 */
export const Flag = {
  /** Bits 0 to 3 say which kinds of text hold the term. */
  kinds: 0b1111,
  /** It stands as a word of its own somewhere, not only as part of an identifier. */
  standalone: 1 << 4,
  heading: 1 << 5,
  summary: 1 << 6,
  title: 1 << 7,
  path: 1 << 8,
  /** The text of a link to the page has the term. */
  named: 1 << 9,
  /** The page defines the term, as a reference page does. */
  defined: 1 << 10,
} as const;

export const NAME_UNITS = 12;

export interface Posting {
  flags: number;
  bodyCount: number;
  headingCount: number;
  /** Summed over the links that have the term: its share of their words, in `NAME_UNITS`. */
  nameWeight: number;
  occurrenceBytes: number;
}

export function writeEntry(writer: ByteWriter, documentStep: number, entry: Posting): void {
  writer.number(documentStep);
  writer.number(entry.flags);
  writer.number(entry.bodyCount);
  if (entry.flags & Flag.heading) {
    writer.number(entry.headingCount);
  }
  if (entry.flags & Flag.named) {
    writer.number(entry.nameWeight);
  }
  writer.number(entry.occurrenceBytes);
}

/** Steps through a term's entries without allocating. */
export class EntryCursor implements Posting {
  document = 0;
  flags = 0;
  bodyCount = 0;
  headingCount = 0;
  nameWeight = 0;
  occurrenceBytes = 0;
  /** Where this document's occurrences start, counted from the end of the entries. */
  occurrenceStart = 0;
  private readonly reader: ByteReader;
  private readonly stretches: readonly number[];
  private stretch = 0;
  private end = 0;

  /** A stretch is four numbers: the document before it, where its occurrences start, and where its entries start and end. */
  constructor(entries: Uint8Array, stretches: readonly number[] = [0, 0, 0, entries.length]) {
    this.reader = new ByteReader(entries);
    this.stretches = stretches;
  }

  /** Where the current entry ends. */
  get position(): number {
    return this.reader.position;
  }

  private nextStretch(): boolean {
    const { stretches, stretch } = this;
    this.document = stretches[stretch] ?? 0;
    this.occurrenceStart = stretches[stretch + 1] ?? 0;
    this.occurrenceBytes = 0;
    this.reader.position = stretches[stretch + 2] ?? 0;
    this.end = stretches[stretch + 3] ?? 0;
    this.stretch += 4;
    return this.reader.position < this.end;
  }

  next(): boolean {
    if (this.reader.position >= this.end && !this.nextStretch()) {
      return false;
    }
    this.occurrenceStart += this.occurrenceBytes;
    this.document += this.reader.number();
    this.flags = this.reader.number();
    this.bodyCount = this.reader.number();
    this.headingCount = this.flags & Flag.heading ? this.reader.number() : 0;
    this.nameWeight = this.flags & Flag.named ? this.reader.number() : 0;
    this.occurrenceBytes = this.reader.number();
    return true;
  }
}

/**
 * An occurrence as one number, which sorts in reading order:
 *
 *   passage (14 bits) │ position (14 bits) │ kind (2 bits) │ in heading (1 bit)
 */
export type Occurrence = number;

const POSITION_SHIFT = 3;
const PASSAGE_SHIFT = 17;
const TRAITS = 0b111;
export const MAX_POSITION = (1 << 14) - 1;
export const MAX_PASSAGE = (1 << 14) - 1;

export function occurrence(
  passage: number,
  position: number,
  kind: number,
  heading: boolean,
): Occurrence {
  return (passage << PASSAGE_SHIFT) | (position << POSITION_SHIFT) | (kind << 1) | Number(heading);
}

export const passageOf = (at: Occurrence): number => at >>> PASSAGE_SHIFT;
/** Passage and position together: neighbouring words differ by one. */
export const placeOf = (at: Occurrence): number => at >>> POSITION_SHIFT;
export const positionOf = (at: Occurrence): number => placeOf(at) & MAX_POSITION;
export const kindOf = (at: Occurrence): number => (at & TRAITS) >>> 1;
export const isInHeading = (at: Occurrence): boolean => (at & 1) === 1;

/** `previous` is the same term's occurrence before it in the document, or 0. */
export function writeOccurrence(writer: ByteWriter, at: Occurrence, previous: Occurrence): void {
  const passageStep = passageOf(at) - passageOf(previous);
  const step = passageStep > 0 ? positionOf(at) : positionOf(at) - positionOf(previous);
  writer.number((step << 4) | ((at & TRAITS) << 1) | Number(passageStep > 0));
  if (passageStep > 0) {
    writer.number(passageStep);
  }
}

/** Writes them into `into` from `start` on, and gives where they end. */
export function readOccurrences(bytes: Uint8Array, into: Uint32Array, start: number): number {
  const reader = new ByteReader(bytes);
  let passage = 0;
  let position = 0;
  let end = start;
  while (!reader.done) {
    const value = reader.number();
    if (value & 1) {
      passage += reader.number();
      position = 0;
    }
    position += value >>> 4;
    into[end++] =
      (passage << PASSAGE_SHIFT) | (position << POSITION_SHIFT) | ((value >>> 1) & TRAITS);
  }
  return end;
}
