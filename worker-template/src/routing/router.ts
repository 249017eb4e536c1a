import type { Root } from "../../../src/shared/format/root.ts";
import { STATUS_ROUTE } from "../../../src/shared/routes.ts";
import { decodePath, isFingerprinted } from "../../../src/shared/urls.ts";
import { statusJson } from "../admin/status.ts";
import { answerFor } from "../http/failure.ts";
import { isPlainHttp } from "../http/request-facts.ts";
import { methodNotAllowed, plainText, redirect } from "../http/responses.ts";
import { within } from "../http/timeout.ts";
import { allowOtherOrigins, answerPreflight, isPreflight } from "../serve/cross-origin.ts";
import { currentRoot } from "../storage/root.ts";
import { previewOf, View } from "../storage/view.ts";
import type { Visit } from "../visit.ts";
import { answer } from "./answer.ts";
import { answerGuardedRoute, isMethodTaken } from "./edge-routes.ts";
import { gate } from "./gate/gate.ts";
import { isSignIn } from "./gate/password.ts";
import { intentOf, locate } from "./intent.ts";
import { loadState, RECHECK_AGE_MS } from "./state.ts";

const RECORDING_MS = 1000;

/**
 * A request, step by step. To add a route under `_edge/`, see `edge-routes.ts`. To give other paths a new
 * meaning, add a kind to `Intent`, decide it in `intent.ts`, and answer it in `answer.ts`.
 */
export async function route(visit: Visit): Promise<Response> {
  const { url } = visit;
  // 1. A route that takes a secret checks it before anything is read.
  const guarded = answerGuardedRoute(visit);
  if (guarded) {
    return guarded;
  }

  // 2. Refuse a method or a path that no reader would send.
  if (!isMethodTaken(visit) && !isSignIn(visit.request)) {
    return methodNotAllowed();
  }
  // GitHub Pages overlooks doubled slashes, so sites have links with them.
  const path = decodePath(url.pathname)?.replace(/\/{2,}/g, "/");
  if (path === undefined) {
    return plainText(400, "No file can have this path.");
  }

  // 3. Find out what is live.
  const root = await loadState(visit, path);
  if (isInsecure(visit, root)) {
    return redirect(301, `https://${url.hostname}${url.pathname}${url.search}`);
  }

  // 4. Pass the gate, decide what the path means, and answer it.
  const response = await answerFromLatest(visit, root, path);
  const mayBeNewer = visit.hasUnknownName || (response.status === 404 && isFingerprinted(path));
  if (!mayBeNewer) {
    return response;
  }
  // Another isolate may already be serving a release that this one has not seen, so read the root again.
  const latest = await currentRoot(visit, RECHECK_AGE_MS);
  return latest?.writes[0] === root?.writes[0] ? response : decideAndAnswer(visit, latest, path);
}

/**
 * Retries with a fresh root if a pack is missing, since packs can be deleted as soon as a newer root stops naming them.
 */
async function answerFromLatest(
  visit: Visit,
  root: Root | undefined,
  path: string,
): Promise<Response> {
  let response = await decideAndAnswer(visit, root, path).catch(answerFor);
  if (visit.lostBlob && (await currentRoot(visit, 0))?.writes[0] !== root?.writes[0]) {
    visit.lostBlob = undefined;
    response = await decideAndAnswer(visit, await loadState(visit, path), path).catch(answerFor);
  }
  // Wait until the damage is recorded, so that whoever gets this error also finds it in the status.
  if (visit.lostBlob) {
    await within(RECORDING_MS, visit.lostBlob);
  }
  return response;
}

/** A zone serves plain HTTP until its owner turns on Always Use HTTPS. */
function isInsecure(visit: Visit, root: Root | undefined): boolean {
  return (
    isPlainHttp(visit) &&
    root?.address?.zone !== undefined &&
    root.address.origin === `https://${visit.url.hostname}`
  );
}

async function decideAndAnswer(
  visit: Visit,
  root: Root | undefined,
  path: string,
): Promise<Response> {
  const refused =
    (await gate(visit, root)) ?? (isMethodTaken(visit) ? undefined : methodNotAllowed());
  if (refused) {
    return refused;
  }
  const preview = previewOf(visit);
  visit.isUntrusted =
    root?.mounts.some((mount) => mount.fork && mount.preview === preview) ?? false;
  const view = View.of(root, preview);
  const site = view && locate(visit, view, path);
  if (!site) {
    return answerWithoutSite(visit, path);
  }
  if (isPreflight(visit.request)) {
    return answerPreflight(site);
  }
  const response = await answer(site, await intentOf(site));
  // A file's response already has `x-edge-release` and all of `_headers`.
  if (!response.headers.has("x-edge-release")) {
    site.live.label(response.headers);
    await allowOtherOrigins(site, response.headers);
  }
  return response;
}

function answerWithoutSite(visit: Visit, path: string): Response | Promise<Response> {
  if (previewOf(visit) !== undefined) {
    return plainText(404, "There is no such preview. It may have been removed, or have expired.");
  }
  return path === `/${STATUS_ROUTE}`
    ? statusJson(visit)
    : plainText(404, "Nothing has been deployed here yet.");
}
