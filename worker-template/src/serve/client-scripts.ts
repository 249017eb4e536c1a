import client from "../../../dist/client.json";
import { hash32 } from "../../../src/shared/format/hash.ts";
import {
  type SearchSettings,
  translationFor,
  VERSION_WORDS,
  type Words,
} from "../../../src/shared/search/dialog-words.ts";
import { listVersions } from "../features/versions/list.ts";
import { inMemory, send } from "../http/send.ts";
import type { LiveRelease } from "../storage/release.ts";
import type { View } from "../storage/view.ts";
import type { Visit } from "../visit.ts";
import translations from "./translations.json";

/** Seconds that browsers keep a script, since each request counts against the plan. */
const MAX_AGE = 3600;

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
  const isVersioned = view.versions.length > 0;
  const needed = (words = {}): Partial<Words> =>
    Object.fromEntries(
      Object.entries(words).filter(([name]) => isVersioned || !(name in VERSION_WORDS)),
    );
  const settings: SearchSettings = {
    isOn: search !== undefined,
    isCounted: env.METRICS ? true : undefined,
    language: search?.language,
    translations: Object.fromEntries(
      Object.entries(TRANSLATIONS)
        .filter(([name]) => names.has(name))
        .map(([name, words]) => [name, needed(words)]),
    ),
  };
  const given = JSON.stringify([listVersions(view), settings]).slice(1, -1);
  const headers = new Headers({
    "content-type": "text/javascript; charset=utf-8",
    // A script that lists versions is out of date as soon as one is released or removed.
    "cache-control": isVersioned ? "no-cache" : `public, max-age=${MAX_AGE}`,
    etag: `"${client.hash}-${hash32(given)}"`,
    "x-content-type-options": "nosniff",
  });
  const script = `((VERSIONS, SEARCH) => {${isVersioned ? client.versioned : client.code}})(${given});\n`;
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
      "cache-control": `public, max-age=${MAX_AGE}`,
    },
  });
}
