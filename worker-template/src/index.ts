import { FormatError } from "../../src/format/stored.ts";
import { plainText, Refusal } from "./http/responses.ts";
import { limitSharing } from "./invalidation/front-cache.ts";
import { route } from "./router.ts";
import { previewOf } from "./site/view.ts";
import { type Env, Visit } from "./visit.ts";

export default {
  async fetch(request, env, context): Promise<Response> {
    const visit = new Visit(request, env, context);
    const response = await route(visit).catch(answerFor);
    const freshness = visit.isMiss ? "miss" : "hit";
    response.headers.set("x-edge-cache", visit.isStale ? "stale" : freshness);
    if (visit.setCookie !== undefined) {
      response.headers.append("set-cookie", visit.setCookie);
    }
    limitSharing(visit, response);
    // Set last, so that a preview's own `_headers` cannot undo it.
    if (previewOf(visit) !== undefined) {
      response.headers.set("x-robots-tag", "noindex");
    }
    visit.finish();
    return response;
  },
} satisfies ExportedHandler<Env>;

function answerFor(error: unknown): Response {
  if (error instanceof Refusal) {
    return error.response;
  }
  console.error(error);
  const reason =
    error instanceof FormatError
      ? error.message
      : "The site's storage is not answering. Try again in a moment.";
  return plainText(503, reason, { "retry-after": "5" });
}
