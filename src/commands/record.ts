import { findMount } from "../format/mounts.ts";
import { emptyRoot, type Replica, type Root } from "../format/root.ts";
import type { Setup } from "../hosting/host.ts";
import { withoutExpiredPreviews } from "../previews/closing.ts";
import { withMount } from "../release/history.ts";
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

/** Only a deploy to production that names replicas changes which there are. One that this run did not write to is behind. */
export function withReplicas(
  root: Root,
  own: Replica[] | undefined,
  { options, target }: Session,
): Root {
  const isNaming = options.replicas !== undefined && target.preview === undefined;
  const stateOf = (replica: Replica): Replica =>
    own?.find(({ bucket }) => bucket === replica.bucket) ?? { ...replica, behind: true };
  return { ...root, replicas: isNaming ? own : root.replicas?.map(stateOf) };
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
