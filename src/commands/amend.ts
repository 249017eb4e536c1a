import type { Root } from "../format/root.ts";
import { rootTag } from "../format/tags.ts";
import { plannedSwap, type RootState, swapRoot, unlessSame } from "../release/root-store.ts";
import { purgeCaches } from "./refresh.ts";
import { refuseOtherSite, requireRoot, type Session } from "./session.ts";

/**
 * Changes the root and no release, and purges it with any more `tags`; `false` purges nothing.
 * Gives the root as it then is, and whether it differs.
 */
export async function amendRoot(
  session: Session,
  state: RootState,
  change: (root: Root) => Root,
  tags: string[] | false = [],
): Promise<{ root: Root; changed: boolean }> {
  const { options, host } = session;
  const apply = (known: Root | undefined): Root | undefined => {
    const root = requireRoot(session, known);
    if (options.name !== undefined) {
      refuseOtherSite(session, root);
    }
    return unlessSame(root, change(root));
  };
  const { after, bytesWritten } = options.dryRun
    ? plannedSwap(state, apply)
    : await swapRoot(host.bucket, state, apply);
  const root = requireRoot(session, after);
  if (bytesWritten > 0 && tags && !options.dryRun) {
    const items = { paths: [], tags: [rootTag(root.name), ...tags] };
    await purgeCaches(session, root, items, { before: root });
  }
  return { root, changed: bytesWritten > 0 };
}
