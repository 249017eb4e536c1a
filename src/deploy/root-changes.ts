import type { Run } from "../hosts/github/run.ts";
import { expiryAfterDeploy } from "../hosts/preview-lifetime.ts";
import type { Options } from "../options/table.ts";
import { emptyRoot, type Root } from "../shared/format/root.ts";
import { FORMAT } from "../shared/format/stored.ts";
import { findMount, type Target } from "../shared/mounts.ts";
import { nextLiveAt, withMount } from "../store/history.ts";
import { withoutExpiredPreviews } from "./previews/closing.ts";
import { type PrivacyRequest, withPrivacy } from "./privacy/changes.ts";
import type { PlannedSetup } from "./set-up.ts";
import { type Labels, withLabels } from "./versions/changes.ts";

export type RecordOptions = Labels & Pick<Options, "force" | "previewExpiry" | "replicas">;

interface DeployRecord {
  siteName: string;
  setup: PlannedSetup;
  target: Target;
  run: Run;
  options: RecordOptions;
  privacy: PrivacyRequest;
  secret: () => string;
}

/** The root after a deploy. `change` puts the release in; this records the rest around it. */
export function withDeploy(
  root: Root | undefined,
  record: DeployRecord,
  change: (root: Root) => Root,
): Root {
  // Renew the preview first, or `withSetup` drops it as expired.
  const isPreview = record.target.preview !== undefined;
  const renewed = root && isPreview ? withPreviewRenewed(root, record) : root;
  const changed = change(withReplicas(withSetup(renewed, record), record));
  const { version } = record.target;
  const labelled =
    version === undefined || isPreview ? changed : withLabels(changed, version, record.options);
  const whole = isPreview ? withPreviewRenewed(changed, record) : labelled;
  return withPrivacy(whole, root, record.privacy, record.secret);
}

/**
 * Records what `setup.create` did. Only this raises a root's format, and only for production: a preview's deploy
 * does not upgrade production's Worker, which must go on reading the root.
 */
export function withSetup(
  root: Root | undefined,
  {
    siteName,
    setup: { host: setup },
    target,
    options,
  }: Pick<DeployRecord, "siteName" | "setup" | "target" | "options">,
): Root {
  const current = withoutExpiredPreviews(root ?? emptyRoot(siteName), Date.now());
  const mounts = current.mounts.map((mount) => {
    const { build, pinnedAt = mount.pinnedAt } =
      setup.previewBuilds?.get(mount.preview ?? "") ?? {};
    return build === undefined ? mount : { ...mount, build, pinnedAt, reads: FORMAT };
  });
  if (target.preview !== undefined) {
    return {
      ...current,
      mounts,
      previewRoute: setup.preview ? setup.preview.route : current.previewRoute,
    };
  }
  return {
    ...current,
    format: FORMAT,
    name: options.force ? siteName : current.name,
    address: (setup.isAttached ? setup.address : undefined) ?? current.address,
    bindings: setup.bindings ?? current.bindings,
    mounts,
  };
}

/** Records a preview's address, and when it expires. */
function withPreviewRenewed(
  root: Root,
  { setup: { host: setup }, target, run, options }: DeployRecord,
): Root {
  const mount = findMount(root, target);
  if (!mount) {
    return root;
  }
  return withMount(root, {
    ...mount,
    origin: setup.preview?.origin ?? mount.origin,
    build: setup.preview?.build ?? mount.build,
    pinnedAt: setup.previewBuilds?.get(mount.preview ?? "")?.pinnedAt ?? mount.pinnedAt,
    reads: setup.preview?.build === undefined ? mount.reads : FORMAT,
    pull: run.pull && {
      number: run.pull.number,
      url: run.repositoryUrl && `${run.repositoryUrl}/pull/${run.pull.number}`,
    },
    head: run.pull?.head,
    fork: run.pull?.isFork === true ? true : undefined,
    expiresAt: expiryAfterDeploy(mount, options.previewExpiry, Date.now()),
  });
}

/** Only a deploy to production that names replicas changes which there are. */
function withReplicas(root: Root, { setup: { replicas }, target, options }: DeployRecord): Root {
  const isNaming = options.replicas !== undefined && target.preview === undefined;
  const all = isNaming ? replicas.recorded : root.replicas;
  return { ...root, replicas: replicas.withBehindMarked(all, root) };
}

/**
 * For a site with the fast lane, whose new commit built the same files. The live release takes that commit,
 * which ends its provisional content and any hold from a rollback, as a new release would.
 */
export function withCommitRenewed(root: Root, target: Target, run: Run): Root {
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

export function withDeployCounted(root: Root, run: Run): Root {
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
