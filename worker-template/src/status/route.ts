import { type Root, siteMount } from "../../../src/format/root.ts";
import { json } from "../http/responses.ts";
import type { Visit } from "../visit.ts";

/** The root was read afresh for this, so that it shows the storage as it is now. */
export function status(visit: Visit, root: Root | undefined): Response {
  const live = siteMount(root)?.releases[0];
  const body = {
    ok: live !== undefined && !visit.isStale,
    name: root?.name ?? null,
    release: live?.id ?? null,
    commit: live?.commit ?? null,
    deployedAt: live ? new Date(live.createdAt).toISOString() : null,
    path: live?.path ?? null,
  };
  return json(visit.isStale ? 503 : 200, body);
}
