import type { Entry } from "../../../src/shared/format/manifest.ts";
import { escapeHtml } from "../../../src/shared/html.ts";
import { CHANGES_PARAMETER } from "../../../src/shared/previews/review.ts";
import { REVIEW_ROUTE } from "../../../src/shared/routes.ts";
import { encodePath } from "../../../src/shared/urls.ts";
import { isReviewed, mayAppear } from "../../../src/shared/visibility.ts";
import { LiveRelease } from "../storage/release.ts";
import type { Visit } from "../visit.ts";

/** In a preview, a page ends with the bar's script. Browsers take a tag after `</html>` as the last of the body. */
export async function withReviewBar(
  { url }: Visit,
  live: LiveRelease,
  entry: Entry,
): Promise<Entry> {
  const { page, type, blob, parts = [{ kind: "bytes", offset: 0, length: blob.size }] } = entry;
  // A file with no title may be a piece that the site's scripts fetch, so it has the bar only when a link asks.
  const isWanted = mayAppear(page, "review") || url.searchParams.has(CHANGES_PARAMETER);
  const isPage = isWanted && isReviewed(page) && !type.includes("utf-16");
  if (!isPage || !(await live.release()).review) {
    return entry;
  }
  // The address is whole, since the page's `<base>` may name production.
  const text = `<script src="${escapeHtml(url.origin + encodePath(live.servedAt + REVIEW_ROUTE))}" defer></script>`;
  return { ...entry, parts: [...parts, { kind: "text", text }] };
}
