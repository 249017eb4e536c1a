import { KEY_PARAMETER, type Lock } from "../../../../src/shared/format/privacy.ts";
import { Visit } from "../../visit.ts";
import { bearerOf, cookieName, opens, withCookie } from "./credentials.ts";
import { refusal } from "./refusal.ts";

const COOKIE = "edge_preview";
const COOKIE_SECONDS = 90 * 86_400;

/** A preview that does not exist gets the same answer as a private one, so its name is not revealed. */
export async function admitReviewer(
  visit: Visit,
  lock: Lock | undefined,
): Promise<Response | undefined> {
  const next = new URL(visit.url);
  const given = next.searchParams.get(KEY_PARAMETER);
  next.searchParams.delete(KEY_PARAMETER);
  for (const key of [given, visit.cookie(cookieName(visit, COOKIE)), bearerOf(visit)]) {
    if (await opens(lock, key)) {
      return given === null
        ? undefined
        : withCookie(visit, [cookieName(visit, COOKIE), key ?? "", COOKIE_SECONDS], next);
    }
  }
  return refusal(visit, 401, {
    title: "This preview is private",
    text: "Open it through the link in its pull request.",
  });
}
