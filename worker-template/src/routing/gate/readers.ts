import type { Privacy } from "../../../../src/shared/format/privacy.ts";
import { SIGN_OUT_ROUTE } from "../../../../src/shared/routes.ts";
import { redirect } from "../../http/responses.ts";
import { Visit } from "../../visit.ts";
import { bearerOf, opens } from "./credentials.ts";
import { isSignIn, Password, tooMany } from "./password.ts";
import { refusal, signInUrlOf, wantsPage } from "./refusal.ts";
import { signOut } from "./sign-out.ts";
import { tokensOf } from "./tokens.ts";

/** Checks a request to a site under `private: all`. */
export async function admitReader(visit: Visit, privacy: Privacy): Promise<Response | undefined> {
  const { lock, session = {} } = privacy;
  const password = new Password(visit, lock);
  const signInUrl = signInUrlOf(visit.url, session);
  if (isSignIn(visit.request) && password.isSet) {
    return password.signIn(signInUrl);
  }
  if (visit.url.pathname.endsWith(`/${SIGN_OUT_ROUTE}`)) {
    return signOut(visit, password, session);
  }
  const bearer = bearerOf(visit);
  if (await opens(lock, bearer)) {
    return undefined;
  }
  if (await password.session()) {
    visit.isSignedIn = true;
    return undefined;
  }
  const tokens = await tokensOf(visit, session);
  const reader = tokens.find(({ standing }) => standing === "reader");
  if (reader) {
    visit.isSignedIn = !reader.isBearer;
    return undefined;
  }
  const isGuess = bearer !== undefined && !tokens.some(({ isBearer }) => isBearer);
  const verdict = isGuess ? password.judge(bearer) : "wrong";
  if (verdict === "right") {
    return undefined;
  }
  if (verdict === "too many") {
    return tooMany(visit);
  }
  const title = "This site is private";
  if (tokens.some(({ standing }) => standing === "not allowed")) {
    return refusal(visit, 403, {
      title,
      text: "You are signed in, but this account may not read it.",
      hasForm: password.isSet,
    });
  }
  // No automatic redirect after a sign-out: the provider may hand back the same token, and the browser would loop.
  const isSignedOut = tokens.length > 0;
  if (signInUrl !== undefined && !password.isSet && !isSignedOut && wantsPage(visit.request)) {
    return redirect(302, signInUrl, "no-store");
  }
  const text = password.isSet ? "Give its password to read it." : "Sign in to read it.";
  return refusal(visit, 401, { title, text, hasForm: password.isSet, signInUrl });
}
