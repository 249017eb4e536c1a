import { Failure, UsageError } from "../../base/errors.ts";
import { closePreview } from "../../deploy/close-preview.ts";
import { type Connection, withConnection } from "../../deploy/context/connection.ts";
import type { Context, Outcome } from "../../deploy/context/context.ts";
import { intentOf, previewFor } from "../../deploy/context/intent.ts";
import { amendRoot } from "../../deploy/refresh/amend-root.ts";
import { skippedOutcome } from "../../deploy/report.ts";
import {
  productionVersions,
  requireVersion,
  withoutAliases,
} from "../../deploy/versions/changes.ts";
import { findRetired } from "../../deploy/versions/retire.ts";
import { option, switchOn } from "../../options/naming.ts";
import type { Options } from "../../options/table.ts";
import type { Root } from "../../shared/format/root.ts";
import { isTarget } from "../../shared/mounts.ts";
import { withoutMounts } from "../../store/history.ts";
import { readRoot } from "../../store/root-store.ts";
import { removeVersion } from "./remove-version.ts";

export async function remove(context: Context): Promise<Outcome> {
  const { options, run } = context;
  if (options.unversioned) {
    refuseRedirect(options);
    return withConnection(context, (connection) => removeUnversioned(connection, options));
  }
  const namesVersion = options.version !== undefined || options.aliases !== undefined;
  const preview =
    namesVersion && !run.pull && options.preview === undefined ? undefined : previewFor(context);
  if (preview !== undefined) {
    refuseRedirect(options);
    const intent = await intentOf(context);
    return intent.kind === "skip" && intent.lacksSecrets
      ? skippedOutcome(context.reporter, intent)
      : closePreview({ ...context, target: { preview } });
  }
  if (!namesVersion) {
    throw new UsageError(
      `Nothing is named to remove. Give ${option("version")}, ${option("aliases")}, ${option("preview")} or ${switchOn("unversioned")}.`,
    );
  }
  return withConnection(context, (connection) => removeNamed(connection, options));
}

/** As in mike, an alias's name removes the alias, and not its version. */
async function removeNamed(connection: Connection, options: Options): Promise<Outcome> {
  const state = await readRoot(connection.host.bucket);
  const names = options.aliases ?? [options.version ?? ""];
  const version = names.find(
    (name) => findRetired(state.root, name) ?? requireVersion(state.root, name).version === name,
  );
  if (version !== undefined && options.aliases) {
    throw new UsageError(
      `"${version}" is a version, not an alias. Give it as version to remove it.`,
    );
  }
  if (version !== undefined) {
    return removeVersion(connection, state, version, options);
  }
  refuseRedirect(options);
  const without = (root: Root): Root => withoutAliases(root, names);
  const { notes } = await amendRoot(connection, state, without, options);
  return {
    notes,
    report: {
      removed: names,
      changed: true,
      urlChanges: notes,
      warnings: connection.reporter.warnings,
    },
    headline: `${options.dryRun ? "Dry run: would remove" : "Removed"} alias ${names.join(", ")}.`,
  };
}

function refuseRedirect({ redirectTo }: Options): void {
  if (redirectTo !== undefined) {
    throw new UsageError(
      `${option("redirect-to")} is for removing a version. Leave it unset; to keep an alias's URLs, move the alias instead.`,
    );
  }
}

async function removeUnversioned(connection: Connection, options: Options): Promise<Outcome> {
  const without = (root: Root): Root => {
    if (productionVersions(root).length === 0) {
      throw new Failure("That would leave nothing to serve. Deploy a version first.");
    }
    return withoutMounts(root, (mount) => isTarget(mount, {}), Date.now());
  };
  const state = await readRoot(connection.host.bucket);
  const { changed } = await amendRoot(connection, state, without, options);
  const done = options.dryRun ? "Dry run: would remove" : "Removed";
  return {
    report: { removed: changed ? ["/"] : [], changed, warnings: connection.reporter.warnings },
    headline: changed
      ? `${done} the site that has no version.`
      : "There is no site without a version.",
  };
}
