import {
  isInHeading,
  kindOf,
  MAX_PASSAGE,
  passageOf,
  placeOf,
} from "../../../../../src/shared/format/search/postings.ts";

const NEAR_WORDS = 6;
/** Large enough to outweigh repeats of a word, and too small to outweigh a rarer word. */
const HEADING_FACTOR = 1.25;
const REPEAT_BONUS = 0.05;
const MAX_REPEATS = 4;

const column = (): Float64Array => new Float64Array(MAX_PASSAGE + 1);

/**
 * The query's score in each passage of one page. One tally is reused for every page, and its arrays are indexed by
 * passage, so that occurrences need no sorting and no allocation.
 */
export class PassageTally {
  /** The passages that have any word, in no order. */
  readonly passages: number[] = [];
  private readonly total = column();
  private readonly repeats = column();
  private readonly inHeading = column();
  private readonly held = column();
  private readonly closest = column();
  private readonly strongest = column();
  private readonly kinds = column();
  // What the current word has added so far, and which word that is.
  private readonly added = column();
  private readonly addedBy = column();
  private readonly headingBy = column();
  private word = 0;

  startPage(): void {
    for (const passage of this.passages) {
      this.total[passage] = this.repeats[passage] = this.inHeading[passage] = 0;
      this.closest[passage] = this.strongest[passage] = this.held[passage] = 0;
    }
    this.passages.length = 0;
  }

  /** A word counts once in a passage, by its best occurrence there. */
  startWord(): void {
    this.word++;
  }

  /** `share` is the word's part of the query, which a heading with the word has too. */
  add(occurrences: Uint32Array, weight: number, share: number): void {
    const { total, added, addedBy, repeats, strongest, kinds, word } = this;
    for (let index = 0; index < occurrences.length; index++) {
      const at = occurrences[index] ?? 0;
      const passage = passageOf(at);
      const value = isInHeading(at) ? weight * HEADING_FACTOR : weight;
      const before = addedBy[passage] === word ? (added[passage] ?? 0) : 0;
      if (total[passage] === 0) {
        this.passages.push(passage);
      }
      if (before > 0) {
        repeats[passage] = (repeats[passage] ?? 0) + 1;
      }
      if (value > before) {
        this.held[passage] = (this.held[passage] ?? 0) + (before > 0 ? 0 : share);
        total[passage] = (total[passage] ?? 0) - before + value;
        added[passage] = value;
        addedBy[passage] = word;
      }
      // Among equals the higher kind wins, so that the order of the terms has no say.
      if (
        value > (strongest[passage] ?? 0) ||
        (value === strongest[passage] && kindOf(at) > (kinds[passage] ?? 0))
      ) {
        strongest[passage] = value;
        kinds[passage] = kindOf(at);
      }
      if (isInHeading(at) && this.headingBy[passage] !== word) {
        this.headingBy[passage] = word;
        this.inHeading[passage] = (this.inHeading[passage] ?? 0) + share;
      }
    }
  }

  /** How near two words come on the page, from 0 to 1. Both lists are in reading order. */
  nearness(first: Uint32Array, second: Uint32Array, weight: number): number {
    let best = 0;
    let next = 0;
    for (let index = 0; index < second.length; index++) {
      const at = second[index] ?? 0;
      const place = placeOf(at);
      while (next < first.length && placeOf(first[next] ?? 0) < place) {
        next++;
      }
      // Words the other way round count as one place further apart.
      const after = next > 0 ? place - placeOf(first[next - 1] ?? 0) : Infinity;
      const before = next < first.length ? placeOf(first[next] ?? 0) - place + 1 : Infinity;
      const distance = Math.min(after, Math.max(before, 2));
      if (distance <= NEAR_WORDS) {
        best = Math.max(best, 1 / distance);
        this.closest[passageOf(at)] = Math.max(this.closest[passageOf(at)] ?? 0, weight / distance);
      }
    }
    return best;
  }

  score(passage: number): number {
    const bonus = REPEAT_BONUS * Math.min(this.repeats[passage] ?? 0, MAX_REPEATS);
    return (this.total[passage] ?? 0) * (1 + bonus) + (this.closest[passage] ?? 0);
  }

  share(passage: number): number {
    return this.held[passage] ?? 0;
  }

  headingShare(passage: number): number {
    return this.inHeading[passage] ?? 0;
  }

  kind(passage: number): number {
    return this.kinds[passage] ?? 0;
  }
}
