import { digestOf } from "../base/digest.ts";
import { Failure } from "../base/errors.ts";
import { retainedReleases, type Root } from "../shared/format/root.ts";
import { ONWARD_MOVES } from "../shared/format/rules.ts";
import { findMount } from "../shared/mounts.ts";
import { DamagedStore } from "../store/blob-reader.ts";
import type { Bucket } from "../store/bucket.ts";
import { isDue } from "../store/fingerprint.ts";
import { withHistoryCut, withRelease } from "../store/history.ts";
import type { LoadedRelease } from "../store/manifest.ts";
import { packSeries, PackWriter } from "../store/pack-writer.ts";
import { type Plan, popularityDigest, siteDigest } from "../store/plan.ts";
import { readRoot } from "../store/root-store.ts";
import { packHashesOf, surveyStore, withFewPackHashes } from "../store/survey.ts";
import { refuseSkippedLocking } from "./check-privacy.ts";
import { expectChurn } from "./churn.ts";
import type { Connection } from "./context/connection.ts";
import { afterMarking } from "./first-deploy.ts";
import { needsCompaction, withUploadCounted } from "./gc/upkeep.ts";
import type { Mending } from "./mend.ts";
import { planAgainstLive, refuseSuspectPacks } from "./plan-release.ts";
import {
  type Attempt,
  OutdatedPlan,
  type Publication,
  type Published,
  type PublishOptions,
} from "./publication.ts";
import { affectedBy } from "./refresh/affected.ts";
import { withCommitRenewed, withDeployCounted } from "./root-changes.ts";
import { reasonToSkip, refuseIfOvertaken } from "./skips.ts";
import { swapIn } from "./swap-in.ts";
import { uploadRelease } from "./upload.ts";

const MAX_PLANS = 20;
const RELEASE_ID_LENGTH = 12;

/** Plans, uploads and swaps the root; and plans again if another run got there first. */
export async function publish(
  connection: Connection,
  publication: Publication,
  options: PublishOptions,
): Promise<Published> {
  const uploaded = { objects: 0, bytes: 0 };
  let { stored } = publication;
  let mending: Mending | undefined;
  for (let plans = 0; plans < MAX_PLANS; plans++) {
    try {
      const full = options.full || Boolean(mending?.lost.size);
      const attempt = {
        ...publication,
        stored,
        connection,
        options: { ...options, full },
        uploaded,
        mending,
      };
      return { ...(await tryPublishing(attempt)), mending };
    } catch (error) {
      if (!(error instanceof OutdatedPlan || error instanceof DamagedStore)) {
        throw error;
      }
      const latest = await readRoot(connection.host.bucket);
      // A pack that is missing may have been collected by another run. If none has written, it is real damage.
      if (error instanceof DamagedStore && latest.root && latest.etag === stored.etag) {
        const checked = new Set([...(mending?.checked ?? []), ...error.packs]);
        if (checked.size === mending?.checked.size) {
          throw error;
        }
        const damaged = { root: latest.root, target: publication.target, checked };
        mending = await (await import("./mend.ts")).mend(connection, damaged, options.dryRun);
        continue;
      }
      if (!options.force) {
        refuseIfOvertaken(publication.stored.root, latest.root, publication.target);
      }
      stored = { ...stored, ...latest, survey: surveyStore(connection.host.bucket) };
      connection.reporter.info("Another run changed the site meanwhile. Planning again.");
    }
  }
  throw new Failure(
    "Other runs keep changing the site, so this one published nothing. Give the workflow a concurrency group.",
  );
}

async function tryPublishing(attempt: Attempt): Promise<Published> {
  const { connection, built, stored, setup, target, run, options, uploaded } = attempt;
  const digest = siteDigest(built.site, built.config);
  const identity = { digest, fingerprint: run.fingerprint };
  const skipped = options.force ? undefined : reasonToSkip(stored.root, target, run, identity);
  if (skipped) {
    const { changesWorker } = setup.host;
    refuseSkippedLocking(stored.root, attempt.privacy, { skip: skipped, changesWorker });
    return { skipped, root: connection.requireRoot(stored.root), uploaded };
  }
  await attempt.settings.against(connection.reader, stored.root, built.site);
  const live = findMount(stored.root, target)?.releases[0];
  if (
    live?.digest === digest &&
    live.popularity === popularityDigest(built.site) &&
    !options.full
  ) {
    await refuseSuspectPacks(attempt, [live]);
    await setup.create();
    const renew = (root: Root): Root =>
      withHistoryCut(
        built.site.fastLane ? withCommitRenewed(root, target, run) : root,
        target,
        options.keep,
        Date.now(),
      );
    return { ...(await swapIn(attempt, renew)), uploaded };
  }
  const isCompacting = !options.full && needsCompaction(stored.root, target, built.site);
  if (isCompacting) {
    connection.reporter.info("Storing everything afresh, so that the earlier packs can be freed.");
  }
  const plan = await planAgainstLive(
    isCompacting ? { ...attempt, options: { ...options, full: true } } : attempt,
  );
  await refuseSuspectPacks(
    attempt,
    plan.reusable.map(({ ref }) => ref),
  );
  await setup.create();
  return publishRelease(attempt, plan, digest);
}

async function publishRelease(attempt: Attempt, plan: Plan, digest: string): Promise<Published> {
  const { connection, stored, target, run, options, uploaded } = attempt;
  const { dryRun } = options;
  // The same site on the same history gets the same id, and no id is ever given to two releases.
  const id = digestOf([digest, target.preview, stored.root?.writes[0]]).slice(0, RELEASE_ID_LENGTH);
  const packs = new PackWriter(destinationOfPacks(attempt), packSeries(stored.root?.swept));
  const built = await uploadRelease(id, plan, {
    reader: connection.reader,
    reporter: connection.reporter,
    packs,
    threads: attempt.built.pool,
    dryRun,
  });
  expectChurn(plan, built.manifest, connection.reader);
  uploaded.objects += packs.uploaded.objects;
  uploaded.bytes += packs.uploaded.bytes;

  // Rollbacks order releases by this time, so it must rise even if clocks differ.
  const createdAt = Math.max(
    Date.now(),
    ...retainedReleases(stored.root).map((release) => release.createdAt + 1),
  );
  const ref = {
    id,
    blob: built.blob,
    path: plan.config.mount,
    digest,
    packHashes: packHashesOf(built),
    editReads: built.editReads,
    hasOnwardMoves: built.release.derived?.[ONWARD_MOVES] ? true : undefined,
    popularity: popularityDigest(plan.site),
    createdAt,
    commit: run.commit,
    order: run.order,
    fingerprint: run.fingerprint,
    dueAt: plan.site.dueAt,
    // A scheduled build that publishes a post which has fallen due is a different site, though of the same commit.
    scheduled: (run.event === "schedule" && !(plan.live && isDue(plan.live.ref))) || undefined,
  };

  const swapped = await swapIn(attempt, (current) => {
    if (mayHaveLostPacks(current, packs.series, plan.reusable)) {
      throw new OutdatedPlan();
    }
    const released = withRelease(withDeployCounted(current, run), target, ref, {
      grace: options.grace,
      keep: target.preview === undefined ? options.keep : 1,
    });
    const counted = withUploadCounted(released, target, plan, packs.uploaded.bytes);
    return { ...counted, mounts: counted.mounts.map(withFewPackHashes) };
  });
  const affected = affectedBy(swapped.root.name, plan.live, { ...built, ref }, plan.diff);
  return { ...swapped, uploaded, newRelease: { plan, built, ref, affected } };
}

function destinationOfPacks({
  connection,
  stored,
  setup,
  options,
  built,
}: Attempt): Pick<Bucket, "put"> {
  if (options.dryRun) {
    return { put: () => Promise.resolve(undefined) };
  }
  const everywhere = setup.replicas.mirroring(connection.host.bucket);
  return stored.root
    ? everywhere
    : afterMarking(connection.host.bucket, everywhere, {
        mayBeRefused: built.config.brokenLinks === "fail",
      });
}

/** Whether `gc` may have deleted the packs that this run uploaded, or those of a release that it reuses. */
function mayHaveLostPacks(root: Root, series: string, reused: readonly LoadedRelease[]): boolean {
  const retained = new Set(retainedReleases(root).map(({ blob }) => blob.hash));
  return series <= (root.swept ?? "") || reused.some(({ ref }) => !retained.has(ref.blob.hash));
}
