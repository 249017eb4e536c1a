/** Long enough for a request that has just been made to leave. */
const DEPARTURE_MS = 2;

/** Starts work that will be needed anyway, while a request is under way. Whoever needs it asks again, and hears of any failure. */
export function meanwhile(work: () => Promise<unknown>): void {
  setTimeout(() => {
    work().catch(() => undefined);
  }, DEPARTURE_MS).unref();
}
