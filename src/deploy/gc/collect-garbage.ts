import { sum } from "../../base/batches.ts";
import { Failure } from "../../base/errors.ts";
import { byteSize, counted } from "../../base/wording.ts";
import { option, switchOn } from "../../options/naming.ts";
import { isGiven } from "../../options/settings.ts";
import type { Options } from "../../options/table.ts";
import { PACKS_PREFIX, ROOT_KEY } from "../../shared/format/blob.ts";
import type { Root } from "../../shared/format/root.ts";
import { DamagedStore } from "../../store/blob-reader.ts";
import type { ListedObject } from "../../store/bucket.ts";
import type { Replicas } from "../../store/replicas.ts";
import { readRoot, swapRoot } from "../../store/root-store.ts";
import { longestGrace } from "../../store/settings.ts";
import { planSweep, type Sweep } from "../../store/sweep.ts";
import type { Connection } from "../context/connection.ts";
import { replicasOf } from "../context/replicas.ts";
import { withoutExpiredPreviews } from "../previews/closing.ts";

interface Amount {
  objects: number;
  bytes: number;
}

export interface Collected {
  deleted: Amount;
  /** Packs that no release needs, but whose grace period has not passed. */
  waiting: Amount;
  kept: Amount;
}

/** Deletes the packs that no retained release needs, once their grace has passed. */
export async function collectGarbage(
  connection: Connection,
  options: Pick<Options, "grace" | "dryRun" | "named" | "cleared">,
  known?: Replicas,
): Promise<Collected> {
  const { host, reader, reporter } = connection;
  const { bucket } = host;
  const state = await readRoot(bucket);
  if (state.root) {
    connection.owner.refuseToOperate(state.root);
  }
  const grace = isGiven(options, "grace") ? options.grace : longestGrace(state.root);
  // With no grace, every unused pack goes, whatever this machine's clock says.
  const cutoff = grace === 0 ? Infinity : Date.now() - grace;
  const replicas = known ?? replicasOf(connection, state.root);
  // The primary's root decides for every bucket, so packs that only a replica still has are listed too.
  const everywhere = await bucket.list(PACKS_PREFIX);
  await replicas.each(async ({ store }) => {
    if (await store.get(ROOT_KEY)) {
      throw new Failure(
        `Bucket "${store.name}" now holds a site of its own. Take it out of ${option("replicas")}.`,
      );
    }
    everywhere.unshift(...(await store.list(PACKS_PREFIX)));
  });
  const listed = [...new Map(everywhere.map((object) => [object.key, object])).values()];
  let sweep: Pick<Sweep, "deletable" | "waiting"> = { deletable: [], waiting: [] };

  await swapRoot(bucket, await readRoot(bucket), async (root): Promise<Root | undefined> => {
    if (!root) {
      throw new Failure(
        `Bucket "${bucket.name}" has no ${ROOT_KEY}, so nothing was deleted. Check ${option("name")} and ${option("bucket")}, or deploy first.`,
      );
    }
    const planned = await planSweep(
      withoutExpiredPreviews(root, Date.now()),
      listed,
      cutoff,
      reader,
    ).catch((error: unknown) => {
      throw error instanceof DamagedStore
        ? new Failure(
            `A retained release cannot be read, so nothing was deleted. ${error.message} To mend it or drop it, run verify with ${switchOn("repair")}.`,
          )
        : error;
    });
    sweep = planned;
    return planned.deletable.length > 0 && !options.dryRun ? planned.root : undefined;
  });
  if (!options.dryRun) {
    const keys = sweep.deletable.map(({ key }) => key);
    await Promise.all([bucket.delete(keys), replicas.each(({ store }) => store.delete(keys))]);
  }

  const unneeded = new Set([...sweep.deletable, ...sweep.waiting]);
  const deleted = amountOf(sweep.deletable);
  reporter.info(
    `${counted(listed.length, "pack")} stored: ${deleted.objects} can go, and ${sweep.waiting.length} must wait for grace to pass.`,
  );
  return {
    deleted,
    waiting: amountOf(sweep.waiting),
    kept: amountOf(listed.filter((object) => !unneeded.has(object))),
  };
}

function amountOf(objects: readonly ListedObject[]): Amount {
  return { objects: objects.length, bytes: sum(objects.map(({ size }) => size)) };
}

export function describeAmount({ objects, bytes }: Amount): string {
  return `${counted(objects, "pack")} (${byteSize(bytes)})`;
}
