import { UsageError } from "../../base/errors.ts";
import { type Connection, withConnection } from "../../deploy/context/connection.ts";
import type { Context, Outcome } from "../../deploy/context/context.ts";
import { withoutExpiredPreviews } from "../../deploy/previews/closing.ts";
import { requireFrontPurge } from "../../deploy/refresh/front-cache.ts";
import { Pool } from "../../deploy/threads/pool.ts";
import { requireVersion } from "../../deploy/versions/changes.ts";
import { option } from "../../options/naming.ts";
import { DEFAULT_SITE } from "../../options/table.ts";
import type { Root } from "../../shared/format/root.ts";
import { visibleMounts } from "../../shared/mounts.ts";
import { excluder } from "../../site/listing.ts";
import { BlobReader } from "../../store/blob-reader.ts";
import { readRoot } from "../../store/root-store.ts";
import { cleanUp } from "../erase/clean-up.ts";
import { findErased } from "../erase/find.ts";
import { rewriteProvisional } from "../erase/provisional.ts";
import { erasureOutcome, returningFiles } from "../erase/report.ts";
import { rewriteReleases } from "../erase/rewrite.ts";
import { filesWithSameText } from "../erase/same-text.ts";
import { upgradeWorkers } from "../erase/upgrade.ts";

/** Takes files out of every release, and out of the bucket. Each step can be made again, so an interrupted run is just run again. */
export function erase(given: Context): Promise<Outcome> {
  const { urls = [], force, dryRun, preview } = given.options;
  if (urls.length === 0) {
    throw new UsageError("Say what to erase, by its URL or a glob: /notes/key.txt, or /notes/**.");
  }
  if (preview) {
    throw new UsageError(
      `erase takes a file out of production and of every preview. Leave ${option("preview")} unset, or use remove to take away a preview.`,
    );
  }
  const isDone = force && !dryRun;
  // Here `force` only confirms. It must not also take over a bucket or a Worker.
  const context = { ...given, options: { ...given.options, force: false } };
  const { options, program } = context;
  return withConnection(context, async (connection) => {
    const { host, reporter } = connection;
    const { bucket } = host;
    const stored = connection.requireRoot((await readRoot(bucket)).root);
    if (options.name !== undefined) {
      connection.owner.refuseOtherName(stored);
    }
    const root = withoutExpiredPreviews(stored, Date.now());
    const version =
      options.version === undefined ? undefined : requireVersion(root, options.version).version;
    const found = await findErased(bucket, root, { urls, version });
    const { files, isErased, unmatched } = found;
    const holders = await filesWithSameText(new BlobReader(bucket), found);
    const findings = { files, unmatched, holders };
    const returning = returningFiles(
      files,
      options.site ?? DEFAULT_SITE,
      await excludedIn(connection, root),
    );
    if (!isDone) {
      return erasureOutcome(findings, { isDone, returning, more: {} });
    }

    requireFrontPurge(root, options);
    await upgradeWorkers(context, connection, root);
    const pool = new Pool(program.entry);
    const origin = connection.originOf(root, {});
    const after = await reporter
      .group("Rewrite the releases", () =>
        rewriteReleases(connection, { isErased, keptInPacks: found.keptInPacks, origin, pool }),
      )
      .finally(() => pool.close());
    await rewriteProvisional(bucket, after, isErased);
    const gc = await cleanUp(connection, after, options);
    return erasureOutcome(findings, {
      isDone,
      returning,
      more: { gc, warnings: reporter.warnings },
    });
  });
}

/** What every live release's `exclude` leaves out, and so the next deploy would too. */
async function excludedIn({ reader }: Connection, root: Root): Promise<(path: string) => boolean> {
  const releases = visibleMounts(root).map(({ releases: [live] }) => reader.release(live.blob));
  const tests = (await Promise.all(releases)).map(({ settings }) =>
    excluder(settings.exclude ?? []),
  );
  return (path) => tests.length > 0 && tests.every((isExcluded) => isExcluded(path));
}
