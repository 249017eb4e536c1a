import { type Connection, withConnection } from "../../deploy/context/connection.ts";
import type { Context } from "../../deploy/context/context.ts";
import { readStorage } from "../../deploy/read-storage.ts";
import { withSetup } from "../../deploy/root-changes.ts";
import { planSetup } from "../../deploy/set-up.ts";
import type { Root } from "../../shared/format/root.ts";
import { FORMAT } from "../../shared/format/stored.ts";
import { visibleMounts } from "../../shared/mounts.ts";
import { swapRoot, unlessSame } from "../../store/root-store.ts";

/** Erasing rewrites releases in this program's format, so it first upgrades the Workers and the root, as a deploy would. */
export async function upgradeWorkers(
  context: Context,
  open: Connection,
  root: Root,
): Promise<void> {
  const { options } = context;
  // A site that has only previews has no production Worker to upgrade.
  const first = visibleMounts(root)[0] ?? root.mounts[0];
  if (!first || root.format === FORMAT) {
    return;
  }
  const target = { preview: first.preview };
  const upgrade = async (connection: Connection): Promise<void> => {
    const stored = await readStorage(connection);
    const mount = first.releases[0].path;
    const setup = await planSetup(connection, { stored, target, mount }, options);
    await setup.create();
    const record = { siteName: root.name, setup, target, options };
    await swapRoot(connection.host.bucket, stored, (now) =>
      unlessSame(now, withSetup(now, record)),
    );
  };
  await (options.local
    ? upgrade(open)
    : withConnection({ ...context, target }, upgrade, { setsUpWorker: options.worker }));
}
