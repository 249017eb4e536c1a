import type { BlobRef } from "../../../src/format/blob.ts";
import { type Entry, type ManifestNode, nodeIndex } from "../../../src/format/manifest.ts";
import { parseRelease, type Release } from "../../../src/format/release.ts";
import type { Mount, ReleaseRef } from "../../../src/format/root.ts";
import type { Rules } from "../../../src/format/rules.ts";
import type { Visit } from "../visit.ts";
import { readText } from "./blobs.ts";
import { MEGABYTE, Memory } from "./memory.ts";

/** Parsed JSON takes about this many times the memory of its text. */
const PARSED_FACTOR = 3;
const NO_RULES: Rules = { redirects: [], headers: [] };

const parsed = new Memory<{ value: unknown; size: number }>(
  12 * MEGABYTE,
  ({ size }) => size * PARSED_FACTOR,
);

/** A release, read as far as a request needs it. */
export class StoredRelease {
  readonly ref: ReleaseRef;
  readonly version: string | undefined;
  protected readonly visit: Visit;

  constructor(visit: Visit, ref: ReleaseRef, version: string | undefined) {
    this.version = version;
    this.visit = visit;
    this.ref = ref;
  }

  /** Says where a response came from. */
  label(headers: Headers): void {
    headers.set("x-edge-release", this.ref.id);
    if (this.version !== undefined) {
      headers.set("x-docs-version", this.version);
    }
  }

  release(): Promise<Release> {
    return this.parse("release", this.ref.blob, parseRelease);
  }

  async rules(): Promise<Rules> {
    const { rules } = await this.release();
    return rules ? this.parse("rules", rules, (text) => JSON.parse(text) as Rules) : NO_RULES;
  }

  /** The node that holds every file the path may mean. */
  async filesNear(path: string): Promise<ReadonlyMap<string, Entry>> {
    const { manifest } = await this.release();
    const node = manifest[nodeIndex(path, manifest.length)];
    return node
      ? this.parse("node", node, (text) => new Map(JSON.parse(text) as ManifestNode))
      : new Map();
  }

  async file(path: string): Promise<Entry | undefined> {
    return (await this.filesNear(path)).get(path);
  }

  private async parse<T>(kind: string, blob: BlobRef, parse: (text: string) => T): Promise<T> {
    const load = async (): Promise<{ value: T; size: number }> => ({
      value: parse(await readText(this.visit, blob)),
      size: blob.size,
    });
    return (await parsed.getOrLoad(this.visit, `${kind} ${blob.hash}`, load)).value as T;
  }
}

/** The live release of a mount. */
export class LiveRelease extends StoredRelease {
  /** The site's name. */
  readonly site: string;
  /** The default version's release, if this is another version's. */
  readonly current: StoredRelease | undefined;
  private readonly mount: Mount;

  constructor(visit: Visit, site: string, mount: Mount, current: Mount | undefined) {
    super(visit, mount.releases[0], mount.version);
    this.current = current && new StoredRelease(visit, current.releases[0], current.version);
    this.site = site;
    this.mount = mount;
  }

  /** The release that was live before this one, which open tabs may still be showing. */
  previous(): StoredRelease | undefined {
    const [ref] = this.mount.releases
      .slice(1)
      .sort((a, b) => (b.retiredAt ?? 0) - (a.retiredAt ?? 0));
    return ref && new StoredRelease(this.visit, ref, this.version);
  }
}
