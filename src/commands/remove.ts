import { Failure, UsageError } from "../base/errors.ts";
import { findMount, isTarget } from "../format/mounts.ts";
import type { Root } from "../format/root.ts";
import { mountTag } from "../format/tags.ts";
import { withClosedPreview } from "../previews/closing.ts";
import { withoutMounts } from "../release/history.ts";
import { findRoot, readRoot } from "../release/root-store.ts";
import { productionVersions, requireVersion, withoutAliases } from "../versions/changes.ts";
import { announceRemoval } from "./announce.ts";
import { amendRoot } from "./amend.ts";
import type { Context, Outcome } from "./context.ts";
import { skipped } from "./deploy-report.ts";
import { intentOf, previewFor } from "./intent.ts";
import { type Session, withSession } from "./session.ts";

export async function remove(context: Context): Promise<Outcome> {
  const { options, run } = context;
  if (options.unversioned) {
    return withSession(context, { setsUpWorker: false }, removeUnversioned);
  }
  const namesVersion = options.version !== undefined || options.aliases !== undefined;
  const preview =
    namesVersion && !run.pull && options.preview === undefined ? undefined : previewFor(context);
  if (preview !== undefined) {
    const intent = await intentOf(context);
    return intent.kind === "skip" && intent.lacksSecrets
      ? skipped(context, intent)
      : closePreview({ ...context, target: { preview } });
  }
  if (!namesVersion) {
    throw new UsageError(
      "Nothing is named to remove. Give a version, aliases, a preview, or the unversioned option.",
    );
  }
  return withSession(context, { setsUpWorker: false }, removeVersion);
}

/** Removing a preview that is not there is no error: every pull request and branch comes to an end. */
export function closePreview(context: Context): Promise<Outcome> {
  return withSession(context, { setsUpWorker: false }, async (session) => {
    const {
      target: { preview = "" },
      run,
      host,
      options,
    } = session;
    const state = await findRoot(host.bucket);
    const removed = state.root?.mounts.filter((mount) => mount.preview === preview) ?? [];
    const changed = removed.length > 0;
    if (state.root) {
      await amendRoot(
        session,
        state,
        (root) => withClosedPreview(root, preview, { now: Date.now(), eventAt: run.order.eventAt }),
        false,
      );
    }
    if (changed && !options.dryRun) {
      await announceRemoval(session, removed);
    }
    const done = options.dryRun ? "Dry run: would remove" : "Removed";
    return {
      report: { removed: changed ? [preview] : [], changed, warnings: session.warnings },
      headline: changed
        ? `${done} preview ${preview}.`
        : `There is no preview ${preview} to remove.`,
    };
  });
}

/** As in mike, an alias's name removes the alias, and not its version. */
async function removeVersion(session: Session): Promise<Outcome> {
  const { options, host } = session;
  const state = await readRoot(host.bucket);
  const names = options.aliases ?? [options.version ?? ""];
  const versions = names
    .map((name) => requireVersion(state.root, name))
    .filter(({ version }, index) => version === names[index]);
  if (options.aliases && versions[0]) {
    throw new UsageError(
      `"${versions[0].version}" is a version, not an alias. Give it as version to remove it.`,
    );
  }
  const without = (root: Root): Root => {
    const rest = withoutMounts(
      withoutAliases(root, names),
      (mount) => versions.some((version) => isTarget(mount, version)),
      Date.now(),
    );
    const gone = versions.flatMap(({ version }) => [
      version,
      ...(findMount(root, { version })?.aliases ?? []),
    ]);
    return {
      ...rest,
      defaultVersion: gone.includes(rest.defaultVersion ?? "") ? undefined : rest.defaultVersion,
    };
  };
  const tags = versions.map(({ releases }) => mountTag(state.root?.name ?? "", releases[0].path));
  await amendRoot(session, state, without, tags);
  return {
    report: { removed: names, changed: true, warnings: session.warnings },
    headline: `${options.dryRun ? "Dry run: would remove" : "Removed"} ${versions.length > 0 ? "version" : "alias"} ${names.join(", ")}.${versions.length > 0 ? " If a workflow still lists it or matches its branch, that will deploy it again." : ""}`,
  };
}

async function removeUnversioned(session: Session): Promise<Outcome> {
  const { changed } = await amendRoot(session, await readRoot(session.host.bucket), (root) => {
    if (productionVersions(root).length === 0) {
      throw new Failure("That would leave nothing to serve. Deploy a version first.");
    }
    return withoutMounts(root, (mount) => isTarget(mount, {}), Date.now());
  });
  const done = session.options.dryRun ? "Dry run: would remove" : "Removed";
  return {
    report: { removed: changed ? ["/"] : [], changed, warnings: session.warnings },
    headline: changed
      ? `${done} the site that has no version.`
      : "There is no site without a version.",
  };
}
