import { Failure } from "../../base/errors.ts";
import { switchOn } from "../../options/naming.ts";
import { MAX_LABEL_LENGTH } from "../../shared/previews/preview-hosts.ts";
import type { Account } from "./account.ts";
import { listRoutes, type Route, saveRoute, withoutSlash } from "./routes.ts";
import { companionName, planWorker, uploadWorker } from "./worker.ts";

export interface SlashRoute {
  /** The site's own route, and its zone. */
  route: string;
  zone: string;
  site: string;
  code: string;
  force: boolean;
}

/** `/docs` for `example.com/docs*`. */
function folderOf(pattern: string): string {
  return pattern.slice(pattern.indexOf("/"), -1);
}

/** Whether adding the route `start*` would take requests from this one. Cloudflare prefers the longer pattern. */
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
  { route, zone, site, code, force }: SlashRoute,
  warn: (message: string) => void,
): Promise<void> {
  const start = withoutSlash(route);
  if (start === undefined) {
    return;
  }
  const pattern = `${start}*`;
  const folder = folderOf(pattern);
  const name = companionName(site, "slash", MAX_LABEL_LENGTH);
  try {
    const routes = await listRoutes(account, zone);
    const present = routes.find((other) => other.pattern === pattern);
    const owner = present?.script;
    if (present && owner !== name && owner !== site && !force) {
      warn(
        `Cloudflare may give the site's pages to the route ${pattern}, which ${owner ? `is served by Worker "${owner}"` : "bypasses Workers"}. ` +
          `Remove that route in the dashboard, or use ${switchOn("force")} to take it over.`,
      );
      return;
    }
    // The slash Worker hands what is not the site's to the origin, which would bypass another Worker.
    const rival = present
      ? undefined
      : routes.find((other) => other.script && wouldLose(other, start));
    if (owner === site || rival?.script === site) {
      return;
    }
    if (rival) {
      throw new Failure(
        `The route ${rival.pattern} has such requests. Have it redirect ${folder} to ${folder}/, or add a Redirect Rule that does.`,
      );
    }
    // A folder that the site has moved away from keeps its route, so the slash Worker must still serve it.
    const own = routes
      .filter(({ script }) => script === name)
      .map((other) => folderOf(other.pattern));
    const folders = JSON.stringify([...new Set([...own, folder])].sort());
    const bindings = [
      { type: "plain_text", name: "FOLDERS", text: folders },
      { type: "service", name: "SITE_WORKER", service: site },
    ];
    const wanted = { name, code, flags: [], bindings, keepsOthers: false };
    const worker = await planWorker(account, wanted, false);
    if (worker.isOutdated) {
      await uploadWorker(account, wanted, worker.metadata);
    }
    if (owner !== name) {
      await saveRoute(account, zone, { id: present?.id, pattern, script: name });
    }
  } catch (error) {
    if (!(error instanceof Failure)) {
      throw error;
    }
    warn(`A link to ${folder} with a query and no slash does not reach the site. ${error.message}`);
  }
}
