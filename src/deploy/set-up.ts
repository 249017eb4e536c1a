import { memoized } from "../base/memoized.ts";
import type { Setup } from "../hosts/host.ts";
import { refuseUncovered } from "../hosts/names.ts";
import type { Options } from "../options/table.ts";
import { FORMAT } from "../shared/format/stored.ts";
import type { Target } from "../shared/mounts.ts";
import type { Replicas } from "../store/replicas.ts";
import type { Connection } from "./context/connection.ts";
import { createReplicas, replicasOf } from "./context/replicas.ts";
import { checkOwnWorker } from "./own-worker.ts";
import type { StoredSite } from "./read-storage.ts";

/** The bucket, the replicas, the Worker and the address that a release needs. */
export interface PlannedSetup {
  host: Setup;
  replicas: Replicas;
  /** Creates what is missing, and upgrades the Workers. Call it after every other check. A dry run changes nothing. */
  create: () => Promise<void>;
}

/** Changes nothing. */
export async function planSetup(
  connection: Connection,
  { stored, target, mount }: { stored: StoredSite; target: Target; mount: string },
  options: Pick<Options, "replicas" | "dryRun" | "worker" | "local" | "force">,
): Promise<PlannedSetup> {
  const { host, reader, reporter } = connection;
  const { root } = stored;
  const wanted = target.preview === undefined ? options.replicas : undefined;
  const replicas = replicasOf(connection, root, wanted);
  const setup = await host.planSetup(root, replicas.recorded ?? []);
  refuseUncovered(mount, (setup.address ?? root?.address)?.route);

  const create = async (): Promise<void> => {
    const raisesFormat = root && root.format < FORMAT && target.preview === undefined;
    if (raisesFormat && !options.worker && !options.local && !options.force) {
      await checkOwnWorker(connection, root);
    }
    if (options.dryRun) {
      return;
    }
    if (!stored.hasBucket) {
      await host.createBucket();
      reporter.info(`Created bucket "${host.bucket.name}".`);
    }
    await createReplicas(host, replicas, root);
    await setup.beforeSwap(reporter);
    await replicas.catchUp(host.bucket, root, reader);
  };
  return { host: setup, replicas, create: memoized(create) };
}
