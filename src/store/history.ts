import { Failure } from "../base/errors.ts";
import { quoted } from "../base/wording.ts";
import { option } from "../options/naming.ts";
import type { Mount, ReleaseRef, Root } from "../shared/format/root.ts";
import { findMount, isTarget, type Target } from "../shared/mounts.ts";

/** A dropped release is remembered for at least this long, so that `gc` can honour its grace. */
const MIN_MEMORY_MS = 86_400_000;
const MIN_PREFIX_LENGTH = 4;

export interface Retention {
  keep: number;
  grace: number;
}

/** It becomes `Last-Modified`, which counts whole seconds and must rise with each change, whatever the clocks say. */
export function nextLiveAt(root: Root, now: number): number {
  const seconds = root.mounts.map(({ liveAt = 0 }) => Math.floor(liveAt / 1000));
  return Math.max(now, ...seconds.map((second) => (second + 1) * 1000));
}

export function withMount(root: Root, mount: Mount): Root {
  const isNew = !findMount(root, mount);
  return {
    ...root,
    mounts: isNew
      ? [...root.mounts, mount]
      : root.mounts.map((other) => (isTarget(other, mount) ? mount : other)),
  };
}

/** Records releases that have left the history, so that `gc` spares their packs until its grace has passed. */
function withDropped(root: Root, releases: readonly ReleaseRef[], now: number): Root {
  const dropped = releases.map(({ blob, retiredAt = now }) => ({ blob, retiredAt }));
  return { ...root, dropped: [...root.dropped, ...dropped] };
}

export function withoutMounts(root: Root, goes: (mount: Mount) => boolean, now: number): Root {
  const releases = root.mounts.filter(goes).flatMap((mount) => mount.releases);
  return withDropped(
    { ...root, mounts: root.mounts.filter((mount) => !goes(mount)) },
    releases,
    now,
  );
}

export function earlierReleases(root: Root): ReleaseRef[] {
  return root.mounts.flatMap(({ releases }) => releases.slice(1));
}

/** A live release is never dropped. */
export function withoutEarlierReleases(root: Root, ids: ReadonlySet<string>, now: number): Root {
  const mounts = root.mounts.map((mount): Mount => {
    const [live, ...earlier] = mount.releases;
    return { ...mount, releases: [live, ...earlier.filter(({ id }) => !ids.has(id))] };
  });
  const dropped = earlierReleases(root).filter(({ id }) => ids.has(id));
  return withDropped({ ...root, mounts }, dropped, now);
}

/** Makes a release live, and drops the releases past `keep`: first those that were undone. */
export function withRelease(
  root: Root,
  target: Target,
  ref: ReleaseRef,
  { keep, grace }: Retention,
): Root {
  const now = ref.createdAt;
  const mount = findMount(root, target);
  const earlier = (mount?.releases ?? []).map((release) => ({
    ...release,
    retiredAt: release.retiredAt ?? now,
  }));
  const next = withMount(root, {
    ...mount,
    ...target,
    held: undefined,
    liveAt: nextLiveAt(root, now),
    releases: [ref, ...earlier],
  });
  return forgetDropped(
    withHistoryCut(next, target, keep, now),
    now - Math.max(grace, MIN_MEMORY_MS),
  );
}

export function withHistoryCut(root: Root, target: Target, keep: number, now: number): Root {
  const excess = findMount(root, target)?.releases.slice(keep) ?? [];
  return withoutEarlierReleases(root, new Set(excess.map(({ id }) => id)), now);
}

export function forgetDropped(root: Root, retiredBy: number): Root {
  const forgotten = root.dropped.filter(({ retiredAt }) => retiredAt <= retiredBy);
  if (forgotten.length === 0) {
    return root;
  }
  const isForgotten = ({ releases: [live] }: Mount): boolean =>
    forgotten.some(({ blob }) => blob.hash === live.blob.hash);
  return {
    ...root,
    dropped: root.dropped.filter((release) => !forgotten.includes(release)),
    retired: root.retired?.map((one) =>
      one.kept && isForgotten(one.kept.mount) ? { ...one, kept: undefined } : one,
    ),
    forgottenAt: Math.max(root.forgottenAt ?? 0, ...forgotten.map(({ retiredAt }) => retiredAt)),
  };
}

/** The release that `to` names, or the one that was live before. */
export function rollbackTarget({ releases }: Mount, to: string | undefined): ReleaseRef {
  const retained = releases.map(({ id }) => id).join(", ");
  if (to === undefined) {
    // A scheduled rebuild of the same commit is skipped over, since going back to it would change nothing that readers
    // see.
    const [live, ...earlier] = releases;
    const isRebuilt = ({ digest, commit }: ReleaseRef): boolean =>
      digest === live.digest || (live.scheduled === true && commit === live.commit);
    const previous =
      earlier.find((release) => !release.undone && !isRebuilt(release)) ?? earlier[0];
    if (!previous || previous.undone) {
      throw new Failure(
        `There is no earlier release to roll back to. ${earlier.length > 0 ? `To go forward, give ${option("to")} one of: ${retained}` : "Only the live one is kept, so deploy a fix"}.`,
      );
    }
    return previous;
  }
  const prefix = to.toLowerCase();
  const matching = (field: "id" | "commit"): ReleaseRef[] =>
    releases.filter(
      (release) => prefix.length >= MIN_PREFIX_LENGTH && release[field]?.startsWith(prefix),
    );
  const byId = matching("id");
  const target = byId[0] ?? matching("commit")[0];
  if (!target || byId.length > 1) {
    const problem = target ? "More than one release matches" : "No retained release matches";
    throw new Failure(`${problem} ${quoted(to)}. Give one of: ${retained}.`);
  }
  return target;
}

/** Makes a retained release live. The newer releases that it passes over count as undone. */
export function withRollback(
  root: Root,
  mount: Mount,
  target: ReleaseRef,
  { now, head }: { now: number; head?: string },
): Root {
  const others = mount.releases
    .filter((release) => release.id !== target.id)
    .map((release) => ({
      ...release,
      retiredAt: release.retiredAt ?? now,
      undone: release.createdAt > target.createdAt || release.undone,
    }));
  const undone = others.filter((release) => release.undone);
  const newer = others.filter((release) => release.createdAt > target.createdAt);
  return withMount(root, {
    ...mount,
    releases: [
      { ...target, retiredAt: undefined, undone: undefined },
      ...others.filter((release) => !release.undone).sort((a, b) => b.createdAt - a.createdAt),
      ...undone,
    ],
    liveAt: nextLiveAt(root, now),
    // Hold the branch's head too: it may be a later commit that changed no file, and so has no release.
    held: [
      ...new Set(newer.flatMap(({ commit, digest }) => [commit ?? digest, digest, head ?? digest])),
    ],
  });
}

/** Whether deploying this would bring back what a rollback took away. */
export function isHeld(
  mount: Mount | undefined,
  commit: string | undefined,
  digest: string,
): boolean {
  const held = mount?.held ?? [];
  return (
    held.length > 0 && (commit === undefined || held.includes(commit) || held.includes(digest))
  );
}
