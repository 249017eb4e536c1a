import { LRUCache } from "lru-cache";
import { within } from "../http/timeout.ts";
import type { Visit } from "../visit.ts";

const ENTRY_OVERHEAD = 300;
/** A request waits this long for another's load before it makes its own. */
const SHARED_LOAD_MS = 2000;

export const MEGABYTE = 1024 * 1024;

/** Everything in which the isolate keeps, by name, what it has read or answered. */
export const isolateCaches = new Set<{ clear(): void }>();

/**
 * An in-memory cache, bounded by size and with no expiry. The sizes of all of them add up to under 96 of the isolate's
 * 128 MB.
 */
export class Memory<Value extends object> {
  private readonly values: LRUCache<string, Value>;
  private readonly loading = new Map<string, { visit: Visit; value: Promise<Value> }>();

  constructor(maxSize: number, sizeOf: (value: Value) => number) {
    this.values = new LRUCache({
      maxSize,
      sizeCalculation: (value, key) => sizeOf(value) + key.length + ENTRY_OVERHEAD,
    });
    isolateCaches.add(this.values);
  }

  get(key: string): Value | undefined {
    return this.values.get(key);
  }

  set(key: string, value: Value): void {
    this.values.set(key, value);
  }

  /** Requests that miss at once share one load. */
  async getOrLoad(visit: Visit, key: string, load: () => Promise<Value>): Promise<Value> {
    const shared = this.loading.get(key);
    if (shared?.visit === visit) {
      return shared.value;
    }
    // The runtime may end the request that owns a load, and then its promise never settles.
    // Its failure is not shared, since this request may have a later root, and another pack to read.
    const known =
      this.values.get(key) ??
      (shared && (await within(SHARED_LOAD_MS, shared.value).catch(() => undefined)));
    if (known) {
      return known;
    }
    const loading = load();
    this.loading.set(key, { visit, value: loading });
    visit.keepAlive(loading);
    try {
      const value = await loading;
      this.values.set(key, value);
      return value;
    } finally {
      this.loading.delete(key);
    }
  }
}
