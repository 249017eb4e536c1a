import { hash32 } from "../../shared/format/hash.ts";
import { keywordOf, KEYWORDS } from "../../shared/format/search/keywords.ts";
import { isStopWord } from "../../shared/format/search/stop-words.ts";
import type { Stems } from "./stems.ts";

const MEANINGFUL = /^(?:\p{L}{3,}|[^\0-\u052f]{2})$/u;
/** So many of a page's commonest stems are looked at. */
const CANDIDATES = KEYWORDS * 3;

/** Counts the terms of one page at a time, by their ids. */
export class KeywordCounter {
  readonly stems: Stems;
  private counts = new Int32Array(1 << 12);
  /** By id; 0 for a term that cannot be a keyword. */
  private readonly keywords = new Map<number, number>();
  private seen: number[] = [];

  constructor(stems: Stems) {
    this.stems = stems;
  }

  count(id: number, weight: number): void {
    if (id >= this.counts.length) {
      const grown = new Int32Array(id * 2);
      grown.set(this.counts);
      this.counts = grown;
    }
    const before = this.counts[id] ?? 0;
    if (before === 0) {
      this.seen.push(id);
    }
    this.counts[id] = before + weight;
  }

  /** The page's keywords. Among equals the earlier wins, so the other pages of the run have no say. */
  finishPage(): number[] {
    const { counts, seen } = this;
    const totals = new Map<number, number>();
    // Each key holds a count and an index, since plain numbers sort several times as quickly.
    const keys = new Float64Array(seen.length);
    for (let index = 0; index < seen.length; index++) {
      keys[index] = index - (counts[seen[index] ?? 0] ?? 0) * seen.length;
    }
    for (const key of keys.sort()) {
      const id = seen[key - Math.floor(key / seen.length) * seen.length] ?? 0;
      const keyword = totals.size < CANDIDATES ? this.keywordFor(id) : 0;
      if (keyword !== 0) {
        totals.set(keyword, (totals.get(keyword) ?? 0) + (counts[id] ?? 0));
      }
      counts[id] = 0;
    }
    this.seen = [];
    return [...totals]
      .sort(([, a], [, b]) => b - a)
      .slice(0, KEYWORDS)
      .map(([keyword]) => keyword);
  }

  private keywordFor(id: number): number {
    let keyword = this.keywords.get(id);
    if (keyword === undefined) {
      const { stems } = this;
      const term = stems.terms[id] ?? "";
      const isMeaningful = MEANINGFUL.test(term) && !isStopWord(term, stems.language);
      keyword = isMeaningful ? keywordOf(stems.of(id) || hash32(term)) : 0;
      this.keywords.set(id, keyword);
    }
    return keyword;
  }
}
