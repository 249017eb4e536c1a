import { kindOf } from "../../../../../src/shared/format/search/postings.ts";
import { FIRST_PASSAGE, TITLE_PASSAGE } from "../../../../../src/shared/format/search/text.ts";
import type { Plan } from "../query/plan.ts";
import type { Slot } from "../query/slot.ts";
import { addDocument, noDocuments } from "../shards/document-set.ts";
import { decoder, type Encoded, locate } from "../shards/occurrences.ts";
import type { Term } from "../shards/postings.ts";
import type { OpenShard } from "../shards/scope.ts";
import type { Match } from "./order.ts";
import { PassageTally } from "./passage-tally.ts";
import type { Rarity } from "./slot-scores.ts";
import { Weight } from "./weights.ts";

/** What the places of the query's words say about one page. */
export interface Closeness {
  /** To add to its score. */
  lift: number;
  /** The passage that answers best, counted from the first real one. */
  passage?: number;
  /** The title has every word, so the link is to the page and not to a section. */
  isWholePage: boolean;
  /** It has the words, but no passage has them together, even with the title's help. */
  isScattered: boolean;
  /** Of the best occurrence, as an index into `KINDS`. */
  kind: number;
}

export interface Weighing {
  plan: Plan;
  rarity: ReadonlyMap<Slot, Rarity>;

  /** As for `SlotScorer`. */
  kinds: number;
}

/** A slot, and where it occurs in each of the pages. */
interface Located {
  weight: number;
  inverseFrequency: number;
  /** Its part of the query's weight. Wholes and synonyms have none: they say the same again. */
  share: number;
  forms: Map<number, Encoded[]>;
  completions: Map<number, Encoded[]>;
}

/** Shares are fractions, which add up to 1 only nearly. */
const ALL = 0.999;

/** One tally serves all requests, which is safe because its use never awaits. */
let tally: PassageTally | undefined;

/** Reads where the words stand in each of a few pages. */
export function weighCloseness(
  matches: readonly Match[],
  weighing: Weighing,
): Map<Match, Closeness> {
  return new Map(
    [...new Set(matches.map(({ shard }) => shard))].flatMap((shard) =>
      weighIn(
        shard,
        matches.filter((match) => match.shard === shard),
        weighing,
      ),
    ),
  );
}

function weighIn(
  shard: OpenShard,
  matches: readonly Match[],
  { plan, rarity, kinds }: Weighing,
): [Match, Closeness][] {
  const wanted = noDocuments(shard.table.count);
  for (const { document } of matches) {
    addDocument(wanted, document);
  }
  const placesOf = (terms: readonly Term[]): Map<number, Encoded[]> =>
    locate(
      terms.filter((term) => term.shard === shard),
      wanted,
    );
  const worthOf = (slot: Slot): Partial<Rarity> =>
    (rarity.get(slot)?.documents ? rarity.get(slot) : undefined) ?? {};
  const words = plan.words.filter((word) => !word.isFiller);
  const parts = words.flatMap((word) => word.parts);
  const optional = words.filter((word) => word.isOptional).flatMap((word) => word.parts);
  const others = [
    ...words.flatMap((word) => [...word.wholes, ...word.inner]),
    ...plan.synonyms.flatMap(({ slots }) => slots),
  ];
  const total = parts.reduce((sum, slot) => sum + (worthOf(slot).rarity ?? 0), 0);
  const shareOf = (slot: Slot): number => {
    const spacing = plan.synonyms.find((own) => own.respelt && own.slots.includes(slot));
    const meant = spacing?.words.flatMap((index) => plan.words[index]?.parts ?? []) ?? [slot];
    const weight = meant
      .filter((part) => parts.includes(part))
      .reduce((sum, part) => sum + (worthOf(part).rarity ?? 0), 0);
    return weight / (spacing?.slots.length ?? 1) / total || 0;
  };
  const slots = [...parts, ...others].flatMap((slot): Located[] => {
    const { rarity: weight = 0, inverseFrequency = 0 } = worthOf(slot);
    const share = shareOf(slot);
    return weight > 0
      ? [
          {
            weight,
            inverseFrequency: inverseFrequency * (optional.includes(slot) ? Weight.fillerVerb : 1),
            share,
            forms: placesOf(slot.forms),
            completions: placesOf(slot.completions),
          },
        ]
      : [];
  });
  return matches.map((match) => [match, weighPage(match.document, slots, { kinds, total })]);
}

function weighPage(
  document: number,
  slots: readonly Located[],
  { kinds, total }: { kinds: number; total: number },
): Closeness {
  const passages = (tally ??= new PassageTally());
  const hasPairs = slots.filter(({ share }) => share > 0).length > 1;
  const read = (encoded: Encoded[] = []): Uint32Array => {
    const occurrences = decoder.decode(encoded, hasPairs);
    return kinds === 0 ? occurrences : occurrences.filter((at) => kinds & (1 << kindOf(at)));
  };

  decoder.reset();
  passages.startPage();
  let nearness = 0;
  let held = 0;
  let previous: { occurrences: Uint32Array; weight: number } | undefined;
  for (const { weight, inverseFrequency, share, forms, completions } of slots) {
    const whole = read(forms.get(document));
    const completed = read(completions.get(document));
    passages.startWord();
    const occurrences = whole.length > 0 ? whole : completed;
    // A word that is all over the page says little about which section is meant.
    const local = inverseFrequency / (1 + Math.log(Math.max(occurrences.length, 1)) / 2);
    held += occurrences.length > 0 ? share : 0;
    passages.add(whole, local, share);
    passages.add(completed, local * Weight.completion, share);
    if (share > 0 && previous) {
      const lesser = Math.min(weight, previous.weight);
      nearness += lesser * passages.nearness(previous.occurrences, occurrences, local);
    }
    previous = { occurrences, weight };
  }

  const isWholePage = passages.headingShare(TITLE_PASSAGE) > ALL;
  let best = { passage: Infinity, score: 0 };
  let heading = 0;
  for (const passage of passages.passages) {
    heading = Math.max(heading, passages.headingShare(passage));
    // A link to the top of the page shows the first passage that has a word.
    const score = isWholePage ? 1 : passages.score(passage);
    if (
      passage >= FIRST_PASSAGE &&
      (score > best.score || (score === best.score && passage < best.passage))
    ) {
      best = { passage, score };
    }
  }
  const hasPassage = best.score > 0;
  const isInTitle = passages.passages.includes(TITLE_PASSAGE);
  const kindSource = hasPassage && !isWholePage ? best.passage : TITLE_PASSAGE;
  return {
    lift: Weight.nearness * nearness + Weight.wholeHeading * total * Math.min(heading, 1) ** 4,
    passage: hasPassage ? best.passage - FIRST_PASSAGE : undefined,
    isWholePage,
    isScattered:
      held > ALL &&
      passages.passages.every(
        (passage) => passages.share(passage) + passages.share(TITLE_PASSAGE) < Weight.enoughOfQuery,
      ),
    kind: kindSource !== TITLE_PASSAGE || isInTitle ? passages.kind(kindSource) : 0,
  };
}
