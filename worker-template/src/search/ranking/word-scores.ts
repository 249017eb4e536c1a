import type { PlannedWord, Slot } from "../query/plan.ts";
import type { SlotScores } from "./slot-scores.ts";
import { Weight } from "./weights.ts";

/** One word of the query, by document number. */
export interface WordScores {
  score: Float32Array;
  /** 1 where the page has the word: all its parts, a whole, or a synonym. */
  has: Uint8Array;
  weight: number;
}

/** Two ordinary words with a hyphen between, which pages write without it just as often. */
const COMPOUND = /^\p{L}+(?:-\p{L}+)+$/u;

export function scoreWord(
  word: PlannedWord,
  scoreOf: (slot: Slot) => SlotScores,
  span: number,
): WordScores {
  const parts = word.parts.map(scoreOf);
  const score = new Float32Array(span);
  const has = new Uint8Array(span).fill(1);
  const weight = parts.reduce(
    (total, { documents, rarity }) => total + (documents > 0 ? rarity : 0),
    0,
  );
  for (const slot of [...parts, ...word.inner.map(scoreOf)]) {
    const { strength, rarity } = slot;
    const isNeeded = parts.includes(slot);
    for (let number = 0; number < span; number++) {
      const value = strength[number] ?? 0;
      if (value > 0) {
        score[number] = (score[number] ?? 0) + value * rarity;
      } else if (isNeeded) {
        has[number] = 0;
      }
    }
  }
  const wholes = word.wholes.map(scoreOf).filter(({ documents }) => documents > 0);
  const scores = { score, has, weight: Math.max(weight, ...wholes.map(({ rarity }) => rarity)) };
  if (wholes.length > 0) {
    addWholes(scores, wholes, COMPOUND.test(word.wholes[0]?.text ?? ""));
  }
  return scores;
}

/** A page with an identifier whole ranks by that, above those that have only its parts, however often. */
function addWholes(
  { score, has, weight }: WordScores,
  wholes: readonly SlotScores[],
  isCompound: boolean,
): void {
  const [typed, bare = typed] = wholes.map((whole) => whole.strength);
  for (let number = 0; number < score.length; number++) {
    const strength = ((typed?.[number] ?? 0) + (bare?.[number] ?? 0)) / 2;
    const fromParts = score[number] ?? 0;
    if (isCompound) {
      score[number] = fromParts + strength * weight * Weight.compound;
    } else if (strength > 0) {
      score[number] = (strength + Weight.whole) * weight + fromParts * Weight.partBesideWhole;
    } else {
      score[number] = fromParts * Weight.part;
    }
    has[number] ||= Number(strength > 0);
  }
}

/** A synonym counts for the words it stands for, but a rare one for no more than they would. */
export function addSynonym(slots: readonly SlotScores[], words: readonly WordScores[]): void {
  const own = slots.reduce((total, { rarity }) => total + rarity, 0);
  const theirs = words.reduce((total, { weight }) => total + weight, 0);
  const share = (Weight.synonym * Math.min(own, theirs || own)) / slots.length / words.length;
  for (const [number, first] of slots[0]?.strength.entries() ?? []) {
    if (first > 0 && slots.every(({ strength }) => strength[number])) {
      const value =
        share * slots.reduce((total, { strength }) => total + (strength[number] ?? 0), 0);
      for (const { score, has } of words) {
        score[number] = Math.max(score[number] ?? 0, value);
        has[number] = 1;
      }
    }
  }
}
