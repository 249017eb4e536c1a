/** Long enough for a request that has just been made to be sent. */
const DEPARTURE_MS = 2;

/**
 * Starts work early, while a request is under way. A failure is ignored here: the code that needs the result calls the
 * work again, and gets the error.
 */
export function meanwhile(work: () => Promise<unknown>): void {
  setTimeout(() => {
    work().catch(() => undefined);
  }, DEPARTURE_MS).unref();
}
