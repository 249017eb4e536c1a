import { allowedBody } from "./global-scope.ts";

const UNCACHED = { "cache-control": "no-store", "x-content-type-options": "nosniff" };

export function plainText(
  status: number,
  text: string,
  headers?: Record<string, string>,
): Response {
  return new Response(allowedBody(`${text}\n`), {
    status,
    headers: { ...UNCACHED, "content-type": "text/plain; charset=utf-8", ...headers },
  });
}

export function methodNotAllowed(): Response {
  return plainText(405, "Only GET and HEAD are allowed here.", { allow: "GET, HEAD" });
}

export function json(status: number, body: unknown, headers?: Record<string, string>): Response {
  return new Response(allowedBody(JSON.stringify(body)), {
    status,
    headers: { ...UNCACHED, "content-type": "application/json; charset=utf-8", ...headers },
  });
}

export function jsonError(status: number, error: string): Response {
  return json(status, { error });
}

/** Thrown to refuse a request. It is answered as JSON. */
export class Refusal extends Error {
  readonly response: Response;

  constructor(status: number, error: string, headers?: Record<string, string>) {
    super(error);
    this.response = json(status, { error }, headers);
  }
}

/** Browsers would keep a bare 301 for good, and a rollback could not take it back. */
export function redirect(status: number, location: string, cacheControl = "no-cache"): Response {
  return new Response(null, { status, headers: { location, "cache-control": cacheControl } });
}
