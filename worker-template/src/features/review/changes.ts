// What a preview lacks is production's to show. So a deleted page, and a moved page's old address, are looked up there at each request.
import { nodeIndex, type PageFacts } from "../../../../src/shared/format/manifest.ts";
import {
  changesIn,
  type StoredChange,
  type StoredReview,
} from "../../../../src/shared/format/review.ts";
import type { ListedChange, ReviewSettings } from "../../../../src/shared/previews/review.ts";
import { pageUrl } from "../../../../src/shared/urls.ts";
import { isReviewed, mayAppear } from "../../../../src/shared/visibility.ts";
import type { LiveRelease } from "../../storage/release.ts";
import { findFile, type FoundFile } from "../../storage/resolve.ts";

/** Of production's manifest. Deleted pages in further nodes are counted, and not named. */
const MAX_NODES = 16;

const isDeleted = ({ kinds }: StoredChange): boolean => kinds.includes("deleted");

/** Whether a page that the preview lacks may be named. A hidden one may not, since its address may be its secret. */
function isOpen(page: PageFacts | undefined): page is PageFacts {
  return isReviewed(page) && mayAppear(page, "loops");
}

/** Production's form of a page. */
export async function earlierForm(
  production: LiveRelease,
  change: StoredChange,
): Promise<FoundFile | undefined> {
  const file = await findFile(production, change.from ?? change.path);
  const page = file?.entry.page;
  const isElsewhere = isDeleted(change) || change.from !== undefined;
  return (isElsewhere ? isOpen(page) : mayAppear(page, "changes")) ? file : undefined;
}

export async function listedChanges(
  live: LiveRelease,
  production: LiveRelease | undefined,
  review: StoredReview,
): Promise<Pick<ReviewSettings, "pages" | "more" | "hidden" | "layout">> {
  const listed = ({ path, title = "", kinds, theme, images }: StoredChange): ListedChange => ({
    url: pageUrl(live.servedAt, path),
    title,
    kinds,
    theme,
    images,
  });
  const nodeCount = (await production?.release())?.manifest.length ?? 1;
  const nodes = new Set<number>();
  let [more, hidden] = [review.more, 0];
  const lookedUp = async (change: StoredChange): Promise<ListedChange[]> => {
    const earlier = isDeleted(change) ? change.path : change.from;
    if (earlier === undefined) {
      return [listed(change)];
    }
    const node = nodeIndex(earlier, nodeCount);
    const isInReach = (nodes.size < MAX_NODES ? nodes.add(node) : nodes).has(node);
    const page =
      production && isInReach ? (await findFile(production, earlier))?.entry.page : undefined;
    if (isOpen(page)) {
      return isDeleted(change)
        ? [listed({ ...change, title: page.title })]
        : [{ ...listed(change), from: pageUrl(live.servedAt, earlier) }];
    }
    if (!isDeleted(change)) {
      return [listed(isInReach ? { ...change, kinds: ["new"] } : change)];
    }
    more += Number(!isInReach);
    hidden += Number(isReviewed(page));
    return [];
  };
  const pages = (await Promise.all(changesIn(review).map(lookedUp))).flat();
  const { count = 0, examples = [] } = review.layout ?? {};
  return { pages, more, hidden, layout: { count, examples: examples.map(listed) } };
}
