import { kindOf } from "../../../../src/format/search/postings.ts";
import { FIRST_PASSAGE, TITLE_PASSAGE } from "../../../../src/format/search/text.ts";
import type { Plan, Slot } from "../query/plan.ts";
import { decoder, type Encoded, locate } from "../shards/occurrences.ts";
import type { Match, Rarity } from "./matching.ts";
import { PassageTally } from "./passage-tally.ts";
import { Weight } from "./weights.ts";

/** What the places of the query's words say about one page. */
export interface Closeness {
  /** To add to its score. */
  lift: number;
  /** The passage that answers best, counted from the first real one. */
  passage?: number;
  /** The title has every word, so the link is to the page and not to a section. */
  isWholePage: boolean;
  /** Of the best occurrence, as an index into `KINDS`. */
  kind: number;
}

export interface Weighing {
  plan: Plan;
  rarity: ReadonlyMap<Slot, Rarity>;
  span: number;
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

/** Weighing is synchronous, so requests can share it. */
let tally: PassageTally | undefined;

/** Reads where the words stand in each of a few pages. */
export function weighCloseness(
  matches: readonly Match[],
  { plan, rarity, span, kinds }: Weighing,
): Map<Match, Closeness> {
  const wanted = new Uint8Array(span);
  for (const { number } of matches) {
    wanted[number] = 1;
  }
  const words = plan.words.filter((word) => !word.isFiller);
  const parts = words.flatMap((word) => word.parts);
  const optional = words.filter((word) => word.isOptional).flatMap((word) => word.parts);
  const others = [
    ...words.flatMap((word) => [...word.wholes, ...word.inner]),
    ...plan.synonyms.flatMap(({ slots }) => slots),
  ];
  const total = parts.reduce((sum, slot) => sum + (rarity.get(slot)?.rarity ?? 0), 0);
  const slots = [...parts, ...others].flatMap((slot): Located[] => {
    const { rarity: weight = 0, inverseFrequency = 0 } = rarity.get(slot) ?? {};
    const share = parts.includes(slot) ? weight / total : 0;
    return weight > 0
      ? [
          {
            weight,
            inverseFrequency: inverseFrequency * (optional.includes(slot) ? Weight.fillerVerb : 1),
            share,
            forms: locate(slot.forms, wanted),
            completions: locate(slot.completions, wanted),
          },
        ]
      : [];
  });
  return new Map(matches.map((match) => [match, weighPage(match.number, slots, { kinds, total })]));
}

function weighPage(
  number: number,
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
  let previous: { occurrences: Uint32Array; weight: number } | undefined;
  for (const { weight, inverseFrequency, share, forms, completions } of slots) {
    const whole = read(forms.get(number));
    const completed = read(completions.get(number));
    passages.startWord();
    const occurrences = whole.length > 0 ? whole : completed;
    // A word that is all over the page says little about which section is meant.
    const local = inverseFrequency / (1 + Math.log(Math.max(occurrences.length, 1)) / 2);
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
    lift: Weight.nearness * nearness + Weight.wholeHeading * total * heading ** 4,
    passage: hasPassage ? best.passage - FIRST_PASSAGE : undefined,
    isWholePage,
    kind: kindSource !== TITLE_PASSAGE || isInTitle ? passages.kind(kindSource) : 0,
  };
}
