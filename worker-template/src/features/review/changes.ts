// What a preview lacks is production's to show. So a deleted page, and a moved page's old address, are looked up there at each request.
import { nodeIndex } from "../../../../src/shared/format/manifest.ts";
import {
  changesIn,
  type StoredChange,
  type StoredReview,
} from "../../../../src/shared/format/review.ts";
import type { ListedChange, ReviewSettings } from "../../../../src/shared/previews/review.ts";
import { pageUrl } from "../../../../src/shared/urls.ts";
import { hasFlag, mayAppear } from "../../../../src/shared/visibility.ts";
import type { LiveRelease } from "../../storage/release.ts";
import { findFile, type FoundFile } from "../../storage/resolve.ts";

/** Of production's manifest. Deleted pages in further nodes are counted, and not named. */
const MAX_NODES = 16;

const isDeleted = ({ kinds }: StoredChange): boolean => kinds.includes("deleted");

/** Production's form of a page. A hidden page that the preview deletes is not shown, since its address may be its secret. */
export async function earlierForm(
  production: LiveRelease,
  change: StoredChange,
): Promise<FoundFile | undefined> {
  const file = await findFile(production, change.from ?? change.path);
  const page = file?.entry.page;
  return (isDeleted(change) ? mayAppear(page, "lists") : !hasFlag(page, "covered"))
    ? file
    : undefined;
}

export async function listedChanges(
  live: LiveRelease,
  production: LiveRelease | undefined,
  review: StoredReview,
): Promise<Pick<ReviewSettings, "pages" | "more" | "layout">> {
  const listed = ({ path, title = "", kinds, theme, images }: StoredChange): ListedChange => ({
    url: pageUrl(live.servedAt, path),
    title,
    kinds,
    theme,
    images,
  });
  const nodeCount = (await production?.release())?.manifest.length ?? 1;
  const nodes = new Set<number>();
  let { more } = review;
  const lookedUp = async (change: StoredChange): Promise<ListedChange[]> => {
    const earlier = isDeleted(change) ? change.path : change.from;
    if (earlier === undefined) {
      return [listed(change)];
    }
    const node = nodeIndex(earlier, nodeCount);
    const isInReach = (nodes.size < MAX_NODES ? nodes.add(node) : nodes).has(node);
    const page =
      production && isInReach ? (await findFile(production, earlier))?.entry.page : undefined;
    const isOpen = mayAppear(page, "lists");
    if (!isDeleted(change)) {
      return [{ ...listed(change), from: isOpen ? pageUrl(live.servedAt, earlier) : undefined }];
    }
    more += Number(!isInReach || (!isOpen && mayAppear(page, "review")));
    return isOpen ? [listed({ ...change, title: page.title })] : [];
  };
  const pages = (await Promise.all(changesIn(review).map(lookedUp))).flat();
  const { count = 0, examples = [] } = review.layout ?? {};
  return { pages, more, layout: { count, examples: examples.map(listed) } };
}
