import english from "../../../../../dist/english.json" with { type: "json" };

/**
 * Whether a word is among some 40,000 common English ones, and so rightly spelt even if the site lacks it. The list is
 * one string, which an isolate need not parse when it starts.
 */
export function isEnglish(word: string): boolean {
  return english.words.includes(` ${word} `);
}
