import { messageOf } from "../base/errors.ts";
import { counted, someOf } from "../base/wording.ts";
import type { ReleaseRef, Root } from "../format/root.ts";
import { STATUS_ROUTE } from "../format/routes.ts";
import { isBound } from "../hosting/features.ts";
import { awaitRelease, warmPages } from "../hosting/warm.ts";
import type { Affected } from "../release/affected.ts";
import { DOCTOR_ADVICE } from "./failure.ts";
import { purgeFrontCache } from "./front-cache.ts";
import { originOf, type Session, urlOf } from "./session.ts";

export interface Refreshed {
  purged: { urls: number; tags: number };
  warmed: number;
}

export const NOT_REFRESHED: Refreshed = { purged: { urls: 0, tags: 0 }, warmed: 0 };

/** Purges, waits and warms. But for the front cache, the site is right without it, so a failure is a warning. */
export async function refreshEdge(
  session: Session,
  root: Root,
  live: ReleaseRef,
  affected: Pick<Affected, "purge" | "warm"> & { before: Root | undefined },
): Promise<Refreshed> {
  // A preview's origin keeps the root for two seconds only, and production has not changed.
  const purged =
    session.target.preview === undefined
      ? await purgeCaches(session, root, affected.purge, { before: affected.before })
      : NOT_REFRESHED.purged;
  return { purged, warmed: await warmRelease(session, root, live, affected.warm) };
}

/** `before` is the root that the command found. */
export async function purgeCaches(
  session: Session,
  root: Root,
  items: Affected["purge"],
  { before }: { before: Root | undefined },
): Promise<Refreshed["purged"]> {
  const { urls, tags } = await purgeZone(session, root, items);
  // At a site's first deploy nothing is in the front cache. A new address may not answer yet.
  const front =
    before &&
    purgeFrontCache(session, root).catch((error: unknown) => {
      if (before.address?.origin === root.address?.origin) {
        throw error;
      }
      session.warn(messageOf(error));
      return 0;
    });
  return { urls, tags: tags + ((await front) ?? 0) };
}

async function purgeZone(
  session: Session,
  { address }: Root,
  { paths, tags }: Affected["purge"],
): Promise<Refreshed["purged"]> {
  const { host, reporter } = session;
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
      session.warn(
        `${messageOf(error)} The change is live everywhere within seconds all the same.`,
      );
    }
  });
  return purged;
}

async function warmRelease(
  session: Session,
  root: Root,
  live: ReleaseRef,
  paths: readonly string[],
): Promise<number> {
  const { options, host, reporter, target } = session;
  const origin = originOf(session, root, target);
  const url = urlOf(session, root, target);
  // Browsers know that a name under .localhost is this machine, but not every resolver does.
  if (!host.isServing || !origin || !url || new URL(origin).hostname.endsWith(".localhost")) {
    return 0;
  }
  if (!options.warm) {
    // The hub hears of a release when the Worker is asked for its status.
    const hasHub = options.live ?? isBound(root, "HUB");
    await warmPages(hasHub && target.preview === undefined ? [url + STATUS_ROUTE] : []);
    return 0;
  }
  return reporter.group("Warm the cache", async () => {
    const problem = await awaitRelease(url, live.id);
    if (problem) {
      session.warn(
        `The release is published, but ${url} did not show it, so nothing was warmed: ${problem}. ${DOCTOR_ADVICE}`,
      );
      return 0;
    }
    const { warmed, failed } = await warmPages(paths.map((path) => origin + path));
    reporter.info(
      `The release answers. Warmed ${warmed} of ${counted(paths.length, "changed page")}.`,
    );
    if (failed.length > 0) {
      session.warn(
        `Could not warm ${someOf(failed, 3)}. A page is cached when its first reader asks for it.`,
      );
    }
    return warmed;
  });
}
