import type { Fit } from "../../../../src/shared/format/analytics.ts";
import type { Popularity } from "../../../../src/shared/format/popularity.ts";
import type { SearchAnswer } from "../../../../src/shared/search/search-answer.ts";
import { json, jsonError } from "../../http/responses.ts";
import { readParsed } from "../../storage/parsed.ts";
import type { LiveRelease } from "../../storage/release.ts";
import type { View } from "../../storage/view.ts";
import type { Visit } from "../../visit.ts";
import { cachedAnswer } from "./answer-cache.ts";
import type { Index } from "./engine.ts";
import { findAcross } from "./merging.ts";
import { BadRequest, parseRequest, type SearchRequest } from "./query/request.ts";
import { mayMatch } from "./shards/scope.ts";
import { ShardReader } from "./shards/shard-reader.ts";

export async function search(visit: Visit, view: View, live: LiveRelease): Promise<Response> {
  try {
    const answer = await answerQuery(visit, view, live, visit.url.searchParams);
    if (!answer) {
      return jsonError(
        404,
        "Search is turned off for this site. Deploy with search on to have it.",
      );
    }
    if (answer.query.trim() !== "") {
      const { searchParams } = visit.url;
      const version = view.version(searchParams.get("version")?.trim() ?? "")?.version;
      visit.search = { results: answer.total, fit: fitOf(answer, searchParams), version };
    }
    return json(200, answer, { "cache-control": answer.partial ? "no-store" : "no-cache" });
  } catch (error) {
    if (error instanceof BadRequest) {
      return jsonError(400, error.message);
    }
    throw error;
  }
}

function fitOf({ total, notFound, loose, partial }: SearchAnswer, asked: URLSearchParams): Fit {
  if (total > 0 && !notFound && !loose) {
    return "good";
  }
  return partial || ["type", "kind", "tag"].some((filter) => asked.get(filter))
    ? "unknown"
    : "poor";
}

/** Gives nothing if search is turned off. */
export async function answerQuery(
  visit: Visit,
  view: View,
  live: LiveRelease,
  parameters: URLSearchParams,
): Promise<SearchAnswer | undefined> {
  const started = Date.now();
  const request = parseRequest(parameters);
  const releases = releasesFor(visit, view, live, parameters.get("version")?.trim());
  const indexes = (
    await Promise.all(releases.map((release) => indexOf(visit, release, request)))
  ).flat();
  if (indexes.length === 0) {
    return undefined;
  }
  const isWarm = indexes.every(({ readers }) => readers.every((reader) => reader.hasTable()));
  const question = {
    releases: releases.map(
      ({ ref, servedAt, provisional }) => ref.blob.hash + servedAt + (provisional?.listStamp ?? ""),
    ),
    request,
    isWarm,
  };
  const found = await cachedAnswer(visit, question, () => findAcross(indexes, request));
  const { query, page, limit } = request;
  return { query, page, limit, responseTime: Date.now() - started, ...found };
}

function releasesFor(
  visit: Visit,
  view: View,
  live: LiveRelease,
  name: string | undefined,
): LiveRelease[] {
  if (!name) {
    return [live];
  }
  const mounts =
    name === "*"
      ? [view.site, ...view.versions.filter(({ hidden }) => !hidden)]
      : [view.version(name)];
  const releases = mounts.flatMap((mount) =>
    mount ? [mount === live.mount ? live : view.open(visit, mount, view.publicPathOf(mount))] : [],
  );
  if (releases.length === 0) {
    throw new BadRequest(
      "version must be *, or a version or alias that _edge/versions.json lists.",
    );
  }
  return releases;
}

async function indexOf(visit: Visit, live: LiveRelease, request: SearchRequest): Promise<Index[]> {
  const { search: index, settings, popularity } = await live.release();
  const shards =
    request.query.trim() === ""
      ? []
      : (index?.shards ?? []).filter((shard) => mayMatch(shard, request.filters));
  const readers = shards.map((shard) => new ShardReader(visit, shard));
  return index
    ? [
        {
          readers,
          mount: live.servedAt,
          version: live.version,
          synonyms: settings.synonyms ?? [],
          language: index.language,
          preferences:
            popularity &&
            readParsed(
              visit,
              "popularity",
              popularity,
              (json) => JSON.parse(json) as Popularity,
            ).catch(() => undefined),
        },
      ]
    : [];
}
