// Limits what a query reads from a large shard. The entries of its words are always read, and the rest as far as the
// budget goes. What is cached makes no difference, so that an answer is always the same.
import type { ByteRange } from "../../../../../src/shared/format/blob.ts";
import { coalesce, contains } from "../../../../../src/shared/ranges.ts";
import { MEGABYTE } from "../../../storage/memory.ts";
import type { Term } from "../shards/postings.ts";
import type { Scope } from "../shards/scope.ts";
import { FREE_GAP } from "../shards/shard-reader.ts";
import type { Slot } from "./slot.ts";

const READS = 8;
const BYTES = 1.5 * MEGABYTE;
/** Completions that come before the occurrences of whole words. */
const FIRST_COMPLETIONS = 6;
/** Completions are scored as well as read, so the entries of all but the first have a limit of their own. */
const MAX_COMPLETING_ENTRIES = 24_000;

export interface Needs {
  /** The slots that need only their entries and, next, those that need their occurrences too. */
  counted: readonly Slot[];
  placed: readonly Slot[];
}

/** Drops the completions that do not fit from their slots, and gives the terms whose occurrences do. */
export function withinBudget({ shards }: Scope, { counted, placed }: Needs): Term[] {
  const large = shards.filter(({ isLarge }) => isLarge);
  const all = [...counted, ...placed];
  const granted = placed
    .flatMap((slot) => [...slot.forms, ...slot.completions])
    .filter(({ shard }) => !shard.isLarge);
  for (const shard of large) {
    const here = (terms: readonly Term[]): Term[] => terms.filter((term) => term.shard === shard);
    const fits = purse(
      all.flatMap((slot) => here(slot.forms).map(({ entries }) => entries)),
      large.length,
    );
    const kept = new Set<Term>();
    let entries = 0;
    const complete = (slot: Slot, from: number, to?: number): void => {
      for (const term of here(slot.completions).slice(from, to)) {
        const isOnlyHope = slot.forms.length === 0 && term === here(slot.completions)[0];
        if (
          isOnlyHope ||
          (entries + term.documents <= MAX_COMPLETING_ENTRIES && fits([term.entries]))
        ) {
          entries += isOnlyHope ? 0 : term.documents;
          kept.add(term);
        }
      }
    };
    const place = (terms: readonly Term[]): void => {
      granted.push(
        ...(fits(terms.flatMap((term) => [term.entries, term.occurrences])) ? terms : []),
      );
    };
    const bytesOf = (terms: readonly Term[]): number =>
      terms.reduce((total, { occurrences }) => total + occurrences.length, 0);
    all.forEach((slot) => {
      complete(slot, 0, FIRST_COMPLETIONS);
    });
    placed
      .map(({ forms }) => here(forms))
      .sort((a, b) => bytesOf(a) - bytesOf(b))
      .forEach(place);
    for (const slot of all) {
      complete(slot, FIRST_COMPLETIONS);
      slot.completions = slot.completions.filter((term) => term.shard !== shard || kept.has(term));
    }
    for (const term of placed.flatMap(({ completions }) => here(completions))) {
      place([term]);
    }
  }
  return granted;
}

/** Gives a function that adds ranges to those to be read, if they fit or cost nothing more. */
function purse(needed: readonly ByteRange[], shares: number): (more: ByteRange[]) => boolean {
  const plan = { freeGap: FREE_GAP, maxReads: Math.max(Math.floor(READS / shares), 1) };
  let reads = coalesce(needed, { freeGap: FREE_GAP });
  return (more) => {
    if (more.every((range) => reads.some((read) => contains(read, range)))) {
      return true;
    }
    const wider = coalesce([...reads, ...more], { freeGap: FREE_GAP });
    const fits =
      coalesce(wider, plan).reduce((total, { length }) => total + length, 0) <= BYTES / shares;
    reads = fits ? wider : reads;
    return fits;
  };
}
