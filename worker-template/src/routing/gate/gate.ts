// The access check. It runs before all routing and every cache, so every route is protected by default. Only routes
// that take the admin token or GitHub's signature are answered earlier.
import type { Root } from "../../../../src/shared/format/root.ts";
import { ownValue } from "../../../../src/shared/mappings.ts";
import { MARKER_BINDING, PRIVATE_BINDING } from "../../../../src/shared/marker.ts";
import { previewOf } from "../../storage/view.ts";
import { Visit } from "../../visit.ts";
import { admitReviewer } from "./previews.ts";
import { admitReader } from "./readers.ts";

/** Returns the response that refuses or redirects the request, or undefined if it may go on. */
export async function gate(visit: Visit, root: Root | undefined): Promise<Response | undefined> {
  const { env, cacheability } = visit;
  const preview = previewOf(visit);
  const privacy = root?.privacy;
  if (!privacy || (preview === undefined && privacy.mode !== "all")) {
    // While R2 fails, a cached root is used, which may date from before the site became private. A password suggests a
    // private site only on a user's own Worker, since one that a deploy uploaded keeps its password after the site has
    // opened.
    const isOwnWithPassword = env[MARKER_BINDING] === undefined && env.SITE_PASSWORD !== undefined;
    const mayBePrivate =
      preview !== undefined || env[PRIVATE_BINDING] !== undefined || isOwnWithPassword;
    if (visit.isRootStale && mayBePrivate) {
      throw new Error("The root cannot be read, so it is not known who may read the site.");
    }
    return undefined;
  }
  cacheability.addReader();
  return preview === undefined
    ? admitReader(visit, privacy)
    : admitReviewer(visit, ownValue(privacy.previews, preview));
}
