import { UsageError } from "../../base/errors.ts";
import { quoted, someOf } from "../../base/wording.ts";
import { withConnection } from "../../deploy/context/connection.ts";
import type { Context } from "../../deploy/context/context.ts";
import { option } from "../../options/naming.ts";
import { findVersion, versionsIn, visibleMounts } from "../../shared/mounts.ts";
import type { Select } from "../../shared/selection.ts";
import { findRoot } from "../../store/root-store.ts";

/**
 * The name under which `version` is recorded: its own, even if it has been removed, or that of the version which it is an
 * alias of. The root is read last, since a token may be good for analytics alone.
 */
export async function countedVersion(
  context: Context,
  select: Select,
  seconds: number,
): Promise<string | undefined> {
  const { version } = context.options;
  if (version === undefined) {
    return undefined;
  }
  const rows = await select({ by: ["version"], where: [["version", "!=", ""]] }, seconds);
  const recorded = rows.flatMap(({ names }) => names);
  if (recorded.includes(version)) {
    return version;
  }
  const live = await withConnection(context, async ({ host }) =>
    versionsIn(visibleMounts((await findRoot(host.bucket)).root)),
  ).catch(() => undefined);
  const found = findVersion(live ?? [], version);
  if (found) {
    return found.version;
  }
  const known = [...new Set([...(live ?? []).map((mount) => mount.version), ...recorded])];
  const cause = live
    ? "the site has no such version or alias"
    : "the bucket, which has the aliases, cannot be read";
  const remedy = known.length > 0 ? `Give one of ${someOf(known, 10)}, or leave` : "Leave";
  throw new UsageError(
    `Nothing is recorded for ${quoted(version)}, and ${cause}. ${remedy} ${option("version")} out.`,
  );
}
