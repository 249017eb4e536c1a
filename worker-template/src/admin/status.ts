import type { Mount } from "../../../src/shared/format/root.ts";
import { FORMAT } from "../../../src/shared/format/stored.ts";
import { provisionalOf } from "../../../src/shared/mounts.ts";
import { json } from "../http/responses.ts";
import { unexpired } from "../storage/provisional-layer.ts";
import type { LiveRelease } from "../storage/release.ts";
import type { View } from "../storage/view.ts";
import type { Visit } from "../visit.ts";
import { damageOf } from "./damage-status.ts";

/** The status is public, so a waiting file that is not on the site yet is not named. */
function describe(visit: Visit, mount: Mount | undefined): Record<string, unknown> {
  const ref = mount?.releases[0];
  const provisional = mount && provisionalOf(visit.overlay, mount);
  return {
    release: ref?.id ?? null,
    commit: ref?.commit ?? null,
    deployedAt: ref ? new Date(ref.createdAt).toISOString() : null,
    path: ref?.path ?? null,
    provisional: provisional && {
      commit: provisional.commit,
      live: unexpired(provisional).map(({ path }) => path),
      waiting: provisional.waiting.map(({ path, reason, isPublic }) => ({
        path: isPublic && path ? path : null,
        reason,
      })),
    },
  };
}

/** The root was read afresh for this, so that it shows the storage as it is now. */
export async function statusJson(
  visit: Visit,
  { view, live }: { view?: View; live?: LiveRelease } = {},
): Promise<Response> {
  // If the release itself cannot be read, wait until that is recorded, so that this status reports it.
  await live?.release().catch(() => visit.lostBlob);
  const damage = await damageOf(visit, view);
  const isFailing = visit.cacheability.hasStaleCopy || damage.isLost;
  const { error } = visit.overlay.syncs ?? {};
  const body = {
    ok: live !== undefined && !isFailing,
    format: FORMAT,
    name: view?.name ?? null,
    ...describe(visit, live?.mount),
    problems: [
      ...(visit.cacheability.hasStaleCopy ? ["R2 is not answering."] : []),
      ...damage.problems,
      ...(error === undefined ? [] : [`The fast lane failed: ${error}`]),
      ...(view?.replicas ?? [])
        .filter(({ behind }) => behind)
        .map(({ region }) => `The replica in ${region} is behind.`),
    ],
    versions: Object.fromEntries(
      view?.versions.map((mount) => [mount.version, describe(visit, mount)]) ?? [],
    ),
  };
  return json(isFailing ? 503 : 200, body);
}
