import { stemOf } from "../../../../../src/shared/format/search/stemming.ts";
import { termsOf } from "../../../../../src/shared/format/search/tokenizer.ts";
import { findExact, findForms, findTerms } from "../shards/dictionary.ts";
import type { DocumentSet } from "../shards/document-set.ts";
import { loadPostings, type Term } from "../shards/postings.ts";
import type { OpenShard, Scope } from "../shards/scope.ts";
import { allowedIn } from "../shards/sequences.ts";
import { withinBudget } from "./budget.ts";
import { mostUsed } from "./candidates.ts";
import type { Query } from "./parse.ts";
import { type SelectedWord, selectWords } from "./selection.ts";
import type { Slot } from "./slot.ts";

const MAX_COMPLETIONS = 48;
const JOINED = /[.:_-]/;
/** One letter starts too many words, unless it is a syllable or a word in itself. */
const COMPLETABLE = /^(?:..|[^\p{sc=Latin}\p{sc=Cyrillic}\p{sc=Greek}\d])/u;

export interface PlannedWord extends Pick<
  SelectedWord,
  "stopIn" | "isFiller" | "isOptional" | "repeats"
> {
  /** As it was typed. */
  text: string;
  parts: Slot[];
  wholes: Slot[];
  inner: Slot[];
}

export interface Synonym {
  slots: Slot[];
  /** The indexes of the words that it stands for. */
  words: number[];
}

/** A query looked up in the dictionary, with all the postings that it needs at hand. */
export interface Plan {
  words: PlannedWord[];
  synonyms: Synonym[];
  phrases: Slot[][];
  /** By shard: the documents that have the phrases, and nothing that is excluded. */
  allowed: Map<OpenShard, DocumentSet>;
  /** To compare with titles. */
  text: string;
}

export interface Alternative {
  terms: string[];
  words: number[];
}

/** The other members of each group of synonyms that has a member in the query. */
export function alternativesFor({ words }: Query, groups: readonly string[][]): Alternative[] {
  const parts = words.flatMap((word, index) =>
    word.parts.map(({ term }) => ({ term, index, isQuoted: word.isQuoted })),
  );
  const isSame = (a: string, b: string): boolean =>
    a === b || (a[0] === b[0] && stemOf(a, "en").text === stemOf(b, "en").text);
  return groups.flatMap((group) => {
    const members = group.map(termsOf).filter((terms) => terms.length > 0);
    for (const member of members) {
      const start = parts.findIndex((_, at) =>
        member.every((term, step) => {
          const part = parts[at + step];
          return part !== undefined && !part.isQuoted && isSame(part.term, term);
        }),
      );
      if (start !== -1) {
        const covered = [
          ...new Set(parts.slice(start, start + member.length).map(({ index }) => index)),
        ];
        return members
          .filter((other) => other !== member)
          .map((terms) => ({ terms, words: covered }));
      }
    }
    return [];
  });
}

/** Every term that the dictionary will be asked for. The one that was typed last comes last. */
export function termsIn(query: Query, alternatives: readonly Alternative[]): string[] {
  return [
    ...query.exclusions.flat(),
    ...alternatives.flatMap(({ terms }) => terms),
    ...query.words.flatMap((word) => [
      ...word.wholes,
      ...word.inner,
      ...word.parts.map(({ term }) => term),
    ]),
  ];
}

export function slotsOf(word: PlannedWord): Slot[] {
  return [...word.parts, ...word.wholes, ...word.inner];
}

export async function planQuery(
  scope: Scope,
  query: Query,
  alternatives: readonly Alternative[],
): Promise<Plan> {
  const loose = (text: string): Promise<Slot> => slotFor(scope, text, findForms, false);
  const exact = (text: string): Promise<Slot> => slotFor(scope, text, findExact, false);
  const sequence = (terms: string[]): Promise<Slot[]> => Promise.all(terms.map(exact));
  const kept = await selectWords(scope, query);
  const indexOf = (place: number): number[] =>
    [kept.findIndex(({ places }) => places.includes(place))].filter((index) => index !== -1);

  const [words, synonyms, phrases, exclusions] = await Promise.all([
    Promise.all(kept.map((word) => planWord(scope, word))),
    Promise.all(
      alternatives.map(async ({ terms, words: covered }) => ({
        slots: await Promise.all(terms.map(loose)),
        words: [...new Set(covered.flatMap(indexOf))],
      })),
    ),
    Promise.all(query.phrases.map(sequence)),
    Promise.all(
      query.exclusions.map((terms) =>
        terms.length === 1 ? Promise.all(terms.map(loose)) : sequence(terms),
      ),
    ),
  ]);

  const termsOfSlots = (slots: Slot[]): Term[] =>
    slots.flatMap((slot) => [...slot.forms, ...slot.completions]);

  const counted = [
    ...words.filter((word) => word.isFiller).flatMap(slotsOf),
    ...exclusions.filter((slots) => slots.length === 1).flat(),
  ];
  const placed = [
    ...words.filter((word) => !word.isFiller).flatMap(slotsOf),
    ...synonyms.flatMap(({ slots }) => slots),
    ...phrases.flat(),
    ...exclusions.filter((slots) => slots.length > 1).flat(),
  ];
  const withOccurrences = withinBudget(scope, { counted, placed });
  await loadPostings(scope, termsOfSlots([...counted, ...placed]), withOccurrences);
  const formsOf = (sequences: Slot[][]): Term[][][] =>
    sequences.map((slots) => slots.map(({ forms }) => forms));
  const allowed = await Promise.all(
    scope.shards.map(
      async (shard) =>
        [shard, await allowedIn(shard, formsOf(phrases), formsOf(exclusions))] as const,
    ),
  );
  return {
    words,
    synonyms: synonyms.filter((synonym) => synonym.words.length > 0),
    phrases,
    allowed: new Map(allowed),
    text: query.text,
  };
}

async function planWord(scope: Scope, word: SelectedWord): Promise<PlannedWord> {
  const { text, stopIn, isFiller, isOptional, repeats, isPrefix } = word;
  const find = word.isQuoted ? findExact : findForms;
  const [parts, wholes, inner] = await Promise.all([
    Promise.all(
      word.parts.map((part) =>
        slotFor(scope, part.term, find, isPrefix && part === word.parts.at(-1)),
      ),
    ),
    Promise.all(
      word.wholes.map((whole, index) => slotFor(scope, whole, find, isPrefix && index === 0)),
    ),
    Promise.all(word.inner.map((term) => slotFor(scope, term, findExact, false))),
  ]);
  return { text, parts, wholes, inner, stopIn, isFiller, isOptional, repeats };
}

async function slotFor(
  scope: Scope,
  text: string,
  find: (scope: Scope, text: string) => Promise<Term[]>,
  isPrefix: boolean,
): Promise<Slot> {
  const forms = await find(scope, text);
  if (!isPrefix || !COMPLETABLE.test(text)) {
    return { text, forms, completions: [] };
  }
  // A plain word completes only to plain words, since the parts of `java.util.List` are terms already.
  const isPlain = !JOINED.test(text);
  const accepts = (term: string): boolean => term !== text && !(isPlain && JOINED.test(term));
  const longer = await findTerms(scope, { prefix: text, accepts });
  const completions = await mostUsed(scope, longer, MAX_COMPLETIONS);
  return { text, forms, completions: completions.flatMap(({ terms }) => terms) };
}
