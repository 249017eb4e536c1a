import { messageOf } from "../../base/errors.ts";
import { counted } from "../../base/wording.ts";
import { hasFrontCache } from "../../hosts/worker-env.ts";
import type { Root } from "../../shared/format/root.ts";
import type { Connection } from "../context/connection.ts";
import type { Affected } from "./affected.ts";
import { purgeFrontCache } from "./front-cache.ts";

export interface Purged {
  urls: number;
  tags: number;
}

export const NOTHING_PURGED: Purged = { urls: 0, tags: 0 };

/** Purges the zone's cache and the front cache, after the root has changed from `before` to `after`. */
export async function purgeCaches(
  connection: Connection,
  { before, after }: { before: Root | undefined; after: Root },
  items: Affected["purge"],
  adminToken: string | undefined,
): Promise<Purged> {
  const purged = await purgeZone(connection, after, items);
  // At a site's first deploy nothing is in the front cache.
  if (!before || !hasFrontCache(after)) {
    return purged;
  }
  try {
    await purgeFrontCache(connection, after, adminToken);
    return { ...purged, tags: purged.tags + 1 };
  } catch (error) {
    // A new address may not answer yet, and has nothing cached.
    if (before.address?.origin === after.address?.origin) {
      throw error;
    }
    connection.reporter.warn(messageOf(error));
    return purged;
  }
}

/** The site is served correctly without this purge, so a failure is a warning. */
async function purgeZone(
  { host, reporter }: Connection,
  { address }: Root,
  { paths, tags }: Affected["purge"],
): Promise<Purged> {
  const purged = { urls: 0, tags: 0 };
  if (!address?.zone || !host.purge) {
    return purged;
  }
  const { zone, origin } = address;
  await reporter.group("Purge the cache", async () => {
    try {
      await host.purge?.(zone, "tags", tags);
      purged.tags = tags.length;
      await host.purge?.(
        zone,
        "files",
        paths.map((path) => origin + path),
      );
      purged.urls = paths.length;
      reporter.info(`Purged ${counted(purged.urls, "URL")} and ${counted(purged.tags, "tag")}.`);
    } catch (error) {
      reporter.warn(
        `${messageOf(error)}\nThe change is live everywhere within seconds all the same.`,
      );
    }
  });
  return purged;
}
