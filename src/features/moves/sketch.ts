// Two texts are compared by the pairs of neighbouring words that they share.
import { hash32 } from "../../shared/format/hash.ts";
import { termsOf } from "../../shared/format/search/tokenizer.ts";
import { extractPage, pageText } from "../../site/page/extract.ts";

/** A long page keeps only its smallest hashes (a bottom-k sketch), so that two pages sample the same pairs of words. */
const MAX_HASHES = 512;

export interface Sketch {
  title: string;
  /** The hashes of its pairs of words, sorted. */
  hashes: Uint32Array;
  /** `hashes` is complete up to this value, so two sketches are compared only up to the lower bound. */
  bound: number;
  /** A hash of the whole text. */
  digest: number;
  words: number;
}

export function sketchOf(html: Buffer, path: string): Sketch {
  const { title, passages } = pageText(extractPage(html, path).content).text;
  const words = termsOf(
    passages
      .map(({ heading, continued, text }) => (continued ? text : `${heading} ${text}`))
      .join(" "),
  );
  const pairs = words.map((word, index) => hash32(`${words[index - 1] ?? ""} ${word}`));
  const all = Uint32Array.from(new Set(pairs)).sort();
  const hashes = all.slice(0, MAX_HASHES);
  return {
    // An untitled page has its path as its title, which a move changes, so that is not compared.
    title: title.startsWith("/") ? "" : termsOf(title).join(" "),
    hashes,
    bound: all.length > MAX_HASHES ? (hashes.at(-1) ?? 0) : Infinity,
    digest: hash32(words.join(" ")),
    words: words.length,
  };
}

/** Dice's coefficient, from 0 to 1, with a weight for each hash. */
export function likeness(a: Sketch, b: Sketch, weightOf: (hash: number) => number): number {
  const bound = Math.min(a.bound, b.bound);
  const theirs = new Set(b.hashes);
  const weigh = (hashes: Uint32Array): number =>
    hashes.reduce((total, hash) => total + (hash <= bound ? weightOf(hash) : 0), 0);
  const shared = weigh(a.hashes.filter((hash) => theirs.has(hash)));
  return shared === 0 ? 0 : (2 * shared) / (weigh(a.hashes) + weigh(b.hashes));
}
