// A data point of Analytics Engine. The Worker writes the values in this order, and `stats` names them so. A field is
// only ever added at the end of its list, and a point from before then reads as "" or 0.

/**
 * A page's `query` is the search that led to it. `missing` is the path of a 404. `referrer`, a host's name, and `country`
 * are set only for a page that a person read.
 */
export const TEXT_FIELDS = [
  "kind",
  "cache",
  "colo",
  "path",
  "query",
  "version",
  "client",
  "missing",
  "referrer",
  "country",
  "fit",
] as const;
/**
 * `crowd` is from 1 to `CROWDS` for a page that a person read, 1 for a person's other requests, and otherwise 0. It is
 * what tells a person, since older points have the `client` "reader" for robots too. `arrival` is 1 for a page that a
 * person reached from outside the site.
 */
export const NUMBER_FIELDS = ["milliseconds", "status", "results", "crowd", "arrival"] as const;

/**
 * Readers' IP addresses are hashed into this many buckets, called crowds. That reveals only five bits of an address,
 * but one script's requests all fall into one crowd, and so can be told from many readers'.
 */
export const CROWDS = 32;

export type PointKind = "page" | "asset" | "fragment" | "search" | "mcp" | "invalidation";

/** `other` is a robot, this program, a prefetch, or anyone in a preview. */
export type Client = "reader" | "agent" | "other";

/** How well a search was answered. It is `unknown` if a filter or a failure may have hidden the answer. */
export type Fit = "good" | "poor" | "unknown";

export type Point = Record<(typeof TEXT_FIELDS)[number], string> &
  Record<(typeof NUMBER_FIELDS)[number], number>;

export function datasetOf(site: string): string {
  return `jekyll_edge_${site.replaceAll("-", "_")}`;
}
