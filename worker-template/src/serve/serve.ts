import { isAssetType } from "../../../src/shared/format/assets.ts";
import { MAX_CHECKED_BYTES } from "../../../src/shared/format/blob.ts";
import { escapeHtml } from "../../../src/shared/html.ts";
import { CLIENT_ROUTE } from "../../../src/shared/routes.ts";
import { NOT_FOUND_TIMING } from "../../../src/shared/search/suggestions.ts";
import { encodePath } from "../../../src/shared/urls.ts";
import { isOutdated } from "../features/agents/markdown.ts";
import { prefersMarkdown } from "../features/agents/negotiation.ts";
import { hasName, nameAskedFor } from "../features/assets/named.ts";
import { isWorthSuggesting } from "../features/search/suggest.ts";
import { globalScope } from "../http/global-scope.ts";
import { plainText, redirect } from "../http/responses.ts";
import { send } from "../http/send.ts";
import { collect } from "../http/streams.ts";
import { isSince } from "../invalidations.ts";
import { findEarlier } from "../storage/earlier.ts";
import { MEGABYTE } from "../storage/memory.ts";
import type { LiveRelease } from "../storage/release.ts";
import {
  findFile,
  isLacking,
  isStandIn,
  markdownOf,
  type Missing,
  resolve,
} from "../storage/resolve.ts";
import type { Visit } from "../visit.ts";
import { representForAgents } from "./for-agents.ts";
import { represent } from "./represent.ts";
import { type Cached, ResponseCache } from "./response-cache.ts";

/** Answers for a path within the mount. */
export async function serveSite(visit: Visit, live: LiveRelease, path: string): Promise<Response> {
  const name = nameAskedFor(visit.url);
  const finished = new ResponseCache(visit, live, path, {
    name,
    asMarkdown: prefersMarkdown(visit.request),
  });
  const remembered = finished.fromMemory();
  if (remembered) {
    return send(visit.request, remembered);
  }
  const cached = finished.isDynamic() ? undefined : await finished.fromCache();
  if (cached?.isCurrent) {
    return send(visit.request, cached.representation);
  }
  try {
    return await serveAfresh(visit, live, { path, name, finished, cached });
  } catch (error) {
    // A copy from before an invalidation is served while R2 fails, but not for a damaged pack, which would not recover
    // by itself.
    if (!cached || visit.lostBlob) {
      throw error;
    }
    console.error(error);
    visit.cacheability.addStaleCopy();
    return send(visit.request, cached.representation);
  }
}

interface Lookup {
  path: string;
  /** The asset's name in the query. */
  name: string | undefined;
  finished: ResponseCache;
  cached: Cached | undefined;
}

async function serveAfresh(
  visit: Visit,
  live: LiveRelease,
  { path, name, finished, cached }: Lookup,
): Promise<Response> {
  const intent = await resolve(live, path, visit.url.search);
  const isMisnamed = name !== undefined && !hasName(intent, name);
  const earlier =
    isLacking(intent) || isStandIn(intent) || (isMisnamed && intent.kind === "file")
      ? await findEarlier(visit, live, { path, name })
      : undefined;
  if (earlier) {
    const naming = name === undefined ? undefined : "exact";
    return (await represent(visit, live, earlier, { path, naming })).send();
  }
  if (intent.kind === "redirect") {
    return redirect(intent.status, intent.location);
  }
  const form =
    intent.kind === "file" && prefersMarkdown(visit.request) && !isOutdated(intent)
      ? (markdownOf(intent) ?? intent)
      : intent;
  if (form.kind === "markdown" || form.kind === "list") {
    const representation = await representForAgents(visit, live, form, path);
    const { content } = representation;
    if (content.encoding === "identity" && content.length <= MEGABYTE) {
      finished.keep(representation, await collect(await content.open()));
    }
    return send(visit.request, representation);
  }
  visit.hasUnknownName = isMisnamed;
  if (form.kind === "missing") {
    return notFound(visit, live, path, form);
  }
  if (isMisnamed) {
    // A response for a wrong name is not cached, since anyone can make up names.
    const naming = isAssetType(form.entry.type) ? "wrong" : undefined;
    return (await represent(visit, live, form, { path, naming })).send();
  }
  const answer = await represent(visit, live, form, {
    path,
    naming: name === undefined ? undefined : "exact",
  });
  const { context, finished: representation } = answer;
  if (context.traits.isDynamic) {
    finished.noteDynamic();
  } else if (answer.isDegraded && cached) {
    throw new Error("A part of the page cannot be read, and an earlier copy is whole.");
  }
  visit.isMiss ||= cached !== undefined && !isSince(cached.epoch, context.since);
  const response = await answer.send();
  // Only now are the bytes in memory, so that keeping them costs no read.
  // A large file that is sent as stored is cached as a blob already, and a second copy would take a few milliseconds.
  const limit = (form.entry.parts ?? form.entry.markdown) ? MEGABYTE : MAX_CHECKED_BYTES;
  const hasBody = response.body !== null || globalScope.isRunning;
  if (representation && hasBody && representation.content.length <= limit) {
    finished.keep(representation, await collect(await representation.content.open()));
  }
  return response;
}

/** Answers with the page that a rule has chosen, or else the 404 page of the nearest folder that has one. */
export async function notFound(
  visit: Visit,
  live: LiveRelease,
  path: string,
  { status = 404, page: chosen }: Partial<Missing> = {},
): Promise<Response> {
  const { notFoundIn = [], settings } = await live.release();
  const [folder = ""] = notFoundIn
    .filter((other) => path.startsWith(other))
    .sort((a, b) => b.length - a.length);
  const page = chosen ?? (await findFile(live, `${folder}404`));
  if (page) {
    return (await represent(visit, live, page, { path, isMiss: true, status })).send();
  }
  return status === 404 && settings.ui && isWorthSuggesting(visit.request, path)
    ? plainPage(live.servedAt)
    : plainText(status, "Not found.");
}

/** For a site that has the browser script, and no 404 page for it to put suggestions in. */
function plainPage(mount: string): Response {
  const home = escapeHtml(encodePath(mount));
  const html =
    '<!doctype html><html lang="en"><meta charset="utf-8"><meta name="viewport" content="width=device-width"><meta name="color-scheme" content="light dark">' +
    `<title>Not found</title><main><h1>Not found</h1><p>There is no page at this address. <a href="${home}">Go to the home page.</a></p></main>` +
    `<script src="${home}${CLIENT_ROUTE}" defer></script></html>\n`;
  const headers = {
    "content-type": "text/html; charset=utf-8",
    "cache-control": "no-cache",
    "server-timing": NOT_FOUND_TIMING,
  };
  return new Response(html, { status: 404, headers });
}
