/**
 * A text binding on Workers that a deploy uploaded. It tells the deploy that the Worker is its own
 * and which build it runs, and keeps apart the cache entries of sites that share a host.
 */
export const MARKER_BINDING = "JEKYLL_EDGE";

export const STATUS_ROUTE = "_edge/status";
export const CLIENT_ROUTE = "_edge/client.js";
