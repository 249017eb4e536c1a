import type { Popularity } from "../../../../src/shared/format/popularity.ts";
import { KINDS } from "../../../../src/shared/format/search/text.ts";
import type { SearchResult } from "../../../../src/shared/search/search-answer.ts";
import { type Plan, planQuery } from "./query/plan.ts";
import type { SearchRequest } from "./query/request.ts";
import { SHORT_QUERY } from "./query/selection.ts";
import { understand } from "./query/understand.ts";
import { type KeywordTables, liftSimilar } from "./ranking/feedback.ts";
import { distanceOf, DISTANCES } from "./ranking/languages.ts";
import { findMatches, type Wanted } from "./ranking/matching.ts";
import { findNamed, type Named, withNamedFirst } from "./ranking/named.ts";
import { compareMatches } from "./ranking/order.ts";
import { liftPopular } from "./ranking/popular.ts";
import { weighCloseness } from "./ranking/sections.ts";
import { highlighterFor, resultFor } from "./results/result.ts";
import { isVast, type Scope } from "./shards/scope.ts";
import type { ShardReader } from "./shards/shard-reader.ts";

/** How many pages are ranked again by the positions of their words. It is fixed, so that paging is stable. */
const RERANKED = 30;

export interface Index {
  readers: ShardReader[];
  mount: string;
  version?: string;
  synonyms: string[][];
  /** The site's main language. */
  language?: string;
  /** Absent without `popularity`, and if it cannot be read. */
  preferences?: Promise<Popularity | undefined>;
}

export interface Hit {
  tier: number;
  score: number;
  /** Reads its text, so it is called only for what is shown. */
  result(score: number): Promise<SearchResult>;
}

export interface Findings {
  corrected?: string;
  notFound: string[];
  counts: Map<string, number>;
  isEstimate: boolean;
  /** No page has the query's words together. */
  isLoose: boolean;
  /** The best first. */
  hits: Hit[];
}

/**
 * Two or three rounds of reads, each in parallel: the tables of documents, the dictionary blocks
 * and the likely postings; then any other postings; then the text of the results.
 */
export async function runQuery(
  index: Index,
  request: SearchRequest,
  end: number,
): Promise<Findings> {
  const { filters } = request;
  const { scope, plan, corrected, keywords, named } = await prepare(index, request);
  const kinds = KINDS.reduce(
    (mask, kind, bit) => (filters.kinds.includes(kind) ? mask | (1 << bit) : mask),
    0,
  );
  const count = Math.max(end, RERANKED);
  const wanted: Wanted = {
    tags: filters.tags,
    kinds,
    count,
    distanceOf: (language) => distanceOf(language, request.prefer, index.language),
  };
  const { leaders, rarity, ...found } = findMatches(scope, plan, wanted);
  const top = withNamedFirst(leaders, named, { scope, plan, wanted });
  const head = top.slice(0, RERANKED);
  const weighing = { plan, rarity, kinds };
  const closeness = weighCloseness(head, weighing);
  for (const match of head) {
    match.score += (closeness.get(match)?.lift ?? 0) * match.factor;
  }
  if (keywords) {
    liftSimilar(head.sort(compareMatches), scope, keywords);
  }
  const preferences = await index.preferences;
  if (preferences) {
    await liftPopular(
      head.sort(compareMatches),
      preferences,
      corrected ?? request.query,
      index.language,
    );
  }
  const ranked = [...head.sort(compareMatches), ...top.slice(RERANKED)];

  const presentation = {
    mount: index.mount,
    version: index.version,
    highlighter: highlighterFor(plan),
  };
  const hits = ranked.slice(0, end).map((match): Hit => ({
    tier: match.tier,
    score: match.score,
    result: (score) =>
      resultFor(
        { ...match, score },
        closeness.get(match) ?? weighCloseness([match], weighing).get(match),
        presentation,
      ),
  }));
  const isLoose = head.every(
    (match) => match.tier >= DISTANCES || closeness.get(match)?.isScattered,
  );
  return { ...found, corrected, isLoose, hits };
}

async function prepare(
  index: Index,
  request: SearchRequest,
): Promise<{
  scope: Scope;
  plan: Plan;
  corrected?: string;
  keywords?: KeywordTables;
  named: Named;
}> {
  const { scope, query, alternatives, corrected } = await understand(index, request);
  const isQuestion = query.words.length > SHORT_QUERY && !isVast(scope);
  const [plan, named, keywords] = await Promise.all([
    planQuery(scope, query, alternatives),
    findNamed(scope, request.query.normalize("NFC")),
    isQuestion
      ? Promise.all(
          scope.shards.map(async (shard) => [shard, await shard.reader.keywords()] as const),
        )
      : undefined,
  ]);
  return { scope, plan, corrected, named, keywords: keywords && new Map(keywords) };
}
