import { groupBy } from "../../base/batches.ts";
import type { ChangeKind, StoredChange, StoredReview } from "../../shared/format/review.ts";
import type { BlobReader } from "../../store/blob-reader.ts";
import type { Manifest } from "../../store/manifest.ts";
import type { Plan } from "../../store/plan.ts";
import { type Compared, Comparison } from "./compare.ts";
import type { Edit } from "./edits.ts";
import { kindsOf } from "./kinds.ts";
import { pairPages } from "./pairs.ts";

/** The list is capped because it is stored in the release, which every Worker instance reads, and every page of the preview loads it. */
const MAX_PAGES = 300;
const MAX_LAYOUT_EXAMPLES = 5;
/** A description that this many pages gain together is the site's. */
const MIN_SHARING_PAGES = 3;

function kindsOfPage(
  { pair, isMoved, hasNewDetails }: Compared,
  own: readonly Edit[],
): ChangeKind[] {
  if (!pair.before || !pair.now) {
    return [pair.now ? "new" : "deleted"];
  }
  const kinds = kindsOf(own);
  // Titles and descriptions are mostly made from the text.
  const hasDetails = hasNewDetails && !kinds.includes("text");
  return [
    ...(isMoved ? ["moved" as const] : []),
    ...kinds,
    ...(hasDetails ? ["details" as const] : []),
  ];
}

/** The pages whose details differ only in a description that many have. */
function withSitesDescription(all: readonly Compared[]): Set<Compared> {
  const described = all.filter(
    ({ hasNewDetails, hasOnlyNewDescription }) => hasNewDetails && hasOnlyNewDescription,
  );
  const groups = groupBy(described, ({ pair }) =>
    JSON.stringify([pair.before?.facts.description, pair.now?.facts.description]),
  );
  return new Set([...groups.values()].filter(({ length }) => length >= MIN_SHARING_PAGES).flat());
}

/** The pages whose content differs from production's, and how. */
export async function reviewOf(
  plan: Plan,
  manifest: Manifest,
  reader: BlobReader,
): Promise<StoredReview> {
  const pairs = await pairPages(plan, manifest, reader);
  const comparison = new Comparison(plan, manifest, pairs);
  const all = await comparison.run(reader);
  const redescribed = withSitesDescription(all);
  const themes = new Map<string, number>();
  const pages: StoredChange[] = [];
  const examples: StoredChange[] = [];
  const shownPlaces = new Set<number | undefined>();
  let [total, count] = [0, 0];
  for (const page of all) {
    const { before, now } = page.pair;
    const { own, theme } = comparison.theme.split(page);
    const kinds = kindsOfPage(
      { ...page, hasNewDetails: page.hasNewDetails && !redescribed.has(page) },
      own,
    );
    const change: StoredChange = {
      path: (now ?? before).path,
      title: now?.facts.title,
      kinds,
      isUntitledPage: page.isUntitledPage || undefined,
      images: page.images.length > 0 ? page.images : undefined,
    };
    count += Number(own.length < page.edits.length);
    if (kinds.length === 0) {
      const places = page.edits.map(({ slots, places }) => slots.at(-1)?.place ?? places[0]);
      if (
        examples.length < MAX_LAYOUT_EXAMPLES &&
        places.some((place) => !shownPlaces.has(place))
      ) {
        examples.push({ ...change, kinds: ["layout"] });
        places.forEach((place) => shownPlaces.add(place));
      }
    } else if (total++ < MAX_PAGES) {
      const edited = new Set(own.flatMap(({ places }) => places));
      const ignored = [...page.surroundings.filter((slot) => comparison.theme.has(slot)), ...theme];
      const key = JSON.stringify(
        [...new Set(ignored.filter((place) => !edited.has(place)))].sort((a, b) => a - b),
      );
      themes.set(key, themes.get(key) ?? themes.size);
      pages.push({
        ...change,
        from: page.isMoved ? before?.path : undefined,
        theme: themes.get(key),
      });
    }
  }
  return {
    pages,
    more: total - pages.length,
    layout: { count, examples },
    themes: [...themes.keys()].map((key) => JSON.parse(key) as number[]),
    origins: [...comparison.origins],
  };
}
