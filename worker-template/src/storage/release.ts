import type { BlobRef } from "../../../src/shared/format/blob.ts";
import { type Entry, type ManifestNode, nodeIndex } from "../../../src/shared/format/manifest.ts";
import { parseCheckedRelease, type Release } from "../../../src/shared/format/release.ts";
import type { Mount, ReleaseRef } from "../../../src/shared/format/root.ts";
import {
  type Move,
  ONWARD_MOVES,
  type RedirectNode,
  type Rules,
} from "../../../src/shared/format/rules.ts";
import { OWN_PATHS, OwnPaths } from "../../../src/shared/versions/root-links.ts";
import type { Visit } from "../visit.ts";
import { readInflated } from "./blobs.ts";
import { byStem, type Moves } from "./forwards.ts";
import { expectPacks } from "./packs.ts";
import { readParsed } from "./parsed.ts";
import { ProvisionalLayer } from "./provisional-layer.ts";

const MAX_REDIRECT_NODES = 4;
const NO_RULES: Rules = { redirects: [], headers: [] };

/** A release, read as far as a request needs it. */
export class StoredRelease {
  readonly ref: ReleaseRef;
  readonly version: string | undefined;
  /** Its provisional content, if it is live and has any. */
  readonly provisional: ProvisionalLayer | undefined;
  readonly visit: Visit;

  constructor(
    visit: Visit,
    ref: ReleaseRef,
    version: string | undefined,
    applied?: ProvisionalLayer,
  ) {
    this.provisional = applied;
    this.version = version;
    this.visit = visit;
    this.ref = ref;
  }

  /** A mount's live release, without its provisional content. */
  static of(visit: Visit, mount: Mount): StoredRelease {
    return new StoredRelease(visit, mount.releases[0], mount.version);
  }

  /** Says where a response came from. */
  label(headers: Headers): void {
    headers.set("x-edge-release", this.ref.id);
    if (this.version !== undefined) {
      headers.set("x-docs-version", this.version);
    }
  }

  async release(): Promise<Release> {
    const stored = await readParsed(this.visit, "release", this.ref.blob, parseCheckedRelease);
    expectPacks(this.visit, this.ref.blob, stored);
    return this.provisional?.onRelease(stored) ?? stored;
  }

  async rules(): Promise<Rules> {
    const { rules } = await this.release();
    return rules
      ? readParsed(this.visit, "rules", rules, (text) => JSON.parse(text) as Rules)
      : NO_RULES;
  }

  /** The plain rules and the moves that may apply to the path. */
  async redirectsNear(path: string): Promise<RedirectNode | undefined> {
    const { redirects = [] } = await this.release();
    const node = redirects[nodeIndex(path, redirects.length)];
    return node && this.redirectsIn(node);
  }

  /** All the plain rules and the moves, unless there are many thousands. */
  async someRedirects(): Promise<RedirectNode[]> {
    const { redirects = [] } = await this.release();
    return Promise.all(
      redirects.slice(0, MAX_REDIRECT_NODES).map((node) => this.redirectsIn(node)),
    );
  }

  /** By the `urlStem` of a file's path: the file that it became in a newer version. */
  async onwardMoves(): Promise<Moves | undefined> {
    const blob = (await this.release()).derived?.[ONWARD_MOVES];
    const parse = (text: string): Moves => byStem(JSON.parse(text) as Move[]);
    return blob && readParsed(this.visit, "onward", blob, parse);
  }

  private redirectsIn(node: BlobRef): Promise<RedirectNode> {
    return readParsed(this.visit, "redirects", node, (text) => JSON.parse(text) as RedirectNode);
  }

  /** Only for a version that has links from the host's root. */
  async ownPaths(): Promise<OwnPaths | undefined> {
    const blob = (await this.release()).derived?.[OWN_PATHS];
    return blob && new OwnPaths(await readInflated(this.visit, blob), this.ref.path);
  }

  /** The node that holds every file the path may mean. */
  async filesNear(path: string): Promise<ReadonlyMap<string, Entry>> {
    const { manifest } = await this.release();
    const node = manifest[nodeIndex(path, manifest.length)];
    const files = node ? await this.filesIn(node) : new Map<string, Entry>();
    return this.provisional?.onFiles(files, path) ?? files;
  }

  /** One node of the manifest, as it is stored. */
  filesIn(node: BlobRef): Promise<ReadonlyMap<string, Entry>> {
    return readParsed(
      this.visit,
      "node",
      node,
      (text) => new Map(JSON.parse(text) as ManifestNode),
    );
  }

  async file(path: string): Promise<Entry | undefined> {
    return (await this.filesNear(path)).get(path);
  }
}

export type Forerunner = Pick<StoredRelease, "onwardMoves">;

/** The live release of a mount. */
export class LiveRelease extends StoredRelease {
  /** The site's name. */
  readonly site: string;
  /** The default version's release, if this is another version's. */
  readonly current: StoredRelease | undefined;
  readonly mount: Mount;
  /** The older versions that know where their files went in newer ones, the oldest first. */
  readonly forerunners: Forerunner[];
  /** The version's own name, and its aliases. */
  readonly names: string[];
  /** The path of every version and alias. */
  readonly pathsByName: ReadonlyMap<string, string>;
  /** The path that this request came in by: the mount's own, or that of an alias which is served in place. */
  readonly servedAt: string;
  /** Where search engines are pointed for the default version's pages. Absent for a site with no version. */
  readonly canonicalAt: string | undefined;

  constructor(
    visit: Visit,
    site: string,
    mount: Mount,
    {
      current,
      servedAt,
      canonicalAt,
      forerunners = [],
      pathsByName = new Map(),
    }: Partial<Pick<LiveRelease, "forerunners" | "pathsByName">> & {
      current?: Mount;
      servedAt: string;
      canonicalAt?: string;
    },
  ) {
    super(visit, mount.releases[0], mount.version, ProvisionalLayer.to(mount, visit.overlay));
    this.current =
      current &&
      new StoredRelease(
        visit,
        current.releases[0],
        current.version,
        ProvisionalLayer.to(current, visit.overlay),
      );
    this.forerunners = forerunners;
    this.names = mount.version === undefined ? [] : [mount.version, ...(mount.aliases ?? [])];
    this.pathsByName = pathsByName;
    this.site = site;
    this.mount = mount;
    this.servedAt = servedAt;
    this.canonicalAt = canonicalAt;
  }
}
