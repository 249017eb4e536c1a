import type { Run } from "../hosts/github/run.ts";
import type { ReleaseRef } from "../shared/format/root.ts";

/** Whether this run was triggered before the one that made the live release, and merely finished later. */
export function isSuperseded(run: Run, live: ReleaseRef | undefined, isPreview: boolean): boolean {
  if (!live?.commit || !run.commit || live.commit === run.commit) {
    return false;
  }
  const isBefore = (key: keyof Run["order"]): boolean | undefined => {
    const ours = run.order[key];
    const theirs = live.order?.[key];
    return ours === undefined || theirs === undefined || ours === theirs
      ? undefined
      : ours < theirs;
  };
  // A pull request's branch is often rewritten, and its events are in order whatever its commits are.
  const byEvent = isPreview ? isBefore("eventAt") : undefined;
  if (byEvent !== undefined) {
    return byEvent;
  }
  // These build a branch's head or a tag as it is now, wherever that has been moved.
  const byRun = ["schedule", "workflow_dispatch"].includes(run.event ?? "")
    ? isBefore("run")
    : undefined;
  if (byRun !== undefined) {
    return byRun;
  }
  // A force push may go back to an older commit on purpose.
  if (run.isForcePush) {
    return isBefore("run") ?? false;
  }
  return run.isAncestorOf(live.commit) ?? isBefore("committedAt") ?? isBefore("run") ?? false;
}
