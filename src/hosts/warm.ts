import { setTimeout as sleep } from "node:timers/promises";
import pLimit from "p-limit";
import { switchOff } from "../options/naming.ts";
import { STATUS_ROUTE } from "../shared/routes.ts";
import { causeOf, CHALLENGED, isChallenge, type AuthHeaders, requestPage } from "./site-request.ts";

/** A new workers.dev name or certificate can take a while to answer. */
const WAIT_MS = 45_000;
const FIRST_POLL_MS = 200;
const MAX_POLL_MS = 3_000;
/** Warming spends the site's own requests, of which the free plan has 100,000 a day. */
const BUDGET = { pages: 50, milliseconds: 15_000 };
const PARALLEL_REQUESTS = 6;

/** Polls the site until it reports the release. Gives why not, if it never does. */
export async function awaitRelease(
  siteUrl: string,
  release: string,
  auth: AuthHeaders,
): Promise<string | undefined> {
  const deadline = Date.now() + WAIT_MS;
  for (let pause = FIRST_POLL_MS; ; pause = Math.min(pause * 2, MAX_POLL_MS)) {
    let problem: string;
    try {
      const response = await requestPage(siteUrl + STATUS_ROUTE, auth);
      const body = await response.text();
      // Damage to another version makes the status a 503.
      if ((response.ok || response.status === 503) && body.includes(`"${release}"`)) {
        return undefined;
      }
      if (isChallenge(response)) {
        return `${CHALLENGED}, or use ${switchOff("warm")}`;
      }
      // The Worker's cached root may not yet have this run's key.
      if (
        [302, 401, 403].includes(response.status) &&
        !(auth.authorization && pause < MAX_POLL_MS)
      ) {
        return `it answers ${response.status}, so it seems to need a login. Use ${switchOff("warm")}`;
      }
      problem = response.ok ? "it serves another release" : `it answers ${response.status}`;
    } catch (error) {
      problem = causeOf(error);
    }
    if (Date.now() + pause > deadline) {
      return `${problem}. A new address can take some minutes; a route also needs a proxied DNS record`;
    }
    await sleep(pause);
  }
}

/** Requests the first URLs, as far as the budget goes. */
export async function warmPages(
  urls: readonly string[],
  auth: AuthHeaders,
  budget = BUDGET,
): Promise<{ warmed: number; failed: string[] }> {
  const deadline = Date.now() + budget.milliseconds;
  const outcome = { warmed: 0, failed: [] as string[] };
  await pLimit(PARALLEL_REQUESTS).map(urls.slice(0, budget.pages), async (url) => {
    if (Date.now() > deadline) {
      return;
    }
    try {
      const response = await requestPage(url, auth);
      await response.arrayBuffer();
      if (response.status >= 400) {
        outcome.failed.push(`${url} (${response.status})`);
      } else if (response.ok) {
        outcome.warmed++;
      }
    } catch (error) {
      outcome.failed.push(`${url} (${causeOf(error)})`);
    }
  });
  return outcome;
}
