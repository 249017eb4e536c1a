import { hash32 } from "../../src/format/hash.ts";
import { MARKER_BINDING } from "../../src/format/marker.ts";
import { PREVIEWS_BINDING } from "../../src/format/preview-hosts.ts";

export interface Env {
  SITE: R2Bucket;
  KV?: KVNamespace;
  [MARKER_BINDING]?: string;
  [PREVIEWS_BINDING]?: string;
}

/** Workers Free allows 50 a request, shared with `fetch`. */
const CACHE_CALLS = 44;
/** Lets the answer leave before the work that was put off competes with it. */
const HEAD_START_MS = 3;

/** One request, and what answering it has taken so far. */
export class Visit {
  readonly request: Request;
  readonly env: Env;
  readonly url: URL;
  /** Reads of R2, the root's aside. */
  reads = 0;
  /** R2 failed, and something cached stands in for what it would have said. */
  isStale = false;
  private readonly context: ExecutionContext;
  private cacheCalls = 0;
  private isFinished = false;
  private readonly deferred: (() => Promise<unknown>)[] = [];

  constructor(request: Request, env: Env, context: ExecutionContext) {
    this.request = request;
    this.env = env;
    this.context = context;
    this.url = new URL(request.url);
  }

  /** Differs between sites, and between builds of the Worker. */
  get scope(): number {
    return hash32(this.env[MARKER_BINDING] ?? "");
  }

  /** A URL to cache something under that is no page. */
  cacheKey(name: string): string {
    return `${this.url.origin}/_edge/cache/${this.scope}/${name}`;
  }

  /** The Cache API only ever makes things quicker: past its quota, or failing, it is a miss. */
  async cached(key: string, headers?: HeadersInit): Promise<Response | undefined> {
    if (this.cacheCalls++ >= CACHE_CALLS) {
      return undefined;
    }
    return caches.default.match(new Request(key, { headers })).catch(() => undefined);
  }

  /** Stores once the answer is on its way. */
  cache(key: string, response: () => Response | Promise<Response>): void {
    this.later(async () => {
      if (this.cacheCalls++ < CACHE_CALLS) {
        await caches.default.put(key, await response());
      }
    });
  }

  /** Puts work off until then too. */
  later(work: () => Promise<unknown>): void {
    if (this.isFinished) {
      this.keepAlive(work());
    } else {
      this.deferred.push(work);
    }
  }

  /** Lets work finish even if the reader leaves. Its failure is not the reader's concern. */
  keepAlive(work: Promise<unknown>): void {
    this.context.waitUntil(work.catch(() => undefined));
  }

  /** Starts what was put off, the latest first: that is the finished answer, which is worth most. */
  finish(): void {
    this.isFinished = true;
    for (const work of this.deferred.reverse()) {
      this.keepAlive(scheduler.wait(HEAD_START_MS).then(work));
    }
  }
}
