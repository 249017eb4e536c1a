import type { Mount } from "../../../src/shared/format/root.ts";
import { baseOf } from "../../../src/shared/mounts.ts";
import { EDGE } from "../../../src/shared/routes.ts";
import { encodePath } from "../../../src/shared/urls.ts";
import { VERSION_COOKIE } from "../../../src/shared/versions/version-list.ts";
import { inReferringVersion } from "../features/versions/referrer.ts";
import { retiredRedirect } from "../features/versions/retired.ts";
import type { LiveRelease } from "../storage/release.ts";
import { resolve } from "../storage/resolve.ts";
import type { SiteRequest } from "../storage/site-request.ts";
import type { Prefix, View } from "../storage/view.ts";
import type { Visit } from "../visit.ts";
import { findReaderRoute } from "./edge-routes.ts";

/** What a request means. It is decided before any content is read. */
export type Intent =
  | { kind: "edge-route"; name: string }
  | { kind: "redirect"; status: number; location: string }
  /** To the version that the reader chose, or the default. */
  | { kind: "version-redirect"; location: string }
  /** `path` lies within the mount. `storage/resolve.ts` goes on to decide which file that is. */
  | { kind: "site-path"; live: LiveRelease; path: string }
  | { kind: "version-list" }
  /** For a site whose default version has no `robots.txt`. */
  | { kind: "default-robots"; live: LiveRelease }
  | { kind: "missing" };

/** Crawlers look for these files at the root, so a reader's version cookie must not redirect them. */
const ROOT_FILE = /^(?:robots\.txt|llms(?:-full)?\.txt|sitemap[\w-]*\.xml)$/;

/** Finds the release that answers. Gives nothing if there is none. */
export function locate(visit: Visit, view: View, path: string): SiteRequest | undefined {
  const prefix = view.prefixOf(path);
  const mount = prefix?.mount ?? view.site ?? versionFor(visit, view, path);
  const servedAt = view.servesAliases ? prefix?.path : undefined;
  return mount && { visit, view, path, prefix, live: view.open(visit, mount, servedAt) };
}

/** For a path that names no version. The cookie is read only where it matters, since that makes the answer private. */
function versionFor(visit: Visit, view: View, path: string): Mount | undefined {
  const name = edgeRouteName(view, undefined, path);
  const isSameForAll =
    name === undefined
      ? ROOT_FILE.test(path.slice(path.lastIndexOf("/") + 1))
      : findReaderRoute(name)?.isSameInAllVersions;
  return isSameForAll ? view.current : readersVersion(visit, view);
}

/** The one that the reader chose last, else the default. */
function readersVersion(visit: Visit, view: View): Mount | undefined {
  return view.version(visit.cookie(VERSION_COOKIE)) ?? view.current;
}

/** `_edge/` lies at the root, under the base path, and under each version and alias. */
function edgeRouteName(view: View, prefix: Prefix | undefined, path: string): string | undefined {
  const bases = [prefix?.path, ...view.versions.map(baseOf), "/"];
  const base = bases.find((other) => other !== undefined && path.startsWith(other + EDGE));
  return base === undefined ? undefined : path.slice(base.length);
}

export async function intentOf(site: SiteRequest): Promise<Intent> {
  const { view, path, prefix, live } = site;
  const name = edgeRouteName(view, prefix, path);
  if (name !== undefined) {
    return { kind: "edge-route", name };
  }
  const withSlash = view.prefixOf(`${path}/`);
  if (withSlash?.path === `${path}/`) {
    return intoMount(site, withSlash, "");
  }
  const referred = await inReferringVersion(site);
  if (referred !== undefined) {
    return { kind: "version-redirect", location: referred + site.visit.url.search };
  }
  if (prefix) {
    const within = path.slice(prefix.path.length);
    return prefix.isAlias && !view.servesAliases
      ? intoMount(site, prefix, within)
      : { kind: "site-path", live, path: within };
  }
  const intent = await versionlessIntent(site);
  return intent.kind === "missing" && path === "/" ? redirectTo(site, 302, live.ref.path) : intent;
}

/** An alias moves on to later versions, so its redirect is never permanent. */
function intoMount(site: SiteRequest, { path, mount, isAlias }: Prefix, within: string): Intent {
  return isAlias && !site.view.servesAliases
    ? redirectTo(site, 302, mount.releases[0].path + within)
    : redirectTo(site, 301, path + within);
}

function redirectTo({ visit }: SiteRequest, status: number, path: string): Intent {
  return { kind: "redirect", status, location: encodePath(path) + visit.url.search };
}

/** What the versions make of a path that lies in none of them. */
export async function versionlessIntent(site: SiteRequest): Promise<Intent> {
  const { visit, view, path } = site;
  const retired = await retiredRedirect(site);
  if (retired) {
    return { kind: "redirect", ...retired };
  }
  const { current } = view;
  if (!current) {
    return { kind: "missing" };
  }
  // Versions that were deployed under different base paths keep each of them working.
  const [nearest = current] = [current, ...view.versions]
    .filter((mount) => `${path}/`.startsWith(baseOf(mount)))
    .sort((a, b) => baseOf(b).length - baseOf(a).length);
  const base = baseOf(nearest);
  const isUnderBase = `${path}/`.startsWith(base);
  const rest = path.slice(isUnderBase ? base.length : 1);
  if (ROOT_FILE.test(rest)) {
    return rootFileIntent(view.open(visit, current, view.publicPathOf(current)), rest);
  }
  if (!isUnderBase && rest !== "") {
    return { kind: "missing" };
  }
  if (rest === "versions.json") {
    return { kind: "version-list" };
  }
  const { search } = visit.url;
  for (const mount of new Set([readersVersion(visit, view) ?? current, current, nearest])) {
    const found = rest === "" ? undefined : await resolve(view.open(visit, mount), rest, search);
    if (found?.kind === "redirect" && found.isNamed) {
      return found;
    }
    if (found?.kind !== "missing" || found.isFinal) {
      return {
        kind: "version-redirect",
        location: encodePath(view.publicPathOf(mount) + rest) + search,
      };
    }
  }
  return { kind: "missing" };
}

async function rootFileIntent(live: LiveRelease, name: string): Promise<Intent> {
  if ((await live.file(name)) ?? (name.startsWith("llms") && (await live.release()).agents)) {
    return { kind: "site-path", live, path: name };
  }
  return name === "robots.txt" ? { kind: "default-robots", live } : { kind: "missing" };
}
