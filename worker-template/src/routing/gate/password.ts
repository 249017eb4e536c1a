import { hash32 } from "../../../../src/shared/format/hash.ts";
import type { Lock } from "../../../../src/shared/format/privacy.ts";
import { readBody } from "../../http/body.ts";
import { isSameSecret, toHex } from "../../http/digest.ts";
import { plainText } from "../../http/responses.ts";
import { Visit } from "../../visit.ts";
import { cookieName, withCookie } from "./credentials.ts";
import { countWrongGuess, GUESS_SECONDS, mayGuess } from "./rate-limit.ts";
import { refusal } from "./refusal.ts";
import { hasEnded, type SignedSession } from "./sessions.ts";

const SESSION_SECONDS = 14 * 86_400;
const MAX_FORM_BYTES = 4096;
const MAX_PASSWORD_BYTES = 1024;
const encoder = new TextEncoder();

export function isSignIn({ method, headers }: Request): boolean {
  return (
    method === "POST" &&
    headers.get("content-type")?.startsWith("application/x-www-form-urlencoded") === true
  );
}

export function tooMany(visit: Visit, signInUrl?: string): Response {
  const response = refusal(visit, 429, {
    title: "This site is private",
    text: "Give its password to read it.",
    hasForm: true,
    signInUrl,
    error: "There were too many wrong passwords. Wait a minute, and try again.",
  });
  response.headers.set("retry-after", String(GUESS_SECONDS));
  return response;
}

/**
 * Pads to one length, so that comparing takes constant time. It awaits nothing, so that concurrent guesses are counted
 * in turn.
 */
function padded(text: string): Uint8Array {
  const bytes = new Uint8Array(MAX_PASSWORD_BYTES);
  encoder.encodeInto(`${text.length} ${text}`, bytes);
  return bytes;
}

/**
 * The site's password, for one request. A session is an expiry and an id, signed with the password, so a new password
 * ends them all.
 */
export class Password {
  /** The cookie's name, which differs between sites since two may share a host. */
  readonly cookie: string;
  private readonly visit: Visit;
  private readonly text: string;
  private readonly salt: string;

  constructor(visit: Visit, lock: Lock | undefined) {
    this.visit = visit;
    this.text = visit.env.SITE_PASSWORD?.trim().normalize("NFC") ?? "";
    this.salt = lock?.salt ?? "";
    this.cookie = cookieName(visit, `edge_session_${hash32(this.salt).toString(36)}`);
  }

  get isSet(): boolean {
    return this.text !== "";
  }

  judge(guess: string): "right" | "wrong" | "too many" {
    if (!this.isSet) {
      return "wrong";
    }
    if (!mayGuess(this.visit.request)) {
      return "too many";
    }
    if (crypto.subtle.timingSafeEqual(padded(guess.trim().normalize("NFC")), padded(this.text))) {
      return "right";
    }
    countWrongGuess(this.visit.request);
    return "wrong";
  }

  /** The request's session, unless it has expired or been signed out. */
  async session(): Promise<SignedSession | undefined> {
    const given = this.visit.cookie(this.cookie) ?? "";
    const text = given.slice(0, given.lastIndexOf("."));
    const until = Number.parseInt(text);
    const session = { text, since: until - SESSION_SECONDS, until };
    const isValid =
      this.isSet &&
      until * 1000 > Date.now() &&
      (await isSameSecret(given, await this.signed(text)));
    return isValid && !(await hasEnded(this.visit, session)) ? session : undefined;
  }

  /** The form is posted to the page that was asked for, and leads back there. */
  async signIn(signInUrl: string | undefined): Promise<Response> {
    const { visit } = this;
    const origin = visit.request.headers.get("origin");
    if (origin !== null && !origin.endsWith(`//${visit.url.host}`)) {
      return plainText(403, "Only the site's own form may sign in.");
    }
    const form = new URLSearchParams(
      new TextDecoder().decode(await readBody(visit.request, MAX_FORM_BYTES)),
    );
    const verdict = this.judge(form.get("password") ?? "");
    if (verdict === "right") {
      const until = Math.floor(Date.now() / 1000) + SESSION_SECONDS;
      const session = await this.signed(`${until}-${crypto.randomUUID()}`);
      return withCookie(visit, [this.cookie, session, SESSION_SECONDS], visit.url);
    }
    return verdict === "too many"
      ? tooMany(visit, signInUrl)
      : refusal(visit, 401, {
          title: "This site is private",
          text: "Give its password to read it.",
          hasForm: true,
          signInUrl,
          error: "That is not the password.",
        });
  }

  private async signed(text: string): Promise<string> {
    const key = await crypto.subtle.importKey(
      "raw",
      encoder.encode(this.text),
      { name: "HMAC", hash: "SHA-256" },
      false,
      ["sign"],
    );
    return `${text}.${toHex(await crypto.subtle.sign("HMAC", key, encoder.encode(`${this.salt} ${text}`)))}`;
  }
}
