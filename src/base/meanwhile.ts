import { setImmediate, setTimeout as sleep } from "node:timers/promises";

/** Long enough for a request that has just been made to be sent. */
const DEPARTURE_MS = 2;

/** Loading code holds the thread, so what is to go on during a request must let that leave first. */
export async function departure(): Promise<void> {
  await sleep(DEPARTURE_MS);
  // Timers run before sockets are polled, and this after.
  await setImmediate();
}

/** Starts work that will be needed anyway, while a request is under way. Whoever needs it asks again, and hears of any failure. */
export function meanwhile(work: () => Promise<unknown>): void {
  departure()
    .then(work)
    .catch(() => undefined);
}
