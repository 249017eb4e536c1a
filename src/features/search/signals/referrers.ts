import type { Reputation } from "../../../shared/format/search/text.ts";
import { compareText } from "../../../shared/text.ts";
import type { Borrowing } from "./borrowed.ts";
import type { Originals } from "./copies.ts";
import type { LinkedPage } from "./linked-pages.ts";
import { linksOf } from "./outline.ts";

const MAX_NAMES = 24;
/** Link text that leads to more pages than this, as "Read more" does, describes none of them. It is counted for each language apart. */
const MAX_TARGETS_OF_A_NAME = 5;
const ADDRESS = /^(?:https?:\/\/|\/)/;

/** Rounds down to 1, 2, 3, 4, 6, 8, 12, 16, 24 and so on, so that one more link seldom changes a page's signals. */
function rounded(count: number): number {
  const step = 2 ** Math.max(Math.floor(Math.log2(count)) - 1, 0);
  return count - (count % step);
}

/**
 * For each page, how many pages link to it, and with what text. A link to a copy counts for its
 * original. Links from copies, and entries of listings, do not count.
 */
export function findReferrers(
  pages: readonly LinkedPage[],
  originals: Originals,
  listings: ReadonlyMap<LinkedPage, Borrowing>,
): Map<LinkedPage, Pick<Reputation, "names" | "referrers">> {
  const tallies = new Map<
    LinkedPage,
    { referrers: number; last?: LinkedPage; names: Map<string, number> }
  >();
  const targetCounts = new Map<string, number>();
  const keyOf = (name: string, page: LinkedPage): string => `${page.outline.language} ${name}`;
  for (const page of pages.filter((source) => !originals.has(source))) {
    const entries = new Set(
      [...(listings.get(page)?.blocks ?? [])].map((block) => page.blocks.link(block)),
    );
    const names = linksOf(page.outline, "name");
    for (const [link, linked] of page.targets.entries()) {
      const target = linked && (originals.get(linked) ?? linked);
      if (!target || target === page || entries.has(link)) {
        continue;
      }
      const tally = tallies.get(target) ?? { referrers: 0, names: new Map<string, number>() };
      tallies.set(target, tally);
      tally.referrers += Number(tally.last !== page);
      tally.last = page;
      const name = names[link] ?? "";
      const count = tally.names.get(name) ?? 0;
      tally.names.set(name, count + 1);
      if (count === 0) {
        targetCounts.set(keyOf(name, target), (targetCounts.get(keyOf(name, target)) ?? 0) + 1);
      }
    }
  }
  return new Map(
    [...tallies].map(([page, { referrers, names }]) => {
      const telling = [...names]
        .filter(
          ([name]) =>
            name !== "" &&
            !ADDRESS.test(name) &&
            (targetCounts.get(keyOf(name, page)) ?? 0) <= MAX_TARGETS_OF_A_NAME,
        )
        .map(([name, count]): [string, number] => [name, rounded(count)])
        .sort(([a, first], [b, second]) => second - first || compareText(a, b));
      return [page, { referrers: rounded(referrers), names: telling.slice(0, MAX_NAMES) }];
    }),
  );
}
