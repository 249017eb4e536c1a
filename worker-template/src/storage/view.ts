import type { Mount, Retired, Root } from "../../../src/shared/format/root.ts";
import {
  baseOf,
  defaultVersion,
  findVersion,
  type VersionMount,
  versionPaths,
  versionsIn,
  visibleMounts,
} from "../../../src/shared/mounts.ts";
import {
  LOCAL_PREVIEW_HOSTS,
  previewAt,
  PREVIEWS_BINDING,
} from "../../../src/shared/previews/preview-hosts.ts";
import { newestFirst } from "../../../src/shared/versions/version-order.ts";
import type { Visit } from "../visit.ts";
import { forwardsOf } from "./forwards.ts";
import { type Forerunner, LiveRelease, StoredRelease } from "./release.ts";

/** A path that leads into a mount: its own, or an alias's. */
export interface Prefix {
  path: string;
  mount: Mount;
  isAlias: boolean;
}

/** The preview that this request is for; "" on a previews' Worker for a host that names none. */
export function previewOf({ env, url }: Visit): string | undefined {
  const hosts = env[PREVIEWS_BINDING];
  return (
    previewAt(hosts ?? LOCAL_PREVIEW_HOSTS, url.hostname) ?? (hosts === undefined ? undefined : "")
  );
}

/** Production's view is worked out once for each root, since every request needs it. */
const productionViews = new WeakMap<Root, View>();

/** What one origin serves. */
export class View {
  readonly name: string;
  readonly site: Mount | undefined;
  readonly servesAliases: boolean;
  readonly replicas: Root["replicas"];
  /** The newest first. */
  readonly versions: VersionMount[];
  readonly current: VersionMount | undefined;
  readonly retired: Retired[];
  /** The path of every version and alias, retired or not. */
  readonly pathsByName: ReadonlyMap<string, string>;
  private readonly named: string | undefined;
  /** The longest first. */
  private readonly prefixes: Prefix[];

  /** Gives nothing where there is nothing to serve: before any deploy, or for a preview that is gone. */
  static of(root: Root | undefined, preview: string | undefined): View | undefined {
    const isThere = (mount: Mount): boolean =>
      mount.preview === preview && (mount.expiresAt ?? Infinity) > Date.now();
    if (!root?.mounts.some(isThere)) {
      return undefined;
    }
    if (preview !== undefined) {
      return new View(root, preview);
    }
    const view = productionViews.get(root) ?? new View(root, undefined);
    productionViews.set(root, view);
    return view;
  }

  private constructor(root: Root, preview: string | undefined) {
    const mounts = visibleMounts(root, preview);
    this.name = root.name;
    this.servesAliases = root.servesAliases === true;
    this.named = root.defaultVersion;
    this.replicas = root.replicas;
    this.site = mounts.find(({ version }) => version === undefined);
    this.versions = versionsIn(mounts);
    this.current = defaultVersion(this.versions, root.defaultVersion);
    this.retired = root.retired ?? [];
    this.pathsByName = versionPaths(root, preview);
    this.prefixes = mounts
      .flatMap((mount) => [
        { path: mount.releases[0].path, mount, isAlias: false },
        ...(mount.aliases ?? []).map((alias) => ({
          path: `${baseOf(mount)}${alias}/`,
          mount,
          isAlias: true,
        })),
      ])
      .sort((a, b) => b.path.length - a.path.length);
  }

  prefixOf(path: string): Prefix | undefined {
    return this.prefixes.find((entrance) => path.startsWith(entrance.path));
  }

  version(name: string | undefined): VersionMount | undefined {
    return findVersion(this.versions, name);
  }

  /** Where links to a version should lead: its alias, if it is the default and aliases are served in place. */
  publicPathOf(mount: Mount): string {
    const { aliases = [] } = mount;
    const alias =
      [this.named, "latest", "stable"].find(
        (name) => name !== undefined && aliases.includes(name),
      ) ?? aliases[0];
    return this.servesAliases && mount === this.current && alias !== undefined
      ? `${baseOf(mount)}${alias}/`
      : mount.releases[0].path;
  }

  open(visit: Visit, mount: Mount, servedAt = mount.releases[0].path): LiveRelease {
    const current = mount.version === undefined ? undefined : this.current;
    return new LiveRelease(visit, this.name, mount, {
      forerunners: this.forerunnersOf(visit, mount),
      pathsByName: this.pathsByName,
      current: current === mount ? undefined : current,
      servedAt,
      canonicalAt: current && this.publicPathOf(current),
    });
  }

  private forerunnersOf(visit: Visit, { version }: Mount): Forerunner[] {
    const live = this.versions
      .filter(({ releases }) => releases[0].hasOnwardMoves)
      .map((mount): [string, Forerunner] => [mount.version, StoredRelease.of(visit, mount)]);
    const retired = this.retired
      .filter(({ forwards }) => forwards?.hasOnwardMoves)
      .map((one): [string, Forerunner] => [
        one.version,
        { onwardMoves: async () => (await forwardsOf(visit, one))?.onward },
      ]);
    return [...live, ...retired]
      .filter(([other]) => version !== undefined && newestFirst(version, other) < 0)
      .sort(([a], [b]) => newestFirst(b, a))
      .map(([, forerunner]) => forerunner);
  }
}
