import {
  baseOf,
  defaultVersion,
  findVersion,
  type VersionMount,
  versionsIn,
  visibleMounts,
} from "../../../src/common/mounts.ts";
import {
  LOCAL_PREVIEW_HOSTS,
  previewAt,
  PREVIEWS_BINDING,
} from "../../../src/common/preview-hosts.ts";
import type { Mount, Root } from "../../../src/format/root.ts";
import { LiveRelease } from "../storage/release.ts";
import type { Visit } from "../visit.ts";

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
  readonly replicas: Root["replicas"];
  /** The newest first. */
  readonly versions: VersionMount[];
  readonly current: VersionMount | undefined;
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
    this.replicas = root.replicas;
    this.site = mounts.find(({ version }) => version === undefined);
    this.versions = versionsIn(mounts);
    this.current = defaultVersion(this.versions, root.defaultVersion);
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

  open(visit: Visit, mount: Mount): LiveRelease {
    const isOther = mount.version !== undefined && mount !== this.current;
    return new LiveRelease(visit, this.name, mount, isOther ? this.current : undefined);
  }
}
