import { isSameSecret } from "../http/digest.ts";
import { Refusal } from "../http/responses.ts";
import type { Visit } from "../visit.ts";

export async function requireAdmin({ request, env }: Visit): Promise<void> {
  const [, given = ""] = /^Bearer +(.+)$/i.exec(request.headers.get("authorization") ?? "") ?? [];
  const token = env.ADMIN_TOKEN?.trim();
  if (!token || !(await isSameSecret(given, token))) {
    throw new Refusal(401, "This route needs the header Authorization: Bearer ADMIN_TOKEN.", {
      "www-authenticate": "Bearer",
    });
  }
}
