import { escapeHtml } from "../../../../../src/shared/html.ts";
import { SLOT } from "../../../../../src/shared/live.ts";
import { CLIENT_ROUTE, FRAGMENTS_ROUTE } from "../../../../../src/shared/routes.ts";
import { SUGGESTIONS } from "../../../../../src/shared/search/suggestions.ts";
import { canonicalPath, encodePath } from "../../../../../src/shared/urls.ts";
import type { RenderContext } from "../context.ts";
import { asPiece, type Piece } from "./pieces.ts";
import type { Resolved } from "./targets.ts";

/** The URL at which a browser can fetch the fragment. */
function urlOf(
  { servedAt: mount, page, missingPath }: RenderContext,
  target: Resolved,
  ttl: number | undefined,
): string {
  if ("path" in target) {
    return encodePath(mount + target.path);
  }
  const query = new URLSearchParams({
    ...target.params,
    ...(page && { page: mount + canonicalPath(page.path) }),
    ...(target.name === SUGGESTIONS && missingPath !== undefined && { path: mount + missingPath }),
    ...(target.isPersonal && { private: "" }),
    ...(ttl !== undefined && { ttl: String(ttl) }),
  });
  return `${encodePath(mount + FRAGMENTS_ROUTE + target.name)}?${query.toString()}`;
}

/**
 * Comments mark the place, since an element could not stand in a table or a list. The script is a
 * module, which a browser runs once however often a page names it.
 */
export function placeholder(
  context: RenderContext,
  target: Resolved,
  ttl: number | undefined,
  content: Piece[],
): Piece[] {
  const script = escapeHtml(encodePath(context.release.ref.path + CLIENT_ROUTE));
  return slot(SLOT.empty + urlOf(context, target, ttl), [
    ...content,
    asPiece(`<script type="module" src="${script}"></script>`),
  ]);
}

/** For a fragment that is in the page already, and that the browser may be told to ask for again. */
export function refreshable(
  context: RenderContext,
  target: Resolved,
  ttl: number | undefined,
  content: Piece[],
): Piece[] {
  return slot(SLOT.filled + urlOf(context, target, ttl), content);
}

function slot(opening: string, content: Piece[]): Piece[] {
  return [
    asPiece(`<!--${opening.replaceAll("--", "%2D%2D")}-->`),
    ...content,
    asPiece(`<!--${SLOT.end}-->`),
  ];
}
