// A data point of Analytics Engine. The Worker writes the values in this order, and `stats` names them so.

/** A page's `query` is the search that led to it. `missing` is the path of a 404. */
export const TEXT_FIELDS = [
  "kind",
  "cache",
  "colo",
  "path",
  "query",
  "version",
  "client",
  "missing",
] as const;
/** `crowd` is from 1 to `CROWDS` for a page that a person read, 1 for a person's other requests, and otherwise 0. */
export const NUMBER_FIELDS = ["milliseconds", "status", "results", "crowd"] as const;

/**
 * Readers' IP addresses are hashed into this many buckets, called crowds. That reveals only five bits of an address,
 * but one script's requests all fall into one crowd, and so can be told from many readers'.
 */
export const CROWDS = 32;

export type PointKind = "page" | "asset" | "fragment" | "search" | "mcp" | "invalidation";

export type Point = Record<(typeof TEXT_FIELDS)[number], string> &
  Record<(typeof NUMBER_FIELDS)[number], number>;

export function datasetOf(site: string): string {
  return `jekyll_edge_${site.replaceAll("-", "_")}`;
}
