import { FormatError } from "../../src/format/stored.ts";
import { plainText } from "./http/responses.ts";
import { route } from "./router.ts";
import { previewOf } from "./site/view.ts";
import { type Env, Visit } from "./visit.ts";

export default {
  async fetch(request, env, context): Promise<Response> {
    const visit = new Visit(request, env, context);
    const response = await route(visit).catch(unavailable);
    const freshness = visit.reads > 0 ? "miss" : "hit";
    response.headers.set("x-edge-cache", visit.isStale ? "stale" : freshness);
    // Set last, so that a preview's own `_headers` cannot undo it.
    if (previewOf(visit) !== undefined) {
      response.headers.set("x-robots-tag", "noindex");
    }
    visit.finish();
    return response;
  },
} satisfies ExportedHandler<Env>;

function unavailable(error: unknown): Response {
  console.error(error);
  const reason =
    error instanceof FormatError
      ? error.message
      : "The site's storage is not answering. Try again in a moment.";
  return plainText(503, reason, { "retry-after": "5" });
}
