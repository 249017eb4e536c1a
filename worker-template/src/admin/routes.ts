import {
  CONTENT_ROUTE,
  EDGE,
  FAILED_DEPLOY_ROUTE,
  FRONT_PURGE_ROUTE,
  INVALIDATE_ROUTE,
  METRICS_ROUTE,
  WEBHOOK_ROUTE,
} from "../../../src/format/routes.ts";
import { Refusal } from "../http/responses.ts";
import { countFailedDeploy, metrics } from "../monitoring/metrics.ts";
import type { Visit } from "../visit.ts";
import { changeContent, listContent } from "./content.ts";
import { requireAdmin } from "./guard.ts";
import { invalidate, purgeFrontCache } from "./invalidate.ts";
import { webhook } from "./webhook.ts";

type Handler = (visit: Visit) => Promise<Response>;

const ROUTES = new Map<string, Record<string, Handler>>([
  [INVALIDATE_ROUTE, { POST: invalidate }],
  [FRONT_PURGE_ROUTE, { POST: purgeFrontCache }],
  [FAILED_DEPLOY_ROUTE, { POST: countFailedDeploy }],
  [CONTENT_ROUTE, { GET: listContent, PUT: changeContent, DELETE: changeContent }],
  [METRICS_ROUTE, { GET: metrics }],
]);

/** Gives nothing for any other route. The secret is checked before all else, the root included. */
export function routeGuarded(visit: Visit): Promise<Response> | undefined {
  const { pathname } = visit.url;
  const name = pathname.slice(pathname.lastIndexOf(`/${EDGE}`) + 1);
  const handlers = ROUTES.get(name);
  return name === WEBHOOK_ROUTE ? webhook(visit) : handlers && answer(visit, handlers);
}

async function answer(visit: Visit, handlers: Record<string, Handler>): Promise<Response> {
  await requireAdmin(visit);
  const handler = handlers[visit.request.method];
  if (!handler) {
    const allow = Object.keys(handlers).join(", ");
    throw new Refusal(405, `This route takes ${allow}.`, { allow });
  }
  return handler(visit);
}
