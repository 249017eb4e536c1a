import { FRAGMENTS_ROUTE } from "../../../src/format/esi.ts";
import { escapeHtml } from "../../../src/format/html.ts";
import { CLIENT_ROUTE, SLOT } from "../../../src/format/marker.ts";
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
  const url = urlOf(stage, target, ttl).replaceAll("--", "%2D%2D");
  return [
    asPiece(`<!--${SLOT.empty}${url}-->`),
    ...content,
    asPiece(`<script type="module" src="${script}"></script><!--${SLOT.end}-->`),
  ];
}
