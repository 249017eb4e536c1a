import { ROOT_COPY_KEY, ROOT_KEY } from "../../../../src/shared/format/blob.ts";
import { parseRoot, REMEMBERED_WRITES } from "../../../../src/shared/format/root.ts";
import { withClosing } from "../../../../src/shared/previews/closing.ts";
import { pullPreview } from "../../../../src/shared/previews/preview-hosts.ts";
import { isCopyBehind } from "../../../../src/shared/root-copy.ts";
import { rewrite } from "../../storage/rewrite.ts";
import { currentRoot } from "../../storage/root.ts";
import type { Visit } from "../../visit.ts";

/**
 * Ends a closed pull request's preview. It is marked as expired and not removed, so that the workflow which follows
 * still finds it and updates the comment. This goes in the root, since previews read no overlay.
 */
export async function retirePreview(visit: Visit, pull: number, eventAt: number): Promise<void> {
  const preview = pullPreview(pull);
  const written = await rewrite(visit.env.SITE, ROOT_KEY, (text) => {
    const root = text === undefined ? undefined : parseRoot(text);
    const now = Date.now();
    const own = root?.mounts.filter((mount) => mount.preview === preview) ?? [];
    const isReopened = own.some(({ releases }) => (releases[0].order?.eventAt ?? 0) > eventAt);
    const isKnown = root?.closed?.some(
      (closed) => closed.preview === preview && (closed.eventAt ?? 0) >= eventAt,
    );
    if (!root || isReopened || isKnown) {
      return undefined;
    }
    return JSON.stringify({
      ...withClosing(root, preview, { now, eventAt }),
      mounts: root.mounts.map((mount) =>
        own.includes(mount) ? { ...mount, expiresAt: now } : mount,
      ),
      writes: [crypto.randomUUID().slice(-12), ...root.writes].slice(0, REMEMBERED_WRITES),
    });
  });
  await currentRoot(visit, 0);
  if (written !== undefined) {
    await rewrite(visit.env.SITE, ROOT_COPY_KEY, (copy) =>
      isCopyBehind(copy, written) ? written : undefined,
    );
  }
}
