import { copyOfText } from "../base/copy-text.ts";
import { Flag } from "../format/search/postings.ts";
import { splitWord } from "../format/search/tokenizer.ts";
import { KeywordCounter } from "./keywords.ts";

/** Past this many words, the next runs start a new vocabulary. */
const MAX_WORDS = 150_000;

/** Of a word's cells: those before its terms, and those of each term. */
export const WORD_CELLS = 2;
export const TERM_CELLS = 3;

/**
 * Numbers terms, and remembers how each word as written splits into them. Most words recur from
 * one run to the next, and splitting an identifier is slow, so a thread keeps one of these.
 *
 *   a word's cells   positions that it takes │ where its cells end │ per term: id │ position │ flags
 */
export class Vocabulary {
  readonly terms: string[] = [];
  readonly cells: number[] = [];
  private readonly ids = new Map<string, number>();
  private readonly words = new Map<string, number>();
  private readonly counters = new Map<string, KeywordCounter>();

  get isFull(): boolean {
    return this.words.size >= MAX_WORDS;
  }

  /** Where the word's cells start. */
  find(written: string): number {
    return this.words.get(written) ?? this.learn(written);
  }

  counterFor(language: string): KeywordCounter {
    const counter =
      this.counters.get(language) ?? new KeywordCounter(language, (id) => this.terms[id] ?? "");
    this.counters.set(language, counter);
    return counter;
  }

  private learn(slice: string): number {
    const written = copyOfText(slice);
    const { parts, wholes, unspaced } = splitWord(written);
    const { cells } = this;
    const first = cells.length;
    cells.push(parts.length, first + WORD_CELLS + (parts.length + wholes.length) * TERM_CELLS);
    for (const { term, position, start, end } of [...parts, ...wholes]) {
      const isStandalone = unspaced || end - start === written.length;
      cells.push(this.idOf(term), position, isStandalone ? Flag.standalone : 0);
    }
    this.words.set(written, first);
    return first;
  }

  private idOf(term: string): number {
    let id = this.ids.get(term);
    if (id === undefined) {
      id = this.terms.push(term) - 1;
      this.ids.set(term, id);
    }
    return id;
  }
}

let current = new Vocabulary();

export function threadVocabulary(): Vocabulary {
  if (current.isFull) {
    current = new Vocabulary();
  }
  return current;
}
