// The Worker's routes, from `/` or from any mount.

export const EDGE = "_edge/";

export const STATUS_ROUTE = "_edge/status";
export const SEARCH_ROUTE = "_edge/search";
export const CLIENT_ROUTE = "_edge/client.js";
export const RELOAD_ROUTE = "_edge/reload.js";
export const LIVE_ROUTE = "_edge/live";
export const LIVE_SCRIPT_ROUTE = "_edge/live.js";
export const NAVIGATION_ROUTE = "_edge/navigation.json";
export const VERSIONS_ROUTE = "_edge/versions.json";
export const SWITCH_ROUTE = "_edge/switch";
export const SUGGESTIONS_ROUTE = "_edge/suggestions";
export const FRAGMENTS_ROUTE = "_edge/fragments/";

export const REVIEW_ROUTE = "_edge/review.js";
export const REVIEW_BASE_ROUTE = "_edge/review-base";
export const SIGN_OUT_ROUTE = "_edge/sign-out";
export const SIGN_OUT_SCRIPT_ROUTE = "_edge/sign-out.js";

// These take a secret.
export const INVALIDATE_ROUTE = "_edge/invalidate";
export const FRONT_PURGE_ROUTE = "_edge/purge-front";
export const FAILED_DEPLOY_ROUTE = "_edge/deploy-failed";
export const CONTENT_ROUTE = "_edge/content";
export const METRICS_ROUTE = "_edge/metrics";
export const WEBHOOK_ROUTE = "_edge/github";

// With `agents`.
export const MCP_ROUTE = "_edge/mcp";
export const LISTS_ROUTE = "_edge/llms/";
