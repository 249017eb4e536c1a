import { AFTER_HEADER } from "../../src/format/live.ts";
import { baseOf } from "../../src/format/mounts.ts";
import type { Overlay } from "../../src/format/overlay.ts";
import type { Root } from "../../src/format/root.ts";
import {
  CLIENT_ROUTE,
  EDGE,
  FRAGMENTS_ROUTE,
  LIVE_ROUTE,
  LIVE_SCRIPT_ROUTE,
  NAVIGATION_ROUTE,
  RELOAD_ROUTE,
  SEARCH_ROUTE,
  STATUS_ROUTE,
  VERSIONS_ROUTE,
} from "../../src/format/routes.ts";
import { decodePath, encodePath, isFingerprinted } from "../../src/format/urls.ts";
import { routeGuarded } from "./admin/routes.ts";
import { clientScript, liveScript, reloadScript } from "./client/route.ts";
import { jsonError, methodNotAllowed, plainText, redirect } from "./http/responses.ts";
import { Invalidations } from "./invalidations.ts";
import { liveRoute, noticeRelease } from "./live/route.ts";
import { navigationJson } from "./navigation/route.ts";
import { search } from "./search/route.ts";
import { allowOtherOrigins, answerPreflight, isPreflight } from "./site/cross-origin.ts";
import { serveFragment } from "./site/fragment-route.ts";
import { notFound, serveSite } from "./site/serve.ts";
import { previewOf, View } from "./site/view.ts";
import { status } from "./status/route.ts";
import { currentOverlay } from "./storage/overlay.ts";
import type { LiveRelease } from "./storage/release.ts";
import { currentRoot } from "./storage/root.ts";
import { versionsJson } from "./versions/list.ts";
import { isRootFile, readersVersion, serveUnversioned } from "./versions/unversioned.ts";
import type { Visit } from "./visit.ts";

const SAME_IN_ALL_VERSIONS = [CLIENT_ROUTE, VERSIONS_ROUTE];
/** Bounds the reads of the root that requests for missing assets can cause. */
const RECHECK_AGE_MS = 100;

export async function route(visit: Visit): Promise<Response> {
  const { request, url } = visit;
  const guarded = routeGuarded(visit);
  if (guarded) {
    return guarded;
  }
  if (request.method !== "GET" && request.method !== "HEAD" && !isPreflight(request)) {
    return methodNotAllowed();
  }
  // GitHub Pages overlooks doubled slashes, so sites have links with them.
  const path = decodePath(url.pathname)?.replace(/\/{2,}/g, "/");
  if (path === undefined) {
    return plainText(400, "No file can have this path.");
  }
  const isAfterNews = visit.env.HUB && request.headers.has(AFTER_HEADER);
  const usualAge = isAfterNews ? RECHECK_AGE_MS : Infinity;
  const maxAge = path.endsWith(`/${STATUS_ROUTE}`) ? 0 : usualAge;
  const [root, overlay] = await Promise.all([
    currentRoot(visit, maxAge),
    overlayFor(visit, maxAge),
  ]);
  if (isInsecure(visit, root)) {
    return redirect(301, `https://${url.hostname}${url.pathname}${url.search}`);
  }
  visit.overlay = overlay;
  visit.repairs = root?.repairs ?? 0;
  noticeRelease(visit, root, { isAsked: maxAge === 0 });
  visit.invalidations = new Invalidations(overlay.marks, root?.marks);
  const response = await routeOrigin(visit, root, path);
  if (response.status !== 404 || !isFingerprinted(path)) {
    return response;
  }
  // Another isolate may be serving the pages of a release that this one has not heard of yet.
  const latest = await currentRoot(visit, RECHECK_AGE_MS);
  return latest?.writes[0] === root?.writes[0] ? response : routeOrigin(visit, latest, path);
}

/** A zone serves plain HTTP until its owner turns on Always Use HTTPS. A proxy may have spoken HTTPS for us. */
function isInsecure({ url, request }: Visit, root: Root | undefined): boolean {
  return (
    url.protocol === "http:" &&
    root?.address?.zone !== undefined &&
    root.address.origin === `https://${url.hostname}` &&
    request.headers.get("x-forwarded-proto") !== "https"
  );
}

/** A browser that has heard of a change must not be answered from before it. */
async function overlayFor(visit: Visit, maxAge: number): Promise<Overlay> {
  const wanted = visit.env.HUB ? Number(visit.request.headers.get(AFTER_HEADER)) : 0;
  let overlay = await currentOverlay(visit, maxAge);
  for (const pause of [0, RECHECK_AGE_MS]) {
    if ((overlay.serial ?? 0) < wanted) {
      await scheduler.wait(pause);
      overlay = await currentOverlay(visit, RECHECK_AGE_MS);
    }
  }
  return overlay;
}

async function routeOrigin(visit: Visit, root: Root | undefined, path: string): Promise<Response> {
  const preview = previewOf(visit);
  const view = View.of(root, preview);
  visit.isUntrusted =
    root?.mounts.some((mount) => mount.fork && mount.preview === preview) ?? false;
  // The front cache does not key by host, so it takes only what is made for the site's own.
  if (root?.address && !root.address.origin.endsWith(`//${visit.url.hostname}`)) {
    visit.sharedSeconds = 0;
  }
  const mount = view && (view.entranceTo(path)?.mount ?? view.site ?? readersVersion(visit, view));
  if (!view || !mount) {
    if (preview !== undefined) {
      return plainText(404, "There is no such preview. It may have been removed, or have expired.");
    }
    return path === `/${STATUS_ROUTE}`
      ? status(visit)
      : plainText(404, "Nothing has been deployed here yet.");
  }
  const live = view.open(visit, mount);
  const place = { entrance: view.entranceTo(path)?.path ?? baseOf(mount), path };
  if (isPreflight(visit.request)) {
    return answerPreflight(visit, live, place);
  }
  const response = await routeView(visit, view, live, path);
  // A file has its release's name, and all of `_headers`, already.
  if (!response.headers.has("x-edge-release")) {
    live.label(response.headers);
    await allowOtherOrigins(visit, live, place, response.headers);
  }
  return response;
}

/** `live` is the release that the path leads into or, if it leads into none, the one that stands for the origin. */
async function routeView(
  visit: Visit,
  view: View,
  live: LiveRelease,
  path: string,
): Promise<Response> {
  const entrance = view.entranceTo(path);
  const bases = [entrance?.path, view.current && baseOf(view.current), "/"];
  const edgeBase = bases.find((base) => base !== undefined && path.startsWith(base + EDGE));
  if (edgeBase !== undefined) {
    const name = path.slice(edgeBase.length);
    // Outside a version, the reader's cookie says which one answers.
    visit.isPersonal = !entrance && !view.site && !SAME_IN_ALL_VERSIONS.includes(name);
    return routeEdge(visit, view, live, name);
  }

  const folder = view.entranceTo(`${path}/`);
  const door = folder?.path === `${path}/` ? folder : entrance;
  if (door && (door.isAlias || door !== entrance)) {
    // An alias moves on to later versions, so its redirect is never permanent.
    const target = door.mount.releases[0].path + path.slice(door.path.length);
    return redirect(door.isAlias ? 302 : 301, encodePath(target) + visit.url.search);
  }

  const served = entrance && (await serveSite(visit, live, path.slice(entrance.path.length)));
  if (served && (served.status !== 404 || entrance.mount !== view.site)) {
    return served;
  }
  visit.isPersonal ||= !entrance && !view.site && !isRootFile(path);
  const other = (await serveUnversioned(visit, view, path)) ?? served;
  return (
    other ??
    (path === "/"
      ? redirect(302, encodePath(live.ref.path) + visit.url.search)
      : notFound(visit, live))
  );
}

function routeEdge(
  visit: Visit,
  view: View,
  live: LiveRelease,
  name: string,
): Promise<Response> | Response {
  if (name.startsWith(FRAGMENTS_ROUTE)) {
    return serveFragment(visit, live, name.slice(FRAGMENTS_ROUTE.length));
  }
  switch (name) {
    case STATUS_ROUTE:
      return status(visit, { view, live });
    case SEARCH_ROUTE:
      return search(visit, view, live);
    case CLIENT_ROUTE:
      return clientScript(visit, view);
    case LIVE_ROUTE:
      return liveRoute(visit, live);
    case LIVE_SCRIPT_ROUTE:
      return liveScript();
    case RELOAD_ROUTE:
      return reloadScript(live);
    case NAVIGATION_ROUTE:
      return navigationJson(visit, live);
    case VERSIONS_ROUTE:
      return versionsJson(view);
    default:
      return jsonError(404, "There is no such route under _edge/.");
  }
}
