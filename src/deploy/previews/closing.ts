import type { Run } from "../../hosts/github/run.ts";
import type { Root } from "../../shared/format/root.ts";
import { withClosing } from "../../shared/previews/closing.ts";
import { withoutMounts } from "../../store/history.ts";

export function withClosedPreview(
  root: Root,
  preview: string,
  when: { now: number; eventAt?: number },
): Root {
  return withClosing(
    withoutMounts(root, (mount) => mount.preview === preview, when.now),
    preview,
    when,
  );
}

/** Whether the preview was closed after the event that triggered this run. GitHub's clock decides where it can. */
export function wasClosed(root: Root | undefined, preview: string | undefined, run: Run): boolean {
  const closed = root?.closed?.find((candidate) => candidate.preview === preview);
  if (!closed) {
    return false;
  }
  const { eventAt } = run.order;
  const isReopening = run.pull?.action === "reopened";
  if (eventAt !== undefined && closed.eventAt !== undefined) {
    return isReopening ? eventAt < closed.eventAt : eventAt <= closed.eventAt;
  }
  return !isReopening && (eventAt ?? (run.pull ? 0 : run.startedAt)) <= closed.at;
}

export function withoutExpiredPreviews(root: Root, now: number): Root {
  // A preview counts as retired from when it expired, however much later that is noticed.
  const expired = root.mounts.filter(({ expiresAt = Infinity }) => expiresAt <= now);
  return expired.reduce(
    (rest, gone) => withoutMounts(rest, (mount) => mount === gone, gone.expiresAt ?? now),
    root,
  );
}
