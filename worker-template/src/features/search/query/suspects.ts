// The words of a query that may be slips: those that no page has as they were typed.
import { isStopWord } from "../../../../../src/shared/format/search/stop-words.ts";
import type { Piece } from "../../../../../src/shared/format/search/tokenizer.ts";
import { fold } from "../../../../../src/shared/format/search/fold.ts";
import { findExact, findForms, findTerms } from "../shards/dictionary.ts";
import type { Term } from "../shards/postings.ts";
import type { Scope } from "../shards/scope.ts";
import { arePresent, mostUsed } from "./candidates.ts";
import type { QueryWord } from "./parse.ts";

const MAX_COMPLETIONS = 8;

/** A word of the query, or a part of one, and what the site has of it. */
export interface Typed extends Pick<Piece, "term" | "start" | "end"> {
  isPrefix: boolean;
  /** `exact`: as it was typed. `completed`: only as the start of other words. `stemmed`: only in other forms. */
  found: "exact" | "completed" | "stemmed" | "none";
  terms: Term[];
}

export async function lookUp(
  scope: Scope,
  { term, start, end }: Pick<Piece, "term" | "start" | "end">,
  isPrefix: boolean,
): Promise<Typed> {
  const typed = { term, start, end, isPrefix };
  const forms = await findForms(scope, term);
  const [isExact, isStemmed] = await arePresent(scope, [
    forms.filter(({ text }) => text === term),
    forms,
  ]);
  if (isExact || (isStemmed && scope.hasLarge)) {
    return { ...typed, found: "exact", terms: forms };
  }
  const longer = isPrefix ? await findTerms(scope, { prefix: term, accepts: () => true }) : [];
  const completions = await mostUsed(scope, longer, MAX_COMPLETIONS);
  const terms = [...forms, ...completions.flatMap((completion) => completion.terms)];
  if (completions.length > 0) {
    return { ...typed, found: "completed", terms };
  }
  return { ...typed, found: isStemmed ? "stemmed" : "none", terms };
}

export function lookUpParts(scope: Scope, { parts, isPrefix }: QueryWord): Promise<Typed[]> {
  return Promise.all(parts.map((part) => lookUp(scope, part, isPrefix && part === parts.at(-1))));
}

/** An identifier as one word, without a leading `--` or `$`, if no page has it or anything that it starts. */
export async function missingWhole(
  scope: Scope,
  { parts, wholes, isPrefix }: QueryWord,
  text: string,
): Promise<Typed | undefined> {
  const terms = wholes.map((whole) =>
    isPrefix ? findTerms(scope, { prefix: whole, accepts: () => true }) : findExact(scope, whole),
  );
  const [isPresent] = await arePresent(scope, [(await Promise.all(terms)).flat()]);
  const [start, end] = [parts[0]?.start ?? 0, parts.at(-1)?.end ?? 0];
  return isPresent
    ? undefined
    : { term: fold(text.slice(start, end)), start, end, isPrefix, found: "none", terms: [] };
}

export function isStop({ languages }: Scope, term: string): boolean {
  return languages.some((language) => isStopWord(term, language));
}
