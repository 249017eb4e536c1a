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

/**
 * A query parameter on the default version's page. It names the version that the reader asked for, which lacks the
 * page.
 */
export const LACKING_PARAMETER = "edge-from";
