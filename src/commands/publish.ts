import { isDeepStrictEqual } from "node:util";
import { digestOf } from "../base/digest.ts";
import { Failure } from "../base/errors.ts";
import { byteSize, counted } from "../base/wording.ts";
import {
  emptyRoot,
  type ReleaseRef,
  retainedReleases,
  type Root,
  siteMount,
} from "../format/root.ts";
import type { Setup } from "../hosting/host.ts";
import { DamagedStore } from "../release/blob-reader.ts";
import { buildRelease, type BuiltRelease } from "../release/build.ts";
import { isHeld, withRelease } from "../release/history.ts";
import { type LoadedRelease, loadRelease } from "../release/manifest.ts";
import { packSeries, PackWriter } from "../release/pack-writer.ts";
import { type Plan, planRelease, type Recipe, siteDigest } from "../release/plan.ts";
import { readRoot, type RootState, swapRoot } from "../release/root-store.ts";
import { refuseMassRemoval } from "../release/vanished.ts";
import type { Site } from "../site/site.ts";
import type { Pool } from "../threads/pool.ts";
import { refuseOtherSite, type Session } from "./session.ts";

const MAX_PLANS = 20;
const RELEASE_ID_LENGTH = 12;
/** Fewer batches are done before threads could start. */
const MIN_THREADED_BATCHES = 3;

export interface Publication {
  site: Site;
  recipe: Recipe;
  setup: Setup;
  pool: Pool;
  /** Creates what is missing. Called once every check has passed, and never in a dry run. */
  provision: () => Promise<void>;
}

export interface Published {
  /** `held`: a scheduled run would have undone a rollback. */
  status: "published" | "unchanged" | "held";
  /** In a dry run, the root that would have been written. */
  root: Root;
  uploaded: { objects: number; bytes: number };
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
      const held = siteMount(state.root)?.held ?? [];
      if (
        held.length > 0 &&
        !isDeepStrictEqual(held, siteMount(known.root)?.held) &&
        !session.options.force
      ) {
        throw new Failure(
          "The site was rolled back while this deploy ran, so it published nothing. Run it again if it is still wanted.",
        );
      }
      session.reporter.info("Another run changed the site meanwhile. Planning again.");
    }
  }
  throw new Failure(
    "Other runs keep changing the site, so this one published nothing. Give the workflow a concurrency group.",
  );
}

async function attempt(
  session: Session,
  state: RootState,
  { site, recipe, setup, pool, provision }: Publication,
  uploaded: Published["uploaded"],
): Promise<Omit<Published, "uploaded">> {
  const { options, run, reporter } = session;
  const mount = siteMount(state.root);
  const live = mount?.releases[0];
  const digest = siteDigest(site, recipe);
  const commit = async (change: (root: Root) => Root): Promise<Root> => {
    const apply = (root: Root | undefined): Root | undefined => {
      refuseOtherSite(session, root);
      if (siteMount(root)?.releases[0].id !== live?.id) {
        throw new Outdated();
      }
      const next = change(withSetup(root, setup, session));
      return isDeepStrictEqual(JSON.parse(JSON.stringify(next)), root) ? undefined : next;
    };
    const { after, bytesWritten } = options.dryRun
      ? { after: apply(state.root) ?? state.root, bytesWritten: 1 }
      : await swapRoot(session.host.bucket, state, apply);
    uploaded.objects += Number(bytesWritten > 0);
    uploaded.bytes += bytesWritten;
    return after ?? emptyRoot(session.names.site);
  };

  if (
    state.root &&
    run.event === "schedule" &&
    !options.force &&
    isHeld(mount, run.commit, digest)
  ) {
    return { status: "held", root: state.root };
  }
  if (live?.digest === digest && !options.full) {
    await provision();
    return { status: "unchanged", root: await commit((root) => root) };
  }

  const plan = planRelease(site, recipe, live && (await loadLive(session, live)), options.full);
  if (!options.force) {
    refuseMassRemoval(plan);
  }
  await provision();

  // The same site on the same history gets the same id, and no id is ever given to two releases.
  const id = digestOf([digest, state.root?.writes[0]]).slice(0, RELEASE_ID_LENGTH);
  const bucket = options.dryRun ? { put: () => Promise.resolve() } : session.host.bucket;
  const packs = new PackWriter(bucket, packSeries(state.root?.swept));
  const built = await buildRelease(id, plan, {
    reader: session.reader,
    packs,
    preparer: {
      concurrency: pool.size + 1,
      prepare: (batch, count) => pool.run("prepare", batch, count >= MIN_THREADED_BATCHES),
      progress: (done, total) => {
        reporter.progress(done, total);
      },
    },
  });
  uploaded.objects += packs.uploaded.objects;
  uploaded.bytes += packs.uploaded.bytes;
  const packed = `${counted(packs.uploaded.objects, "pack")}, ${byteSize(packs.uploaded.bytes)}`;
  reporter.info(`${options.dryRun ? "Would upload" : "Uploaded"} ${packed}.`);

  // Rollbacks order releases by this time, so it must rise even if clocks differ.
  const createdAt = Math.max(
    Date.now(),
    ...retainedReleases(state.root).map((release) => release.createdAt + 1),
  );
  const ref = { id, blob: built.blob, path: recipe.mount, digest, createdAt, commit: run.commit };
  const root = await commit((current) => {
    if (packs.series <= (current.swept ?? "")) {
      throw new Outdated();
    }
    return withRelease(current, ref, options);
  });
  return { status: "published", root, made: { plan, built, ref } };
}

/** `full` is the way out of a damaged store, so it can do without the live release. */
async function loadLive(session: Session, live: ReleaseRef): Promise<LoadedRelease | undefined> {
  try {
    return await loadRelease(session.reader, live);
  } catch (error) {
    if (error instanceof DamagedStore && session.options.full) {
      session.warn(`The live release ${live.id} is damaged, so every file counts as added.`);
      return undefined;
    }
    throw error;
  }
}

function withSetup(root: Root | undefined, setup: Setup, { names, options }: Session): Root {
  const current = root ?? emptyRoot(names.site);
  return {
    ...current,
    name: options.force ? names.site : current.name,
    address: (setup.isAttached ? setup.address : undefined) ?? current.address,
    bindings: setup.bindings ?? current.bindings,
  };
}

/** Finishes the set-up, and records an address that has only now been attached. */
export async function attach(
  { host }: Session,
  setup: Setup,
  published: Published,
): Promise<Published> {
  await setup.afterSwap();
  const { address } = setup;
  if (setup.isAttached || JSON.stringify(address) === JSON.stringify(published.root.address)) {
    return published;
  }
  const { after, bytesWritten } = await swapRoot(
    host.bucket,
    await readRoot(host.bucket),
    (root) => root && { ...root, address },
  );
  const { objects, bytes } = published.uploaded;
  return {
    ...published,
    root: after ?? published.root,
    uploaded: { objects: objects + 1, bytes: bytes + bytesWritten },
  };
}
