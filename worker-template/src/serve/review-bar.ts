import type { Entry } from "../../../src/shared/format/manifest.ts";
import { changesIn, type StoredChange } from "../../../src/shared/format/review.ts";
import { escapeHtml } from "../../../src/shared/html.ts";
import { REVIEW_ROUTE } from "../../../src/shared/routes.ts";
import { encodePath } from "../../../src/shared/urls.ts";
import { isReviewed, mayAppear } from "../../../src/shared/visibility.ts";
import { LiveRelease } from "../storage/release.ts";
import type { Visit } from "../visit.ts";

/** In a preview, a page ends with the bar's script. Browsers take a tag after `</html>` as the last of the body. */
export async function withReviewBar(
  { url }: Visit,
  live: LiveRelease,
  path: string,
  entry: Entry,
): Promise<Entry> {
  const { page, type, blob, parts = [{ kind: "bytes", offset: 0, length: blob.size }] } = entry;
  const review =
    isReviewed(page) && !type.includes("utf-16") ? (await live.release()).review : undefined;
  // Another file with no title may be a piece that the site's scripts fetch.
  const isUntitledPage = (change: StoredChange): boolean =>
    change.path === path && change.isUntitledPage === true;
  if (!review || !(mayAppear(page, "review") || changesIn(review).some(isUntitledPage))) {
    return entry;
  }
  // The address is whole, since the page's `<base>` may name production.
  const text = `<script src="${escapeHtml(url.origin + encodePath(live.servedAt + REVIEW_ROUTE))}" defer></script>`;
  return { ...entry, parts: [...parts, { kind: "text", text }] };
}
