import type { Overlay, Provisional } from "./format/overlay.ts";
import type { Mount, Retired, Root } from "./format/root.ts";
import { newestFirst, newestRelease } from "./versions/version-order.ts";

/** Which mount: the site or one of its versions, in production or in a preview. */
export interface Target {
  version?: string;
  preview?: string;
}

export type VersionMount = Mount & { version: string };

export function isTarget(mount: Target, { version, preview }: Target): boolean {
  return mount.version === version && mount.preview === preview;
}

export function findMount(root: Root | undefined, target: Target): Mount | undefined {
  return root?.mounts.find((mount) => isTarget(mount, target));
}

/** What one origin serves: production, with a preview's own mounts in place of their counterparts. */
export function visibleMounts(root: Root | undefined, preview?: string): Mount[] {
  const own =
    root?.mounts.filter((mount) => mount.preview !== undefined && mount.preview === preview) ?? [];
  const production = root?.mounts.filter((mount) => mount.preview === undefined) ?? [];
  const replaced = production.map((mount) => {
    const releases = own.find(({ version }) => version === mount.version)?.releases;
    return releases ? { ...mount, releases } : mount;
  });
  return [
    ...replaced,
    ...own.filter(({ version }) => !production.some((mount) => mount.version === version)),
  ];
}

/** The newest first. */
export function versionsIn(mounts: readonly Mount[]): VersionMount[] {
  return mounts
    .filter((mount): mount is VersionMount => mount.version !== undefined)
    .sort((a, b) => newestFirst(a.version, b.version));
}

/** By its own name or an alias. */
export function findVersion(
  versions: readonly VersionMount[],
  name: string | undefined,
): VersionMount | undefined {
  return name === undefined
    ? undefined
    : versions.find(({ version, aliases }) => version === name || aliases?.includes(name));
}

/** The version that the root names; else `latest` or `stable`; else the newest suitable one. */
export function defaultVersion(
  versions: readonly VersionMount[],
  named: string | undefined,
): VersionMount | undefined {
  const shown = versions.filter(({ hidden }) => !hidden);
  return (
    [named, "latest", "stable"].map((name) => findVersion(versions, name)).find(Boolean) ??
    newestRelease(shown.filter(({ deprecated }) => !deprecated)) ??
    newestRelease(shown) ??
    shown[0] ??
    versions[0]
  );
}

/** The `base-path` that a version lies under. */
export function baseOf({ version, releases }: Mount): string {
  const { path } = releases[0];
  return version === undefined ? path : path.slice(0, -`${version}/`.length);
}

/** By its name and by each alias that it had: where it was served. */
export function pathsOfRetired({ version, path, aliases = [] }: Retired): Map<string, string> {
  const base = path.slice(0, -`${version}/`.length);
  return new Map([version, ...aliases].map((name) => [name, `${base}${name}/`]));
}

/** By the name of each version and alias, retired or not: its path. */
export function versionPaths(root: Root | undefined, preview?: string): Map<string, string> {
  return new Map([
    ...(root?.retired ?? []).flatMap((retired) => [...pathsOfRetired(retired)]),
    ...versionsIn(visibleMounts(root, preview)).flatMap((mount) =>
      [mount.version, ...(mount.aliases ?? [])].map(
        (name) => [name, `${baseOf(mount)}${name}/`] as const,
      ),
    ),
  ]);
}

/** The live release's id, and when it went live. So a rollback to the same release gives a new key. */
export function liveKeyOf({ releases, liveAt = 0 }: Mount): string {
  return `${releases[0].id} ${liveAt}`;
}

/** What the fast lane has laid over a mount's live release. */
export function provisionalOf({ provisional }: Overlay, mount: Mount): Provisional | undefined {
  return provisional?.find(({ tenure }) => tenure === liveKeyOf(mount));
}
