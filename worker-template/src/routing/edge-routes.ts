// Every route under `_edge/`: the Worker's own, and the features'. Readers' routes are behind the gate.
import { ownValue } from "../../../src/shared/mappings.ts";
import {
  CLIENT_ROUTE,
  CONTENT_ROUTE,
  EDGE,
  FAILED_DEPLOY_ROUTE,
  FRONT_PURGE_ROUTE,
  INVALIDATE_ROUTE,
  METRICS_ROUTE,
  RELOAD_ROUTE,
  SIGN_OUT_SCRIPT_ROUTE,
  STATUS_ROUTE,
  WEBHOOK_ROUTE,
} from "../../../src/shared/routes.ts";
import { changeContent, listContent } from "../admin/content.ts";
import { requireAdmin } from "../admin/require-admin.ts";
import { invalidate, purgeFrontCache } from "../admin/invalidate.ts";
import { countFailedDeploy, metrics } from "../admin/monitoring/metrics.ts";
import { statusJson } from "../admin/status.ts";
import { webhook } from "../admin/webhook.ts";
import type { FeatureRoutes, ReaderRoute } from "../features/feature.ts";
import { FEATURES } from "../features/index.ts";
import { Refusal } from "../http/responses.ts";
import { clientScript, reloadScript, signOutScript } from "../serve/client-scripts.ts";
import { isPreflight } from "../serve/cross-origin.ts";
import type { Visit } from "../visit.ts";

const OWN_ROUTES: FeatureRoutes = {
  [STATUS_ROUTE]: { answer: ({ visit, view, live }) => statusJson(visit, { view, live }) },
  [CLIENT_ROUTE]: {
    answer: ({ visit, view, live }) => clientScript(visit, view, live),
    isSameInAllVersions: true,
  },
  [SIGN_OUT_SCRIPT_ROUTE]: { answer: ({ visit }) => signOutScript(visit) },
  [RELOAD_ROUTE]: { answer: ({ live }) => reloadScript(live) },
};

const READER_ROUTES = Object.fromEntries(
  [OWN_ROUTES, ...FEATURES].flatMap((routes) => Object.entries(routes)),
);

type AdminRoute = Record<string, (visit: Visit) => Promise<Response>>;

/** The routes that take the admin token, by name and then by method. */
const ADMIN_ROUTES: Record<string, AdminRoute> = {
  [INVALIDATE_ROUTE]: { POST: invalidate },
  [FRONT_PURGE_ROUTE]: { POST: purgeFrontCache },
  [FAILED_DEPLOY_ROUTE]: { POST: countFailedDeploy },
  [CONTENT_ROUTE]: { GET: listContent, PUT: changeContent, DELETE: changeContent },
  [METRICS_ROUTE]: { GET: metrics },
};

export function findReaderRoute(name: string): ReaderRoute | undefined {
  const folder = name.slice(0, name.indexOf("/", EDGE.length) + 1);
  return ownValue(READER_ROUTES, name) ?? ownValue(READER_ROUTES, folder);
}

function routeNameOf({ url: { pathname } }: Visit): string {
  return pathname.slice(pathname.lastIndexOf(`/${EDGE}`) + 1);
}

export function isMethodTaken(visit: Visit): boolean {
  const { request } = visit;
  return (
    request.method === "GET" ||
    request.method === "HEAD" ||
    isPreflight(request) ||
    findReaderRoute(routeNameOf(visit))?.takesAnyMethod === true
  );
}

/** Answers the routes that take the admin token or GitHub's signature. Gives nothing for any other. */
export function answerGuardedRoute(visit: Visit): Promise<Response> | undefined {
  const name = routeNameOf(visit);
  if (name === WEBHOOK_ROUTE) {
    return webhook(visit);
  }
  const route = ownValue(ADMIN_ROUTES, name);
  return route && answerAdmin(visit, route);
}

async function answerAdmin(visit: Visit, route: AdminRoute): Promise<Response> {
  await requireAdmin(visit);
  const handler = ownValue(route, visit.request.method);
  if (!handler) {
    const allow = Object.keys(route).join(", ");
    throw new Refusal(405, `This route takes ${allow}.`, { allow });
  }
  return handler(visit);
}
