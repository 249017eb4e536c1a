import { Failure } from "../../base/errors.ts";
import type { Connection } from "../../deploy/context/connection.ts";
import type { Context } from "../../deploy/context/context.ts";
import { runPipeline } from "../../deploy/pipeline.ts";
import { readStorage } from "../../deploy/read-storage.ts";
import { withSite } from "../../deploy/read-site.ts";
import { amendRoot } from "../../deploy/refresh/amend-root.ts";
import { withLiveSettings } from "../../deploy/settings.ts";
import { switchOn } from "../../options/naming.ts";
import type { Root } from "../../shared/format/root.ts";
import { findMount } from "../../shared/mounts.ts";
import { baseUrlWarning } from "../../site/base-url.ts";
import { earlierReleases, withoutEarlierReleases } from "../../store/history.ts";
import { restorePacks } from "../../store/inspection.ts";
import { readRoot } from "../../store/root-store.ts";
import { checkStorage, hasDrifted, type StorageState } from "./check-storage.ts";
import type { RootRepair } from "./restore-root.ts";

export interface Repairs {
  root?: RootRepair;
  /** Packs that were copied from a bucket that had them whole. */
  restored: string[];
  /** The release that was published from the built site. */
  published?: string;
  /** Earlier releases that could not be mended. */
  dropped: string[];
}

/**
 * Repairs what it can: first by copying packs, then by publishing the site, and last by dropping the releases that are
 * lost.
 */
export async function repair(
  context: Context,
  connection: Connection,
  state: StorageState,
): Promise<Repairs> {
  const { options, target } = context;
  const written = await restorePacks(state);
  const rest = written.length > 0 ? await checkStorage(connection, target, options) : state;
  const unmended = rest.damage.get(connection.host.bucket)?.packs;
  const restored = new Set(written.filter((pack) => !unmended?.has(pack)));
  const published = await replaceLiveRelease(context, connection, rest);

  // While a replica is down nothing is dropped, since it may hold what the others lack.
  const lost = new Set(rest.unchecked.length > 0 ? [] : rest.damaged.map(({ release }) => release));
  let dropped: string[] = [];
  const withRepairs = (root: Root): Root => {
    dropped = earlierReleases(root)
      .map(({ id }) => id)
      .filter((id) => lost.has(id));
    const repairs = restored.size > 0 ? (root.repairs ?? 0) + 1 : root.repairs;
    return { ...withoutEarlierReleases(root, lost, Date.now()), repairs };
  };
  const latest = await readRoot(connection.host.bucket);
  await amendRoot(connection, latest, withRepairs, options, { purges: restored.size > 0 });
  return { restored: [...restored], published, dropped };
}

/** Publishes the built site if the live release is damaged, or differs from it. Gives the new release's id. */
async function replaceLiveRelease(
  context: Context,
  connection: Connection,
  state: StorageState,
): Promise<string | undefined> {
  const { options, target } = context;
  const mount = findMount(state.root, target);
  const isDamaged = state.damaged.some(({ release }) => release === mount?.releases[0].id);
  if (!mount || options.site === undefined || !(isDamaged || hasDrifted(state))) {
    return undefined;
  }
  const settled = await withLiveSettings(context, connection, state.root);
  const replacement = {
    ...settled,
    isRepair: true,
    options: {
      ...settled.options,
      // Keeps every release that can still be rolled back to.
      keep: Math.max(settled.options.keep, mount.releases.length + 1),
      full: isDamaged,
      preview: false,
    },
  };
  const { report } = await withSite(replacement, async (pending) => {
    const { site, config } = await pending.ready;
    // A deploy only warns of this, but a repair must not make a working site worse.
    const misfit = baseUrlWarning(site.builtFor, config.mount, target.version);
    if (misfit && !options.force) {
      throw new Failure(
        `${misfit}\nNothing was published. To publish it all the same, use ${switchOn("force")}.`,
      );
    }
    return runPipeline(replacement, connection, pending, await readStorage(connection));
  });
  return report.changed ? (report.release ?? undefined) : undefined;
}
