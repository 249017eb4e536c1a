// Words that are typed together and written apart, or the other way round: `frontmatter` and `quick start`.
import { findExact, findForms } from "../shards/dictionary.ts";
import { countBits, type DocumentSet } from "../shards/document-set.ts";
import { loadPostings, type Term } from "../shards/postings.ts";
import type { OpenShard, Scope } from "../shards/scope.ts";
import { allowedIn } from "../shards/sequences.ts";
import { arePresent, countDocuments } from "./candidates.ts";
import { isEnglish } from "./english.ts";
import type { Query, QueryWord } from "./parse.ts";
import { SHORT_QUERY } from "./selection.ts";

const PLAIN = /^[\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\d]+$/u;
const MIN_PART = 2;
const MAX_SPLIT_LENGTH = 30;
const MAX_CUTS = 3;
const MAX_HALF = 5;

export interface Split {
  words: [string, string];
  /** Those of the longer word. */
  terms: Term[];
  /** The pages that have the two side by side, and how many they are. */
  within: Map<OpenShard, DocumentSet>;
  documents: number;
}

/** The two words that a word is made of, if some page has them side by side. */
export async function findSplit(scope: Scope, word: string): Promise<Split | undefined> {
  const places = Array.from(
    { length: word.length <= MAX_SPLIT_LENGTH ? Math.max(word.length - 2 * MIN_PART + 1, 0) : 0 },
    (_, index) => index + MIN_PART,
  );
  const cuts = await Promise.all(
    places.map(async (at) => {
      const words: Split["words"] = [word.slice(0, at), word.slice(at)];
      const first = await findExact(scope, words[0], "only");
      const second = first.length > 0 ? await findForms(scope, words[1], "only") : [];
      return { words, first, second };
    }),
  );
  const counts = await countDocuments(
    scope,
    cuts.flatMap(({ first, second }) => [second.length > 0 ? first : [], second]),
  );
  // A short term that one page alone has may be the half of a broken word.
  const isWord = (text: string, index: number): boolean =>
    (counts[index] ?? 0) > (text.length > MAX_HALF || isEnglish(text) ? 0 : 1);
  const shorter = ({ words }: { words: string[] }): number =>
    Math.min(...words.map(({ length }) => length));
  const likeliest = cuts
    .filter(({ words }, cut) => words.every((text, index) => isWord(text, 2 * cut + index)))
    .sort((a, b) => shorter(b) - shorter(a))
    .slice(0, scope.hasLarge ? 1 : MAX_CUTS);
  const all = likeliest.flatMap(({ first, second }) => [...first, ...second]);
  await loadPostings(scope, all, scope.hasLarge ? [] : all);
  for (const { words, first, second } of likeliest) {
    const sets = await Promise.all(
      scope.shards.map(
        async (shard) => [shard, await allowedIn(shard, [[first, second]], [])] as const,
      ),
    );
    const documents = sets.reduce(
      (total, [, set]) => set.reduce((sum, bits) => sum + countBits(bits), total),
      0,
    );
    if (documents > 0) {
      const terms = words[0].length > words[1].length ? first : second;
      return { words, terms, within: new Map(sets), documents };
    }
  }
  return undefined;
}

export function plainTerm(word: QueryWord | undefined): string | undefined {
  const isPlain = word && !word.isQuoted && word.parts.length === 1 && PLAIN.test(word.text);
  return isPlain ? word.parts[0]?.term : undefined;
}

export interface Join {
  /** The index of the first of the two words. */
  at: number;
  term: string;
}

/** The neighbours in a short query that some page has as one word. */
export async function findJoins(scope: Scope, { words }: Query): Promise<Join[]> {
  const pairs = (words.length <= SHORT_QUERY + 1 ? words : []).flatMap((word, at): Join[] => {
    const [first, second] = [plainTerm(word), plainTerm(words[at + 1])];
    return first !== undefined && second !== undefined ? [{ at, term: first + second }] : [];
  });
  const terms = await Promise.all(pairs.map(({ term }) => findForms(scope, term, "only")));
  // Stemming alone would join "test" and "s", or "page" and "ed".
  const near = terms.map((forms, index) =>
    forms.filter(({ text }) => text.startsWith(pairs[index]?.term ?? "")),
  );
  const present = await arePresent(scope, near);
  return pairs.filter((_, index) => present[index]);
}
