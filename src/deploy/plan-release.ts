import type { ReleaseRef } from "../shared/format/root.ts";
import { findMount } from "../shared/mounts.ts";
import { loadBaseReleases, startOf } from "../store/base-releases.ts";
import { DamagedStore } from "../store/blob-reader.ts";
import { type Plan, planRelease } from "../store/plan.ts";
import { suspectPacks } from "../store/survey.ts";
import { completedPlan } from "./feature-steps.ts";
import { refuseLosses } from "./refuse-losses.ts";
import { expectRelease } from "./upload.ts";
import { refuseMassRemoval } from "./vanished.ts";
import type { Attempt } from "./publication.ts";

/** Throws if the releases that this deploy relies on seem to lack a pack that has not been inspected yet. */
export async function refuseSuspectPacks(
  { connection, stored, mending }: Attempt,
  refs: readonly ReleaseRef[],
): Promise<void> {
  const lists = refs.map(async (ref) => suspectPacks(await stored.survey, connection.reader, ref));
  const [first, ...rest] = (await Promise.all(lists))
    .flat()
    .filter((pack) => !mending?.checked.has(pack));
  if (first !== undefined) {
    throw new DamagedStore(first, ...rest);
  }
}

export async function planAgainstLive({
  connection,
  built,
  stored,
  setup,
  target,
  options,
  features,
}: Attempt): Promise<Plan> {
  const { site, config } = built;
  const live = findMount(stored.root, target)?.releases[0];
  expectRelease(connection.reader, options.full ? undefined : startOf(stored.root, target), built);

  const bases = await loadBaseReleases(connection.reader, stored.root, target, {
    site,
    full: options.full,
  });
  if (live && !bases.live) {
    connection.reporter.warn(
      `The live release ${live.id} is damaged, so every file counts as added.`,
    );
  }
  const address = (setup.host.address ?? stored.root?.address)?.origin;
  const origin = options.url ?? address ?? connection.host.origin;
  const origins = [address, options.url, connection.host.origin].filter((one) => one !== undefined);
  const plan = await completedPlan(
    { ...planRelease(site, config, bases, origins), origin: origin && new URL(origin).origin },
    {
      ...features,
      root: stored.root,
      options: { ...features.options, full: options.full },
    },
  );
  if (!options.force && target.preview === undefined) {
    await refuseLosses(connection.reader, plan);
    refuseMassRemoval(plan);
  }
  return plan;
}
