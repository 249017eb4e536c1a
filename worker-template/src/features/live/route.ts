import { hash32 } from "../../../../src/shared/format/hash.ts";
import type { Root } from "../../../../src/shared/format/root.ts";
import { type PageState, SOURCE_PREFIX } from "../../../../src/shared/live.ts";
import { liveKeyOf, visibleMounts } from "../../../../src/shared/mounts.ts";
import { json, jsonError } from "../../http/responses.ts";
import type { LiveRelease } from "../../storage/release.ts";
import { findFile } from "../../storage/resolve.ts";
import type { Visit } from "../../visit.ts";
import { sourcesOf } from "../fast-lane/sources.ts";
import { dispatch, hubOf } from "./jobs.ts";

async function stateOf(visit: Visit, live: LiveRelease, path: string): Promise<PageState> {
  const file = await findFile(live, path);
  const text = file?.entry.page?.text ?? null;
  const served = visit.url.searchParams.get("served");
  if (!file || !served?.startsWith(SOURCE_PREFIX) || text?.startsWith(SOURCE_PREFIX)) {
    return { text };
  }
  const { pages } = await sourcesOf(visit, live);
  const isSameSource = pages.some(
    ([, { page, hash }]) => page === file.path && served === `${SOURCE_PREFIX}${hash}`,
  );
  return { text, isSameSource };
}

/** The WebSocket or, with `page`, the hash of that page's text as it is now. */
export async function liveRoute(visit: Visit, live: LiveRelease): Promise<Response> {
  const { request, url } = visit;
  const hub = hubOf(visit);
  const path = url.searchParams.get("page");
  if (!hub) {
    return jsonError(
      404,
      "Live updates are turned off for this site. Deploy with live on to have them.",
    );
  }
  if (path?.startsWith(live.servedAt)) {
    return json(200, await stateOf(visit, live, path.slice(live.servedAt.length)));
  }
  if (request.headers.get("upgrade")?.toLowerCase() !== "websocket") {
    return jsonError(426, "This route is a WebSocket.");
  }
  const origin = request.headers.get("origin");
  if (origin !== null && !origin.endsWith(`//${url.host}`)) {
    return jsonError(403, "Only the site's own pages may connect.");
  }
  const { status, webSocket } = await hub.fetch(url.origin, { headers: { upgrade: "websocket" } });
  return new Response(null, { status, webSocket });
}

let noticed: string | undefined;

/**
 * A deploy ends by asking for the status, and so the Worker hears of its release. Open pages are told.
 * If the branch has moved on since that release's commit, what is newer goes live provisionally again.
 */
export function noticeRelease(
  visit: Visit,
  root: Root | undefined,
  { isAsked }: { isAsked: boolean },
): void {
  const { env, overlay } = visit;
  if (!(isAsked && env.HUB) && !overlay.provisional?.length) {
    return;
  }
  const mounts = visibleMounts(root);
  const liveKeys = mounts.map(liveKeyOf);
  const id = String(hash32(liveKeys.join()));
  if (id === noticed) {
    return;
  }
  noticed = id;
  if (env.HUB) {
    visit.keepAlive(dispatch(visit, { kind: "release", root: id }));
  }
  const isOvertaken = overlay.provisional?.some(
    ({ tenure, commit, version }) =>
      commit !== undefined &&
      !liveKeys.includes(tenure) &&
      mounts.some((mount) => mount.version === version && mount.releases[0].commit !== commit),
  );
  if (isOvertaken) {
    visit.keepAlive(dispatch(visit, { kind: "sync" }));
  }
}
