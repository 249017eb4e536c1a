import { escapeHtml } from "../../../src/format/html.ts";
import { SLOT } from "../../../src/format/live.ts";
import { CLIENT_ROUTE, FRAGMENTS_ROUTE } from "../../../src/format/routes.ts";
import { canonicalPath, encodePath } from "../../../src/format/urls.ts";
import type { Stage } from "../fragments/stage.ts";
import { asPiece, type Piece } from "./pieces.ts";
import type { Resolved } from "./targets.ts";

/** Where a browser can ask for it. */
function urlOf({ release, page }: Stage, target: Resolved, ttl: number | undefined): string {
  const mount = release.ref.path;
  if ("path" in target) {
    return encodePath(mount + target.path);
  }
  const query = new URLSearchParams({
    ...target.params,
    ...(page && { page: mount + canonicalPath(page.path) }),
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
  stage: Stage,
  target: Resolved,
  ttl: number | undefined,
  content: Piece[],
): Piece[] {
  const script = escapeHtml(encodePath(stage.release.ref.path + CLIENT_ROUTE));
  return slot(SLOT.empty + urlOf(stage, target, ttl), [
    ...content,
    asPiece(`<script type="module" src="${script}"></script>`),
  ]);
}

/** For a fragment that is in the page already, and that the browser may be told to ask for again. */
export function refreshable(
  stage: Stage,
  target: Resolved,
  ttl: number | undefined,
  content: Piece[],
): Piece[] {
  return slot(SLOT.filled + urlOf(stage, target, ttl), content);
}

function slot(opening: string, content: Piece[]): Piece[] {
  return [
    asPiece(`<!--${opening.replaceAll("--", "%2D%2D")}-->`),
    ...content,
    asPiece(`<!--${SLOT.end}-->`),
  ];
}
