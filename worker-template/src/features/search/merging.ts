import { compareText } from "../../../../src/shared/text.ts";
import type { Found } from "./answer-cache.ts";
import { type Index, runQuery } from "./engine.ts";
import type { SearchRequest } from "./query/request.ts";
import { withFallingScores } from "./ranking/order.ts";
import { UnreadableShard } from "./shards/shard-reader.ts";

/** Searches one index or several as one. A shard that cannot be read is left out, and the query run again. */
export async function findAcross(
  indexes: readonly Index[],
  request: SearchRequest,
): Promise<Found> {
  const shardsIn = (some: readonly Index[]): number =>
    some.reduce((total, { readers }) => total + readers.length, 0);
  let readable = indexes;
  for (;;) {
    try {
      const findings = await merge(readable, request);
      return {
        shardsQueried: shardsIn(readable),
        partial: shardsIn(readable) < shardsIn(indexes) || undefined,
        ...findings,
      };
    } catch (error) {
      const failed = error instanceof UnreadableShard ? error.shard.blob.hash : undefined;
      const rest = readable.map((index) => ({
        ...index,
        readers: index.readers.filter(({ shard }) => shard.blob.hash !== failed),
      }));
      if (shardsIn(rest) === shardsIn(readable)) {
        throw error;
      }
      console.error(error);
      readable = rest;
    }
  }
}

async function merge(
  indexes: readonly Index[],
  request: SearchRequest,
): Promise<Omit<Found, "shardsQueried">> {
  const end = request.page * request.limit;
  const all = await Promise.all(indexes.map((index) => runQuery(index, request, end)));
  // A word that one version has is not misspelt, although another lacks it.
  const asTyped = all.filter(({ corrected, hits }) => corrected === undefined && hits.length > 0);
  const kept = asTyped.length > 0 ? asTyped : all;

  const counts = new Map<string, number>();
  for (const [type, count] of kept.flatMap((findings) => [...findings.counts])) {
    counts.set(type, (counts.get(type) ?? 0) + count);
  }
  // The sort is stable, so among equals the newer version comes first.
  const hits = kept
    .flatMap((findings) => findings.hits)
    .sort((a, b) => a.tier - b.tier || b.score - a.score);
  const notFound = (kept[0]?.notFound ?? []).filter((word) =>
    kept.every((findings) => findings.notFound.includes(word)),
  );
  const shown = withFallingScores(hits).slice(end - request.limit, end);
  return {
    corrected: kept.find(({ corrected }) => corrected !== undefined)?.corrected,
    notFound: notFound.length > 0 ? notFound : undefined,
    loose: (hits.length > 0 && kept.every(({ isLoose }) => isLoose)) || undefined,
    total: [...counts.values()].reduce((total, count) => total + count, 0),
    estimated: kept.some(({ isEstimate }) => isEstimate) || undefined,
    counts: Object.fromEntries(
      [...counts].sort(([a, first], [b, second]) => second - first || compareText(a, b)),
    ),
    results: await Promise.all(shown.map((hit) => hit.result(hit.score))),
  };
}
