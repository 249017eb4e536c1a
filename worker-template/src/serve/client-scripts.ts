import client from "../../../dist/client.json";
import { hash32 } from "../../../src/shared/format/hash.ts";
import { type SearchSettings, translationFor } from "../../../src/shared/search/dialog-words.ts";
import { listVersions } from "../features/versions/list.ts";
import { inMemory, send } from "../http/send.ts";
import type { LiveRelease } from "../storage/release.ts";
import type { View } from "../storage/view.ts";
import type { Visit } from "../visit.ts";
import translations from "./translations.json";

/**
 * Seconds that browsers keep the script. Each request counts against the plan, but a script that lists versions goes
 * stale sooner.
 */
const MAX_AGE = { plain: 3600, versioned: 300 };

/** Model-translated. */
const TRANSLATIONS: SearchSettings["translations"] = translations;

/** The browser script, which the bundle step builds from `worker-template/client/`, with what it needs to know of the site. */
export async function clientScript(
  { request, env }: Visit,
  view: View,
  live: LiveRelease,
): Promise<Response> {
  const { search } = await live.release();
  const names = new Set(search?.shards.flatMap(({ languages }) => languages.map(translationFor)));
  const settings: SearchSettings = {
    isOn: search !== undefined,
    isCounted: env.METRICS ? true : undefined,
    language: search?.language,
    translations: Object.fromEntries(
      Object.entries(TRANSLATIONS).filter(([name]) => names.has(name)),
    ),
  };
  const given = JSON.stringify([listVersions(view), settings]).slice(1, -1);
  const headers = new Headers({
    "content-type": "text/javascript; charset=utf-8",
    "cache-control": `public, max-age=${view.versions.length > 0 ? MAX_AGE.versioned : MAX_AGE.plain}`,
    etag: `"${client.hash}-${hash32(given)}"`,
    "x-content-type-options": "nosniff",
  });
  const script = `((VERSIONS, SEARCH) => {${client.code}})(${given});\n`;
  return send(request, {
    status: 200,
    headers,
    content: inMemory(new TextEncoder().encode(script)),
  });
}

export function reloadScript({ ref }: LiveRelease): Response {
  return new Response(`((RELEASE) => {${client.reload}})(${JSON.stringify(ref.id)});\n`, {
    headers: { "content-type": "text/javascript; charset=utf-8", "cache-control": "no-store" },
  });
}

export function signOutScript({ request }: Visit): Promise<Response> {
  const headers = new Headers({
    "content-type": "text/javascript; charset=utf-8",
    "cache-control": "no-cache",
    etag: `"${hash32(client.signOut)}"`,
  });
  const content = inMemory(new TextEncoder().encode(client.signOut));
  return send(request, { status: 200, headers, content });
}

export function liveScript(): Response {
  return new Response(client.live, {
    headers: {
      "content-type": "text/javascript; charset=utf-8",
      "cache-control": `public, max-age=${MAX_AGE.plain}`,
    },
  });
}
