import { ROOT_KEY } from "../../../src/shared/format/blob.ts";
import { FormatError } from "../../../src/shared/format/stored.ts";
import { within } from "../http/timeout.ts";
import type { Visit } from "../visit.ts";
import { isolateCaches } from "./memory.ts";

/** A copy's age counts from its read of R2, however long it then spent in the Cache API or in memory. */
export const MAX_AGE_MS = 2000;
/** From this long before a copy expires it is renewed in the background, so that few readers wait. */
const RENEW_AHEAD_MS = 500;
/** How long a reader waits for R2 when there is an older copy to fall back on. */
const PATIENCE_MS = 2000;
/** The Cache API keeps the copy long after it is too old to use normally, as a fallback while R2 fails. */
const FALLBACK_LIFETIME = "public, max-age=604800";
const READ_AT = "x-edge-read-at";

export interface Kind<Value> {
  key: string;
  parse(text: string): Value;
  /** The text to use while the object does not exist. Without it, each request reads R2 to look for the object. */
  absent?: string;
  /** For a zone purge. Cloudflare does not promise that one reaches a named cache, so nothing relies on it. */
  tagOf?(value: Value): string;
}

interface Copy<Value> {
  value: Value | undefined;
  readAt: number;
  usableUntil: number;
  isStale?: boolean;
}

/** One of the few stored objects that change, and the isolate's copy of it. */
export class MutableObject<Value> {
  private readonly kind: Kind<Value>;
  private latest: Copy<Value> | undefined;
  private renewal: Promise<Copy<Value>> | undefined;

  constructor(kind: Kind<Value>) {
    this.kind = kind;
    isolateCaches.add(this);
  }

  clear(): void {
    this.latest = undefined;
  }

  /** `maxAge` can ask for a newer copy than is usual. */
  async current(visit: Visit, maxAge: number): Promise<Value | undefined> {
    const { latest } = this;
    const fresh = maxAge < Infinity && Date.now() - (latest?.readAt ?? 0) >= maxAge;
    const timeLeft = fresh ? 0 : (latest?.usableUntil ?? 0) - Date.now();
    let copy = timeLeft > 0 ? latest : undefined;
    if (copy && timeLeft < RENEW_AHEAD_MS && !this.renewal) {
      visit.keepAlive(this.renew(visit, false));
    }
    copy ??=
      (this.renewal && !fresh ? await within(PATIENCE_MS * 2, this.renewal) : undefined) ??
      (await this.renew(visit, fresh));
    if (copy.isStale) {
      visit.cacheability.addStaleCopy();
      visit.isRootStale ||= this.kind.key === ROOT_KEY;
    }
    return copy.value;
  }

  /** Takes what this isolate has just written, so that its data centre need not wait to see it. */
  adopt(visit: Visit, text: string): void {
    // The extra millisecond makes this win over any read that was in flight during the write.
    this.latest = this.copyOf(visit, text, Date.now() + 1);
  }

  private async renew(visit: Visit, fresh: boolean): Promise<Copy<Value>> {
    const loading = this.load(visit, fresh);
    this.renewal = loading;
    visit.keepAlive(loading);
    try {
      const copy = await loading;
      const { latest } = this;
      // A slow read must not put back an older copy than a quick one has brought.
      this.latest =
        latest && latest.readAt > copy.readAt && latest.usableUntil > Date.now() ? latest : copy;
      return this.latest;
    } finally {
      this.renewal = undefined;
    }
  }

  private async load(visit: Visit, fresh: boolean): Promise<Copy<Value>> {
    const cached = await this.fromCache(visit);
    const { latest } = this;
    const isCurrent =
      cached &&
      cached.readAt >= (latest?.readAt ?? 0) &&
      cached.usableUntil - Date.now() > RENEW_AHEAD_MS;
    if (isCurrent && !fresh) {
      return cached;
    }
    const fallback = latest && latest.readAt >= (cached?.readAt ?? 0) ? latest : cached;
    if (!fallback?.value) {
      return this.fromBucket(visit);
    }
    const copy = await within(PATIENCE_MS, this.fromBucket(visit)).catch((error: unknown) => {
      if (error instanceof FormatError) {
        throw error;
      }
      console.error(error);
    });
    return copy ?? { ...fallback, usableUntil: Date.now() + MAX_AGE_MS, isStale: true };
  }

  private async fromCache(visit: Visit): Promise<Copy<Value> | undefined> {
    const response = await visit.cached(visit.cacheKey(this.kind.key));
    const value = await response
      ?.text()
      .then((text) => this.kind.parse(text))
      .catch(() => undefined);
    if (!value) {
      return undefined;
    }
    const readAt = Number(response?.headers.get(READ_AT));
    return { value, readAt, usableUntil: Math.min(readAt, Date.now()) + MAX_AGE_MS };
  }

  private async fromBucket(visit: Visit): Promise<Copy<Value>> {
    const readAt = Date.now();
    const text = (await (await visit.env.SITE.get(this.kind.key))?.text()) ?? this.kind.absent;
    return text === undefined
      ? { value: undefined, readAt, usableUntil: readAt }
      : this.copyOf(visit, text, readAt);
  }

  private copyOf(visit: Visit, text: string, readAt: number): Copy<Value> {
    const value = this.kind.parse(text);
    const tag = this.kind.tagOf?.(value);
    const headers = {
      "cache-control": FALLBACK_LIFETIME,
      ...(tag && { "cache-tag": tag }),
      [READ_AT]: String(readAt),
    };
    visit.cache(visit.cacheKey(this.kind.key), () => new Response(text, { headers }), {
      isRoot: this.kind.key === ROOT_KEY,
    });
    return { value, readAt, usableUntil: readAt + MAX_AGE_MS };
  }
}
