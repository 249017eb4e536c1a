import { Failure } from "../base/errors.ts";
import { mountTag, rootTag } from "../format/tags.ts";
import { affectedBy } from "../release/affected.ts";
import { DamagedStore } from "../release/blob-reader.ts";
import { rollbackTarget, withRollback } from "../release/history.ts";
import { loadRelease } from "../release/manifest.ts";
import { readRoot, swapRoot } from "../release/root-store.ts";
import type { Context, Outcome } from "./context.ts";
import { NOT_REFRESHED, refreshEdge } from "./refresh.ts";
import { refuseOtherSite, requireMount, urlOf, withSession } from "./session.ts";

export function rollback(context: Context): Promise<Outcome> {
  return withSession(context, { setsUpWorker: false }, async (session) => {
    const { options, host, reader } = session;
    const state = await readRoot(host.bucket);
    const { root, mount } = requireMount(session, state.root);
    if (options.name !== undefined) {
      refuseOtherSite(session, root);
    }
    const [from] = mount.releases;
    const to = rollbackTarget(mount, options.to);
    const changed = to.id !== from.id;

    // The target is read before the swap, so that a damaged release never becomes live. The release
    // being left may well be damaged, and is only needed to narrow the purge.
    const [target, left] = await Promise.all([
      loadRelease(reader, to).catch((error: unknown) => {
        throw error instanceof DamagedStore
          ? new Failure(`Cannot roll back to ${to.id}. ${error.message}`)
          : error;
      }),
      loadRelease(reader, from).catch(() => undefined),
    ]);

    let refreshed = NOT_REFRESHED;
    if (changed && !options.dryRun) {
      await swapRoot(host.bucket, state, (latest) => {
        const current = requireMount(session, latest);
        // The target stays as chosen, so that two rollbacks at once do not go back twice.
        const retained = rollbackTarget(current.mount, to.id);
        const isLive = retained === current.mount.releases[0];
        return isLive
          ? undefined
          : withRollback(current.root, current.mount, retained, {
              now: Date.now(),
              head: session.run.commit,
            });
      });
      const affected = affectedBy(root.name, left, target);
      const purge = left
        ? affected.purge
        : { paths: [], tags: [rootTag(root.name), mountTag(root.name, from.path)] };
      refreshed = await refreshEdge(session, root, to, { ...affected, purge });
    }

    const url = urlOf(session, root, to.path);
    const release = options.dryRun ? from.id : to.id;
    const done = options.dryRun ? "Dry run: would roll back" : "Rolled back";
    return {
      report: {
        release,
        from: from.id,
        to: to.id,
        url,
        changed,
        ...refreshed,
        warnings: session.warnings,
      },
      headline: changed
        ? `${done} from ${from.id} to ${to.id}.`
        : `Release ${to.id} is live already.`,
    };
  });
}
