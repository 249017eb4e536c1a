import { stemOf } from "../../../../../src/shared/format/search/stemming.ts";
import { termsOf } from "../../../../../src/shared/format/search/tokenizer.ts";
import type { DocumentSet } from "../shards/document-set.ts";
import type { OpenShard } from "../shards/scope.ts";
import type { Query } from "./parse.ts";

/** Other terms that count for some of a query's words. */
export interface Alternative {
  terms: string[];
  /** The indexes of the words that it stands for. */
  words: number[];
  /** A factor on its score. */
  weight: number;
  /** If it is the same words with other spaces: the whole query, written so. */
  respelt?: string;
  /** The only pages on which it counts. */
  within?: Map<OpenShard, DocumentSet>;
}

/** The other members of each group of synonyms that has a member in the query. */
export function synonymsFor(
  { words }: Query,
  groups: readonly string[][],
  weight: number,
): Alternative[] {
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
          .map((terms) => ({ terms, words: covered, weight }));
      }
    }
    return [];
  });
}
