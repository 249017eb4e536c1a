import * as v from "valibot";
import type { Account } from "./account.ts";
import { ApiFailure, type Call, Code, hasCode, type RawRequest } from "./api.ts";
import { scriptPath } from "./worker.ts";

// Cloudflare does not tell a token what it may do. So each check sends a write that cannot be valid: it is refused
// either for lack of permission or for its content, and changes nothing either way.

const NOT_JSON = { headers: { "content-type": "application/json" }, body: "{" };
const REFUSED_AS_INVALID = [400, 404, 415, 422];

async function tryWrite(
  { api }: Account,
  call: Omit<Call<unknown> & RawRequest, "result" | "method"> & { method?: "put" },
): Promise<void> {
  try {
    await api.call({ method: "post", result: v.unknown(), ...call });
  } catch (error) {
    const isInvalid =
      error instanceof ApiFailure &&
      REFUSED_AS_INVALID.includes(error.status ?? 0) &&
      !hasCode(error, Code.notAuthorised, Code.r2NotEnabled, Code.noSubdomain);
    if (!isInvalid) {
      throw error;
    }
  }
}

export function tryCreatingBucket(account: Account): Promise<void> {
  return tryWrite(account, {
    path: `/accounts/${account.id}/r2/buckets`,
    body: { name: "" },
    doing: "create a bucket",
    permission: "r2",
  });
}

export function tryUploadingWorker(account: Account, name: string): Promise<void> {
  const form = new FormData();
  form.set("metadata", JSON.stringify({ main_module: "absent.js" }));
  return tryWrite(account, {
    method: "put",
    path: scriptPath(account, name),
    body: form,
    doing: `upload Worker "${name}"`,
    permission: "scripts",
  });
}

export function tryAddingRoute(account: Account, zone: string): Promise<void> {
  return tryWrite(account, {
    ...NOT_JSON,
    path: `/zones/${zone}/workers/routes`,
    doing: "attach a Worker to the zone",
    permission: "routes",
  });
}

export function tryPurging(account: Account, zone: string): Promise<void> {
  return tryWrite(account, {
    ...NOT_JSON,
    path: `/zones/${zone}/purge_cache`,
    doing: "purge the cache",
    permission: "purge",
  });
}

export function tryCreatingNamespace(account: Account): Promise<void> {
  return tryWrite(account, {
    ...NOT_JSON,
    path: `/accounts/${account.id}/storage/kv/namespaces`,
    doing: "create a KV namespace",
    permission: "kv",
  });
}

export function tryReadingAnalytics(account: Account): Promise<void> {
  return tryWrite(account, {
    headers: { "content-type": "text/plain" },
    body: "SELECT",
    path: `/accounts/${account.id}/analytics_engine/sql`,
    doing: "read Analytics Engine, as stats does",
    permission: "analytics",
  });
}
