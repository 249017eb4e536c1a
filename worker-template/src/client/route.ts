import client from "../../../dist/client.json";
import { hash32 } from "../../../src/format/hash.ts";
import { inMemory, send } from "../http/send.ts";
import type { View } from "../storage/view.ts";
import type { LiveRelease } from "../storage/release.ts";
import { listVersions } from "../versions/list.ts";
import type { Visit } from "../visit.ts";

/** Every page asks for it, and each request counts against the plan. With versions in it, it goes stale sooner. */
const MAX_AGE = { plain: 3600, versioned: 300 };

/** The browser script, which the bundle step builds from `worker-template/client/`, with the list of versions. */
export function clientScript({ request }: Visit, view: View): Promise<Response> {
  const versions = JSON.stringify(listVersions(view));
  const headers = new Headers({
    "content-type": "text/javascript; charset=utf-8",
    "cache-control": `public, max-age=${view.versions.length > 0 ? MAX_AGE.versioned : MAX_AGE.plain}`,
    etag: `"${client.hash}-${hash32(versions)}"`,
    "x-content-type-options": "nosniff",
  });
  const script = `((VERSIONS) => {${client.code}})(${versions});\n`;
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

export function liveScript(): Response {
  return new Response(client.live, {
    headers: {
      "content-type": "text/javascript; charset=utf-8",
      "cache-control": `public, max-age=${MAX_AGE.plain}`,
    },
  });
}
