// What a deploy does about packs that are missing or damaged.
import { counted, someOf } from "../base/wording.ts";
import { FEATURES } from "../features/index.ts";
import { switchOn } from "../options/naming.ts";
import type { Root } from "../shared/format/root.ts";
import { findMount, type Target } from "../shared/mounts.ts";
import { withMount, withoutEarlierReleases } from "../store/history.ts";
import { damagedFiles, inspect, restorePacks } from "../store/inspection.ts";
import type { Connection } from "./context/connection.ts";
import { replicasOf } from "./context/replicas.ts";

export interface Mending {
  /** The packs that have been inspected. */
  checked: ReadonlySet<string>;
  /** The inspected packs of which no bucket has an intact copy. */
  lost: ReadonlySet<string>;
  /** Records the repair in a root that already has the deploy's release. */
  record: (root: Root) => Root;
}

/** Inspects the packs, and restores each damaged one from a bucket that has it intact. */
export async function mend(
  connection: Connection,
  { root, target, checked }: { root: Root; target: Target; checked: ReadonlySet<string> },
  dryRun: boolean,
): Promise<Mending> {
  const { host, reporter } = connection;
  const buckets = {
    primary: host.bucket,
    replicas: replicasOf(connection, root),
    features: FEATURES,
  };
  let found = await inspect(root, buckets, checked);
  const restored = dryRun ? [] : await restorePacks(found);
  if (restored.length > 0) {
    found = await inspect(root, buckets, checked);
  }
  const lost = found.damage.get(host.bucket)?.packs ?? new Set();
  const mended = restored.filter((pack) => !lost.has(pack));
  if (mended.length > 0) {
    reporter.warn(`Restored ${counted(mended.length, "damaged pack")} from a sound copy.`);
  }
  const damaged = new Set(
    found.inventory.filter((one) => damagedFiles(one, found).length > 0).map(({ ref }) => ref.id),
  );
  const mount = findMount(root, target);
  // While a replica is down nothing is dropped, since it may hold what the others lack.
  const isAnyDown = found.damage.size <= (root.replicas?.length ?? 0);
  const dropped = (mount?.releases ?? [])
    .map(({ id }) => id)
    .filter((id) => lost.size > 0 && !isAnyDown && damaged.has(id));
  const others = root.mounts
    .filter((other) => other !== mount && damaged.has(other.releases[0].id))
    .map(({ preview, releases }) =>
      preview === undefined ? releases[0].path : `the preview ${preview}`,
    );
  if (lost.size > 0) {
    reporter.warn(
      [
        `Storing the site afresh, since the bucket has lost ${counted(lost.size, "pack")}: ${someOf([...lost], 3)}.`,
        dropped.length > 0 &&
          `These releases cannot be served whole, and leave the history: ${someOf(dropped)}.`,
        others.length > 0 && `These are damaged too, so deploy them again: ${someOf(others)}.`,
        `To check the rest, run verify with ${switchOn("repair")}.`,
      ]
        .filter(Boolean)
        .join(" "),
    );
  }
  const record = (latest: Root): Root => {
    const now = findMount(latest, target);
    // Storing the same site again must not lift a rollback's hold on later commits.
    const isSame = now !== undefined && now.releases[0].digest === mount?.releases[0].digest;
    const held = isSame && lost.size > 0 ? withMount(latest, { ...now, held: mount.held }) : latest;
    return {
      ...withoutEarlierReleases(held, new Set(dropped), Date.now()),
      repairs: mended.length > 0 ? (latest.repairs ?? 0) + 1 : latest.repairs,
    };
  };
  return { checked, lost, record };
}
