import { Failure, messageOf, UsageError } from "../base/errors.ts";
import { FRONT_CACHE_SECONDS } from "../format/marker.ts";
import type { Root } from "../format/root.ts";
import { FRONT_PURGE_ROUTE } from "../format/routes.ts";
import { hasFrontCache } from "../hosting/features.ts";
import { callWorker } from "../hosting/site-request.ts";
import { edgeUrlOf, type Session } from "./session.ts";

const NO_TOKEN =
  "The front cache is purged through the Worker, which takes a token. Set admin-token (ADMIN_TOKEN).";

/** Before a deploy changes anything. A rollback is never held up by this. */
export function requireFrontPurge({ options, target }: Session, root: Root | undefined): void {
  const isOn = options.frontCache ?? hasFrontCache(root ?? {});
  if (isOn && options.adminToken === undefined && target.preview === undefined && !options.local) {
    throw new UsageError(`${NO_TOKEN} Or set front-cache to false.`);
  }
}

/** Its hits skip the Worker, so unlike any other purge this one matters, and its failure is an error. */
export async function purgeFrontCache(session: Session, root: Root): Promise<number> {
  if (!hasFrontCache(root)) {
    return 0;
  }
  const [token, site] = [session.options.adminToken, edgeUrlOf(session, root)];
  try {
    if (token === undefined || site === undefined) {
      throw new Failure(
        token === undefined ? NO_TOKEN : "The site's address is not known. Set url.",
      );
    }
    await callWorker(site + FRONT_PURGE_ROUTE, { token, isNewToken: true }, {});
  } catch (error) {
    throw new Failure(
      `The change is published, but the front cache was not purged, so readers may get old pages for ${FRONT_CACHE_SECONDS} seconds more. ${messageOf(error)}`,
    );
  }
  session.reporter.info("Purged the front cache.");
  return 1;
}
