import { BaseCache } from "cloudflare/resources/cache/cache";
import { BaseZones } from "cloudflare/resources/zones/zones";
import * as v from "valibot";
import { batches } from "../../base/batches.ts";
import { Failure } from "../../base/errors.ts";
import type { Account } from "./account.ts";
import type { CloudflareApi } from "./api.ts";
import { adviceOnPermission } from "./token-link.ts";

const ITEMS_PER_PURGE = 100;
/** The site is served correctly without the purge, so it is not worth waiting out a rate limit of minutes. */
const PURGE_RETRIES = { attempts: 3, maxWaitMs: 15_000 };

const zoneSchema = v.object({ id: v.string(), name: v.string(), status: v.optional(v.string()) });

/** The zone that holds a host: the longest suffix of the host's name that is a zone. */
export async function zoneOf(
  { api, id }: Account,
  host: string,
): Promise<v.InferOutput<typeof zoneSchema>> {
  const labels = host.split(".");
  for (let start = 0; start < labels.length - 1; start++) {
    const name = labels.slice(start).join(".");
    const zones = await api.call({
      send: (client) => new BaseZones(client).list({ name, account: { id } }),
      result: v.array(zoneSchema),
      doing: `look up the zone of ${host}`,
      permission: "zones",
    });
    const zone = zones.find((candidate) => candidate.name === name);
    if (zone) {
      return zone;
    }
  }
  throw new Failure(
    `The token sees no zone that holds ${host}. The domain must be in this Cloudflare account, and among the token's zones. ` +
      adviceOnPermission(["zones"], await api.needs()),
  );
}

export async function purge(
  api: CloudflareApi,
  zone: string,
  kind: "files" | "tags",
  items: readonly string[],
): Promise<void> {
  for (const batch of batches(items, ITEMS_PER_PURGE)) {
    await api.call({
      send: (client) => new BaseCache(client).purge({ zone_id: zone, [kind]: batch }),
      result: v.unknown(),
      doing: "purge the cache",
      permission: "purge",
      retries: PURGE_RETRIES,
    });
  }
}
