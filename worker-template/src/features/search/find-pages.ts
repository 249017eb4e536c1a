import { namesLanguage } from "../../../../src/shared/languages.ts";
import type { Suggestion } from "../../../../src/shared/search/suggestions.ts";
import type { StoredRelease } from "../../storage/release.ts";
import type { Visit } from "../../visit.ts";
import { cachedAnswer } from "./answer-cache.ts";
import { findAcross } from "./merging.ts";
import { parseRequest } from "./query/request.ts";
import { ShardReader } from "./shards/shard-reader.ts";

const FOUND = 8;

/** The best pages for some words, in the language of the first folder of `path` if it names one. */
export async function findPages(
  visit: Visit,
  release: StoredRelease,
  { mount, path, query }: { mount: string; path: string; query: string },
): Promise<Suggestion[]> {
  const { search, settings } = await release.release();
  if (!search || query === "") {
    return [];
  }
  const readers = search.shards.map((shard) => new ShardReader(visit, shard));
  const [top = ""] = path.split("/");
  const prefer = search.shards
    .flatMap(({ languages }) => languages)
    .some((language) => namesLanguage(top, language))
    ? top
    : "";
  const request = parseRequest(new URLSearchParams({ q: query, limit: String(FOUND), prefer }));
  const question = {
    releases: [
      `suggestions ${release.ref.blob.hash}${mount}${release.provisional?.listStamp ?? ""}`,
    ],
    request,
    isWarm: readers.every((reader) => reader.hasTable()),
  };
  const { results } = await cachedAnswer(visit, question, () =>
    findAcross(
      [{ readers, mount, synonyms: settings.synonyms ?? [], language: search.language }],
      request,
    ),
  );
  return results.map(({ url, title }) => ({ url: url.replace(/#.*/s, ""), title }));
}
