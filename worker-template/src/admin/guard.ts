import { Refusal } from "../http/responses.ts";
import type { Visit } from "../visit.ts";

const digestOf = (text: string): Promise<ArrayBuffer> =>
  crypto.subtle.digest("SHA-256", new TextEncoder().encode(text));

/** Digests are compared, since they have one length: the time tells nothing of the secret's. */
export async function isSameSecret(given: string, expected: string): Promise<boolean> {
  return crypto.subtle.timingSafeEqual(await digestOf(given), await digestOf(expected));
}

export async function requireAdmin({ request, env }: Visit): Promise<void> {
  const [, given = ""] = /^Bearer +(.+)$/i.exec(request.headers.get("authorization") ?? "") ?? [];
  const token = env.ADMIN_TOKEN?.trim();
  if (!token || !(await isSameSecret(given, token))) {
    throw new Refusal(401, "This route needs the header Authorization: Bearer ADMIN_TOKEN.", {
      "www-authenticate": "Bearer",
    });
  }
}
