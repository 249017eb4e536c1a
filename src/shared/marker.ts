/**
 * A text binding on Workers that a deploy uploaded. It tells the deploy that the Worker is its own
 * and which build it runs, and keeps apart the cache entries of sites that share a host.
 */
export const MARKER_BINDING = "JEKYLL_EDGE";

/** A text binding that tells the Worker that Workers Cache stands in front of it. */
export const FRONT_CACHE_BINDING = "FRONT_CACHE";
/** The longest that the front cache keeps anything. Hits skip the Worker, so this bounds the harm of a failed purge. */
export const FRONT_CACHE_SECONDS = 60;

/**
 * A text binding on a private site's Worker. With it, a cached root that says "public" is not believed while R2 fails.
 */
export const PRIVATE_BINDING = "PRIVATE";

/** The keys of the copies that the Worker keeps in KV start with this. */
export const KV_CACHE_PREFIX = "cache/";
