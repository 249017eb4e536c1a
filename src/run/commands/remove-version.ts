import { Failure } from "../../base/errors.ts";
import { counted, someOf } from "../../base/wording.ts";
import type { Connection } from "../../deploy/context/connection.ts";
import type { Outcome } from "../../deploy/context/context.ts";
import { replicasOf } from "../../deploy/context/replicas.ts";
import { amendRoot } from "../../deploy/refresh/amend-root.ts";
import { forwardingOf } from "../../deploy/versions/forwards.ts";
import {
  findRetired,
  keptMount,
  successorIn,
  withRestored,
  withRetired,
} from "../../deploy/versions/retire.ts";
import { option } from "../../options/naming.ts";
import type { Options } from "../../options/table.ts";
import type { Retired, Root } from "../../shared/format/root.ts";
import { findMount } from "../../shared/mounts.ts";
import { mountTag } from "../../shared/tags.ts";
import { DamagedStore, unlessDamaged } from "../../store/blob-reader.ts";
import { encodeJson } from "../../store/encoding.ts";
import { loadRelease } from "../../store/manifest.ts";
import { packSeries, PackWriter } from "../../store/pack-writer.ts";
import type { RootState } from "../../store/root-store.ts";

export async function removeVersion(
  connection: Connection,
  state: RootState,
  version: string,
  options: Options,
): Promise<Outcome> {
  const { host, reader, reporter } = connection;
  const { redirectTo: to, dryRun } = options;
  const before = connection.requireRoot(state.root);
  const live = findMount(before, { version })?.releases[0];
  const likely = successorIn(withRetired(before, version, { to }), to);
  // A damaged version must be removable too.
  const { forwards, lacking = [] } =
    (live &&
      likely &&
      (await forwardingOf(reader, live, likely.releases[0]).catch(unlessDamaged))) ??
    {};
  const packs = new PackWriter(
    replicasOf(connection, before).mirroring(host.bucket),
    packSeries(before.swept),
  );
  const blob = forwards && !dryRun ? await packs.finishWith(() => encodeJson(forwards)) : undefined;
  const change = (root: Root): Root => {
    if (blob && packs.series <= (root.swept ?? "")) {
      throw new Failure("Another run collected garbage, so nothing was removed. Run it again.");
    }
    const hasOnwardMoves = forwards?.onward.length ? true : undefined;
    return withRetired(root, version, { to, forwards: blob && { blob, hasOnwardMoves } });
  };
  const tags = live ? [mountTag(before.name, live.path)] : [];
  const { root, changed, notes } = await amendRoot(connection, state, change, options, { tags });

  const named = findRetired(root, version)?.to;
  const successor = successorIn(root, named);
  const name =
    named ??
    (successor?.version === undefined
      ? "the site that has no version"
      : `the default version, now ${successor.version}`);
  if (lacking.length > 0) {
    reporter.warn(
      `${counted(lacking.length, "page")} of ${version} could not be found in ${name}: ${someOf(lacking, 5)}. To keep links working, add rules to its _redirects.`,
    );
  }
  const urlChanges = [
    ...notes,
    ...(successor ? [`The URLs of ${version} lead to the same pages in ${name}.`] : []),
  ];
  return {
    notes: urlChanges,
    report: { removed: [version], changed, urlChanges, warnings: reporter.warnings },
    headline: live
      ? `${dryRun ? "Dry run: would remove" : "Removed"} version ${version}. To undo that, roll it back before ${option("grace")} has passed. If a workflow still lists it or matches its branch, that will deploy it again.`
      : `Version ${version} was removed already.`,
  };
}

/** Undoes a removal. */
export async function restoreVersion(
  connection: Connection,
  state: RootState,
  retired: Retired,
  options: Options,
): Promise<Outcome> {
  const { version } = retired;
  if (options.to !== undefined) {
    throw new Failure(
      `Version ${version} was removed. Roll it back without ${option("to")} first, which restores it.`,
    );
  }
  const mount = keptMount(connection.requireRoot(state.root), retired);
  const [{ id }] = mount.releases;
  await loadRelease(connection.reader, mount.releases[0]).catch((error: unknown) => {
    throw error instanceof DamagedStore
      ? new Failure(`Cannot restore version ${version}, so deploy it again. ${error.message}`)
      : error;
  });
  const restore = (root: Root): Root => withRestored(root, version);
  const { root, changed, notes } = await amendRoot(connection, state, restore, options);
  return {
    notes,
    report: {
      release: id,
      to: id,
      url: connection.urlOf(root, mount),
      changed,
      urlChanges: notes,
      warnings: connection.reporter.warnings,
    },
    headline: `${options.dryRun ? "Dry run: would restore" : "Restored"} version ${version}, with release ${id}.`,
  };
}
