import { findExact, findForms, findTerms } from "../shards/dictionary.ts";
import type { DocumentSet } from "../shards/document-set.ts";
import { loadPostings, type Term } from "../shards/postings.ts";
import type { OpenShard, Scope } from "../shards/scope.ts";
import { allowedIn } from "../shards/sequences.ts";
import type { Alternative } from "./alternatives.ts";
import { withinBudget } from "./budget.ts";
import { mostUsed } from "./candidates.ts";
import { withoutFalseForms } from "./forms.ts";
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

export interface Synonym extends Omit<Alternative, "terms"> {
  slots: Slot[];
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
      alternatives.map(async ({ terms, words: covered, ...rest }) => ({
        ...rest,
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
  const forms = await withoutFalseForms(scope, text, await find(scope, text));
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
