/** The switcher sets it, and a URL without a version follows it. */
export const VERSION_COOKIE = "docs_version";

/** What the Worker hands the browser script, so that it need not fetch it. */
export interface ListedVersion {
  version: string;
  title: string;
  aliases: string[];
  /** Encoded, with a slash at each end. */
  path: string;
  isDefault: boolean;
  hidden: boolean;
  deprecated: boolean;
}
