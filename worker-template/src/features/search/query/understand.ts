import { isLarge } from "../../../../../src/shared/format/search/shard.ts";
import { distanceOf } from "../ranking/languages.ts";
import { Weight } from "../ranking/weights.ts";
import { readAhead } from "../shards/read-ahead.ts";
import { openScope, type Scope } from "../shards/scope.ts";
import type { ShardReader } from "../shards/shard-reader.ts";
import { type Alternative, synonymsFor } from "./alternatives.ts";
import { parseQuery, type Query } from "./parse.ts";
import { termsIn } from "./plan.ts";
import type { SearchRequest } from "./request.ts";
import { SHORT_QUERY } from "./selection.ts";
import { respellingsOf } from "./respellings.ts";
import { findJoins } from "./spacing.ts";
import { correctQuery } from "./spelling.ts";
import { relatedTo } from "./thesaurus.ts";

/** How much a page counts toward a correction, by the distance of its language from the reader's. */
const LANGUAGE_WEIGHTS = [1, 1, 0.5, 0.02];

export interface Understood {
  scope: Scope;
  query: Query;
  alternatives: Alternative[];
  corrected?: string;
}

/** What the reader most likely meant, and the other ways in which the site may put it. */
export async function understand(
  index: { readers: ShardReader[]; synonyms: string[][]; language?: string },
  request: SearchRequest,
): Promise<Understood> {
  const { readers, synonyms, language } = index;
  const text = request.query.normalize("NFC");
  const typed = parseQuery(text);
  const given = synonymsFor(typed, synonyms, Weight.synonym);
  const isSmall = readers.every(({ shard }) => !isLarge(shard));
  const terms = termsIn(typed, [...given, ...(isSmall ? relatedTo(typed) : [])]);
  const [, scope] = await Promise.all([
    readAhead(readers, { terms, isQuestion: typed.words.length > SHORT_QUERY }),
    openScope(readers, request.filters, language),
  ]);

  const joins = await findJoins(scope, typed);
  const corrected = await correctQuery({
    scope,
    text,
    query: typed,
    known: new Set(given.flatMap(({ words }) => words)),
    joins,
    weightOf: (own) => LANGUAGE_WEIGHTS[distanceOf(own, request.prefer, language)] ?? 1,
  });
  const query = corrected === undefined ? typed : parseQuery(corrected);
  const spacings = await respellingsOf(
    scope,
    query,
    query === typed ? joins : await findJoins(scope, query),
  );
  const alternatives = [
    ...synonymsFor(query, synonyms, Weight.synonym),
    ...spacings,
    ...(isSmall ? relatedTo(query) : []),
  ];
  return { scope, query, alternatives, corrected };
}
