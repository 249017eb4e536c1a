import { withConnection } from "../../deploy/context/connection.ts";
import type { Context } from "../../deploy/context/context.ts";
import type { VersionSource } from "../../deploy/versions/matrix.ts";
import { findMount } from "../../shared/mounts.ts";
import { isDue } from "../../store/fingerprint.ts";
import { findRoot } from "../../store/root-store.ts";

/**
 * The versions with a post that has fallen due, for the daily schedule to build. One that was rolled back is left until
 * a push fixes it.
 */
export function dueVersions(
  context: Context,
  sources: readonly VersionSource[],
): Promise<VersionSource[]> {
  return withConnection(context, async (connection) => {
    const { root } = await findRoot(connection.host.bucket);
    connection.refuseOtherSite(root);
    return sources.filter(({ version }) => {
      const mount = findMount(root, { version: version || undefined });
      return mount && !mount.held?.length && isDue(mount.releases[0]);
    });
  });
}
