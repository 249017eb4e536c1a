import { NAME_PARAMETER } from "../../../src/shared/format/assets.ts";
import { encodePath } from "../../../src/shared/urls.ts";
import { type Content, inMemory, type Representation } from "../http/send.ts";
import { type Bytes, slicing } from "../http/streams.ts";
import type { Epoch } from "../invalidations.ts";
import { MEGABYTE, Memory } from "../storage/memory.ts";
import type { LiveRelease } from "../storage/release.ts";
import type { Visit } from "../visit.ts";
import { offersSignOut } from "./sign-out-button.ts";

// Finished responses, cached by URL in memory and in the Cache API. Each is stamped with its release, its provisional
// content and the invalidations so far, and is used only while that stamp is current, so correctness needs no purge. A
// page with a dynamic part is never cached here, nor is one whose path has a rule that tests the query or the reader.

/** The cache obeys and rewrites headers, so those meant for the reader travel in this one. */
const ORIGINAL = "x-edge-original";
const EDGE_LIFETIME = "public, s-maxage=86400";

interface Original {
  headers: [name: string, value: string][];
  encoding: Content["encoding"];
  size: number;
  length: number;
  stamp: string;
  epoch?: Epoch;
}

export interface Cached {
  isCurrent: boolean;
  epoch: Epoch;
  representation: Representation;
}

const remembered = new Memory<Representation>(8 * MEGABYTE, ({ content }) => content.length);
/** Pages that are known to be dynamic. They are never in the Cache API, so asking it is skipped. */
const dynamic = new Memory<object>(MEGABYTE, () => 0);

export class ResponseCache {
  private readonly visit: Visit;
  private readonly url: string;
  private readonly content: string;
  private readonly stamp: string;

  /** An asset that is asked for by `name` has other headers, and may have other bytes. */
  constructor(
    visit: Visit,
    live: LiveRelease,
    path: string,
    { name, asMarkdown }: { name?: string; asMarkdown: boolean },
  ) {
    this.visit = visit;
    const variants = [
      name !== undefined && `${NAME_PARAMETER}=${name}`,
      asMarkdown && "as=markdown",
      offersSignOut(visit) && "with=sign-out",
    ].filter(Boolean);
    const query = variants.length > 0 ? `?${variants.join("&")}` : "";
    this.url = visit.url.origin + encodePath(live.servedAt + path) + query;
    // Another version's answers also depend on the default's release.
    const releases = [live, live.current].map((release) => [
      release?.ref.blob.hash,
      release?.provisional?.stamp,
    ]);
    this.content = `${[releases, live.mount.liveAt, live.canonicalAt, ...live.names].join()} `;
    this.stamp = this.content + visit.invalidations.now.join();
  }

  fromMemory(): Representation | undefined {
    return remembered.get(`${this.stamp} ${this.url}`);
  }

  isDynamic(): boolean {
    return dynamic.get(`${this.stamp} ${this.url}`) !== undefined;
  }

  noteDynamic(): void {
    dynamic.set(`${this.stamp} ${this.url}`, {});
  }

  /**
   * The copy may predate an invalidation, and is then used only while R2 fails. A copy from another release is never
   * used.
   */
  async fromCache(): Promise<Cached | undefined> {
    const cached = await this.visit.cached(this.url);
    const original = cached?.headers.get(ORIGINAL);
    if (!cached || !original) {
      return undefined;
    }
    const { headers: list, stamp, epoch = [0, 0], ...form } = JSON.parse(original) as Original;
    if (!stamp.startsWith(this.content)) {
      return undefined;
    }
    const headers = new Headers(list);
    const body = cached.body as ReadableStream<Uint8Array> | null;
    const open: Representation["content"]["open"] = (range): Bytes =>
      body && range ? slicing(body, range) : (body ?? new Uint8Array());
    return {
      isCurrent: stamp === this.stamp,
      epoch,
      representation: {
        status: 200,
        headers,
        content: { ...form, open },
      },
    };
  }

  keep({ status, headers, content }: Representation, bytes: Uint8Array): void {
    if (this.visit.cacheability.hasCondition) {
      this.noteDynamic();
      return;
    }
    remembered.set(`${this.stamp} ${this.url}`, {
      status,
      headers,
      content: inMemory(bytes, content),
    });
    // Stored as opaque bytes, since runtimes differ on whether the Cache API decodes a gzipped body.
    this.visit.cache(this.url, () => {
      const { stamp, visit } = this;
      const original: Original = {
        headers: [...headers],
        encoding: content.encoding,
        size: content.size,
        length: content.length,
        stamp,
        epoch: visit.invalidations.now,
      };
      return new Response(bytes, {
        headers: {
          "content-type": "application/octet-stream",
          "cache-control": EDGE_LIFETIME,
          "cache-tag": headers.get("cache-tag") ?? "",
          [ORIGINAL]: JSON.stringify(original),
        },
      });
    });
  }
}
