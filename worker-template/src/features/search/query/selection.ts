// Which of a query's words count, and how much.
import { isOperator } from "../../../../../src/shared/format/search/operators.ts";
import { stemOf } from "../../../../../src/shared/format/search/stemming.ts";
import { isStopWord } from "../../../../../src/shared/format/search/stop-words.ts";
import { findForms } from "../shards/dictionary.ts";
import { isVast, type Scope } from "../shards/scope.ts";
import { countDocuments } from "./candidates.ts";
import type { Query, QueryWord } from "./parse.ts";

/** Up to this many words, pages that have them all come first, and stop words count a little. */
export const SHORT_QUERY = 5;
/** These bound what a long question or a pasted log costs. The words also fit a bit mask. */
const MAX_WORDS = 30;
const MAX_PARTS = 40;
/** The most parts of a query that are looked up in a very large index, where each takes a read of its own. */
const MAX_VAST_PARTS = 7;
/** Verbs that open a query, as in "add a page". The page that answers it may use any other verb. */
const FILLER_VERBS = new Set(
  "add adding change changing create creating get getting insert make making put set setting show use using want need write writing enable".split(
    " ",
  ),
);

export interface SelectedWord extends QueryWord {
  /** The languages in which it is a stop word. */
  stopIn: Set<string>;
  /**
   * It is a stop word in every language. Only its entries are read, so it does not affect proximity or the choice of
   * section.
   */
  isFiller: boolean;
  /** A verb such as "add", before the subject, or an operator amid words. A page need not have it. */
  isOptional: boolean;
  /** How often the query has it, in any form. */
  repeats: number;
  /** Where it stands among the query's words. */
  places: number[];
}

function textOf(word: QueryWord): string {
  return word.wholes[0] ?? word.parts.map(({ term }) => term).join(" ");
}

/** Counts repeats as one word. From a long query it drops the stop words, and then the words that say least. */
export async function selectWords(scope: Scope, { words }: Query): Promise<SelectedWord[]> {
  const stopIn = (word: QueryWord): string[] =>
    word.isQuoted ? [] : scope.languages.filter((language) => isStopWord(textOf(word), language));
  const isFiller = (word: QueryWord): boolean => stopIn(word).length === scope.languages.length;
  const content = words.filter((word) => !isFiller(word));
  const [language = ""] = scope.languages.length === 1 ? scope.languages : [];

  const byStem = new Map<string, SelectedWord>();
  for (const [place, word] of words.entries()) {
    const filler = content.length > 0 && isFiller(word);
    if (filler && (words.length > SHORT_QUERY || isVast(scope))) {
      continue;
    }
    const key =
      word.isQuoted || word.isPrefix || filler ? textOf(word) : stemOf(textOf(word), language).text;
    const before =
      byStem.get(key) ?? [...byStem.values()].find((other) => textOf(other) === textOf(word));
    if (before) {
      before.repeats++;
      before.places.push(place);
    } else {
      const isVerb = word === content[0] && !word.isQuoted && FILLER_VERBS.has(textOf(word));
      const isOptional = isOperator(word.text) ? content.length > 2 : isVerb && content.length > 1;
      byStem.set(key, {
        ...word,
        stopIn: new Set(stopIn(word)),
        isFiller: filler,
        isOptional,
        repeats: 1,
        places: [place],
      });
    }
  }
  const distinct = [...byStem.values()];
  return fits(scope, distinct) ? distinct : mostTelling(scope, distinct);
}

function fits(scope: Scope, words: readonly SelectedWord[]): boolean {
  const parts = words.flatMap((word) => word.parts).length;
  const most = isVast(scope) && words.length > SHORT_QUERY ? MAX_VAST_PARTS : MAX_PARTS;
  return words.length <= MAX_WORDS && parts <= most;
}

/** Picks the most informative words, by repeats and rarity. A word that no page has counts for nothing. */
async function mostTelling(scope: Scope, words: readonly SelectedWord[]): Promise<SelectedWord[]> {
  const terms = await Promise.all(
    words.map((word) => findForms(scope, word.wholes[0] ?? word.parts[0]?.term ?? "")),
  );
  const counts = await countDocuments(scope, terms);
  const worth = new Map(
    words.map((word, index) => {
      const documents = counts[index] ?? 0;
      const rarity = documents === 0 ? 0 : Math.log(1 + scope.count / documents);
      return [word, word.isQuoted ? Infinity : rarity * word.repeats];
    }),
  );
  const kept: SelectedWord[] = [];
  for (const word of words.toSorted((a, b) => (worth.get(b) ?? 0) - (worth.get(a) ?? 0) || 0)) {
    if (fits(scope, [...kept, word])) {
      kept.push(word);
    }
  }
  return words.filter((word) => kept.includes(word));
}
