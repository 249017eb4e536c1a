import type { Plan, PlannedWord, Synonym } from "../query/plan.ts";
import type { Slot } from "../query/slot.ts";
import { allowedAt, type Sheet } from "./sheet.ts";
import type { Rarity, Strengths } from "./slot-scores.ts";
import { Weight } from "./weights.ts";

/** One word of the query, by row. */
export interface WordScores {
  score: Float32Array;
  /** As a slot's, where the page has the word: all its parts, a whole, or a synonym. */
  has: Int32Array;
  weight: number;
}

export type SlotScores = Strengths & Rarity;

/** Two ordinary words with a hyphen between, which pages write without it just as often. */
const COMPOUND = /^\p{L}+(?:-\p{L}+)+$/u;

function scoreWord(
  word: PlannedWord,
  scoreOf: (slot: Slot) => SlotScores,
  { size, isBounds }: Sheet,
): WordScores {
  const parts = word.parts.map(scoreOf);
  const score = new Float32Array(size);
  const has = new Int32Array(size).fill(isBounds ? -1 : 1);
  const weight = parts.reduce(
    (total, { documents, rarity }) => total + (documents > 0 ? rarity : 0),
    0,
  );
  for (const slot of [...parts, ...word.inner.map(scoreOf)]) {
    addSlot({ score, has, weight }, slot, parts.includes(slot));
  }
  const wholes = word.wholes.map(scoreOf).filter(({ documents }) => documents > 0);
  const scores = { score, has, weight: Math.max(weight, ...wholes.map(({ rarity }) => rarity)) };
  const [typed, bare] = wholes;
  if (typed) {
    addWholes(scores, typed, bare ?? typed, COMPOUND.test(word.wholes[0]?.text ?? ""), isBounds);
  }
  return scores;
}

function addSlot({ score, has }: WordScores, slot: SlotScores, isNeeded: boolean): void {
  const { strength, rarity, has: own } = slot;
  const excused = isNeeded ? 0 : -1;
  for (let row = 0; row < score.length; row++) {
    score[row] = (score[row] ?? 0) + (strength[row] ?? 0) * rarity;
    has[row] = (has[row] ?? 0) & ((own[row] ?? 0) | excused);
  }
}

/** A page with an identifier whole ranks by that, above those that have only its parts, however often. */
function addWholes(
  { score, has, weight }: WordScores,
  typed: SlotScores,
  bare: SlotScores,
  isCompound: boolean,
  isBounds: boolean,
): void {
  for (let row = 0; row < score.length; row++) {
    const strength = ((typed.strength[row] ?? 0) + (bare.strength[row] ?? 0)) / 2;
    const fromParts = score[row] ?? 0;
    if (isCompound) {
      score[row] = fromParts + strength * weight * Weight.compound;
    } else if (strength > 0) {
      const whole = (strength + Weight.whole) * weight + fromParts * Weight.partBesideWhole;
      // Another of a block's pages may have the parts alone.
      score[row] = isBounds ? Math.max(whole, fromParts * Weight.part) : whole;
    } else {
      score[row] = fromParts * Weight.part;
    }
    has[row] = (has[row] ?? 0) | (typed.has[row] ?? 0) | (bare.has[row] ?? 0);
  }
}

/**
 * A synonym counts for the words it stands for, but a rare one for no more than they would. The same words with other
 * spaces count for just as much.
 */
function addSynonym(
  { weight, respelt, within }: Synonym,
  slots: readonly SlotScores[],
  words: readonly WordScores[],
  sheet: Sheet,
): void {
  const own = slots.reduce((total, { rarity }) => total + rarity, 0);
  const theirs = words.reduce((total, word) => total + word.weight, 0) || own;
  const worth = respelt === undefined ? Math.min(own, theirs) : theirs;
  const share = (weight * worth) / slots.length / words.length;
  const allowed = within?.get(sheet.shard);
  const limited = allowed && { ...sheet, allowed };
  slots[0]?.has.forEach((any, row) => {
    const first = any && limited ? any & allowedAt(limited, row) : any;
    const holders = first && slots.reduce((bits, { has }) => bits & (has[row] ?? 0), first);
    if (holders !== 0) {
      const value = share * slots.reduce((total, { strength }) => total + (strength[row] ?? 0), 0);
      for (const word of words) {
        const part = respelt === undefined ? 1 : (word.weight * words.length) / theirs || 1;
        word.score[row] = Math.max(word.score[row] ?? 0, value * part);
        word.has[row] = (word.has[row] ?? 0) | holders;
      }
    }
  });
}

/** All the query's words, with their synonyms. */
export function wordsOf(
  sheet: Sheet,
  plan: Plan,
  scoreOf: (slot: Slot) => SlotScores,
): WordScores[] {
  const words = plan.words.map((word) => scoreWord(word, scoreOf, sheet));
  for (const synonym of plan.synonyms) {
    addSynonym(
      synonym,
      synonym.slots.map(scoreOf),
      synonym.words.flatMap((index) => words[index] ?? []),
      sheet,
    );
  }
  return words;
}
