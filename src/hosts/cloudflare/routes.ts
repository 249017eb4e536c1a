import { BaseRoutes } from "cloudflare/resources/workers/routes";
import * as v from "valibot";
import type { Account } from "./account.ts";
import { type AddressPlan, type Attachment, refuseTaken } from "./attachment.ts";
import { routeHost } from "./route-host.ts";
import { zoneOf } from "./zones.ts";

const routeSchema = v.object({
  id: v.string(),
  pattern: v.string(),
  script: v.nullish(v.string()),
});

export type Route = v.InferOutput<typeof routeSchema>;

export function listRoutes({ api }: Account, zone: string): Promise<Route[]> {
  return api.call({
    send: (client) => new BaseRoutes(client).list({ zone_id: zone }),
    result: v.array(routeSchema),
    doing: "list the zone's routes",
    permission: "routes",
  });
}

/** With an `id`, it replaces that route. */
export async function saveRoute(
  account: Account,
  zone: string,
  { id, pattern, script }: { id?: string; pattern: string; script: string },
): Promise<void> {
  const route = { zone_id: zone, pattern, script };
  try {
    await account.api.call({
      send: (client) =>
        id === undefined
          ? new BaseRoutes(client).create(route)
          : new BaseRoutes(client).update(id, route),
      result: v.unknown(),
      doing: `add the route ${pattern}`,
      permission: "routes",
    });
  } catch (error) {
    // A retry after a lost reply, or another run, may have added it first.
    const routes = await listRoutes(account, zone);
    if (!routes.some((other) => other.pattern === pattern && other.script === script)) {
      throw error;
    }
  }
}

/**
 * `example.com/docs` for the route `example.com/docs/*`, which does not match that URL. Undefined for a route that
 * covers a whole host.
 */
export function withoutSlash(route: string): string | undefined {
  return /\/.+\/\*$/.test(route) ? route.slice(0, -"/*".length) : undefined;
}

export async function planRoute(
  route: string,
  origin: string,
  attachment: Attachment,
): Promise<AddressPlan> {
  const { account, worker } = attachment;
  const { id: zone } = await zoneOf(account, routeHost(route));
  const routes = await listRoutes(account, zone);
  const missing = [route, withoutSlash(route)]
    .filter((pattern) => pattern !== undefined)
    .map((pattern) => ({ pattern, present: routes.find((other) => other.pattern === pattern) }))
    .filter(({ present }) => present?.script !== worker);
  for (const { pattern, present } of missing.filter((wanted) => wanted.present)) {
    refuseTaken(`The route ${pattern}`, present?.script, attachment);
  }

  const attach = async (): Promise<void> => {
    for (const { pattern, present } of missing) {
      await saveRoute(account, zone, { id: present?.id, pattern, script: worker });
    }
  };
  return { address: { origin, route, zone }, attach: missing.length > 0 ? attach : undefined };
}
