import { baseOf, type VersionMount } from "../../../../src/shared/mounts.ts";
import { decodePath, encodePath } from "../../../../src/shared/urls.ts";
import {
  GONE_PARAMETER,
  MISSING_PARAMETER,
  VERSION_COOKIE,
} from "../../../../src/shared/versions/version-list.ts";
import { jsonError, redirect } from "../../http/responses.ts";
import type { SiteRequest } from "../../storage/site-request.ts";
import { counterpart } from "./counterpart.ts";

const YEAR_SECONDS = 31_536_000;

/** Choosing the default version clears the cookie, so that the reader follows later defaults too. */
function cookieFor(mount: VersionMount, isDefault: boolean): string {
  const path = encodePath(baseOf(mount).slice(0, -1)) || "/";
  const lifetime = isDefault ? 0 : YEAR_SECONDS;
  return `${VERSION_COOKIE}=${mount.version}; path=${path}; max-age=${lifetime}; samesite=lax`;
}

/**
 * Redirects from `page`, an encoded path and query within the version `from`, to the same page in the version `to`.
 * Either may have been removed since the reader's tab was opened.
 */
export async function switchVersion({ visit, view }: SiteRequest): Promise<Response> {
  const given = (name: string): string => visit.url.searchParams.get(name) ?? "";
  const [from, chosen] = [view.version(given("from")), view.version(given("to"))];
  const to = chosen ?? from ?? view.current;
  const { pathname, search } = new URL(`${visit.url.origin}/${given("page")}`);
  const path = decodePath(pathname)
    ?.replace(/\/{2,}/g, "/")
    .slice(1);
  if (!to) {
    return jsonError(404, "This site has no versions.");
  }
  if (path === undefined) {
    return jsonError(400, "page must be a percent-encoded path within a version.");
  }
  const target = view.open(visit, to, view.publicPathOf(to));
  const found = await counterpart(visit, { source: from && view.open(visit, from), target, path });
  const query = [
    found === undefined ? `${MISSING_PARAMETER}=${encodeURIComponent(path)}` : search.slice(1),
    chosen ? "" : GONE_PARAMETER,
  ].filter(Boolean);
  const response = redirect(
    302,
    encodePath(target.servedAt + (found ?? "")) + (query.length > 0 ? `?${query.join("&")}` : ""),
    "no-store",
  );
  if (chosen) {
    response.headers.set("set-cookie", cookieFor(chosen, chosen === view.current));
  }
  return response;
}
