// Under `dev`: tells open pages of each build, and of its error.
import { escapeHtml } from "../../src/shared/html.ts";
import type { BuildNews, BuildState } from "../../src/shared/local.ts";
import { STATUS_ROUTE } from "../../src/shared/routes.ts";

type Site = (request: Request) => Promise<Response>;

/** A request may not wait on another's promise, so it looks again this often. */
const POLL_MS = 10;
const MAX_WAIT_MS = 20_000;

let state: BuildState = { build: "" };

export async function takeNews({ url, error }: BuildNews, site: Site): Promise<void> {
  // Asking for the status makes the Worker read the root again.
  const status = await site(new Request(url + STATUS_ROUTE));
  await status.body?.cancel();
  state = { build: crypto.randomUUID(), error };
}

/** Answers once there has been a build after the one that the query names. */
export async function awaitBuild(request: Request): Promise<Response> {
  const seen = new URL(request.url).searchParams.get("after");
  for (let waited = 0; state.build === seen && waited < MAX_WAIT_MS; waited += POLL_MS) {
    await scheduler.wait(POLL_MS);
  }
  return Response.json(state, { headers: { "cache-control": "no-store" } });
}

/** A page that was never built has no script that could show the error. */
export function withError(request: Request, response: Response): Response {
  const isPage = request.headers.get("accept")?.includes("text/html");
  if (state.error === undefined || response.status < 400 || !isPage) {
    return response;
  }
  const page = `<!doctype html><html lang="en"><meta charset="utf-8"><meta http-equiv="refresh" content="1"><title>The build has an error</title><h1>The build has an error</h1><pre style="white-space: pre-wrap">${escapeHtml(state.error)}</pre>`;
  return new Response(page, {
    status: response.status,
    headers: { "content-type": "text/html; charset=utf-8", "cache-control": "no-store" },
  });
}
