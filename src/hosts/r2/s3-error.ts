import { propertyOf } from "../../base/errors.ts";

/** The storage answered, and refused. */
export class S3Error extends Error {
  readonly status: number;
  /** Such as `NoSuchKey`. */
  readonly code: string;
  readonly retryAfter?: string;

  constructor(thrown: unknown, status: number, retryAfter?: string) {
    // The SDK makes up a name and a message for a reply that has none, such as a proxy's page.
    const message = textOf(thrown, "message");
    const code = textOf(thrown, "Code");
    super(code && message && message !== "UnknownError" ? message : "no reason given");
    this.status = status;
    this.code = code ?? `HTTP ${status}`;
    this.retryAfter = retryAfter;
  }
}

function textOf(holder: unknown, name: string): string | undefined {
  const value = propertyOf(holder, name);
  return typeof value === "string" ? value : undefined;
}

/**
 * Converts an error response to an `S3Error`. Anything else, such as a success whose body was cut short, is returned as
 * it is.
 */
export function fromSdkError(thrown: unknown): unknown {
  const response = propertyOf(thrown, "$response");
  const status = propertyOf(response, "statusCode");
  return typeof status === "number" && status >= 300
    ? new S3Error(thrown, status, textOf(propertyOf(response, "headers"), "retry-after"))
    : thrown;
}
