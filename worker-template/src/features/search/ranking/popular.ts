// Lifts the pages that readers open. A page only rises, by a bounded share of its score, and never past a better tier.
import {
  FULL_STRENGTH,
  type Popularity,
  wordsOfQuery,
} from "../../../../../src/shared/format/popularity.ts";
import { MAX_KEYED_DOCUMENTS } from "../shards/keys.ts";
import type { Match } from "./order.ts";
import { Weight } from "./weights.ts";

export async function liftPopular(
  matches: readonly Match[],
  { pages, words }: Popularity,
  query: string,
  language: string | undefined,
): Promise<void> {
  // Looking through the lists costs less than making maps of them would cost an isolate's first search.
  const chosen = wordsOfQuery(query, language).map(
    (word) => new Map(words.find((entry) => entry[0] === word)?.[1]),
  );
  const keyed = [...new Set(matches.map(({ shard }) => shard))].filter(
    ({ table }) => table.count <= MAX_KEYED_DOCUMENTS,
  );
  const keys = new Map(
    await Promise.all(keyed.map(async (shard) => [shard, await shard.reader.keys()] as const)),
  );
  const lifts = matches.map(({ shard, document }) => {
    const own = keys.get(shard);
    const [high, low] = [own?.high[document], own?.low[document]];
    const place = pages.findIndex(({ key }) => key[1] === low && key[0] === high);
    const { read = 0, since } = pages[place] ?? {};
    const choice =
      chosen.reduce((total, strengths) => total + (strengths.get(place) ?? 0), 0) /
      Math.max(chosen.length, 1);
    return {
      isNew: since !== undefined,
      lift: (Weight.read * read + Weight.chosen * choice) / FULL_STRENGTH,
    };
  });
  // A new page has no clicks yet, so it gets as much lift as any page that it beats on text alone.
  for (const [rank, match] of matches.entries()) {
    const { lift = 0, isNew } = lifts[rank] ?? {};
    match.score *=
      1 + (isNew ? Math.max(lift, ...lifts.slice(rank).map((other) => other.lift)) : lift);
  }
}
