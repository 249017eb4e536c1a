import client from "../../../dist/client.json";
import { inMemory, send } from "../http/send.ts";
import type { Visit } from "../visit.ts";

const script = inMemory(new TextEncoder().encode(client.code));

/** The browser script, which the bundle step builds from `worker-template/client/`. */
export function clientScript({ request }: Visit): Promise<Response> {
  const headers = new Headers({
    "content-type": "text/javascript; charset=utf-8",
    // Every page asks for it, and each request counts against the plan.
    "cache-control": "public, max-age=3600",
    etag: `"${client.hash}"`,
    "x-content-type-options": "nosniff",
  });
  return send(request, { status: 200, headers, content: script });
}
