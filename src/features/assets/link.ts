import { type AssetLink, LINK } from "../../shared/format/assets.ts";
import { hash32 } from "../../shared/format/hash.ts";
import { EDGE } from "../../shared/routes.ts";
import { decodePath, isImmutable, NO_ORIGIN } from "../../shared/urls.ts";
import { readingsInVersion } from "../../shared/versions/root-links.ts";
import type { Reference } from "./reference.ts";

export interface SiteAddress {
  mount: string;
  /** A whole URL with one of these hosts is the site's own. */
  hosts: string[];
  /** Its links from the host's root lead into it too. */
  isVersion?: true;
}

/**
 * A query that holds only a time or a commit, as `?v={{ site.time | date: "%s" }}` gives. It would have browsers fetch
 * the same bytes after each build. Any other query stays, since a script may read its own.
 */
const BUILD_STAMP =
  /^\?(?:(?:v|ver|version|t|ts|time|timestamp|rev|build|cb|_)=)?(?:(?=[a-f]*\d)[\da-f]{7,}|\d{4}-\d\d-\d\d[\dTZ:+% -]*)?$/;
/** With an escape or an entity in it, the bytes do not show where the path ends. */
const UNREADABLE = /\\|&#|\$\(|<|^(?:data|blob):/i;

/** The path within the mount that a URL leads to. `base` is a whole URL. */
export function pathOf(
  url: string,
  base: string,
  { mount, hosts, isVersion }: SiteAddress,
): string | undefined {
  const target = URL.canParse(url, base) ? new URL(url, base) : undefined;
  const isOwn = target && (target.origin === NO_ORIGIN || hosts.includes(target.host));
  const path = isOwn ? decodePath(target.pathname)?.replace(/\/{2,}/g, "/") : undefined;
  if (path?.startsWith(mount)) {
    return path.slice(mount.length);
  }
  // A relative URL that climbs out of the mount is served as it was built.
  const isFromRoot = /^(?:https?:)?\//i.test(url);
  return path && isVersion && isFromRoot ? readingsInVersion(path, mount)[0] : undefined;
}

/** Where a URL would take a name. Whether its file exists is not asked, since a later deploy may add that. */
export function linkFor(
  { offset, url, flags }: Reference,
  base: string,
  address: SiteAddress,
): AssetLink | undefined {
  const [, written = "", query = ""] = /^([^?#]*)([^#]*)/.exec(url) ?? [];
  if (written === "" || UNREADABLE.test(url)) {
    return undefined;
  }
  const decoded = Buffer.from(written, "latin1").toString().replaceAll("&amp;", "&");
  const path = pathOf(decoded, base, address);
  if (path === undefined || path.startsWith(EDGE) || isImmutable(path)) {
    return undefined;
  }
  const end = offset + written.length;
  return query === "" || BUILD_STAMP.test(query)
    ? [end, query.length, hash32(path), flags]
    : [end + query.length, 0, hash32(path), flags | LINK.afterQuery];
}
