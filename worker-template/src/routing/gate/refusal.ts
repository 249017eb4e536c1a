import type { Session } from "../../../../src/shared/format/readers.ts";
import { escapeHtml } from "../../../../src/shared/html.ts";
import { plainText } from "../../http/responses.ts";
import { Visit } from "../../visit.ts";

export interface Wording {
  title: string;
  text: string;
  /** Whether to show the form for the site's password. */
  hasForm?: boolean;
  error?: string;
  signInUrl?: string;
  /** A link to show in place of the sign-in link. */
  link?: { url: string; text: string };
}

const STYLE =
  "body{font:1rem/1.5 system-ui,sans-serif;margin:0}main{max-width:22rem;margin:15vh auto;padding:1rem}h1{font-size:1.5rem}" +
  "label,input,button{display:block;font:inherit}input,button{box-sizing:border-box;width:100%;margin:.25rem 0 1rem;padding:.6rem}[role=alert]{font-weight:600}";

export function wantsPage({ headers }: Request): boolean {
  return headers.get("accept")?.includes("text/html") === true;
}

export function signInUrlOf(back: URL, { signIn }: Session): string | undefined {
  return signIn?.replace("{return}", () =>
    encodeURIComponent(back.origin + back.pathname + back.search),
  );
}

function formOf({ error }: Wording): string {
  const described = error === undefined ? "" : ' aria-invalid="true" aria-describedby="error"';
  return (
    `<form method="post">${error === undefined ? "" : `<p id="error" role="alert">${error}</p>`}<label for="password">Password</label>` +
    `<input id="password" name="password" type="password" autocomplete="current-password" required autofocus${described}><button>Open the site</button></form>`
  );
}

/** The page for a refused request. It says nothing of the site, not even its name. */
export function refusal({ request }: Visit, status: number, wording: Wording): Response {
  const { title, text, hasForm, error, signInUrl } = wording;
  const challenge: Record<string, string> = status === 401 ? { "www-authenticate": "Bearer" } : {};
  if (!wantsPage(request)) {
    return plainText(
      status,
      `${title}. ${error ?? text} A program sends its password or token as Authorization: Bearer.`,
      challenge,
    );
  }
  const nonce = crypto.randomUUID();
  const signIn =
    signInUrl === undefined ? undefined : { url: signInUrl, text: "Sign in with your account" };
  const onward = wording.link ?? signIn;
  const link = onward ? `<p><a href="${escapeHtml(onward.url)}">${onward.text}</a></p>` : "";
  const html =
    '<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">' +
    `<title>${title}</title><style nonce="${nonce}">${STYLE}</style><main><h1>${title}</h1><p>${text}</p>${hasForm ? formOf(wording) : ""}${link}</main></html>\n`;
  const headers = {
    ...challenge,
    "content-type": "text/html; charset=utf-8",
    "cache-control": "no-store",
    "content-security-policy": `default-src 'none'; style-src 'nonce-${nonce}'; form-action 'self'; frame-ancestors 'none'`,
  };
  return new Response(html, { status, headers });
}
