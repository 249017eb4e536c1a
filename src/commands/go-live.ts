import { findMount } from "../format/mounts.ts";
import type { Root } from "../format/root.ts";
import type { Setup } from "../hosting/host.ts";
import { refuseUncovered } from "../hosting/names.ts";
import { type LoadedRelease, loadRelease } from "../release/manifest.ts";
import { findRoot, readRoot, type RootState, swapRoot, unlessSame } from "../release/root-store.ts";
import { checkVersion } from "./deploy-warnings.ts";
import { requireFrontPurge } from "./front-cache.ts";
import { publish, type Published } from "./publish.ts";
import type { Prepared, Reading } from "./read-site.ts";
import { createReplicas, replicasOf } from "./replicas.ts";
import { refuseOtherSite, type Session } from "./session.ts";

/** The bucket as a deploy first finds it. */
export interface Found extends RootState {
  hasBucket: boolean;
  /** A head start on the live release. If it gives nothing, that is read again when it is needed. */
  ahead?: Promise<LoadedRelease | undefined>;
}

export async function findLive(
  { host, reader, target }: Session,
  { isLarge }: Reading,
): Promise<Found> {
  const found = await findRoot(host.bucket);
  const live = isLarge ? findMount(found.root, target)?.releases[0] : undefined;
  return { ...found, ahead: live && loadRelease(reader, live).catch(() => undefined) };
}

/** Checks that the site may go where it is sent, sets up what serves it, and publishes it. */
export async function goLive(
  session: Session,
  prepared: Prepared,
  { hasBucket, ahead, ...known }: Found,
): Promise<Published> {
  const { options, reporter, host, target } = session;
  refuseOtherSite(session, known.root);
  checkVersion(session, prepared.site, known.root);
  requireFrontPurge(session, known.root);
  const wanted = target.preview === undefined ? options.replicas : undefined;
  const replicas = replicasOf(session, known.root, wanted);
  const setup = await host.planSetup(known.root, replicas.recorded ?? []);
  refuseUncovered(prepared.recipe.mount, (setup.address ?? known.root?.address)?.route);

  let provisioned: Promise<void> | undefined = options.dryRun ? Promise.resolve() : undefined;
  const provision = async (): Promise<void> => {
    if (!hasBucket) {
      await host.createBucket();
      reporter.info(`Created bucket "${host.bucket.name}".`);
    }
    await createReplicas(session, replicas, known.root);
    await setup.beforeSwap((message) => {
      session.warn(message);
    });
    await replicas.catchUp(host.bucket, known.root, session.reader);
  };
  const published = await publish(session, known, {
    ...prepared,
    setup,
    replicas,
    ahead,
    provision: () => (provisioned ??= provision()),
  });
  if (options.dryRun) {
    const { root } = published;
    return { ...published, root: { ...root, address: setup.address ?? root.address } };
  }
  return published.skipped ? published : attach(session, setup, published);
}

/** Finishes the set-up, and records an address that has only now been attached. */
async function attach(session: Session, setup: Setup, published: Published): Promise<Published> {
  const { host } = session;
  await setup.afterSwap((message) => {
    session.warn(message);
  });
  if (setup.isAttached) {
    return published;
  }
  const record = (root: Root | undefined): Root | undefined =>
    root && unlessSame(root, { ...root, address: setup.address });
  const { after = published.root, bytesWritten } = await swapRoot(
    host.bucket,
    await readRoot(host.bucket),
    record,
  );
  const { objects, bytes } = published.uploaded;
  return {
    ...published,
    root: after,
    uploaded: { objects: objects + Number(bytesWritten > 0), bytes: bytes + bytesWritten },
  };
}
