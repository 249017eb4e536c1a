import english from "../../../../../dist/english.json" with { type: "json" };

/**
 * Whether a word is among some 60,000 common English ones, and so rightly spelt even if the site lacks it. They are
 * sorted in one string, each between spaces, which an isolate need not parse when it starts.
 */
export function isEnglish(word: string): boolean {
  const { words } = english;
  let [low, high] = [0, words.length - 1];
  while (low < high) {
    const start = words.lastIndexOf(" ", (low + high) >>> 1);
    const end = words.indexOf(" ", start + 1);
    const middle = words.slice(start + 1, end);
    if (middle === word) {
      return true;
    }
    [low, high] = middle < word ? [end, high] : [low, start];
  }
  return false;
}
