import type { SearchAnswer } from "../../../src/format/search/answer.ts";
import { stemOf } from "../../../src/format/search/stemming.ts";
import { termsOf } from "../../../src/format/search/tokenizer.ts";
import { json, jsonError } from "../http/responses.ts";
import type { LiveRelease } from "../storage/release.ts";
import type { Visit } from "../visit.ts";
import { cachedAnswer, type Found } from "./answers.ts";
import { type Index, runQuery } from "./engine.ts";
import { BadRequest, parseRequest, type SearchRequest } from "./request.ts";
import { mayMatch } from "./scope.ts";
import { ShardReader, UnreadableShard } from "./shard-reader.ts";

// Compiles the tokenizer's patterns and builds a stemmer while the isolate starts, which does not
// count against a request's CPU time as the first query would.
termsOf("Warm.upWord").forEach((term) => stemOf(term, "en"));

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
  const shards =
    request.query.trim() === ""
      ? []
      : index.shards.filter((shard) => mayMatch(shard, request.filters));
  const readers = shards.map((shard) => new ShardReader(visit, shard));
  const question = {
    release: live.ref.id,
    request,
    isWarm: readers.every((reader) => reader.hasTable()),
  };
  const found = await cachedAnswer(visit, question, () =>
    find({ readers, mount: live.ref.path, synonyms: settings.synonyms ?? [] }, request),
  );
  const { query, page, limit } = request;
  const answer: SearchAnswer = { query, page, limit, responseTime: Date.now() - started, ...found };
  return json(200, answer, { "cache-control": found.partial ? "no-store" : "no-cache" });
}

/** A shard that cannot be read is left out, and the query run again on the rest. */
async function find(index: Index, request: SearchRequest): Promise<Found> {
  let { readers } = index;
  for (;;) {
    try {
      const findings = await runQuery({ ...index, readers }, request);
      return {
        shardsQueried: readers.length,
        partial: readers.length < index.readers.length || undefined,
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
