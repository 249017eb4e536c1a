import { copyOfText } from "../../base/text.ts";
import { Flag } from "../../shared/format/search/postings.ts";
import { splitWord } from "../../shared/format/search/tokenizer.ts";
import { KeywordCounter } from "./keywords.ts";
import { Stems } from "./stems.ts";

/** Past this many words, the next runs start a new vocabulary. */
const MAX_WORDS = 150_000;
const HASH_FACTOR = 0x9e3779b1;

/** Of a word's cells: those before its terms, and those of each term. */
export const WORD_CELLS = 3;
export const TERM_CELLS = 3;

/**
 * Numbers terms, and remembers how each word as written splits into them. Most words recur from
 * one run to the next, and splitting an identifier is slow, so a thread keeps one of these.
 * All that is known of a word lies together, since a lookup's time is mostly spent waiting for memory.
 *
 *   a word's cells   positions that it takes │ where its terms end │ its length │ per term: id │ position │ flags
 *                    and then its characters, two to a cell
 */
export class Vocabulary {
  readonly terms: string[] = [];
  /** `find` may replace it with a larger one. */
  cells = new Int32Array(1 << 15);
  private characters = new Uint16Array(this.cells.buffer);
  /** No word starts at 0, which marks an empty slot. */
  private used = 1;
  private words = 0;
  private readonly ids = new Map<string, number>();
  /** A hash table by open addressing, so that a word is looked up where it stands. A slot is a hash, and where the word's cells start. */
  private slots = new Int32Array(2 << 12);
  private readonly counters = new Map<string, KeywordCounter>();

  get isFull(): boolean {
    return this.words >= MAX_WORDS;
  }

  /** Where the cells start of the word between these offsets. */
  find(text: string, start: number, end: number): number {
    let hash = 0;
    for (let at = start; at < end; at++) {
      hash = (Math.imul(hash ^ text.charCodeAt(at), HASH_FACTOR) + 1) | 0;
    }
    const { slots, cells, characters } = this;
    const mask = slots.length - 2;
    let slot = (hash >>> 8) & mask;
    for (let word = slots[slot + 1] ?? 0; word !== 0; word = slots[slot + 1] ?? 0) {
      if (slots[slot] === hash && cells[word + 2] === end - start) {
        const shift = (cells[word + 1] ?? 0) * 2 - start;
        let at = start;
        while (at < end && characters[at + shift] === text.charCodeAt(at)) {
          at++;
        }
        if (at === end) {
          return word;
        }
      }
      slot = (slot + 2) & mask;
    }
    const word = this.learn(text.slice(start, end));
    slots[slot] = hash;
    slots[slot + 1] = word;
    if (++this.words * 4 > slots.length) {
      this.grow();
    }
    return word;
  }

  counterFor(language: string): KeywordCounter {
    const counter =
      this.counters.get(language) ?? new KeywordCounter(new Stems(language, this.terms));
    this.counters.set(language, counter);
    return counter;
  }

  idOf(term: string): number {
    let id = this.ids.get(term);
    if (id === undefined) {
      // A slice of a string keeps the whole page in memory. V8 copies one that is short.
      const own = term.length < 13 ? term : copyOfText(term);
      id = this.terms.push(own) - 1;
      this.ids.set(own, id);
    }
    return id;
  }

  private grow(): void {
    const old = this.slots;
    const slots = (this.slots = new Int32Array(old.length * 2));
    const mask = slots.length - 2;
    for (let from = 0; from < old.length; from += 2) {
      let slot = ((old[from] ?? 0) >>> 8) & mask;
      while (old[from + 1] !== 0 && slots[slot + 1] !== 0) {
        slot = (slot + 2) & mask;
      }
      if (old[from + 1] !== 0) {
        slots[slot] = old[from] ?? 0;
        slots[slot + 1] = old[from + 1] ?? 0;
      }
    }
  }

  private learn(written: string): number {
    const { parts, wholes, unspaced } = splitWord(written);
    const word = this.used;
    const termsEnd = word + WORD_CELLS + (parts.length + wholes.length) * TERM_CELLS;
    this.used = termsEnd + Math.ceil(written.length / 2);
    if (this.used > this.cells.length) {
      const grown = new Int32Array(this.used * 2);
      grown.set(this.cells);
      this.cells = grown;
      this.characters = new Uint16Array(grown.buffer);
    }
    const { cells, characters } = this;
    let cell = word;
    cells[cell++] = parts.length;
    cells[cell++] = termsEnd;
    cells[cell++] = written.length;
    for (const { term, position, start, end } of wholes.length > 0 ? parts.concat(wholes) : parts) {
      cells[cell++] = this.idOf(term);
      cells[cell++] = position;
      cells[cell++] = unspaced || end - start === written.length ? Flag.standalone : 0;
    }
    for (let at = 0; at < written.length; at++) {
      characters[termsEnd * 2 + at] = written.charCodeAt(at);
    }
    return word;
  }
}

let current = new Vocabulary();

export function threadVocabulary(): Vocabulary {
  if (current.isFull) {
    current = new Vocabulary();
  }
  return current;
}
