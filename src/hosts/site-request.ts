import * as v from "valibot";
import { Failure, messageOf, propertyOf } from "../base/errors.ts";
import { PROGRAM_VERSION } from "../base/program.ts";
import { withRetries } from "../base/retry.ts";
import { option, secret } from "../options/naming.ts";

const TIMEOUT_MS = 10_000;
/** The Worker may wait for R2's one write a second, and for the front cache. */
const ADMIN_TIMEOUT_MS = 30_000;
const USER_AGENT = { "user-agent": `jekyll-edge/${PROGRAM_VERSION}` };
export const CHALLENGED =
  "Cloudflare's bot protection challenges this machine. Turn off Bot Fight Mode";

/** The headers that open a private site. */
export type AuthHeaders = Record<string, string>;

export function authHeadersOf(token: string | undefined): AuthHeaders {
  // A header holds bytes, and a password may be any text.
  return token === undefined
    ? {}
    : { authorization: `Bearer ${Buffer.from(token).toString("latin1")}` };
}

/** Redirects are not followed, so that no request leaves the site. With a `body`, it is a POST. */
export function requestPage(
  url: string,
  headers?: Record<string, string>,
  body?: string,
): Promise<Response> {
  return fetch(url, {
    method: body === undefined ? "GET" : "POST",
    body,
    redirect: "manual",
    headers: { ...USER_AGENT, ...headers },
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
}

export function isChallenge({ headers }: Response): boolean {
  return headers.get("cf-mitigated") === "challenge";
}

export function causeOf(error: unknown): string {
  return messageOf(propertyOf(error, "cause") ?? error);
}

class ErrorResponse extends Error {
  readonly status: number;

  constructor(status: number, message: string) {
    super(message);
    this.status = status;
  }
}

const errorSchema = v.pipe(v.string(), v.parseJson(), v.object({ error: v.string() }));

/** Posts to one of the Worker's admin routes. `isNewToken` allows for a secret that has not yet reached the Worker. */
export async function callWorker(
  url: string,
  {
    token,
    isNewToken = false,
    attempts = 4,
  }: { token: string; isNewToken?: boolean; attempts?: number },
  body: unknown,
): Promise<void> {
  const send = async (): Promise<void> => {
    const response = await fetch(url, {
      method: "POST",
      redirect: "manual",
      headers: {
        ...USER_AGENT,
        authorization: `Bearer ${token}`,
        "content-type": "application/json",
      },
      body: JSON.stringify(body),
      signal: AbortSignal.timeout(ADMIN_TIMEOUT_MS),
    });
    const text = await response.text();
    if (!response.ok || !response.headers.has("x-edge-cache")) {
      throw new ErrorResponse(response.status, reasonFor(response, text));
    }
  };
  const inspect = (error: unknown): { status?: number } => {
    const status = error instanceof ErrorResponse ? error.status : undefined;
    return { status: status === 401 && isNewToken ? undefined : status };
  };
  await withRetries(send, { inspect, attempts }).catch((error: unknown) => {
    throw new Failure(
      error instanceof ErrorResponse
        ? `${url} refused: ${error.message}`
        : `${url} did not answer (${causeOf(error)}). Check ${option("url")}, and that the site is being served.`,
    );
  });
}

function reasonFor(response: Response, text: string): string {
  if (isChallenge(response)) {
    return `${CHALLENGED}.`;
  }
  if (response.status === 401) {
    return `${secret("admin-token")} is not the Worker's, or the Worker has none. Deploy with this one to set it.`;
  }
  const { success, output } = v.safeParse(errorSchema, text);
  return success
    ? output.error
    : `it answers ${response.status}, and not as the Worker would. Check ${option("url")}.`;
}
