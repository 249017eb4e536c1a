import { type Mount, type Root, siteMount } from "../../src/format/root.ts";
import { decodePath, encodePath, isFingerprinted } from "../../src/format/urls.ts";
import { clientScript } from "./client/route.ts";
import { jsonError, plainText, redirect } from "./http/responses.ts";
import { search } from "./search/route.ts";
import { notFound, serveSite } from "./site/serve.ts";
import { status } from "./status/route.ts";
import { LiveRelease } from "./storage/release.ts";
import { currentRoot } from "./storage/root.ts";
import type { Visit } from "./visit.ts";

const EDGE = "_edge/";
/** Bounds the reads of the root that requests for missing assets can cause. */
const RECHECK_AGE_MS = 100;

export async function route(visit: Visit): Promise<Response> {
  const { request, url } = visit;
  if (request.method !== "GET" && request.method !== "HEAD") {
    return plainText(405, "Only GET and HEAD are allowed here.", { allow: "GET, HEAD" });
  }
  // GitHub Pages overlooks doubled slashes, so sites have links with them.
  const path = decodePath(url.pathname)?.replace(/\/{2,}/g, "/");
  if (path === undefined) {
    return plainText(400, "No file can have this path.");
  }
  const root = await currentRoot(visit, path.endsWith(`/${EDGE}status`) ? 0 : Infinity);
  const response = await routeSite(visit, root, path);
  if (response.status !== 404 || !isFingerprinted(path)) {
    return response;
  }
  // Another isolate may be serving the pages of a release that this one has not heard of yet.
  const latest = await currentRoot(visit, RECHECK_AGE_MS);
  return latest?.writes[0] === root?.writes[0] ? response : routeSite(visit, latest, path);
}

async function routeSite(visit: Visit, root: Root | undefined, path: string): Promise<Response> {
  const mount = siteMount(root);
  if (!root || !mount) {
    return path === `/${EDGE}status`
      ? status(visit, root)
      : plainText(404, "Nothing has been deployed here yet.");
  }
  const response = await routeMount(visit, root, mount, path);
  if (!response.headers.has("x-edge-release")) {
    response.headers.set("x-edge-release", mount.releases[0].id);
  }
  return response;
}

function routeMount(
  visit: Visit,
  root: Root,
  mount: Mount,
  path: string,
): Promise<Response> | Response {
  const live = new LiveRelease(visit, root.name, mount);
  const base = live.ref.path;
  const isInside = path.startsWith(base);
  const within = path.slice(isInside ? base.length : 1);
  if (within.startsWith(EDGE)) {
    switch (within.slice(EDGE.length)) {
      case "status":
        return status(visit, root);
      case "search":
        return search(visit, live);
      case "client.js":
        return clientScript(visit);
      default:
        return jsonError(404, "There is no such route under _edge/.");
    }
  }
  if (isInside) {
    return serveSite(visit, live, within);
  }
  if (path === "/" || `${path}/` === base) {
    return redirect(path === "/" ? 302 : 301, encodePath(base) + visit.url.search);
  }
  return notFound(visit, live);
}
