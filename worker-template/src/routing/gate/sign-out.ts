import type { Session } from "../../../../src/shared/format/readers.ts";
import { redirect } from "../../http/responses.ts";
import type { Visit } from "../../visit.ts";
import { cookieHeader } from "./credentials.ts";
import type { Password } from "./password.ts";
import { refusal, signInUrlOf } from "./refusal.ts";
import { endSession } from "./sessions.ts";
import { ACCESS_HEADER, tokenCookie, tokensOf } from "./tokens.ts";

/** Cloudflare answers this path itself, before the Worker runs. */
const ACCESS_LOGOUT = "/cdn-cgi/access/logout";

/** Neither another site's link nor a prefetch may end a session. */
function isMeant({ method, headers }: Request): boolean {
  return (
    method === "GET" &&
    !headers.has("sec-purpose") &&
    !headers.get("sec-fetch-site")?.endsWith("-site")
  );
}

/** Only a session that may read the site causes a write, and only once. */
export async function signOut(
  visit: Visit,
  password: Password,
  session: Session,
): Promise<Response> {
  const { request, url } = visit;
  const again = { url: url.origin + url.pathname, text: "Sign out" };
  const tokens = await tokensOf(visit, session);
  const readers = tokens.filter(({ standing }) => standing === "reader");
  const live = [await password.session(), ...readers].filter((one) => one !== undefined);
  if (live.length > 0 && !isMeant(request)) {
    return refusal(visit, 403, { title: "Sign out?", text: "You are signed in.", link: again });
  }
  try {
    for (const one of live) {
      await endSession(visit, one);
    }
  } catch (error) {
    console.error(error);
    const text = "The site's storage did not answer. Try again.";
    return refusal(visit, 503, { title: "You are still signed in", text, link: again });
  }

  const home = new URL("..", url);
  const isAccess = tokens.length > 0 && request.headers.has(ACCESS_HEADER);
  // At the home page, a reader with no form to fill in would be sent to the provider, which would sign them in again.
  const response =
    isAccess || password.isSet
      ? redirect(303, isAccess ? url.origin + ACCESS_LOGOUT : home.href, "no-store")
      : refusal(visit, 401, {
          title: "You have signed out",
          text: "Sign in to read this site again.",
          signInUrl: signInUrlOf(home, session),
        });
  response.headers.append("set-cookie", cookieHeader(visit, password.cookie, "", 0));
  // Access needs its cookie to end its own session.
  if (tokens.length > 0 && !isAccess) {
    response.headers.append("set-cookie", cookieHeader(visit, tokenCookie(session), "", 0));
  }
  response.headers.set("clear-site-data", '"cache"');
  return response;
}
