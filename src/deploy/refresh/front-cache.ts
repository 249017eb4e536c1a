import { Failure, messageOf, UsageError } from "../../base/errors.ts";
import { hasFrontCache } from "../../hosts/worker-env.ts";
import { callWorker } from "../../hosts/site-request.ts";
import { option, secret, switchOff } from "../../options/naming.ts";
import type { Options } from "../../options/table.ts";
import type { Root } from "../../shared/format/root.ts";
import { FRONT_CACHE_SECONDS } from "../../shared/marker.ts";
import { FRONT_PURGE_ROUTE } from "../../shared/routes.ts";
import type { Connection } from "../context/connection.ts";

function whyTokenIsNeeded(): string {
  return `The front cache is purged through the Worker, which takes a token. Set ${secret("admin-token")}.`;
}

/** Refuses a deploy that could not purge the front cache afterwards. A rollback is never held up by this. */
export function requireFrontPurge(
  root: Root | undefined,
  { frontCache, adminToken, local }: Pick<Options, "frontCache" | "adminToken" | "local">,
): void {
  const isOn = frontCache ?? hasFrontCache(root ?? {});
  if (isOn && adminToken === undefined && !local) {
    throw new UsageError(`${whyTokenIsNeeded()} Or use ${switchOff("front-cache")}.`);
  }
}

/** The front cache's hits skip the Worker, so unlike any other purge this one matters, and its failure is an error. */
export async function purgeFrontCache(
  connection: Connection,
  root: Root,
  token: string | undefined,
): Promise<void> {
  const site = connection.edgeUrlOf(root);
  try {
    if (token === undefined) {
      throw new Failure(whyTokenIsNeeded());
    }
    if (site === undefined) {
      throw new Failure(`The site's address is not known. Set ${option("url")}.`);
    }
    await callWorker(site + FRONT_PURGE_ROUTE, { token, isNewToken: true }, {});
  } catch (error) {
    throw new Failure(
      `The change is published, but the front cache was not purged, so readers may get old pages for ${FRONT_CACHE_SECONDS} seconds more. ${messageOf(error)}`,
    );
  }
  connection.reporter.info("Purged the front cache.");
}
