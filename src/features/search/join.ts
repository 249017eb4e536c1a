import { ByteReader, lengthOfNumber, writeNumber } from "../../shared/format/bytes.ts";
import type { DictionaryRow } from "../../shared/format/search/dictionary.ts";
import { compareText } from "../../shared/text.ts";
import type { IndexRun } from "./run.ts";
import type { Postings } from "./term-log.ts";

/** Fewer bytes are copied sooner one by one than through a view of them. */
const SHORT_COPY = 64;

/** A term in one language, across the runs. */
export interface Joined extends Pick<
  DictionaryRow,
  "term" | "stem" | "documents" | "entryBytes" | "occurrenceBytes"
> {
  language: string;
  lastDocument: number;
  /** Where its next entries and occurrences go. */
  entryAt: number;
  occurrenceAt: number;
}

/** A run's postings, and for each of its terms: the joined term, and its first entry's new step. */
interface Share {
  postings: Postings;
  terms: Joined[];
  steps: Uint32Array;
}

/**
 * Documents keep their order, so postings are copied as bytes and not decoded. Only a run's first
 * entry for a term changes, whose step now counts from the run before. One pass measures, and
 * another copies.
 */
export function joinPostings(runs: readonly IndexRun[]): {
  dictionary: Joined[];
  postings: Uint8Array;
} {
  const byLanguage = new Map<string, Map<string, Joined>>();
  let documents = 0;
  const shares = runs.map((run) => {
    const known = byLanguage.get(run.language) ?? new Map<string, Joined>();
    byLanguage.set(run.language, known);
    const share = measure(run, documents, known);
    documents += run.rows.length;
    return share;
  });

  const dictionary = [...byLanguage.values()].flatMap((known) => [...known.values()]).sort(byTerm);
  let length = 0;
  for (const term of dictionary) {
    term.entryAt = length;
    term.occurrenceAt = length + term.entryBytes;
    length = term.occurrenceAt + term.occurrenceBytes;
  }
  const postings = new Uint8Array(length);
  for (const share of shares) {
    place(share, postings);
  }
  return { dictionary, postings };
}

export function byTerm(
  a: Pick<Joined, "term" | "language">,
  b: Pick<Joined, "term" | "language">,
): number {
  if (a.term === b.term) {
    return compareText(a.language, b.language);
  }
  return a.term < b.term ? -1 : 1;
}

function measure(
  { postings, language }: IndexRun,
  firstDocument: number,
  known: Map<string, Joined>,
): Share {
  const { entryEnd, occurrenceEnd } = postings;
  const steps = new Uint32Array(entryEnd.length);
  const reader = new ByteReader(postings.entries);
  let occurrenceStart = 0;
  const terms = postings.terms.split("\n", steps.length).map((text, index) => {
    let term = known.get(text);
    if (!term) {
      term = newTerm(text, language, postings.stems[index] ?? 0);
      known.set(text, term);
    }
    const step = firstDocument + reader.number() - term.lastDocument;
    steps[index] = step;
    term.entryBytes += lengthOfNumber(step) + (entryEnd[index] ?? 0) - reader.position;
    term.occurrenceBytes += (occurrenceEnd[index] ?? 0) - occurrenceStart;
    term.documents += postings.documents[index] ?? 0;
    term.lastDocument = firstDocument + (postings.lastDocument[index] ?? 0);
    reader.position = entryEnd[index] ?? 0;
    occurrenceStart = occurrenceEnd[index] ?? 0;
    return term;
  });
  return { postings, terms, steps };
}

function newTerm(term: string, language: string, stem: number): Joined {
  return {
    term,
    stem,
    language,
    documents: 0,
    entryBytes: 0,
    occurrenceBytes: 0,
    lastDocument: 0,
    entryAt: 0,
    occurrenceAt: 0,
  };
}

function place({ postings, terms, steps }: Share, into: Uint8Array): void {
  const { entries, entryEnd, occurrences, occurrenceEnd } = postings;
  /** Gives where the copy ends. */
  const copy = (from: Uint8Array, start: number, end: number, at: number): number => {
    if (end - start < SHORT_COPY) {
      for (let byte = start; byte < end; byte++) {
        into[at + byte - start] = from[byte] ?? 0;
      }
    } else {
      into.set(from.subarray(start, end), at);
    }
    return at + end - start;
  };
  const reader = new ByteReader(entries);
  let occurrenceStart = 0;
  terms.forEach((term, index) => {
    reader.number();
    const afterStep = writeNumber(into, term.entryAt, steps[index] ?? 0);
    term.entryAt = copy(entries, reader.position, entryEnd[index] ?? 0, afterStep);
    term.occurrenceAt = copy(
      occurrences,
      occurrenceStart,
      occurrenceEnd[index] ?? 0,
      term.occurrenceAt,
    );
    reader.position = entryEnd[index] ?? 0;
    occurrenceStart = occurrenceEnd[index] ?? 0;
  });
}
