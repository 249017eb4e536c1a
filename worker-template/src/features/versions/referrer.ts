import { decodePath, encodePath } from "../../../../src/shared/urls.ts";
import type { SiteRequest } from "../../storage/site-request.ts";

/**
 * Scripts make URLs from `/` too, which no deploy can find. So a request that names no version goes to the version of
 * the page that sent it, if that has the path. Gives an encoded path.
 */
export async function inReferringVersion(site: SiteRequest): Promise<string | undefined> {
  const { visit, view, path, prefix } = site;
  const referrer = visit.request.headers.get("referer");
  if (prefix?.mount.version !== undefined || view.versions.length === 0 || !referrer) {
    return undefined;
  }
  const url = URL.parse(referrer);
  const from = url?.host === visit.url.host && view.prefixOf(decodePath(url.pathname) ?? "");
  if (!from || from.mount.version === undefined) {
    return undefined;
  }
  const within = (await view.open(visit, from.mount).ownPaths())?.within(path);
  return within === undefined ? undefined : encodePath(from.path + within);
}
