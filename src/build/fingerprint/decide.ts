import { Failure } from "../../base/errors.ts";
import { type Connection, withConnection } from "../../deploy/context/connection.ts";
import type { Context } from "../../deploy/context/context.ts";
import { previewFor } from "../../deploy/context/intent.ts";
import { replicasOf } from "../../deploy/context/replicas.ts";
import {
  modeAfter,
  modeOf,
  outdatesKeys,
  privacyRequest,
  sessionAfter,
} from "../../deploy/privacy/changes.ts";
import { sessionChanges } from "../../deploy/privacy/notes.ts";
import { withLabels } from "../../deploy/versions/changes.ts";
import { hasStorage } from "../../options/resolve.ts";
import type { Root } from "../../shared/format/root.ts";
import { findMount } from "../../shared/mounts.ts";
import { changedParts, isDue, wasRolledBack } from "../../store/fingerprint.ts";
import { loadReleaseAlone } from "../../store/manifest.ts";
import { findRoot, unlessSame } from "../../store/root-store.ts";
import { hasSettings } from "../../store/settings.ts";
import { surveyStore, suspectPacks } from "../../store/survey.ts";
import { computeFingerprint, type PlannedBuild } from "./compute.ts";

/** Whether a workflow's job need build its version. `reason` is a sentence. */
export interface Decision {
  reason: string;
  fingerprint?: string;
  /** Absent if it must build. */
  skip?: { skipped: "unchanged" | "rolled-back"; release: string; liveUrl: string | null };
}

/** Any doubt means a build. A fault in the account is left for the deploy to report. */
export async function decideBuild(context: Context, build: PlannedBuild): Promise<Decision> {
  if (previewFor(context) !== undefined) {
    return { reason: "A preview is always built." };
  }
  let fingerprint: string | undefined;
  try {
    const computed = computeFingerprint(context, build);
    fingerprint = computed;
    const reason = reasonToBuildAnyway(context);
    const decision =
      reason === undefined
        ? await withConnection(context, (connection) => compare(context, connection, computed), {
            setsUpWorker: context.options.worker,
          })
        : { reason };
    return { ...decision, fingerprint };
  } catch (error) {
    if (!(error instanceof Failure)) {
      throw error;
    }
    return { reason: `It is not known whether anything changed. ${error.message}`, fingerprint };
  }
}

function reasonToBuildAnyway({ run, options, env }: Context): string | undefined {
  if (run.event !== "push") {
    return "Only a push skips what is unchanged.";
  }
  if (Number(env.GITHUB_RUN_ATTEMPT) > 1) {
    return "This is a re-run.";
  }
  const asked = Object.entries({
    force: options.force,
    full: options.full,
    "dry-run": options.dryRun,
  }).find(([, isOn]) => isOn);
  if (asked) {
    return `The input ${asked[0]} is on.`;
  }
  return hasStorage(options) ? undefined : "There is no token to read the live release with.";
}

async function compare(
  context: Context,
  connection: Connection,
  fingerprint: string,
): Promise<Decision> {
  const { target, options, run } = context;
  const survey = surveyStore(connection.host.bucket);
  const { root } = await findRoot(connection.host.bucket, survey);
  connection.owner.refuseToPublish(root);
  const live = findMount(root, target)?.releases[0];
  if (!root || !live) {
    return { reason: "It has no live release." };
  }
  const kept = { release: live.id, liveUrl: connection.urlOf(root, target) };
  // After a rollback or a change of default version, the rules on who may read can differ from those in the live
  // release's sources.
  const release =
    modeOf(root) === "all" ? await loadReleaseAlone(connection.reader, live) : undefined;
  const privacy = privacyRequest(context, release?.readers);
  const mode = modeAfter(root, privacy);
  const changes = sessionChanges(root.privacy?.session, sessionAfter(root, privacy));
  if (mode !== modeOf(root) || outdatesKeys(root, privacy) || changes.length > 0) {
    return { reason: "Who may read the site is to change." };
  }
  // A private site is never skipped here, since its deploy must report that a rollback keeps a new password from being
  // applied.
  if (mode !== "all" && wasRolledBack(root, target, fingerprint)) {
    return {
      reason: `A release of these same sources and settings was rolled back, so ${live.id} stays live. Push a fix, or run the workflow by hand.`,
      skip: { skipped: "rolled-back", ...kept },
    };
  }
  if (live.fingerprint === undefined) {
    return { reason: `Release ${live.id} does not say what it was built from.` };
  }
  const changed = changedParts(live.fingerprint, fingerprint);
  if (changed.length > 0) {
    return { reason: `Changed since release ${live.id}: ${changed.join(", ")}.` };
  }
  if (isDue(live)) {
    return { reason: "A post has fallen due." };
  }
  // The fast lane compares the branch's head with the live release's commit, and only a deploy updates that commit.
  if (options.fastLane && live.commit !== run.commit) {
    return { reason: "The fast lane needs the live release to name this commit." };
  }
  if ((await suspectPacks(await survey, connection.reader, live)).length > 0) {
    return { reason: `Some of what release ${live.id} stored is missing or damaged.` };
  }
  const reason = await workBesideRelease(context, connection, root);
  return reason === undefined
    ? {
        reason: `Its sources, shared files, settings and the Action are those of the live release, ${live.id}. To build it anyway, run the workflow by hand.`,
        skip: { skipped: "unchanged", ...kept },
      }
    : { reason };
}

/** What a deploy would still do with the same files. The account is asked, since it can change without a commit. */
async function workBesideRelease(
  { options, target: { version } }: Context,
  connection: Connection,
  root: Root,
): Promise<string | undefined> {
  const mount = findMount(root, { version });
  // A command in a terminal can change these without changing the release or its fingerprint.
  if (mount && (mount.releases.length > options.keep || !hasSettings(root, mount, options))) {
    return "Its settings, or the number of releases that are kept, are to change.";
  }
  if (version !== undefined && unlessSame(root, withLabels(root, version, options))) {
    return "Its aliases, its labels or the default version are to change.";
  }
  const replicas = replicasOf(connection, root, options.replicas).recorded ?? [];
  if (replicas.some(({ behind }) => behind) || replicas.length !== (root.replicas?.length ?? 0)) {
    return "The replicas are not up to date.";
  }
  const setup = await connection.host.planSetup(root, replicas);
  if (setup.changesWorker) {
    return "The Worker, its bindings or its secrets are to change.";
  }
  const address = setup.address ?? root.address;
  return !setup.isAttached || unlessSame(root, { ...root, address })
    ? "The address is to be attached."
    : undefined;
}
