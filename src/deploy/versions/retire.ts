// A removed version leaves a record in the root, by which its URLs lead elsewhere and its removal is undone.
import { Failure } from "../../base/errors.ts";
import { option } from "../../options/naming.ts";
import type { Mount, Retired, Root } from "../../shared/format/root.ts";
import { defaultVersion, findMount, findVersion, isTarget } from "../../shared/mounts.ts";
import { nextLiveAt, withMount, withoutMounts } from "../../store/history.ts";
import { productionVersions, refuseClashes, requireVersion } from "./changes.ts";

export function findRetired(root: Root | undefined, name: string | undefined): Retired | undefined {
  return findVersion(productionVersions(root), name)
    ? undefined
    : root?.retired?.find(({ version }) => version === name);
}

/** Where a retired version's URLs lead. `root` no longer has that version. */
export function successorIn(root: Root, to: string | undefined): Mount | undefined {
  const versions = productionVersions(root);
  return (
    findVersion(versions, to) ??
    defaultVersion(versions, root.defaultVersion) ??
    findMount(root, {})
  );
}

/** For a version that is retired already, only `to` can change. */
export function withRetired(
  root: Root,
  version: string,
  { to, forwards }: Pick<Retired, "to" | "forwards">,
): Root {
  const known = findRetired(root, version);
  const successor = to === undefined ? undefined : requireVersion(root, to);
  if (successor?.version === version) {
    throw new Failure(
      `${option("redirect-to")} is ${to ?? ""}, which goes with version ${version}. Name another version, or move the alias first.`,
    );
  }
  const others = root.retired?.filter((other) => other.version !== version) ?? [];
  if (known) {
    return { ...root, retired: [...others, { ...known, to: to ?? known.to }] };
  }
  const mount = requireVersion(root, version);
  const { aliases, releases } = mount;
  const isNamed = [version, ...(aliases ?? [])].includes(root.defaultVersion ?? "");
  const kept = { mount, defaultVersion: isNamed ? root.defaultVersion : undefined };
  return {
    ...withoutMounts(root, (other) => isTarget(other, mount), Date.now()),
    defaultVersion: isNamed ? undefined : root.defaultVersion,
    retired: [...others, { version, path: releases[0].path, aliases, to, forwards, kept }],
  };
}

/** The mount as it can be restored. Its packs are there for as long as its releases are among those dropped. */
export function keptMount(root: Root, { version, kept }: Retired): Mount {
  const dropped = new Set(root.dropped.map(({ blob }) => blob.hash));
  const [live, ...earlier] = kept?.mount.releases ?? [];
  if (!kept || !live || !dropped.has(live.blob.hash)) {
    throw new Failure(
      `Version ${version} was removed, and its release is no longer kept. Deploy it again.`,
    );
  }
  return {
    ...kept.mount,
    releases: [live, ...earlier.filter(({ blob }) => dropped.has(blob.hash))],
  };
}

/** It gets back the aliases that no other version has taken, and is the default again unless another has been named. */
export function withRestored(root: Root, version: string): Root {
  const retired = findRetired(root, version);
  if (!retired) {
    return root;
  }
  const mount = keptMount(root, retired);
  refuseClashes(root, version);
  const versions = productionVersions(root);
  const aliases = mount.aliases?.filter((alias) => !findVersion(versions, alias));
  const named = retired.kept?.defaultVersion;
  const isStillNamed = [version, ...(aliases ?? [])].includes(named ?? "");
  const hashes = new Set(mount.releases.map(({ blob }) => blob.hash));
  return {
    ...withMount(root, { ...mount, aliases, liveAt: nextLiveAt(root, Date.now()) }),
    defaultVersion: root.defaultVersion ?? (isStillNamed ? named : undefined),
    retired: root.retired?.filter((other) => other !== retired),
    dropped: root.dropped.filter(({ blob }) => !hashes.has(blob.hash)),
  };
}
