import { setTimeout as sleep } from "node:timers/promises";
import pLimit from "p-limit";
import { messageOf, propertyOf } from "../base/errors.ts";
import { PROGRAM_VERSION } from "../base/program.ts";
import { STATUS_ROUTE } from "../format/marker.ts";

/** A new workers.dev name or certificate can take a while to answer. */
const WAIT_MS = 45_000;
const FIRST_POLL_MS = 200;
const MAX_POLL_MS = 3_000;
const REQUEST_TIMEOUT_MS = 10_000;
/** Warming spends the site's own requests, of which the free plan has 100,000 a day. */
const MAX_WARMED_PAGES = 50;
const WARM_BUDGET_MS = 15_000;
const PARALLEL_REQUESTS = 6;

function request(url: string): Promise<Response> {
  return fetch(url, {
    redirect: "manual",
    headers: { "user-agent": `jekyll-edge/${PROGRAM_VERSION}` },
    signal: AbortSignal.timeout(REQUEST_TIMEOUT_MS),
  });
}

/** Polls the site until it reports the release. Gives why not, if it never does. */
export async function awaitRelease(siteUrl: string, release: string): Promise<string | undefined> {
  const deadline = Date.now() + WAIT_MS;
  for (let pause = FIRST_POLL_MS; ; pause = Math.min(pause * 2, MAX_POLL_MS)) {
    let problem: string;
    try {
      const response = await request(siteUrl + STATUS_ROUTE);
      const body = await response.text();
      if (response.ok && body.includes(`"${release}"`)) {
        return undefined;
      }
      if (response.headers.get("cf-mitigated") === "challenge") {
        return "Cloudflare's bot protection challenges this machine. Turn off Bot Fight Mode, or set warm to false";
      }
      if ([302, 401, 403].includes(response.status)) {
        return `it answers ${response.status}, so it seems to need a login. Set warm to false`;
      }
      problem = response.ok ? "it serves another release" : `it answers ${response.status}`;
    } catch (error) {
      problem = messageOf(propertyOf(error, "cause") ?? error);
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
): Promise<{ warmed: number; failed: string[] }> {
  const deadline = Date.now() + WARM_BUDGET_MS;
  const outcome = { warmed: 0, failed: [] as string[] };
  await pLimit(PARALLEL_REQUESTS).map(urls.slice(0, MAX_WARMED_PAGES), async (url) => {
    if (Date.now() > deadline) {
      return;
    }
    try {
      const response = await request(url);
      await response.arrayBuffer();
      if (response.status >= 400) {
        outcome.failed.push(`${url} (${response.status})`);
      } else if (response.ok) {
        outcome.warmed++;
      }
    } catch (error) {
      outcome.failed.push(`${url} (${messageOf(error)})`);
    }
  });
  return outcome;
}
