import client from "../../../../dist/client.json";
import { hash32 } from "../../../../src/shared/format/hash.ts";
import { changesIn } from "../../../../src/shared/format/review.ts";
import { findMount } from "../../../../src/shared/mounts.ts";
import type { ReviewSettings } from "../../../../src/shared/previews/review.ts";
import { REVIEW_BASE_ROUTE } from "../../../../src/shared/routes.ts";
import { encodePath, pageUrl } from "../../../../src/shared/urls.ts";
import { jsonError } from "../../http/responses.ts";
import { inMemory, send } from "../../http/send.ts";
import { represent } from "../../serve/represent.ts";
import { LiveRelease } from "../../storage/release.ts";
import type { SiteRequest } from "../../storage/site-request.ts";
import { previewOf } from "../../storage/view.ts";
import { earlierForm, listedChanges } from "./changes.ts";

// A preview's bar. Production has neither route.

function absent(): Response {
  return jsonError(404, "Only a preview has this route, and only while its bar is on.");
}

function productionOf({ visit, live }: SiteRequest): LiveRelease | undefined {
  const mount = findMount(visit.root, { version: live.version });
  return mount && new LiveRelease(visit, live.site, mount, { servedAt: mount.releases[0].path });
}

export async function reviewScript(request: SiteRequest): Promise<Response> {
  const { visit, live } = request;
  const { review } = await live.release();
  if (!review) {
    return absent();
  }
  const mount = findMount(visit.root, { version: live.version, preview: previewOf(visit) });
  const settings: ReviewSettings = {
    preview: mount?.preview ?? "",
    pull: mount?.pull,
    commit: mount?.head ?? live.ref.commit,
    baseUrl: encodePath(live.servedAt + REVIEW_BASE_ROUTE),
    ...(await listedChanges(live, productionOf(request), review)),
    themes: review.themes ?? [],
    origins: review.origins ?? [],
  };
  const script = `((REVIEW) => {${client.review}})(${JSON.stringify(settings)});\n`;
  const headers = new Headers({
    "content-type": "text/javascript; charset=utf-8",
    "cache-control": "no-cache",
    etag: `"${hash32(script)}-${script.length}"`,
    "x-content-type-options": "nosniff",
  });
  return send(visit.request, {
    status: 200,
    headers,
    content: inMemory(new TextEncoder().encode(script)),
  });
}

/** Production's live form of one of the changed pages, for the bar to compare with. */
export async function reviewBase(request: SiteRequest): Promise<Response> {
  const { visit, live } = request;
  const { review } = await live.release();
  if (!review) {
    return absent();
  }
  const wanted = visit.url.searchParams.get("page");
  const page = [...changesIn(review), ...(review.layout?.examples ?? [])].find(
    ({ path }) => pageUrl(live.servedAt, path) === wanted,
  );
  const base = productionOf(request);
  const file = page && base && (await earlierForm(base, page));
  if (!base || !file) {
    return jsonError(404, "Production has no such page to compare with.");
  }
  const response = await (await represent(visit, base, file, { path: file.path })).send();
  // It is only ever parsed. Opened by itself, it must run nothing on this origin.
  response.headers.set("content-security-policy", "sandbox");
  response.headers.set("cache-control", "no-cache");
  return response;
}
