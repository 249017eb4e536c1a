import type { Item } from "../../../src/shared/format/overlay.ts";
import type { Mount } from "../../../src/shared/format/root.ts";
import { provisionalOf } from "../../../src/shared/mounts.ts";
import { MAX_FILE_BYTES } from "../features/fast-lane/convert.ts";
import { dispatch } from "../features/live/jobs.ts";
import { readBody } from "../http/body.ts";
import { json, Refusal } from "../http/responses.ts";
import { currentOverlay } from "../storage/overlay.ts";
import { unexpired } from "../storage/provisional-layer.ts";
import { currentRoot } from "../storage/root.ts";
import { View } from "../storage/view.ts";
import type { Visit } from "../visit.ts";

/** The mount that `version` names; else the one that the route lies under; else the site, or the default version. */
async function mountOf(visit: Visit): Promise<Mount> {
  const view = View.of(await currentRoot(visit, 0), undefined);
  const name = visit.url.searchParams.get("version");
  const mount =
    name === null
      ? (view?.prefixOf(visit.url.pathname)?.mount ?? view?.site ?? view?.current)
      : view?.version(name);
  if (!mount) {
    throw new Refusal(
      404,
      name === null ? "Nothing has been deployed here yet." : "There is no such version.",
    );
  }
  return mount;
}

function described({ path, etag, from, expiresAt, json: data, parts }: Item): object {
  return {
    path,
    etag,
    from,
    deleted: (data ?? parts) === undefined,
    expiresAt: new Date(expiresAt).toISOString(),
  };
}

export async function listContent(visit: Visit): Promise<Response> {
  const [mount, overlay] = await Promise.all([mountOf(visit), currentOverlay(visit, 0)]);
  const provisional = provisionalOf(overlay, mount);
  return json(200, {
    release: mount.releases[0].id,
    content: unexpired(provisional).map(described),
    waiting: provisional?.waiting.map(({ path, reason }) => ({ path, reason })) ?? [],
  });
}

/** `PUT` and `DELETE`. */
export async function changeContent(visit: Visit): Promise<Response> {
  const { request, url } = visit;
  const bytes = request.method === "PUT" ? await readBody(request, MAX_FILE_BYTES) : undefined;
  const path = url.searchParams.get("path")?.replace(/^\//, "");
  if (!path) {
    throw new Refusal(400, "Name the file of the source, as in ?path=_data/news.yml.");
  }
  const text = bytes && new TextDecoder().decode(bytes);
  if (text?.includes("\ufffd")) {
    throw new Refusal(400, "The body must be UTF-8.");
  }
  const { version } = await mountOf(visit);
  return dispatch(visit, {
    kind: "edit",
    version,
    path,
    text,
    ifMatch: request.headers.get("if-match") ?? undefined,
  });
}
