import { recordVisit } from "./admin/monitoring/analytics.ts";
import { answerFor } from "./http/failure.ts";
import { route } from "./routing/router.ts";
import { limitSharing } from "./routing/sharing.ts";
import { previewOf } from "./storage/view.ts";
import { type Context, type Env, Visit } from "./visit.ts";
import { warmUp } from "./warm-up/warm-up.ts";

export { Hub } from "./features/live/hub.ts";

async function handle(request: Request, env: Env, context: Context): Promise<Response> {
  const started = Date.now();
  const visit = new Visit(request, env, context);
  const response = await route(visit).catch(answerFor);
  const freshness = visit.isMiss ? "miss" : "hit";
  response.headers.set("x-edge-cache", visit.cacheability.hasStaleCopy ? "stale" : freshness);
  if (visit.setCookie !== undefined) {
    response.headers.append("set-cookie", visit.setCookie);
  }
  limitSharing(visit, response);
  // Set last, so that a preview's own `_headers` cannot undo it.
  if (previewOf(visit) !== undefined || visit.isPrivate) {
    response.headers.set("x-robots-tag", "noindex");
  }
  recordVisit(visit, response, Date.now() - started);
  visit.finish();
  return response;
}

await warmUp(handle);

export default { fetch: handle } satisfies ExportedHandler<Env>;
