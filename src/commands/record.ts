import { findMount } from "../format/mounts.ts";
import { emptyRoot, type Replica, type Root } from "../format/root.ts";
import type { Setup } from "../hosting/host.ts";
import { withoutExpiredPreviews } from "../previews/closing.ts";
import { nextLiveAt, withMount } from "../release/history.ts";
import type { Replicas } from "../release/replicas.ts";
import { withLabels } from "../versions/changes.ts";
import type { Session } from "./session.ts";

// What a deploy records in the root beside its release.

/** A preview that is deployed unchanged is kept for longer only if that gains this much, which saves a write. */
const EXPIRY_STEP = 0.1;

export function withSetup(
  root: Root | undefined,
  setup: Setup,
  { names, options, target }: Session,
): Root {
  const current = withoutExpiredPreviews(root ?? emptyRoot(names.site), Date.now());
  if (target.preview !== undefined) {
    return { ...current, previewRoute: setup.preview ? setup.preview.route : current.previewRoute };
  }
  return {
    ...current,
    name: options.force ? names.site : current.name,
    address: (setup.isAttached ? setup.address : undefined) ?? current.address,
    bindings: setup.bindings ?? current.bindings,
  };
}

/** A version's labels, or a preview's address and lifetime. A preview changes no label. */
export function withDetails(root: Root, setup: Setup, { options, target, run }: Session): Root {
  const mount = findMount(root, target);
  if (!mount || target.preview === undefined) {
    return target.version === undefined ? root : withLabels(root, target.version, options);
  }
  const wanted = Date.now() + options.previewExpiry;
  const { expiresAt = 0 } = mount;
  return withMount(root, {
    ...mount,
    origin: setup.preview?.origin ?? mount.origin,
    build: setup.preview?.build ?? mount.build,
    fork: run.pull?.isFork === true ? true : undefined,
    expiresAt:
      Math.abs(wanted - expiresAt) < options.previewExpiry * EXPIRY_STEP ? expiresAt : wanted,
  });
}

/** Only a deploy to production that names replicas changes which there are. */
export function withReplicas(root: Root, replicas: Replicas, { options, target }: Session): Root {
  const isNaming = options.replicas !== undefined && target.preview === undefined;
  const all = isNaming ? replicas.recorded : root.replicas;
  const isBehind = ({ bucket }: Replica): boolean =>
    replicas.isBehind(
      bucket,
      root.replicas?.find((other) => other.bucket === bucket)?.behind === true,
    );
  return {
    ...root,
    replicas: all?.map((replica) => ({ ...replica, behind: isBehind(replica) || undefined })),
  };
}

/** A later commit that builds the same site is a real release to the fast lane: it ends what is provisional, and a rollback's hold. */
export function withLaneRenewed(root: Root, { run, target }: Session): Root {
  const mount = findMount(root, target);
  if (!mount || mount.releases[0].commit === run.commit || run.event === "schedule") {
    return root;
  }
  const [live, ...earlier] = mount.releases;
  return withMount(root, {
    ...mount,
    held: undefined,
    liveAt: nextLiveAt(root, Date.now()),
    releases: [{ ...live, commit: run.commit, order: run.order }, ...earlier],
  });
}

export function withDeployCounted(root: Root, { run }: Session): Root {
  const { count = 0, duration = 0 } = root.deploys ?? {};
  return {
    ...root,
    deploys: {
      count: count + 1,
      duration: duration + Date.now() - run.startedAt,
      lastAt: Date.now(),
    },
  };
}
