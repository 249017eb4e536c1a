import { parseSourceJson } from "../../../../../src/shared/fragments/liquid/json.ts";
import { sha256 } from "../../../http/digest.ts";
import { within } from "../../../http/timeout.ts";
import { type Epoch, isSince } from "../../../invalidations.ts";
import { MEGABYTE, Memory } from "../../../storage/memory.ts";
import { readCacheApi, readKv, writeShared } from "../../../storage/shared-cache.ts";
import type { Visit } from "../../../visit.ts";
import { download } from "./download.ts";

const MIN_REVALIDATING_SECONDS = 60;
const STALE_IF_ERROR_SECONDS = 86_400;
/** How long to wait after a failure, so that a source which is down is not asked once for each reader. */
const RETRY_AFTER_MS = 1000;
/**
 * The least time between two writes of a source to KV. The free plan has 1,000 writes a day, which the site's owner
 * needs for profiles too.
 */
const KV_INTERVAL_MS = 600_000;
/**
 * A request that waits for another's fetch allows this much beyond the timeout, for the cache lookups before that
 * fetch.
 */
const WAITING_MARGIN_MS = 1000;

/** Times are in seconds. */
export interface SourceRequest {
  url: string;
  isJson: boolean;
  ttl: number;
  timeout: number;
  staleWhileRevalidate?: number;
  staleIfError?: number;
  /** A copy from before this has been invalidated. */
  since?: Epoch;
  /** The URL was made from who the reader is, so its answer stays in this isolate's memory. */
  isPersonal?: boolean;
}

export interface Copy {
  text: string;
  json?: unknown;
  at: number;
  epoch: Epoch;
}

/** What the isolate knows of one URL. */
interface State {
  copy?: Copy;
  failedAt?: number;
  sharedAt?: number;
}

/** Parsed JSON takes about this many times the memory of its text. */
const states = new Memory<State>(5 * MEGABYTE, ({ copy }) => (copy?.text.length ?? 0) * 4);
const fetching = new Map<string, Promise<Copy>>();

/** A source's answer: from memory, the Cache API, KV or the source itself, whichever first has it fresh. */
export function readSource(visit: Visit, wanted: SourceRequest): Promise<Copy> {
  return visit.isUntrusted
    ? Promise.reject(new Error("A fork's preview fetches nothing."))
    : new Lookup(visit, wanted).read();
}

class Lookup {
  private readonly visit: Visit;
  private readonly wanted: SourceRequest;
  private readonly key: string;
  private hasAskedShared = false;

  constructor(visit: Visit, wanted: SourceRequest) {
    this.visit = visit;
    this.wanted = wanted;
    this.key = `${wanted.isJson ? "json" : "html"} ${wanted.url}`;
  }

  async read(): Promise<Copy> {
    const { ttl, staleWhileRevalidate, staleIfError } = this.wanted;
    const revalidating =
      ttl > 0 ? (staleWhileRevalidate ?? Math.max(ttl, MIN_REVALIDATING_SECONDS)) : 0;
    const failing = staleIfError ?? (ttl > 0 ? STALE_IF_ERROR_SECONDS : 0);
    if (!this.held(revalidating) && !this.isFetching()) {
      await this.askShared();
    }
    const fresh = this.held(0);
    if (fresh) {
      return fresh;
    }
    const isDown = ttl > 0 && states.get(this.key)?.failedAt !== undefined;
    const standIn = this.held(isDown ? Math.max(revalidating, failing) : revalidating);
    if (standIn) {
      this.visit.keepAlive(this.refresh());
      this.visit.cacheability.addStaleCopy();
      return standIn;
    }
    this.visit.isMiss = true;
    return this.refresh().catch((error: unknown) => {
      const last = this.held(failing);
      if (!last) {
        throw error;
      }
      this.visit.cacheability.addStaleCopy();
      return last;
    });
  }

  /** The copy in memory, unless it was invalidated, or is more than `grace` seconds past its lifetime. */
  private held(grace: number): Copy | undefined {
    const { ttl, since = [0, 0] } = this.wanted;
    const copy = states.get(this.key)?.copy;
    const isUsable =
      copy && isSince(copy.epoch, since) && Date.now() < copy.at + (ttl + grace) * 1000;
    return isUsable && ttl + grace > 0 ? copy : undefined;
  }

  /** The key under which requests share a fetch. One that began before an invalidation must not be shared after it. */
  private flight(): string {
    return `${this.visit.invalidations.now.join()} ${this.key}`;
  }

  private isFetching(): boolean {
    return fetching.has(this.flight());
  }

  /** Readers who wait for one URL share one fetch, unless it is wanted in real time. */
  private async refresh(): Promise<Copy> {
    const { ttl, timeout } = this.wanted;
    if (ttl === 0) {
      return this.fetch();
    }
    const flight = this.flight();
    const shared = fetching.get(flight);
    // The runtime may end the request that owns a fetch, and then its promise never settles.
    const theirs = shared && (await within(timeout * 1000 + WAITING_MARGIN_MS, shared));
    if (theirs && isSince(theirs.epoch, this.wanted.since ?? [0, 0])) {
      return theirs;
    }
    if (Date.now() - (states.get(this.key)?.failedAt ?? 0) < RETRY_AFTER_MS) {
      throw new Error("The source has just failed.");
    }
    const mine = this.askShared()
      .then(() => this.held(0) ?? this.fetch())
      .finally(() => fetching.delete(flight));
    fetching.set(flight, mine);
    this.visit.keepAlive(mine);
    return mine;
  }

  private async fetch(): Promise<Copy> {
    const epoch = this.visit.invalidations.now;
    try {
      const copy = this.parsed({
        text: await download(this.visit, this.wanted),
        at: Date.now(),
        epoch,
      });
      this.take(copy);
      await this.share(copy);
      return copy;
    } catch (error) {
      states.set(this.key, { ...states.get(this.key), failedAt: Date.now() });
      throw error;
    }
  }

  private parsed(copy: Copy): Copy {
    return this.wanted.isJson ? { ...copy, json: parseSourceJson(copy.text) } : copy;
  }

  /** Keeps the copy in memory, unless a later one is there. */
  private take(copy: Copy): void {
    const { copy: known, sharedAt } = states.get(this.key) ?? {};
    const isLater =
      !known ||
      !isSince(known.epoch, copy.epoch) ||
      (isSince(copy.epoch, known.epoch) && copy.at > known.at);
    if (isLater) {
      states.set(this.key, { copy, sharedAt });
    }
  }

  private async sharedName(): Promise<string | undefined> {
    const { ttl, isPersonal } = this.wanted;
    return ttl === 0 || isPersonal
      ? undefined
      : `source/${await sha256(new TextEncoder().encode(this.key))}`;
  }

  private async askShared(): Promise<void> {
    const name = this.hasAskedShared ? undefined : await this.sharedName();
    this.hasAskedShared = true;
    if (name === undefined) {
      return;
    }
    for (const read of [readCacheApi, readKv]) {
      const bytes = this.held(0) ? undefined : await read(this.visit, name);
      if (bytes) {
        this.take(this.parsed(JSON.parse(new TextDecoder().decode(bytes)) as Copy));
      }
    }
  }

  private async share({ text, at, epoch }: Copy): Promise<void> {
    const name = await this.sharedName();
    const state = states.get(this.key) ?? {};
    const isDue = at - (state.sharedAt ?? 0) >= KV_INTERVAL_MS;
    if (name !== undefined) {
      state.sharedAt = isDue ? at : state.sharedAt;
      writeShared(
        this.visit,
        name,
        new TextEncoder().encode(JSON.stringify({ text, at, epoch })),
        isDue,
      );
    }
  }
}
