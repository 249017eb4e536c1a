import { ownValue } from "../../../src/shared/mappings.ts";
import { fragmentTag, namedTag, siteTag } from "../../../src/shared/tags.ts";
import { hasFlag } from "../../../src/shared/visibility.ts";
import { renderContextFor } from "../features/fragments/context.ts";
import { renderFragment } from "../features/fragments/render.ts";
import { withRootLinks } from "../features/versions/root-links.ts";
import { sha256 } from "../http/digest.ts";
import { jsonError } from "../http/responses.ts";
import { inMemory, send } from "../http/send.ts";
import type { LiveRelease } from "../storage/release.ts";
import { findFile } from "../storage/resolve.ts";
import type { Visit } from "../visit.ts";
import { pageTags, setCacheTags } from "./cache-tags.ts";
import { rebased, rebasingFor } from "./rebase.ts";

const HEADERS = {
  "content-type": "text/html; charset=utf-8",
  "x-content-type-options": "nosniff",
  "x-robots-tag": "noindex",
};

/** `page` in the query is the path of the page that it is for. What it sees of that page comes from the release. */
export async function serveFragment(
  visit: Visit,
  live: LiveRelease,
  name: string,
): Promise<Response> {
  const {
    page: path = "",
    ttl: askedTtl,
    private: privately,
    ...params
  } = Object.fromEntries(visit.url.searchParams);
  delete params.at;
  const mount = live.servedAt;
  const file = path.startsWith(mount) ? await findFile(live, path.slice(mount.length)) : undefined;
  const page = hasFlag(file?.entry.page, "covered") ? undefined : file;
  const context = await renderContextFor(visit, live, page, { servedAt: mount });
  const definition = ownValue(context.catalog.definitions, name);
  if (!definition) {
    return jsonError(404, "There is no such fragment.");
  }
  const isPersonal = privately !== undefined;

  const ttl = definition.ttls?.find((known) => String(known) === askedTtl) ?? definition.ttl;
  try {
    const { bytes: made, seconds } = await renderFragment(context, name, {
      params,
      ttl,
      isPersonal,
    });
    const rebasing = rebasingFor(visit, live, live, { type: HEADERS["content-type"] });
    const rooted = await withRootLinks(context, made);
    const bytes = rebasing ? rebased(rooted, rebasing) : rooted;

    // A built-in fragment changes with a deploy, and no deploy can purge a browser.
    const isBuiltIn = !definition.template && !definition.source;

    const headers = new Headers({
      ...HEADERS,
      "cache-control": ttl === 0 ? "no-store" : `public, max-age=${isBuiltIn ? 0 : seconds}`,
      etag: `"${await sha256(bytes)}"`,
    });
    setCacheTags(headers, [
      ...(page ? pageTags(live, context, path) : [siteTag(live.site)]),
      fragmentTag(live.site, name),
      ...definition.tags.map((tag) => namedTag(live.site, tag)),
    ]);
    return await send(visit.request, { status: 200, headers, content: inMemory(bytes) });
  } catch (error) {
    console.error(`Fragment ${name} failed: ${String(error)}`);
    const { fallback } = definition;
    const headers = { ...HEADERS, "cache-control": "no-store", "x-edge-fallback": "true" };
    return new Response(fallback, { status: fallback === undefined ? 502 : 200, headers });
  }
}
