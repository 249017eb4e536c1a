import { placeOf, readOccurrences } from "../../../../src/format/search/postings.ts";
import { entriesOf, type Term } from "./dictionary.ts";
import type { Slot } from "../query/plan.ts";

/** A term's occurrences in one document, still encoded. */
export type Encoded = Uint8Array;

/** For each wanted document that has any of the terms, their occurrences. `wanted` is by document number. */
export function locate(terms: readonly Term[], wanted: Uint8Array): Map<number, Encoded[]> {
  const found = new Map<number, Encoded[]>();
  for (const term of terms) {
    const { base, reader } = term.shard;
    for (const entry = entriesOf(term); entry.next();) {
      const number = base + entry.document;
      if (wanted[number]) {
        const list = found.get(number) ?? [];
        list.push(
          reader.bytes({
            offset: term.occurrences.offset + entry.occurrenceStart,
            length: entry.occurrenceBytes,
          }),
        );
        found.set(number, list);
      }
    }
  }
  return found;
}

const SPACE_CELLS = 1 << 16;

/** Decodes into one buffer, since a typed array for each list costs more than decoding it. */
class Decoder {
  private space = new Uint32Array(SPACE_CELLS);
  private used = 0;

  /** Lists that were decoded before are no longer to be used. */
  reset(): void {
    this.used = 0;
  }

  /** In reading order, if `sorted` is set or there is one term. */
  decode(encoded: readonly Encoded[], sorted: boolean): Uint32Array {
    // An occurrence takes at least a byte.
    const most = encoded.reduce((total, bytes) => total + bytes.length, 0);
    if (this.used + most > this.space.length) {
      this.space = new Uint32Array(Math.max(most, SPACE_CELLS));
      this.used = 0;
    }
    const start = this.used;
    this.used = encoded.reduce((end, bytes) => readOccurrences(bytes, this.space, end), start);
    const found = this.space.subarray(start, this.used);
    return sorted && encoded.length > 1 ? found.sort() : found;
  }
}

/** Shared by all requests. That is safe because no caller awaits while it uses the buffer. */
export const decoder = new Decoder();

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
  const size = (slot: Slot): number =>
    slot.forms.reduce((total, term) => total + term.occurrences.length, 0);
  const rarestFirst = [...slots.entries()].sort(([, a], [, b]) => size(a) - size(b));
  const has = rarestFirst.reduce((remaining, [, slot]) => withAny(slot.forms, remaining), among);
  // For each document, the places where the sequence could start.
  const starts = new Map<number, number[]>();
  for (const [step, slot] of slots.length > 1 ? rarestFirst : []) {
    for (const [number, encoded] of locate(slot.forms, has)) {
      decoder.reset();
      const remaining = narrowed(starts.get(number), decoder.decode(encoded, true), step);
      starts.set(number, remaining);
      has[number] = Number(remaining.length > 0);
    }
  }
  return has;
}

/** The starts from which one of the occurrences is `step` places on. Both lists are in order. */
function narrowed(
  starts: readonly number[] | undefined,
  occurrences: Uint32Array,
  step: number,
): number[] {
  const remaining: number[] = [];
  let next = 0;
  for (let index = 0; index < occurrences.length; index++) {
    const start = placeOf(occurrences[index] ?? 0) - step;
    while ((starts?.[next] ?? Infinity) < start) {
      next++;
    }
    if (!starts || starts[next] === start) {
      remaining.push(start);
    }
  }
  return remaining;
}
