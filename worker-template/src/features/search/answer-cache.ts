import type { SearchAnswer } from "../../../../src/shared/search/search-answer.ts";
import { sha256 } from "../../http/digest.ts";
import { MEGABYTE, Memory } from "../../storage/memory.ts";
import { readShared, writeShared } from "../../storage/shared-cache.ts";
import type { Visit } from "../../visit.ts";
import type { SearchRequest } from "./query/request.ts";

/** An answer, less what is only about this request. */
export type Found = Omit<SearchAnswer, "query" | "page" | "limit" | "responseTime">;

const answers = new Memory<Uint8Array>(2 * MEGABYTE, (bytes) => bytes.length);

/**
 * Caches an answer for as long as its release is live, unless it is partial. An isolate that `isWarm` skips the shared
 * caches, since it computes an answer about as quickly as it could fetch one.
 */
export async function cachedAnswer(
  visit: Visit,
  { releases, request, isWarm }: { releases: string[]; request: SearchRequest; isWarm: boolean },
  find: () => Promise<Found>,
): Promise<Found> {
  const name = `answer/${await sha256(new TextEncoder().encode(JSON.stringify([releases, request])))}`;
  const known = answers.get(name) ?? (isWarm ? undefined : await readShared(visit, name, true));
  if (known) {
    answers.set(name, known);
    return JSON.parse(new TextDecoder().decode(known)) as Found;
  }
  const found = await find();
  if (!found.partial) {
    const bytes = new TextEncoder().encode(JSON.stringify(found));
    answers.set(name, bytes);
    // Answers are not written to KV: its daily writes are few, and typing one query makes several answers.
    writeShared(visit, name, bytes, !isWarm);
  }
  return found;
}
