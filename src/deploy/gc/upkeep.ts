// The garbage collection and compaction that deploys do by themselves, so that the bucket does not grow without bound.
import { sum } from "../../base/batches.ts";
import { messageOf } from "../../base/errors.ts";
import type { Options } from "../../options/table.ts";
import type { Root } from "../../shared/format/root.ts";
import { findMount, type Target } from "../../shared/mounts.ts";
import type { Site } from "../../site/site.ts";
import { withMount } from "../../store/history.ts";
import type { Plan } from "../../store/plan.ts";
import type { Connection } from "../context/connection.ts";
import type { Collected } from "./collect-garbage.ts";

const RELEASES_PER_GC = 20;
/** Everything is stored afresh once edits have uploaded this many times the site's size, so its cost follows theirs. */
const COMPACTION_FACTOR = 4;
const MIN_COMPACTED_BYTES = 8 * 1024 * 1024;

/**
 * Whether to store everything afresh. `gc` frees only whole packs, so one file that never changes keeps all of its
 * pack.
 */
export function needsCompaction(root: Root | undefined, target: Target, site: Site): boolean {
  const { sinceFull = 0 } = findMount(root, target) ?? {};
  return (
    sinceFull > MIN_COMPACTED_BYTES &&
    sinceFull > COMPACTION_FACTOR * sum([...site.files.values()].map(({ size }) => size))
  );
}

/** A preview is not counted: it expires, and all that it uploaded goes with it. */
export function withUploadCounted(root: Root, target: Target, plan: Plan, bytes: number): Root {
  const mount = findMount(root, target);
  if (!mount || target.preview !== undefined) {
    return root;
  }
  const isFull = plan.reusable.length === 0;
  return withMount(root, {
    ...mount,
    sinceFull: isFull ? undefined : (mount.sinceFull ?? 0) + bytes,
  });
}

/** The site is live by then, so a failure is a warning. */
export async function collectAfterDeploy(
  connection: Connection,
  root: Root,
  options: Pick<Options, "full" | "grace" | "dryRun" | "named" | "cleared">,
): Promise<Collected | undefined> {
  const isDue = options.full || (root.deploys?.count ?? 1) % RELEASES_PER_GC === 0;
  if (!isDue || options.dryRun) {
    return undefined;
  }
  const { reporter } = connection;
  const { collectGarbage } = await import("./collect-garbage.ts");
  return reporter.group("Collect garbage", () =>
    collectGarbage(connection, options).catch((error: unknown) => {
      reporter.warn(`The site is deployed, but gc failed: ${messageOf(error)}`);
      return undefined;
    }),
  );
}
