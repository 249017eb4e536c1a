import { sum } from "../base/batches.ts";
import { Failure } from "../base/errors.ts";
import { byteSize, counted } from "../base/wording.ts";
import { PACKS_PREFIX, ROOT_KEY } from "../format/blob.ts";
import type { Root } from "../format/root.ts";
import { withoutExpiredPreviews } from "../previews/closing.ts";
import type { ListedObject } from "../r2/bucket.ts";
import { DamagedStore } from "../release/blob-reader.ts";
import { readRoot, swapRoot } from "../release/root-store.ts";
import { planSweep, type Sweep } from "../release/sweep.ts";
import type { Context, Outcome } from "./context.ts";
import { replicasOf } from "./replicas.ts";
import { type Session, withSession } from "./session.ts";

interface Amount {
  objects: number;
  bytes: number;
}

export interface Collected {
  deleted: Amount;
  /** Not needed, but within their grace. */
  waiting: Amount;
  kept: Amount;
}

export function gc(context: Context): Promise<Outcome> {
  return withSession(context, { setsUpWorker: false }, async (session) => {
    const { dryRun } = session.options;
    const collected = await collectGarbage(session);
    const { deleted, waiting, kept } = collected;
    return {
      report: { ...collected, changed: false, ...(dryRun && { dryRun }) },
      headline: `${dryRun ? "Would delete" : "Deleted"} ${describe(deleted)}. In use: ${describe(kept)}. Within grace: ${describe(waiting)}.`,
    };
  });
}

export async function collectGarbage(session: Session): Promise<Collected> {
  const { host, options, reader, reporter } = session;
  const { bucket } = host;
  // With no grace, no clock has a say.
  const cutoff = options.grace === 0 ? Infinity : Date.now() - options.grace;
  const state = await readRoot(bucket);
  const replicas = replicasOf(session, state.root);
  // The primary's root decides for them all, also of what only a replica still has.
  const everywhere = await bucket.list(PACKS_PREFIX);
  await replicas.each(async ({ store }) => {
    if (await store.get(ROOT_KEY)) {
      throw new Failure(
        `Bucket "${store.name}" now holds a site of its own. Take it out of replicas.`,
      );
    }
    everywhere.unshift(...(await store.list(PACKS_PREFIX)));
  });
  const listed = [...new Map(everywhere.map((object) => [object.key, object])).values()];
  let sweep: Pick<Sweep, "doomed" | "waiting"> = { doomed: [], waiting: [] };

  await swapRoot(bucket, await readRoot(bucket), async (root): Promise<Root | undefined> => {
    if (!root) {
      throw new Failure(
        `Bucket "${bucket.name}" has no ${ROOT_KEY}, so nothing was deleted. Check name and bucket, or deploy first.`,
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
            `A retained release cannot be read, so nothing was deleted. ${error.message} Set keep to 1 to drop the damaged release.`,
          )
        : error;
    });
    sweep = planned;
    return planned.doomed.length > 0 && !options.dryRun ? planned.root : undefined;
  });
  if (!options.dryRun) {
    const keys = sweep.doomed.map(({ key }) => key);
    await Promise.all([bucket.delete(keys), replicas.each(({ store }) => store.delete(keys))]);
  }

  const unneeded = new Set([...sweep.doomed, ...sweep.waiting]);
  const deleted = amountOf(sweep.doomed);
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

function describe({ objects, bytes }: Amount): string {
  return `${counted(objects, "pack")} (${byteSize(bytes)})`;
}
