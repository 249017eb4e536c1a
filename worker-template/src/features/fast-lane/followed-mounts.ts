import type { Root } from "../../../../src/shared/format/root.ts";
import { visibleMounts } from "../../../../src/shared/mounts.ts";
import { StoredRelease } from "../../storage/release.ts";
import type { Visit } from "../../visit.ts";
import type { Followed } from "./sync.ts";

/** Production's mounts whose releases were deployed with the fast lane. */
export async function followedMounts(visit: Visit, root: Root | undefined): Promise<Followed[]> {
  const all = visibleMounts(root).map(async (mount) => {
    const { fastLane: lane } = await StoredRelease.of(visit, mount).release();
    return root && lane ? [{ root, mount, lane }] : [];
  });
  return (await Promise.all(all)).flat();
}
