import { isDeepStrictEqual } from "node:util";
import { digestOf } from "../base/digest.ts";
import { Failure } from "../base/errors.ts";
import { byteSize, counted } from "../base/wording.ts";
import { findMount } from "../format/mounts.ts";
import { type ReleaseRef, retainedReleases, type Root } from "../format/root.ts";
import type { Setup } from "../hosting/host.ts";
import { wasClosed } from "../previews/closing.ts";
import { DamagedStore } from "../release/blob-reader.ts";
import type { BuiltRelease } from "../release/build.ts";
import { isHeld, withRelease } from "../release/history.ts";
import { loadLineage } from "../release/lineage.ts";
import type { LoadedRelease } from "../release/manifest.ts";
import { packSeries, PackWriter } from "../release/pack-writer.ts";
import { type Plan, planRelease, type Recipe, siteDigest } from "../release/plan.ts";
import type { Replicas } from "../release/replicas.ts";
import {
  plannedSwap,
  readRoot,
  type RootState,
  type Swap,
  swapRoot,
  unlessSame,
} from "../release/root-store.ts";
import { isSuperseded } from "../release/succession.ts";
import { refuseMassRemoval } from "../release/vanished.ts";
import type { Site } from "../site/site.ts";
import type { Pool } from "../threads/pool.ts";
import {
  withDeployCounted,
  withDetails,
  withLaneRenewed,
  withReplicas,
  withSetup,
} from "./record.ts";
import { refuseOtherSite, requireRoot, type Session } from "./session.ts";

const MAX_PLANS = 20;
const RELEASE_ID_LENGTH = 12;
/** Fewer batches are done before threads could start. */
const MIN_THREADED_BATCHES = 3;

export interface Publication {
  site: Site;
  recipe: Recipe;
  setup: Setup;
  replicas: Replicas;
  pool: Pool;
  ahead?: Promise<LoadedRelease | undefined>;
  /** Creates what is missing. Called once every check has passed, and never in a dry run. */
  provision: () => Promise<void>;
}

export type Skip = "rolled-back" | "older-commit" | "closed";

export interface Published {
  /** In a dry run, the root that would have been written. */
  root: Root;
  uploaded: { objects: number; bytes: number };
  skipped?: Skip;
  /** Absent if the site was as the live release has it. */
  made?: { plan: Plan; built: BuiltRelease; ref: ReleaseRef };
}

/** What the plan rested on changed before the swap. */
class Outdated extends Error {}

/** Plans, uploads and swaps; and plans again if another run changed what the plan rested on. */
export async function publish(
  session: Session,
  known: RootState,
  publication: Publication,
): Promise<Published> {
  const { options, target } = session;
  const uploaded = { objects: 0, bytes: 0 };
  let state = known;
  for (let plans = 0; plans < MAX_PLANS; plans++) {
    try {
      return { ...(await attempt(session, state, publication, uploaded)), uploaded };
    } catch (error) {
      if (!(error instanceof Outdated || error instanceof DamagedStore)) {
        throw error;
      }
      const previous = state;
      state = await readRoot(session.host.bucket);
      if (error instanceof DamagedStore && state.etag === previous.etag) {
        throw error;
      }
      const [was, now] = [findMount(known.root, target), findMount(state.root, target)];
      const isRolledBack = Boolean(now?.held?.length) && !isDeepStrictEqual(now?.held, was?.held);
      const isRemoved = was !== undefined && !now && target.preview === undefined;
      if ((isRolledBack || isRemoved) && !options.force) {
        throw new Failure(
          `The site was ${isRemoved ? "removed" : "rolled back"} while this deploy ran, so it published nothing. Run it again if it is still wanted.`,
        );
      }
      session.reporter.info("Another run changed the site meanwhile. Planning again.");
    }
  }
  throw new Failure(
    "Other runs keep changing the site, so this one published nothing. Give the workflow a concurrency group.",
  );
}

function reasonToSkip(
  { options, run, target }: Session,
  root: Root | undefined,
  digest: string,
): Skip | undefined {
  const mount = findMount(root, target);
  if (options.force) {
    return undefined;
  }
  if (wasClosed(root, target.preview, run)) {
    return "closed";
  }
  if (run.event === "schedule" && isHeld(mount, run.commit, digest)) {
    return "rolled-back";
  }
  return isSuperseded(run, mount?.releases[0], target.preview !== undefined)
    ? "older-commit"
    : undefined;
}

async function attempt(
  session: Session,
  state: RootState,
  publication: Publication,
  uploaded: Published["uploaded"],
): Promise<Omit<Published, "uploaded">> {
  const { site, recipe, replicas, provision } = publication;
  const { options, run, target } = session;
  const live = findMount(state.root, target)?.releases[0];
  const digest = siteDigest(site, recipe);
  const skipped = reasonToSkip(session, state.root, digest);
  if (skipped) {
    return { skipped, root: requireRoot(session, state.root) };
  }

  const commit = async (change: (root: Root) => Root): Promise<Root> => {
    const { after, bytesWritten } = await swapIn(session, state, publication, change);
    uploaded.objects += Number(bytesWritten > 0);
    uploaded.bytes += bytesWritten;
    return requireRoot(session, after);
  };
  if (live?.digest === digest && !options.full) {
    await provision();
    return {
      root: await commit((root) => (site.fastLane ? withLaneRenewed(root, session) : root)),
    };
  }

  const lineage = await loadLineage(session.reader, state.root, target, {
    site,
    full: options.full,
    ahead: await publication.ahead,
  });
  if (live && !lineage.live) {
    session.warn(`The live release ${live.id} is damaged, so every file counts as added.`);
  }
  const plan = planRelease(site, recipe, lineage);
  if (!options.force && target.preview === undefined) {
    refuseMassRemoval(plan);
  }
  await provision();

  // The same site on the same history gets the same id, and no id is ever given to two releases.
  const id = digestOf([digest, target.preview, state.root?.writes[0]]).slice(0, RELEASE_ID_LENGTH);
  const packs = new PackWriter(
    options.dryRun ? { put: () => Promise.resolve() } : replicas.beside(session.host.bucket),
    packSeries(state.root?.swept),
  );
  const built = await upload(session, id, plan, { packs, pool: publication.pool });
  uploaded.objects += packs.uploaded.objects;
  uploaded.bytes += packs.uploaded.bytes;

  // Rollbacks order releases by this time, so it must rise even if clocks differ.
  const createdAt = Math.max(
    Date.now(),
    ...retainedReleases(state.root).map((release) => release.createdAt + 1),
  );
  const ref = {
    id,
    blob: built.blob,
    path: recipe.mount,
    digest,
    createdAt,
    commit: run.commit,
    order: run.order,
    scheduled: run.event === "schedule" || undefined,
  };
  const root = await commit((current) => {
    const retained = new Set(retainedReleases(current).map(({ blob }) => blob.hash));
    if (
      packs.series <= (current.swept ?? "") ||
      !plan.lenders.every((lender) => retained.has(lender.ref.blob.hash))
    ) {
      throw new Outdated();
    }
    return withRelease(withDeployCounted(current, session), target, ref, {
      grace: options.grace,
      keep: target.preview === undefined ? options.keep : 1,
    });
  });
  return { root, made: { plan, built, ref } };
}

/** Applies a change and the deploy's set-up to the root, unless the mount has changed since `state`. */
async function swapIn(
  session: Session,
  state: RootState,
  { setup, replicas }: Publication,
  change: (root: Root) => Root,
): Promise<Swap> {
  const { options, run, target, host } = session;
  const live = findMount(state.root, target)?.releases[0];
  const apply = (root: Root | undefined): Root | undefined => {
    refuseOtherSite(session, root);
    if (
      findMount(root, target)?.releases[0].id !== live?.id ||
      (!options.force && wasClosed(root, target.preview, run))
    ) {
      throw new Outdated();
    }
    // The details come first as well as last: they renew a preview that would be dropped as expired.
    const renewed =
      root && live && target.preview !== undefined ? withDetails(root, setup, session) : root;
    const changed = change(withReplicas(withSetup(renewed, setup, session), replicas, session));
    return unlessSame(root, withDetails(changed, setup, session));
  };
  return options.dryRun ? plannedSwap(state, apply) : swapRoot(host.bucket, state, apply);
}

async function upload(
  { reader, reporter, options }: Session,
  id: string,
  plan: Plan,
  { packs, pool }: { packs: PackWriter; pool: Pool },
): Promise<BuiltRelease> {
  // With the stemmers, it is slow to load, and a deploy that changes nothing has no use for it.
  const { buildRelease } = await import("../release/build.ts");
  const built = await buildRelease(id, plan, {
    reader,
    packs,
    preparer: {
      concurrency: pool.size + 1,
      finish: () => pool.close(),
      prepare: (batch, count) => pool.run("prepare", batch, count >= MIN_THREADED_BATCHES),
      progress: (done, total) => {
        reporter.progress(done, total);
      },
    },
  });
  const { objects, bytes } = packs.uploaded;
  reporter.info(
    `${options.dryRun ? "Would upload" : "Uploaded"} ${counted(objects, "pack")}, ${byteSize(bytes)}.`,
  );
  return built;
}
