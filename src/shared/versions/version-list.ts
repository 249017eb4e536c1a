/** The switcher sets it, and a URL without a version follows it. */
export const VERSION_COOKIE = "docs_version";

/** What the Worker hands the browser script, so that it need not fetch it. */
export interface ListedVersion {
  version: string;
  title: string;
  aliases: string[];
  /** Where links to it should lead. Encoded, with a slash at each end. */
  path: string;
  /** Its own, and its aliases'. */
  paths: string[];
  isDefault: boolean;
  hidden: boolean;
  deprecated: boolean;
}

/** An entry of `versions.json`, as mike writes it. */
export interface MikeVersion extends Pick<ListedVersion, "version" | "title" | "aliases"> {
  properties?: { deprecated: boolean };
}

/**
 * A query parameter on the default version's page. It names the version that the reader asked for, which lacks the
 * page.
 */
export const LACKING_PARAMETER = "edge-from";

/** A query parameter on a version's home page: the path, within a version, of a page that this one lacks. */
export const MISSING_PARAMETER = "edge-missing";

/** A query parameter with no value. The version that the reader chose has been removed. */
export const GONE_PARAMETER = "edge-gone";
