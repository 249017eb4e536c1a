import { setTimeout as sleep } from "node:timers/promises";
import { getOctokit } from "@actions/github";
import { retry } from "@octokit/plugin-retry";
import { propertyOf } from "../../base/errors.ts";
import { retryAfterMs } from "../../base/retry.ts";

type Plugin = Parameters<typeof getOctokit>[2];

const TIMEOUT_MS = 20_000;
const MAX_WAIT_MS = 15_000;
const RETRIES = {
  retries: 2,
  retryAfterBaseValue: 250,
  doNotRetry: [400, 401, 403, 404, 405, 409, 410, 422, 451, 501],
};

/**
 * Adds the limits that Octokit's retry plugin lacks. It is installed before that plugin, and so runs for each attempt.
 */
const limitAttempts: Plugin = (octokit) => {
  octokit.hook.wrap("request", async (send, options) => {
    options.request.signal = AbortSignal.timeout(TIMEOUT_MS);
    try {
      return await send(options);
    } catch (error) {
      const headers = propertyOf(propertyOf(error, "response"), "headers");
      const waitMs = retryAfterMs(propertyOf(headers, "retry-after") as string | undefined);
      // A POST whose reply was lost may have worked, and a second would make a second comment.
      if (options.method === "POST" || waitMs > MAX_WAIT_MS) {
        options.request.retries = 0;
      } else {
        await sleep(waitMs);
      }
      throw error;
    }
  });
};

export function githubClient(token: string): ReturnType<typeof getOctokit> {
  return getOctokit(token, { retry: RETRIES }, limitAttempts, retry);
}
