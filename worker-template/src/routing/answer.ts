import { baseOf } from "../../../src/shared/mounts.ts";
import { withinMount } from "../features/search/suggest.ts";
import { versionsJson } from "../features/versions/list.ts";
import { defaultRobots } from "../features/versions/robots.ts";
import { jsonError, redirect } from "../http/responses.ts";
import { notFound, serveSite } from "../serve/serve.ts";
import { findFile } from "../storage/resolve.ts";
import type { SiteRequest } from "../storage/site-request.ts";
import { findReaderRoute } from "./edge-routes.ts";
import { type Intent, versionlessIntent } from "./intent.ts";
import { refuseShutOut } from "./shut-out.ts";

export async function answer(site: SiteRequest, intent: Intent): Promise<Response> {
  const { visit, view, live } = site;
  switch (intent.kind) {
    case "edge-route":
      return (
        (await refuseShutOut(site, intent.name)) ??
        findReaderRoute(intent.name)?.answer(site, intent.name) ??
        jsonError(404, "There is no such route under _edge/.")
      );
    case "redirect":
      return redirect(intent.status, intent.location);
    case "version-redirect":
      return redirect(302, intent.location, "no-store");
    case "site-path":
      return answerFromSite(site, intent);
    case "version-list":
      return versionsJson(view);
    case "default-robots":
      return defaultRobots(visit, intent.live);
    case "missing":
      return notFound(visit, live, withinMount(site.path, baseOf(live.mount)));
  }
}

/** A site with no version can stand beside versions, which then get the paths that it lacks. */
async function answerFromSite(
  site: SiteRequest,
  { live, path }: Extract<Intent, { kind: "site-path" }>,
): Promise<Response> {
  site.visit.namesFile = async () => (await findFile(live, path)) !== undefined;
  const response = await serveSite(site.visit, live, path);
  if (response.status !== 404 || live.mount !== site.view.site) {
    return response;
  }
  const other = await versionlessIntent(site);
  return other.kind === "missing" ? response : answer(site, other);
}
