import { applyHeaderRules } from "../../../src/format/rules.ts";
import { fragmentTag, mountTag } from "../../../src/format/tags.ts";
import { canonicalPath, encodePath } from "../../../src/format/urls.ts";
import { compose } from "../fragments/compose.ts";
import { plainText, redirect } from "../http/responses.ts";
import { inMemory, type Representation, send } from "../http/send.ts";
import { collect } from "../http/streams.ts";
import { contentOf, MAX_HELD_BYTES } from "../storage/blobs.ts";
import type { LiveRelease } from "../storage/release.ts";
import type { Visit } from "../visit.ts";
import { Finished } from "./finished.ts";
import { browserLifetime } from "./lifetimes.ts";
import { findFile, type FoundFile, resolve } from "./resolve.ts";

/** Answers for a path within the mount. */
export async function serveSite(visit: Visit, live: LiveRelease, path: string): Promise<Response> {
  const finished = new Finished(visit, live, path);
  const remembered = finished.fromMemory();
  if (remembered) {
    return send(visit.request, remembered);
  }
  const cached = await finished.fromCache();
  if (cached?.isCurrent) {
    return send(visit.request, cached.representation);
  }
  try {
    return await serveAfresh(visit, live, path, finished);
  } catch (error) {
    if (!cached) {
      throw error;
    }
    console.error(error);
    visit.isStale = true;
    return send(visit.request, cached.representation);
  }
}

async function serveAfresh(
  visit: Visit,
  live: LiveRelease,
  path: string,
  finished: Finished,
): Promise<Response> {
  const intent = await resolve(live, path, visit.url.search);
  if (intent.kind === "redirect") {
    return redirect(intent.status, intent.location);
  }
  if (intent.kind === "missing") {
    return notFound(visit, live, path);
  }
  const { representation, fragments } = await represent(visit, live, intent, { path });
  const response = await send(visit.request, representation);
  // Only now are the bytes in memory, so that keeping them costs no read.
  if (response.body && representation.content.length <= MAX_HELD_BYTES) {
    const mount = live.ref.path;
    const tags = [
      mountTag(live.site, mount),
      ...fragments.map((fragment) => fragmentTag(live.site, mount, fragment)),
    ];
    finished.keep(representation, await collect(await representation.content.open()), tags);
  }
  return response;
}

export async function notFound(visit: Visit, live: LiveRelease, path = ""): Promise<Response> {
  const page = await findFile(live, "404");
  if (!page) {
    return plainText(404, "Not found.");
  }
  const { representation } = await represent(visit, live, page, { path, isMiss: true });
  // A rule such as `/assets/*: immutable` must not make a browser remember a miss.
  representation.headers.set("cache-control", "no-cache");
  representation.headers.delete("etag");
  return send(visit.request, { ...representation, status: 404 });
}

async function represent(
  visit: Visit,
  live: LiveRelease,
  { entry, release }: FoundFile,
  { path, isMiss = false }: { path: string; isMiss?: boolean },
): Promise<{ representation: Representation; fragments: string[] }> {
  const isPage = entry.page !== undefined && !isMiss;
  const composed = entry.parts && (await compose(visit, release, entry));
  const content = composed ? inMemory(composed.bytes) : contentOf(visit, entry.blob);
  const headers = new Headers({
    "content-type": entry.type,
    "cache-control": browserLifetime(path, entry.type),
    etag: `"${composed?.hash ?? entry.blob.hash}"`,
    "accept-ranges": "bytes",
    "x-content-type-options": "nosniff",
  });
  (release.version === live.version ? live : release).label(headers);
  applyHeaderRules(await live.rules(), visit.url.hostname, { mount: live.ref.path, path }, headers);
  // Search engines are pointed from other versions to the current page, where there is one.
  const current = live.current && isPage ? await findFile(live.current, path) : undefined;
  if (current) {
    const url =
      visit.url.origin + encodePath(current.release.ref.path + canonicalPath(current.path));
    headers.append("link", `<${url}>; rel="canonical"`);
  }
  if (content.encoding === "gzip") {
    headers.append("vary", "Accept-Encoding");
  }
  return {
    representation: { status: 200, headers, content },
    fragments: composed?.fragments ?? [],
  };
}
