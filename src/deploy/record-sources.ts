import { Failure } from "../base/errors.ts";
import type { Options } from "../options/table.ts";
import type { ReleaseRef, Root } from "../shared/format/root.ts";
import { findMount, type Target } from "../shared/mounts.ts";
import { withMount } from "../store/history.ts";
import { readRoot, swapRoot } from "../store/root-store.ts";
import type { Connection } from "./context/connection.ts";
import type { Published } from "./publication.ts";

interface Deployed {
  published: Published;
  target: Target;
  sources: Pick<ReleaseRef, "fingerprint" | "dueAt">;
}

/**
 * Records the sources' fingerprint, and when their next post falls due, on the live release. Different sources can
 * build the same files, as when a future post is added, and every later push would otherwise build them again. Readers
 * see no change, so nothing is purged.
 */
export async function recordSources(
  { host, reporter }: Connection,
  { published, target, sources }: Deployed,
  { dryRun }: Pick<Options, "dryRun">,
): Promise<void> {
  const built = findMount(published.root, target)?.releases[0];
  const { fingerprint = built?.fingerprint, dueAt } = sources;
  const isKnown = built?.fingerprint === fingerprint && built?.dueAt === dueAt;
  if (dryRun || published.skipped || isKnown) {
    return;
  }
  const record = (root: Root | undefined): Root | undefined => {
    const mount = findMount(root, target);
    if (!root || !mount || mount.releases[0].id !== built?.id) {
      return undefined;
    }
    const [live, ...earlier] = mount.releases;
    return withMount(root, { ...mount, releases: [{ ...live, fingerprint, dueAt }, ...earlier] });
  };
  try {
    await swapRoot(host.bucket, await readRoot(host.bucket), record);
  } catch (error) {
    if (!(error instanceof Failure)) {
      throw error;
    }
    reporter.warn(
      `What the site was built from was not stored, so a post that is held back waits for the next push or the weekly rebuild. ${error.message}`,
    );
  }
}
