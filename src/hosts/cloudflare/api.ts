import { APIError, type APIPromise, BaseCloudflare } from "cloudflare";
import * as v from "valibot";
import { Failure, messageOf } from "../../base/errors.ts";
import { type RetryPolicy, type FailedRequest, withRetries } from "../../base/retry.ts";
import { adviceOnPermission, type Permission } from "./token-link.ts";

/** Cloudflare's error codes. */
export const Code = {
  invalidToken: 1000,
  notAuthorised: 10000,
  bucketExists: 10004,
  noBucket: 10006,
  notFound: 10007,
  titleTaken: 10014,
  r2NotEnabled: 10042,
  noSubdomain: 10063,
  bucketExistsS3: 10073,
  analyticsNotEnabled: 10089,
  noWorker: 10090,
  limitsNotAllowed: 100328,
  hostHasRecords: 100117,
} as const;

/** One of the SDK's typed methods. Each resource is imported alone, since the whole client is slow to load. */
interface TypedRequest {
  send: (client: BaseCloudflare) => Pick<APIPromise<unknown>, "asResponse">;
}

/** For what the SDK has no method for, or sends wrongly, as it does the upload of a script. */
export interface RawRequest {
  method: "post" | "put";
  path: string;

  headers?: Record<string, string>;
  body: unknown;
}

export interface Call<Result> {
  result: v.GenericSchema<unknown, Result>;
  /** The reply is the result itself, with no envelope around it. */
  isBare?: boolean;
  /** Completes "The token cannot …" and "Could not …". */
  doing: string;
  permission: Permission | Permission[];
  retries?: Omit<RetryPolicy, "inspect">;
}

/** All the permissions that the site needs. It is called only once a request has been refused. */
export type Needs = () => readonly Permission[] | Promise<readonly Permission[]>;

export class ApiFailure extends Failure {
  readonly codes: number[];
  readonly status: number | undefined;

  constructor(message: string, codes: number[], status: number | undefined) {
    super(message);
    this.codes = codes;
    this.status = status;
  }
}

export function hasCode(error: unknown, ...codes: number[]): boolean {
  return error instanceof ApiFailure && error.codes.some((code) => codes.includes(code));
}

/** A `catch` handler that turns these error codes into undefined, and rethrows any other error. */
export function expecting(...codes: number[]): (error: unknown) => undefined {
  return (error) => {
    if (!hasCode(error, ...codes)) {
      throw error;
    }
    return undefined;
  };
}

/** Unless it is given one, the SDK asks for the API as it is on the day of each run. This is the first release, which wrangler gets by sending none. */
const API_VERSION = "2026-10-01.epoch";
export const NO_SUBDOMAIN =
  "The account has no workers.dev subdomain yet, and Cloudflare may ask for one even of a site on its own domain. " +
  "Open Workers & Pages in the dashboard once, and choose one.";
const errorsSchema = v.object({
  errors: v.array(v.object({ code: v.number(), message: v.string() })),
});

/** Cloudflare's REST API. It checks each reply against what the caller needs of it. */
export class CloudflareApi {
  readonly needs: Needs;
  private readonly client: BaseCloudflare;

  constructor(token: string, baseURL: string | undefined, needs: Needs) {
    this.needs = needs;
    // The SDK would also retry a 409, and at its debug level it would log request bodies.
    const quiet = { maxRetries: 0, logLevel: "off", apiKey: null, apiEmail: null } as const;
    this.client = new BaseCloudflare({
      apiToken: token,
      baseURL,
      apiVersion: API_VERSION,
      ...quiet,
    });
  }

  /** The same API, with a more exact list of the permissions to ask for. */
  needing(needs: Needs): CloudflareApi {
    return new CloudflareApi(this.client.apiToken ?? "", this.client.baseURL, needs);
  }

  async call<Result>(call: Call<Result> & (TypedRequest | RawRequest)): Promise<Result> {
    let reply: unknown;
    try {
      reply = await withRetries(() => this.send(call), { inspect, ...call.retries });
    } catch (error) {
      throw await explain(call, error, this.needs);
    }
    const parsed = v.safeParse(
      v.object({ success: v.literal(true), result: call.result }),
      call.isBare ? { success: true, result: reply } : reply,
    );
    if (!parsed.success) {
      throw new ApiFailure(
        `Could not ${call.doing}: ${detailsOf(reply) || "the answer was not understood"}. Run again later.`,
        codesOf(reply),
        200,
      );
    }
    return parsed.output.result;
  }

  private async send(request: TypedRequest | RawRequest): Promise<unknown> {
    if ("send" in request) {
      // The raw response is read, since a typed method drops the envelope, which can report a failure under status 200.
      const response = await request.send(this.client).asResponse();
      return response.headers.get("content-type")?.includes("json")
        ? response.json()
        : response.text();
    }
    const { method, path, headers, body } = request;
    return this.client[method](path, { headers, body });
  }
}

function inspect(error: unknown): FailedRequest {
  if (!isApiError(error)) {
    return {};
  }
  return { status: error.status, retryAfter: error.headers?.get("retry-after") ?? undefined };
}

function isApiError(error: unknown): error is APIError {
  return error instanceof APIError;
}

function codesOf(body: unknown): number[] {
  return v.is(errorsSchema, body) ? body.errors.map(({ code }) => code) : [];
}

function detailsOf(body: unknown): string {
  return v.is(errorsSchema, body)
    ? body.errors.map(({ code, message }) => `${message} [${code}]`).join("; ")
    : "";
}

async function explain(
  { doing, permission }: Call<unknown>,
  error: unknown,
  needs: Needs,
): Promise<ApiFailure> {
  const { status, headers, error: body } = isApiError(error) ? error : ({} as Partial<APIError>);
  const codes = codesOf(body);
  const fail = (message: string): ApiFailure => new ApiFailure(message, codes, status);
  if (codes.includes(Code.r2NotEnabled)) {
    return fail(
      `Could not ${doing}: R2 is not enabled. Enable it once in the Cloudflare dashboard, under R2. Its checkout asks for a payment method, and it has a free tier.`,
    );
  }
  if (codes.includes(Code.noSubdomain)) {
    return fail(`Could not ${doing}. ${NO_SUBDOMAIN}`);
  }
  const isRefused = status === 401 || status === 403 || codes.includes(Code.notAuthorised);
  if (isRefused && !codes.includes(Code.analyticsNotEnabled)) {
    return fail(
      `The token cannot ${doing}. Cloudflare said: ${detailsOf(body) || status}. ${adviceOnPermission([permission].flat(), await needs())}`,
    );
  }
  if (status === undefined) {
    return fail(
      `Could not ${doing}: Cloudflare did not answer (${messageOf(error)}). Run again later.`,
    );
  }
  const ray = headers?.get("cf-ray");
  const remedy = status === 429 || status >= 500 ? " Run again later." : "";
  return fail(
    `Could not ${doing}: ${detailsOf(body) || `HTTP ${status}`}${ray ? ` (request ${ray})` : ""}.${remedy}`,
  );
}
