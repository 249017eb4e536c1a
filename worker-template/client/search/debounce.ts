/** While the reader types on, results follow after every so many characters. */
const CHARACTERS_PER_REQUEST = 4;
const PAUSE_MS = { least: 120, most: 500 };
/** A pause is a wait this much longer than the reader's longest recent one between keys. */
const PAUSE_FACTOR = 1.35;
const RECENT_KEYS = 5;
/** After a longer wait, the reader was reading, and it says nothing of how fast they type. */
const READING_MS = 1000;

/** Debounces searches. The site pays for each request, so the delay adapts to the reader's typing speed. */
export class Debounce {
  #gaps: number[] = [];
  #lastKey = -Infinity;
  #askedLength = 0;

  /** How many milliseconds to wait, now that the field has so many characters. */
  delayFor(length: number): number {
    const now = performance.now();
    if (now - this.#lastKey < READING_MS) {
      this.#gaps = [...this.#gaps, now - this.#lastKey].slice(-RECENT_KEYS);
    }
    this.#lastKey = now;
    this.#askedLength = Math.min(this.#askedLength, length);
    if (length === 0 || length - this.#askedLength >= CHARACTERS_PER_REQUEST) {
      return 0;
    }
    // One or two waits may both be short by chance.
    const floor =
      this.#gaps.length < 3 ? PAUSE_MS.most - this.#gaps.length * PAUSE_MS.least : PAUSE_MS.least;
    return Math.min(Math.max(Math.max(0, ...this.#gaps) * PAUSE_FACTOR, floor), PAUSE_MS.most);
  }

  asked(length: number): void {
    this.#askedLength = length;
  }
}
