import type { Lock } from "../../../../src/shared/format/privacy.ts";
import { sha256 } from "../../http/digest.ts";
import { redirect } from "../../http/responses.ts";
import { Visit } from "../../visit.ts";

export function bearerOf({ request }: Visit): string | undefined {
  return /^Bearer +(.+)$/i.exec(request.headers.get("authorization") ?? "")?.[1];
}

export async function opens(
  lock: Lock | undefined,
  key: string | null | undefined,
): Promise<boolean> {
  return (
    lock !== undefined &&
    Boolean(key) &&
    lock.hashes.includes(await sha256(new TextEncoder().encode(key ?? "")))
  );
}

/** Over HTTPS the `__Host-` prefix keeps a sibling host, such as another preview, from setting the cookie. */
export function cookieName({ url }: Visit, name: string): string {
  return url.protocol === "https:" ? `__Host-${name}` : name;
}

export function cookieHeader({ url }: Visit, name: string, value: string, seconds: number): string {
  const secure = url.protocol === "https:" ? "; Secure" : "";
  return `${name}=${value}; Path=/; Max-Age=${seconds}; HttpOnly; SameSite=Lax${secure}`;
}

/** Sets a cookie, and goes on to a URL. That is made from the request's own, so it never leaves the site. */
export function withCookie(
  visit: Visit,
  [name, value, seconds]: [string, string, number],
  next: URL,
): Response {
  const response = redirect(303, visit.url.origin + next.pathname + next.search, "no-store");
  response.headers.set("set-cookie", cookieHeader(visit, name, value, seconds));
  response.headers.set("referrer-policy", "no-referrer");
  return response;
}
