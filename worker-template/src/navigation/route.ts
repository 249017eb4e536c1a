import { NAVIGATION_INPUT } from "../../../src/format/navigation.ts";
import { inMemory, send } from "../http/send.ts";
import { contentOf } from "../storage/blobs.ts";
import type { LiveRelease } from "../storage/release.ts";
import type { Visit } from "../visit.ts";

/** The stored tree, as it is. */
export async function navigationJson(visit: Visit, live: LiveRelease): Promise<Response> {
  const blob = (await live.release()).catalog?.inputs[NAVIGATION_INPUT];
  const headers = new Headers({
    "content-type": "application/json; charset=utf-8",
    "cache-control": "public, max-age=0, must-revalidate",
    "x-content-type-options": "nosniff",
    vary: "Accept-Encoding",
    ...(blob && { etag: `"${blob.hash}"` }),
  });
  const content = blob ? contentOf(visit, blob) : inMemory(new TextEncoder().encode("[]"));
  return send(visit.request, { status: 200, headers, content });
}
