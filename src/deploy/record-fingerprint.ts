import { Failure } from "../base/errors.ts";
import { findMount, type Target } from "../common/mounts.ts";
import type { Connection } from "../context/connection.ts";
import type { Root } from "../format/root.ts";
import type { Options } from "../options/table.ts";
import { withMount } from "../release/history.ts";
import { readRoot, swapRoot } from "../release/root-store.ts";
import type { Published } from "./publish.ts";

/**
 * Where other sources built the files that are live already, the live release takes their fingerprint, or every
 * later push would build them again. A new release has its own. Readers see no change, so nothing is purged.
 */
export async function recordFingerprint(
  { host, reporter }: Connection,
  { published, target }: { published: Published; target: Target },
  { fingerprint, dryRun }: Pick<Options, "fingerprint" | "dryRun">,
): Promise<void> {
  const built = findMount(published.root, target)?.releases[0];
  if (dryRun || published.skipped || !fingerprint || built?.fingerprint === fingerprint) {
    return;
  }
  const record = (root: Root | undefined): Root | undefined => {
    const mount = findMount(root, target);
    if (!root || !mount || mount.releases[0].id !== built?.id) {
      return undefined;
    }
    const [live, ...earlier] = mount.releases;
    return withMount(root, { ...mount, releases: [{ ...live, fingerprint }, ...earlier] });
  };
  try {
    await swapRoot(host.bucket, await readRoot(host.bucket), record);
  } catch (error) {
    if (!(error instanceof Failure)) {
      throw error;
    }
    reporter.info(`The fingerprint was not stored, so the next push builds. ${error.message}`);
  }
}
