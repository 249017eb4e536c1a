import { setTimeout as sleep } from "node:timers/promises";

const ATTEMPTS = 6;
const FIRST_DELAY_MS = 250;
const MAX_DELAY_MS = 8_000;
/** Cloudflare blocks a token that passed its rate limit for five minutes. */
const MAX_RETRY_AFTER_MS = 310_000;

/** What a service said of a failed request. No `status` means that no answer arrived. */
export interface FailedRequest {
  status?: number;
  retryAfter?: string;
}

export interface RetryPolicy {
  /** Returns undefined for an error that is not a failed request. */
  inspect: (error: unknown) => FailedRequest | undefined;
  attempts?: number;
  /** If the service asks for a longer wait, give up instead. */
  maxWaitMs?: number;
}

export function isTransient({ status }: FailedRequest): boolean {
  return (
    status === undefined || status === 408 || status === 429 || (status >= 500 && status !== 501)
  );
}

/** Exponential, with jitter so that runs that collided do not collide again. */
export function backoffMs(attempt: number): number {
  return Math.min(FIRST_DELAY_MS * 2 ** (attempt - 1), MAX_DELAY_MS) * (0.5 + Math.random());
}

export function retryAfterMs(header: string | undefined): number {
  const text = header?.trim() ?? "";
  const milliseconds = /^[\d.]+$/.test(text) ? Number(text) * 1000 : Date.parse(text) - Date.now();
  return milliseconds > 0 ? milliseconds : 0;
}

/** Runs the request again for as long as it may yet succeed. */
export async function withRetries<T>(request: () => Promise<T>, policy: RetryPolicy): Promise<T> {
  const { attempts = ATTEMPTS, maxWaitMs = MAX_RETRY_AFTER_MS } = policy;
  for (let attempt = 1; ; attempt++) {
    try {
      return await request();
    } catch (error) {
      const failed = policy.inspect(error);
      const asked = retryAfterMs(failed?.retryAfter);
      if (!failed || !isTransient(failed) || attempt >= attempts || asked > maxWaitMs) {
        throw error;
      }
      await sleep(Math.max(asked, backoffMs(attempt)));
    }
  }
}
