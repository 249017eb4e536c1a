import { type Occurrence, placeOf, readOccurrences } from "../../../src/format/search/postings.ts";
import { entriesOf, type Term } from "./dictionary.ts";
import type { Slot } from "./plan.ts";

/** Where the terms occur, in no order, in each wanted document that has any. `wanted` is by document number. */
export function occurrencesOf(
  terms: readonly Term[],
  wanted: Uint8Array,
): Map<number, Occurrence[]> {
  const found = new Map<number, Occurrence[]>();
  for (const term of terms) {
    const { base, reader } = term.shard;
    for (const entry = entriesOf(term); entry.next();) {
      const number = base + entry.document;
      if (wanted[number]) {
        const list = found.get(number) ?? [];
        const offset = term.occurrences.offset + entry.occurrenceStart;
        readOccurrences(reader.bytes({ offset, length: entry.occurrenceBytes }), list);
        found.set(number, list);
      }
    }
  }
  return found;
}

function withAny(terms: readonly Term[], among: Uint8Array): Uint8Array {
  const has = new Uint8Array(among.length);
  for (const term of terms) {
    for (const entry = entriesOf(term); entry.next();) {
      const number = term.shard.base + entry.document;
      has[number] = among[number] ?? 0;
    }
  }
  return has;
}

/** Which of the documents have the slots side by side, in order. */
export function withSequence(slots: readonly Slot[], among: Uint8Array): Uint8Array {
  const has = slots.reduce((remaining, slot) => withAny(slot.forms, remaining), among);
  if (slots.length === 1) {
    return has;
  }
  // For each document, the places where the sequence could start. The rarest slot narrows them most.
  const size = (slot: Slot): number =>
    slot.forms.reduce((total, term) => total + term.occurrences.length, 0);
  const starts = new Map<number, Set<number>>();
  for (const [step, slot] of [...slots.entries()].sort(([, a], [, b]) => size(a) - size(b))) {
    for (const [number, occurrences] of occurrencesOf(slot.forms, has)) {
      const possible = starts.get(number);
      const remaining = occurrences
        .map((at) => placeOf(at) - step)
        .filter((start) => possible?.has(start) ?? true);
      starts.set(number, new Set(remaining));
      has[number] = Number(remaining.length > 0);
    }
  }
  return has;
}
