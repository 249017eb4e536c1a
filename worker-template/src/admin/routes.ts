import {
  FAILED_DEPLOY_ROUTE,
  FRONT_PURGE_ROUTE,
  INVALIDATE_ROUTE,
} from "../../../src/format/marker.ts";
import { Refusal } from "../http/responses.ts";
import { invalidate, purgeFrontCache } from "../invalidation/route.ts";
import { countFailedDeploy, metrics } from "../monitoring/metrics.ts";
import { changeContent, listContent } from "../provisional/content-route.ts";
import { webhook } from "../provisional/webhook.ts";
import type { Visit } from "../visit.ts";
import { requireAdmin } from "./guard.ts";

type Handler = (visit: Visit) => Promise<Response>;

const ROUTES = new Map<string, Record<string, Handler>>([
  [INVALIDATE_ROUTE, { POST: invalidate }],
  [FRONT_PURGE_ROUTE, { POST: purgeFrontCache }],
  [FAILED_DEPLOY_ROUTE, { POST: countFailedDeploy }],
  ["_edge/content", { GET: listContent, PUT: changeContent, DELETE: changeContent }],
  ["_edge/metrics", { GET: metrics }],
]);

/** Gives nothing for any other route. The secret is checked before all else, the root included. */
export function routeGuarded(visit: Visit): Promise<Response> | undefined {
  const { pathname } = visit.url;
  const name = pathname.slice(pathname.lastIndexOf("/_edge/") + 1);
  const handlers = ROUTES.get(name);
  return name === "_edge/github" ? webhook(visit) : handlers && answer(visit, handlers);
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
