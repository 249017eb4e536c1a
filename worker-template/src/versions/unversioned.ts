import { baseOf, type VersionMount } from "../../../src/format/mounts.ts";
import { encodePath } from "../../../src/format/urls.ts";
import { VERSION_COOKIE } from "../../../src/format/version-list.ts";
import { cookieOf } from "../http/cookies.ts";
import { plainText, redirect } from "../http/responses.ts";
import { serveSite } from "../site/serve.ts";
import type { View } from "../site/view.ts";
import { findFile, resolve } from "../storage/resolve.ts";
import type { Visit } from "../visit.ts";
import { versionsJson } from "./list.ts";

/** Crawlers look for these at the root, and must not be sent round by a cookie. */
const ROOT_FILES = /^(?:robots\.txt|sitemap[\w-]*\.xml)$/;

export function isRootFile(path: string): boolean {
  return ROOT_FILES.test(path.slice(path.lastIndexOf("/") + 1));
}

/** The one that the reader chose last, else the default. */
export function readersVersion({ request }: Visit, view: View): VersionMount | undefined {
  return view.version(cookieOf(request, VERSION_COOKIE)) ?? view.current;
}

/** Answers for a path that lies in no version. Gives nothing if no version has an answer. */
export async function serveUnversioned(
  visit: Visit,
  view: View,
  path: string,
): Promise<Response | undefined> {
  const { current } = view;
  const chosen = readersVersion(visit, view);
  if (!current || !chosen) {
    return undefined;
  }
  const base = baseOf(current);
  const isUnderBase = `${path}/`.startsWith(base);
  const rest = path.slice(isUnderBase ? base.length : 1);
  if (ROOT_FILES.test(rest)) {
    return serveRootFile(visit, view, current, rest);
  }
  if (!isUnderBase && rest !== "") {
    return undefined;
  }
  if (rest === "versions.json") {
    return versionsJson(view);
  }
  for (const mount of new Set([chosen, current])) {
    if (rest === "" || (await resolve(view.open(visit, mount), rest, "")).kind !== "missing") {
      const response = redirect(302, encodePath(mount.releases[0].path + rest) + visit.url.search);
      response.headers.set("cache-control", "no-store");
      visit.isPersonal = true;
      return response;
    }
  }
  return undefined;
}

async function serveRootFile(
  visit: Visit,
  view: View,
  current: VersionMount,
  name: string,
): Promise<Response | undefined> {
  const live = view.open(visit, current);
  if (await live.file(name)) {
    return serveSite(visit, live, name);
  }
  if (name !== "robots.txt") {
    return undefined;
  }
  const sitemap =
    (await findFile(live, "sitemap.xml")) &&
    `Sitemap: ${visit.url.origin}${encodePath(live.ref.path)}sitemap.xml`;
  return plainText(200, ["User-agent: *", "Allow: /", sitemap].filter(Boolean).join("\n"), {
    "cache-control": "no-cache",
  });
}
