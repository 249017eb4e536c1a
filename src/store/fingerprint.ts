import type { ReleaseRef, Root } from "../shared/format/root.ts";
import { findMount, type Target } from "../shared/mounts.ts";

// A fingerprint says what a release was built from. It is a digest of each of these, joined by dots:
//
//   SOURCES.SHARED.SETTINGS.ACTION

const PARTS = ["its sources", "its shared files", "its settings", "the Action"] as const;
const ACTION = "the Action";

export type Digests = Record<"sources" | "shared" | "settings" | "action", string>;

export function joinDigests({ sources, shared, settings, action }: Digests): string {
  return [sources, shared, settings, action].join(".");
}

/** What differs between two fingerprints, in words. */
export function changedParts(before: string, now: string): string[] {
  const [was, is] = [before.split("."), now.split(".")];
  return PARTS.filter((_, index) => was[index] !== is[index]);
}

/**
 * Whether a rollback took away a release that was built from these sources and settings. The Action
 * does not count, since a tag such as `v1` moves without the site's owner knowing.
 */
export function wasRolledBack(
  root: Root | undefined,
  target: Target,
  fingerprint: string | undefined,
): boolean {
  const mount = findMount(root, target);
  if (!mount?.held?.length || fingerprint === undefined) {
    return false;
  }
  const [live, ...others] = mount.releases;
  return others.some(
    (release) =>
      release.createdAt > live.createdAt &&
      release.fingerprint !== undefined &&
      changedParts(release.fingerprint, fingerprint).every((part) => part === ACTION),
  );
}

/**
 * Whether a future-dated post that the build skipped has reached its date, so that the same sources
 * would now build a different site.
 */
export function isDue({ dueAt = Infinity }: ReleaseRef): boolean {
  return dueAt <= Date.now();
}
