import { Failure } from "../../base/errors.ts";
import { counted, someOf } from "../../base/wording.ts";
import { withConnection } from "../../deploy/context/connection.ts";
import type { Context, Outcome } from "../../deploy/context/context.ts";
import { affectedBy } from "../../deploy/refresh/affected.ts";
import { amendRoot } from "../../deploy/refresh/amend-root.ts";
import { NOTHING_PURGED, purgeCaches } from "../../deploy/refresh/purge.ts";
import { warmRelease } from "../../deploy/refresh/warm.ts";
import { reexposedUrls } from "../../deploy/reexposed-urls.ts";
import { productionVersions, requireVersion } from "../../deploy/versions/changes.ts";
import { findRetired } from "../../deploy/versions/retire.ts";
import { option } from "../../options/naming.ts";
import { describeChange } from "../../options/setting-changes.ts";
import type { Mount, Root } from "../../shared/format/root.ts";
import { findMount, provisionalOf } from "../../shared/mounts.ts";
import { mountTag, rootTag } from "../../shared/tags.ts";
import { canonicalPath } from "../../shared/urls.ts";
import { DamagedStore } from "../../store/blob-reader.ts";
import { rollbackTarget, withRollback } from "../../store/history.ts";
import { loadRelease } from "../../store/manifest.ts";
import { readOverlay } from "../../store/overlay-store.ts";
import { readRoot } from "../../store/root-store.ts";
import { settingsBetween } from "../../store/settings.ts";
import { restoreVersion } from "./remove-version.ts";

function mountToRollBack(root: Root, version: string | undefined): Mount {
  const mount = version === undefined ? findMount(root, {}) : requireVersion(root, version);
  if (!mount) {
    const versions = productionVersions(root).map((candidate) => candidate.version);
    throw new Failure(
      versions.length > 0
        ? `Each version rolls back on its own. Set ${option("version")} to one of: ${someOf(versions)}.`
        : "Nothing is live to roll back. Deploy first.",
    );
  }
  return mount;
}

export function rollback(context: Context): Promise<Outcome> {
  if (context.options.preview) {
    throw new Failure(
      `A preview keeps no earlier release. Deploy it again, or leave ${option("preview")} unset to roll back production.`,
    );
  }
  return withConnection(context, async (connection) => {
    const { options, run } = context;
    const { host, reader } = connection;
    const state = await readRoot(host.bucket);
    const retired = findRetired(state.root, options.version);
    if (retired) {
      return restoreVersion(connection, state, retired, options);
    }
    const mount = mountToRollBack(connection.requireRoot(state.root), options.version);
    const [from] = mount.releases;
    const to = rollbackTarget(mount, options.to);

    // The target is read before the swap, so that a damaged release never becomes live. The release
    // being left may well be damaged, and is only needed to narrow the purge.
    const [target, left, stored] = await Promise.all([
      loadRelease(reader, to).catch((error: unknown) => {
        throw error instanceof DamagedStore
          ? new Failure(`Cannot roll back to ${to.id}. ${error.message}`)
          : error;
      }),
      loadRelease(reader, from).catch(() => undefined),
      readOverlay(host.bucket).catch(() => undefined),
    ]);

    const goBack = (latest: Root): Root => {
      const current = mountToRollBack(latest, mount.version);
      // The target stays as chosen, so that two rollbacks at once do not go back twice.
      const retained = rollbackTarget(current, to.id);
      return retained === current.releases[0]
        ? latest
        : withRollback(latest, current, retained, { now: Date.now(), head: run.commit });
    };
    const { root, changed, notes } = await amendRoot(connection, state, goBack, options, {
      purges: false,
    });
    const affected = affectedBy(root.name, left, target);
    const purge = left
      ? affected.purge
      : { paths: [], tags: [rootTag(root.name), mountTag(root.name, from.path)] };
    const refreshed = { purged: NOTHING_PURGED, warmed: 0 };
    if (changed && !options.dryRun) {
      const live = { root, target: { version: mount.version }, release: to.id };
      refreshed.purged = await purgeCaches(
        connection,
        { before: root, after: root },
        purge,
        options.adminToken,
      );
      refreshed.warmed = await warmRelease(connection, live, affected.warm, options);
    }

    const provisional = (stored && provisionalOf(stored.overlay, mount))?.items ?? [];
    const returning = left && changed ? reexposedUrls(left, provisional, target) : [];
    const reverted = affected.diff.changed.map((path) => to.path + canonicalPath(path));
    const settings = await settingsBetween(reader, connection.requireRoot(state.root), mount, to);
    const release = options.dryRun ? from.id : to.id;
    const done = `${options.dryRun ? "Dry run: would roll" : "Rolled"} ${mount.version === undefined ? "" : `version ${mount.version} `}back`;
    return {
      report: {
        release,
        from: from.id,
        to: to.id,
        url: connection.urlOf(root, mount),
        changed,
        ...refreshed,
        returning,
        reverted,
        urlChanges: notes,
        changedSettings: settings,
        warnings: connection.reporter.warnings,
      },
      notes: [
        ...settings.filter(({ name }) => name !== "base-path").map(describeChange),
        ...notes,
        ...(reverted.length > 0
          ? [
              `Earlier content returns in ${counted(reverted.length, "file")}: ${someOf(reverted, 5)}.`,
            ]
          : []),
      ],
      listing:
        returning.length > 0
          ? { title: "These were deleted or hidden, and return", lines: returning }
          : undefined,
      headline: changed
        ? `${done} from ${from.id} to ${to.id}.`
        : `Release ${to.id} is live already.`,
    };
  });
}
