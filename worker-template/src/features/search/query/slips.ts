// How likely a reader who meant one word is to type another.
import { editDistance } from "./distance.ts";

export const Chance = {
  /** A letter doubled or left single, or two swapped. */
  likely: 0.04,
  /** A letter dropped, a neighbouring key, or one vowel for another. */
  usual: 0.02,
  unlikely: 0.005,
  /** One slip in a word that is not finished. */
  unfinished: 0.002,
  twoSlips: 0.00004,
  droppedSpace: 0.04,
  /** A factor for a slip in the first letter. */
  initial: 0.5,
} as const;

const TWO_SLIPS_LENGTH = 8;
/** A shorter word with a slip is the start of too many others. */
const UNFINISHED_LENGTH = 6;
const KEY_ROWS = ["qwertyuiop", "asdfghjkl", "zxcvbnm"];
const VOWELS = /^[aeiouy]{2}$/;

export const mostSlipsIn = (typed: string): number => (typed.length >= TWO_SLIPS_LENGTH ? 2 : 1);
export const mayBeUnfinished = (typed: string): boolean => typed.length >= UNFINISHED_LENGTH;

/** 0 if they are too far apart. Digits are taken as meant: `v2` is not a misspelt `v3`. */
export function chanceOfSlip(typed: string, meant: string, isPrefix: boolean): number {
  const limit = mostSlipsIn(typed);
  const { whole, start } = editDistance(typed, meant, limit);
  if (whole === 0 || typed.replace(/\D/g, "") !== meant.replace(/\D/g, "")) {
    return 0;
  }
  if (whole === 1) {
    return chanceOfOneSlip(typed, meant) * (typed[0] === meant[0] ? 1 : Chance.initial);
  }
  if (isPrefix && mayBeUnfinished(typed) && start === 1) {
    return Chance.unfinished;
  }
  return whole <= limit ? Chance.twoSlips : 0;
}

function chanceOfOneSlip(typed: string, meant: string): number {
  let at = 0;
  while (typed[at] === meant[at]) {
    at++;
  }
  const [wrong, right] = [typed.charAt(at), meant.charAt(at)];
  if (typed.length < meant.length) {
    return right === meant[at - 1] ? Chance.likely : Chance.usual;
  }
  if (typed.length > meant.length) {
    if (wrong === typed[at - 1]) {
      return Chance.likely;
    }
    const isBrushed = areNeighbours(wrong, typed.charAt(at - 1)) || areNeighbours(wrong, right);
    return isBrushed ? Chance.usual : Chance.unlikely;
  }
  if (typed[at + 1] !== meant[at + 1]) {
    return Chance.likely;
  }
  return areNeighbours(wrong, right) || VOWELS.test(wrong + right) ? Chance.usual : Chance.unlikely;
}

function areNeighbours(a: string, b: string): boolean {
  const [first, second] = [a, b].map((key) => {
    const row = KEY_ROWS.findIndex((keys) => key !== "" && keys.includes(key));
    // Each row of a keyboard starts half a key further along.
    return { row, column: (KEY_ROWS[row]?.indexOf(key) ?? NaN) + row / 2 };
  });
  return (
    first !== undefined &&
    second !== undefined &&
    Math.abs(first.row - second.row) <= 1 &&
    Math.abs(first.column - second.column) <= 1
  );
}
