import { Failure } from "../base/errors.ts";
import { MAX_LABEL_LENGTH } from "../format/preview-hosts.ts";
import type { Account } from "./account.ts";
import { listRoutes, type Route, saveRoute, withoutSlash } from "./routes.ts";
import { companionName, planWorker, uploadWorker } from "./worker.ts";

export interface SlashRoute {
  /** The site's own route, and its zone. */
  route: string;
  zone: string;
  site: string;
  code: string;
}

/** Whether a route has requests now that `start*` would take from it, being the longer pattern. */
function wouldLose({ pattern }: Route, start: string): boolean {
  const stem = pattern.replace(/^https?:\/\//, "").slice(0, -1);
  return (
    pattern.endsWith("*") &&
    (stem.startsWith("*") ? start.includes(stem.slice(1)) : start.startsWith(stem))
  );
}

/**
 * Makes `/docs?utm=x` reach a site on `example.com/docs/*`, through the Worker in `worker-template/slash/`.
 * The site works without it, so whatever prevents it is a warning.
 */
export async function attachSlashWorker(
  account: Account,
  { route, zone, site, code }: SlashRoute,
  warn: (message: string) => void,
): Promise<void> {
  const start = withoutSlash(route);
  if (start === undefined) {
    return;
  }
  const [pattern, folder] = [`${start}*`, start.slice(start.indexOf("/"))];
  const name = companionName(site, "slash", MAX_LABEL_LENGTH);
  try {
    const routes = await listRoutes(account, zone);
    const present = routes.find((other) => other.pattern === pattern);
    // The slash Worker hands what is not the site's to the origin, which would bypass another Worker.
    const rival =
      present?.script === name
        ? undefined
        : (present ?? routes.find((other) => other.script && wouldLose(other, start)));
    if (rival?.script === site) {
      return;
    }
    if (rival) {
      throw new Failure(
        `The route ${rival.pattern} has such requests. Have it redirect ${folder} to ${folder}/, or add a Redirect Rule that does.`,
      );
    }
    const bindings = [{ type: "plain_text", name: "FOLDER", text: folder }];
    const wanted = { name, code, flags: [], bindings, keepsOthers: false };
    const worker = await planWorker(account, wanted, false);
    if (worker.isOutdated) {
      await uploadWorker(account, wanted, worker.metadata);
    }
    if (!present) {
      await saveRoute(account, zone, { pattern, script: name });
    }
  } catch (error) {
    if (!(error instanceof Failure)) {
      throw error;
    }
    warn(`A link to ${folder} with a query and no slash does not reach the site. ${error.message}`);
  }
}
