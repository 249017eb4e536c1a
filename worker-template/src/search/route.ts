import type { SearchAnswer } from "../../../src/format/search/answer.ts";
import type { Shard } from "../../../src/format/search/shard.ts";
import { json, jsonError } from "../http/responses.ts";
import type { LiveRelease } from "../storage/release.ts";
import type { Visit } from "../visit.ts";
import { cachedAnswer, type Found } from "./answers.ts";
import { runQuery } from "./engine.ts";
import { BadRequest, parseRequest, type SearchRequest } from "./request.ts";
import { mayMatch } from "./scope.ts";
import { ShardReader, UnreadableShard } from "./shard-reader.ts";

export async function search(visit: Visit, live: LiveRelease): Promise<Response> {
  const started = Date.now();
  let request: SearchRequest;
  try {
    request = parseRequest(visit.url.searchParams);
  } catch (error) {
    if (error instanceof BadRequest) {
      return jsonError(400, error.message);
    }
    throw error;
  }
  const { search: index, settings } = await live.release();
  if (!index) {
    return jsonError(404, "Search is turned off for this site. Deploy with search on to have it.");
  }
  const site = { shards: index.shards, mount: live.ref.path, synonyms: settings.synonyms ?? [] };
  const found = await cachedAnswer(visit, live.ref.id, request, () => find(visit, request, site));
  const { query, page, limit } = request;
  const answer: SearchAnswer = { query, page, limit, responseTime: Date.now() - started, ...found };
  return json(200, answer, { "cache-control": found.partial ? "no-store" : "no-cache" });
}

/** A shard that cannot be read is left out, and the query run again on the rest. */
async function find(
  visit: Visit,
  request: SearchRequest,
  site: { shards: Shard[]; mount: string; synonyms: string[][] },
): Promise<Found> {
  const wanted =
    request.query.trim() === ""
      ? []
      : site.shards.filter((shard) => mayMatch(shard, request.filters));
  let readers = wanted.map((shard) => new ShardReader(visit, shard));
  for (;;) {
    try {
      const findings = await runQuery({ ...site, readers }, request);
      return {
        shardsQueried: readers.length,
        partial: readers.length < wanted.length || undefined,
        ...findings,
      };
    } catch (error) {
      if (!(error instanceof UnreadableShard)) {
        throw error;
      }
      console.error(error);
      const rest = readers.filter(({ shard }) => shard.blob.hash !== error.shard.blob.hash);
      if (rest.length === readers.length) {
        throw error;
      }
      readers = rest;
    }
  }
}
