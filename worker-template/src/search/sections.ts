import {
  isInHeading,
  kindOf,
  type Occurrence,
  passageOf,
  placeOf,
} from "../../../src/format/search/postings.ts";
import { FIRST_PASSAGE, TITLE_PASSAGE } from "../../../src/format/search/text.ts";
import type { Match } from "./matching.ts";
import { occurrencesOf } from "./occurrences.ts";
import type { Plan, Slot } from "./plan.ts";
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

/** A slot whose occurrences are weighed. `order` is its place among the query's parts, if it is one. */
interface Probe {
  terms: Slot["forms"];
  weight: number;
  /** Probes of one slot share it. */
  group: number;
  order?: number;
}

/** An occurrence and its probe share one number, so that a typed array sorts them. */
const PROBES = 256;
const NEAR_WORDS = 6;
const HEADING_FACTOR = 2;
const REPEAT_BONUS = 0.05;
const MAX_REPEATS = 4;

function probesFor(plan: Plan, rarity: ReadonlyMap<Slot, number>): Probe[] {
  const words = plan.words.filter((word) => !word.isFiller);
  const parts = words.flatMap((word) => word.parts);
  const others = [
    ...words.flatMap((word) => [...word.wholes, ...word.inner]),
    ...plan.synonyms.flatMap(({ slots }) => slots),
  ];
  return [...parts, ...others]
    .flatMap((slot, group) => {
      const probe = {
        group,
        order: group < parts.length ? group : undefined,
        weight: rarity.get(slot) ?? 0,
      };
      return [
        { ...probe, terms: slot.forms },
        { ...probe, terms: slot.completions, weight: probe.weight * Weight.completion },
      ];
    })
    .slice(0, PROBES);
}

/** Reads where the words stand in each of a few pages. `kinds` is as for `SlotScorer`. */
export function weighCloseness(
  matches: readonly Match[],
  {
    plan,
    rarity,
    span,
    kinds,
  }: { plan: Plan; rarity: ReadonlyMap<Slot, number>; span: number; kinds: number },
): Map<Match, Closeness> {
  const wanted = new Uint8Array(span);
  for (const { shard, document } of matches) {
    wanted[shard.base + document] = 1;
  }
  const probes = probesFor(plan, rarity);
  const found = probes.map((probe) => occurrencesOf(probe.terms, wanted));
  return new Map(
    matches.map((match) => {
      const lists = found.map(
        (byDocument) => byDocument.get(match.shard.base + match.document) ?? [],
      );
      return [match, weighPage(inReadingOrder(lists, kinds), probes)];
    }),
  );
}

function inReadingOrder(lists: readonly Occurrence[][], kinds: number): Float64Array {
  const all = new Float64Array(lists.reduce((total, list) => total + list.length, 0));
  let length = 0;
  for (const [probe, list] of lists.entries()) {
    for (const at of list) {
      if (kinds === 0 || kinds & (1 << kindOf(at))) {
        all[length++] = at * PROBES + probe;
      }
    }
  }
  return all.subarray(0, length).sort();
}

/** Tallies one passage at a time. Its arrays are by probe group. */
class PassageTally {
  private readonly best: Float64Array;
  private readonly inHeading: Uint8Array;
  private readonly lastPlace: Int32Array;
  /** The best nearness of each part to the one before it, over the whole page. */
  readonly nearness: Float64Array;
  private repeats = 0;
  private closest = 0;
  kind = 0;
  private kindWeight = 0;

  constructor(groups: number) {
    this.best = new Float64Array(groups);
    this.inHeading = new Uint8Array(groups);
    this.lastPlace = new Int32Array(groups).fill(-NEAR_WORDS - 1);
    this.nearness = new Float64Array(groups);
  }

  add(at: Occurrence, { group, order, weight }: Probe): void {
    const value = isInHeading(at) ? weight * HEADING_FACTOR : weight;
    this.repeats += Number((this.best[group] ?? 0) > 0);
    this.best[group] = Math.max(this.best[group] ?? 0, value);
    this.inHeading[group] ||= Number(isInHeading(at));
    if (value > this.kindWeight) {
      [this.kind, this.kindWeight] = [kindOf(at), value];
    }
    if (order !== undefined) {
      const place = placeOf(at);
      // Words in the query's order count as one place nearer than words the other way round.
      this.noteDistance(order, place - (this.lastPlace[order - 1] ?? -Infinity), weight);
      this.noteDistance(order + 1, place - (this.lastPlace[order + 1] ?? -Infinity) + 1, weight);
      this.lastPlace[order] = place;
    }
  }

  private noteDistance(pair: number, distance: number, weight: number): void {
    if (distance >= 1 && distance <= NEAR_WORDS) {
      this.nearness[pair] = Math.max(this.nearness[pair] ?? 0, 1 / distance);
      this.closest = Math.max(this.closest, weight / distance);
    }
  }

  /** Gives the passage's score, and the share of the parts' weight that its heading has. */
  finish(partWeights: readonly number[]): { score: number; headingShare: number } {
    let [score, inHeading, total] = [0, 0, 0];
    for (let group = 0; group < this.best.length; group++) {
      score += this.best[group] ?? 0;
      total += partWeights[group] ?? 0;
      inHeading += this.inHeading[group] ? (partWeights[group] ?? 0) : 0;
      this.best[group] = this.inHeading[group] = 0;
    }
    score = score * (1 + REPEAT_BONUS * Math.min(this.repeats, MAX_REPEATS)) + this.closest;
    this.repeats = this.closest = this.kindWeight = 0;
    return { score, headingShare: total > 0 ? inHeading / total : 0 };
  }
}

function weighPage(occurrences: Float64Array, probes: readonly Probe[]): Closeness {
  const partWeights = probes
    .filter((probe, index) => probe.order !== undefined && index % 2 === 0)
    .map(({ weight }) => weight);
  const tally = new PassageTally(Math.ceil(probes.length / 2));
  const closeness: Closeness = { lift: 0, isWholePage: false, kind: 0 };
  let [bestScore, bestHeading] = [0, 0];

  for (let index = 0; index < occurrences.length; index++) {
    const packed = occurrences[index] ?? 0;
    const at = Math.floor(packed / PROBES);
    const probe = probes[packed - at * PROBES];
    if (probe) {
      tally.add(at, probe);
    }
    const passage = passageOf(at);
    const next = occurrences[index + 1];
    if (next !== undefined && passageOf(Math.floor(next / PROBES)) === passage) {
      continue;
    }
    const { kind } = tally;
    const { score, headingShare } = tally.finish(partWeights);
    bestHeading = Math.max(bestHeading, headingShare);
    if (passage === TITLE_PASSAGE) {
      Object.assign(closeness, { isWholePage: headingShare === 1, kind });
    } else if (
      passage >= FIRST_PASSAGE &&
      score > bestScore &&
      !(closeness.isWholePage && bestScore > 0)
    ) {
      bestScore = score;
      Object.assign(closeness, {
        passage: passage - FIRST_PASSAGE,
        kind: closeness.isWholePage ? closeness.kind : kind,
      });
    }
  }

  const total = partWeights.reduce((sum, weight) => sum + weight, 0);
  const nearness = partWeights.reduce(
    (sum, weight, order) =>
      sum + (tally.nearness[order] ?? 0) * Math.min(weight, partWeights[order - 1] ?? 0),
    0,
  );
  return {
    ...closeness,
    lift: Weight.nearness * nearness + Weight.wholeHeading * total * bestHeading ** 4,
  };
}
