import { groupBy } from "../../base/batches.ts";
import { hash32 } from "../../shared/format/hash.ts";
import type { PageFacts } from "../../shared/format/manifest.ts";
import type { PageLink, Relations } from "../../shared/format/navigation.ts";
import { urlStem } from "../../shared/format/url-stem.ts";
import { pageUrl } from "../../shared/urls.ts";
import { baseAbove } from "../../shared/versions/root-links.ts";
import { mayAppear } from "../../shared/visibility.ts";

const MAX_RELATED = 8;
/** A word that more pages than this share is ignored: it says little about any of them, and would make the work quadratic. */
const MAX_SHARERS = 100;
/** A related page is left out if it scores below this share of the best score from words, tags and categories. */
const MIN_SHARE_OF_BEST = 0.25;
const WEIGHT = { label: 2, link: 30 };

/** For each page, those that share its uncommon words, tags and categories; and between a guide and the API, its links. */
export function relationsOf(
  pages: readonly [path: string, facts: PageFacts][],
  mount: string,
): Relations {
  const featuresOf = ({
    topics = [],
    tags = [],
    categories = [],
  }: PageFacts): [string, number][] => [
    // A page's topics are sorted by frequency, and the earlier ones weigh more.
    ...topics.map((topic, rank): [string, number] => [String(topic), 1 / Math.sqrt(1 + rank / 4)]),
    ...[...new Set([...tags, ...categories].map((label) => `#${label.toLowerCase()}`))].map(
      (label): [string, number] => [label, WEIGHT.label],
    ),
  ];
  const features = pages.map(([, facts], page) =>
    featuresOf(facts).map(([key, weight]) => ({ key, weight, page })),
  );
  const sharers = groupBy(features.flat(), ({ key }) => key);
  const scores = pages.map(() => new Map<number, number>());
  const add = (page: number, other: number, score: number): void => {
    scores[page]?.set(other, (scores[page].get(other) ?? 0) + score);
  };
  for (const all of sharers.values()) {
    const rarity = Math.log((pages.length + 1) / all.length);
    for (const [index, one] of all.entries()) {
      // For a tag or category with too many pages, each page is compared only with those near it in the list.
      const start = Math.max(index - MAX_SHARERS / 2, 0);
      const others =
        all.length <= MAX_SHARERS
          ? all
          : all.slice(start, one.key.startsWith("#") ? start + MAX_SHARERS : start);
      others
        .filter((other) => other !== one)
        .forEach((other) => {
          add(one.page, other.page, rarity * one.weight * other.weight);
        });
    }
  }
  const textual = scores.map((own) => Math.max(0, ...own.values()) * MIN_SHARE_OF_BEST);

  const isApi = (page: number): boolean => pages[page]?.[1].type === "api";
  const byAddress = new Map(
    // A theme that ignores `baseurl` writes links without the mount.
    [...new Set(["/", baseAbove(mount), mount])].flatMap((start) =>
      pages.map(([path], page) => [hash32(urlStem(start + path)), page] as const),
    ),
  );
  for (const [page, [, { links = [] }]] of pages.entries()) {
    for (const other of links
      .flatMap((link) => byAddress.get(link) ?? [])
      .filter((to) => isApi(to) !== isApi(page))) {
      add(page, other, WEIGHT.link);
      add(other, page, WEIGHT.link);
    }
  }
  return {
    pages: pages.map(([path, { title }]): PageLink => [pageUrl(mount, path), title]),
    related: scores.map((own, page) =>
      [...own]
        .filter(
          ([other, score]) =>
            mayAppear(pages[other]?.[1], "suggestions") &&
            score > 0 &&
            score >= (textual[page] ?? 0),
        )
        .sort(([a, first], [b, second]) => second - first || a - b)
        .slice(0, MAX_RELATED)
        .map(([other]) => other),
    ),
  };
}
