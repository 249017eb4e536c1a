/**
 * A text binding on Workers that a deploy uploaded. It tells the deploy that the Worker is its own
 * and which build it runs, and keeps apart the cache entries of sites that share a host.
 */
export const MARKER_BINDING = "JEKYLL_EDGE";

export const STATUS_ROUTE = "_edge/status";
export const CLIENT_ROUTE = "_edge/client.js";
export const RELOAD_ROUTE = "_edge/reload.js";
export const INVALIDATE_ROUTE = "_edge/invalidate";
export const FAILED_DEPLOY_ROUTE = "_edge/deploy-failed";
export const FRONT_PURGE_ROUTE = "_edge/purge-front";

/** A text binding that tells the Worker that Workers Cache stands in front of it. */
export const FRONT_CACHE_BINDING = "FRONT_CACHE";
/** The longest that it keeps anything. Hits skip the Worker, so this bounds the harm of a failed purge. */
export const FRONT_CACHE_SECONDS = 60;

/** The comments around a fragment that the browser script fills or may refresh. The first is followed by its URL. */
export const SLOT = { empty: "edge-fragment ", filled: "edge-filled ", end: "/edge-fragment" };
