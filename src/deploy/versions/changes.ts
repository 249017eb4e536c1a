import { Failure } from "../../base/errors.ts";
import { someOf } from "../../base/wording.ts";
import type { Root } from "../../shared/format/root.ts";
import { findVersion, type VersionMount, versionsIn, visibleMounts } from "../../shared/mounts.ts";

/** What is left unset stays as it is. */
export interface Labels {
  aliases?: string[];
  title?: string;
  hidden?: boolean;
  deprecated?: boolean;
  default?: boolean;
  aliasMode?: "redirect" | "serve";
}

export function productionVersions(root: Root | undefined): VersionMount[] {
  return versionsIn(visibleMounts(root));
}

/** By its name or an alias. */
export function requireVersion(root: Root | undefined, name: string): VersionMount {
  const versions = productionVersions(root);
  const found = findVersion(versions, name);
  if (!found) {
    const known =
      versions.length > 0
        ? `Deployed: ${someOf(versions.map(({ version }) => version))}.`
        : "None is deployed.";
    throw new Failure(
      `There is no version or alias "${name}". ${known} In YAML, quote a version such as "1.0".`,
    );
  }
  return found;
}

/** A version and an alias of one name would claim the same URLs. */
export function refuseClashes(
  root: Root | undefined,
  version: string,
  aliases: readonly string[] = [],
): void {
  const versions = productionVersions(root);
  const holder = versions.find((mount) => mount.aliases?.includes(version));
  if (holder) {
    throw new Failure(
      `"${version}" is an alias of ${holder.version}. Deploy that version, or remove the alias first.`,
    );
  }
  const taken = aliases.find(
    (alias) => alias === version || versions.some((mount) => mount.version === alias),
  );
  if (taken !== undefined) {
    throw new Failure(
      `"${taken}" is a version, so it cannot be an alias too. Choose another alias, or remove that version first.`,
    );
  }
}

/** Aliases move here from the versions that had them. `name` may be an alias, which a default then follows. */
export function withLabels(root: Root, name: string, labels: Labels): Root {
  const labelled = requireVersion(root, name);
  const { aliases = [] } = labels;
  refuseClashes(root, labelled.version, aliases);
  const orNone = (list: string[]): string[] | undefined => (list.length > 0 ? list : undefined);
  const mounts = root.mounts.map((mount) => {
    if (mount !== labelled) {
      return {
        ...mount,
        aliases: orNone(mount.aliases?.filter((alias) => !aliases.includes(alias)) ?? []),
      };
    }
    return {
      ...mount,
      aliases: orNone([...new Set([...(mount.aliases ?? []), ...aliases])]),
      title: labels.title ?? mount.title,
      hidden: labels.hidden ?? mount.hidden,
      deprecated: labels.deprecated ?? mount.deprecated,
    };
  });
  const serves = labels.aliasMode === undefined ? root.servesAliases : labels.aliasMode === "serve";
  return {
    ...root,
    mounts,
    // A deploy ends its retirement.
    retired: root.retired?.filter(({ version }) => version !== labelled.version),
    defaultVersion: labels.default ? name : root.defaultVersion,
    servesAliases: serves === true ? true : undefined,
  };
}

export function withoutAliases(root: Root, names: readonly string[]): Root {
  const mounts = root.mounts.map((mount) => ({
    ...mount,
    aliases: mount.aliases?.filter((alias) => !names.includes(alias)),
  }));
  // If the default was named by this alias, it stays with the version that the alias pointed to.
  const followed = names.includes(root.defaultVersion ?? "")
    ? findVersion(productionVersions(root), root.defaultVersion)
    : undefined;
  return { ...root, mounts, defaultVersion: followed?.version ?? root.defaultVersion };
}
