import { applyHeaderRules } from "../../../src/format/rules.ts";
import { methodNotAllowed } from "../http/responses.ts";
import type { LiveRelease } from "../storage/release.ts";
import type { Visit } from "../visit.ts";

// A browser lets another origin's script read a file only if every answer on the way allows it,
// redirects included. So these headers of `_headers` go on the Worker's own answers too.

const CROSS_ORIGIN = /^(?:access-control-|cross-origin-resource-policy$|timing-allow-origin$)/;

/** A request's whole path, and the start of it that rules count from. */
interface Place {
  entrance: string;
  path: string;
}

export function isPreflight({ method, headers }: Request): boolean {
  return method === "OPTIONS" && headers.has("access-control-request-method");
}

export async function allowOtherOrigins(
  { url }: Visit,
  live: LiveRelease,
  { entrance, path }: Place,
  headers: Headers,
): Promise<void> {
  // The status and a redirect must be given even while the release cannot be read.
  const rules = await live.rules().catch(() => undefined);
  if (!rules) {
    return;
  }
  const within = path.slice(`${path}/`.startsWith(entrance) ? entrance.length : 1);
  const all = new Headers();
  applyHeaderRules(rules, url.hostname, { mount: entrance, path: within }, all);
  for (const [name, value] of all) {
    if (CROSS_ORIGIN.test(name)) {
      headers.set(name, value);
    }
  }
}

export async function answerPreflight(
  visit: Visit,
  live: LiveRelease,
  place: Place,
): Promise<Response> {
  const headers = new Headers({ "cache-control": "no-store" });
  await allowOtherOrigins(visit, live, place, headers);
  return headers.has("access-control-allow-origin")
    ? new Response(null, { status: 204, headers })
    : methodNotAllowed();
}
