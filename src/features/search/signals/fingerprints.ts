import { hash32 } from "../../../shared/format/hash.ts";

/** Up to this length, a block is a label or a byline, whose dates and counts differ from page to page. */
const MAX_LABEL_LENGTH = 80;
const MONTH = "(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)[a-z]{0,6}\\.?";
const DATE = new RegExp(
  `\\d{4}[-/.]\\d\\d?[-/.]\\d\\d?|\\d\\d?[/.]\\d\\d?[/.]\\d{4}|\\b(?:${MONTH} \\d\\d?(?:st|nd|rd|th)?|\\d\\d? ${MONTH}),? \\d{4}`,
  "gi",
);
const DURATION = /(?:less than )?\d+ ?(?=min|words|分|мин)(min)?[a-z]*/gi;
const YEAR = /\d{4}/;
const MAY_VARY = /\d(?:\d{3}| ?[mw分м])/i;
const NOT_ASCII = /[^ -~]/;
const LETTER = /[\p{L}\p{N}]/u;
const NOT_LETTERS = /[^\p{L}\p{N}]+/gu;
/**
 * A teaser may be cut off anywhere, so it is matched by a hash of its first letters, at the longest of
 * these lengths that it surely has.
 */
const OPENING_LETTERS = [32, 80, 200];
/** How many letters a listing may add after a teaser, such as "Read more". */
const TRAILING_LETTERS = 20;
const SCANNED_LENGTH = 400;
const MIN_OPENING_LETTERS = 10;

/** Equal for two blocks with the same text. "3 minute read" and "Updated 2024-05-01" are the same whatever the number. */
export function fingerprintOfText(text: string): number {
  return hash32(withoutFigures(text));
}

/** Differs from the fingerprint of a block with the same text, so that omitting a site-wide description does not omit such a block. */
export function fingerprintOfDescription(text: string): number {
  return text === "" ? 0 : hash32(`\n${text}`);
}

export function withoutFigures(text: string): string {
  return text.length <= MAX_LABEL_LENGTH && MAY_VARY.test(text)
    ? text.replace(DATE, "\0").replace(DURATION, "\0$1")
    : text;
}

/** Without dates, case and punctuation, which a listing adds or changes. */
export function lettersOf(text: string): string {
  return (YEAR.test(text) ? text.replace(DATE, "") : text).replace(NOT_LETTERS, "").toLowerCase();
}

export function hasNoLetters(text: string): boolean {
  return YEAR.test(text) ? lettersOf(text) === "" : !LETTER.test(text);
}

/** How many letters and digits the text starts with, up to a limit, and their hash at each of `OPENING_LETTERS`, or at its end. */
function hashOpenings(text: string): { letters: number; hashes: number[] } {
  const start = text.length > SCANNED_LENGTH ? text.slice(0, SCANNED_LENGTH) : text;
  const plain = NOT_ASCII.test(start) || YEAR.test(start) ? lettersOf(start) : start;
  const hashes: number[] = [];
  let letters = 0;
  let hash = 0;
  for (let at = 0; at < plain.length; at++) {
    const char = plain.charCodeAt(at);
    const lower = char | 0x20;
    if (char > 0x7f || (lower >= 0x61 && lower <= 0x7a) || (char >= 0x30 && char <= 0x39)) {
      hash = Math.imul(hash ^ (char > 0x7f ? char : lower), 0x01000193) + 1;
      if (++letters === OPENING_LETTERS[hashes.length]) {
        hashes.push(hash >>> 0);
      }
    }
  }
  return {
    letters,
    hashes: hashes.length < OPENING_LETTERS.length ? [...hashes, hash >>> 0] : hashes,
  };
}

/** If this text is the start of another, the result is among that one's `openingsOfText`. It is 0 if the text is too short to tell. */
export function fingerprintOfTeaser(text: string): number {
  if (text.length < MIN_OPENING_LETTERS) {
    return 0;
  }
  const { letters, hashes } = hashOpenings(text);
  const longest = OPENING_LETTERS.findLastIndex((count) => count + TRAILING_LETTERS <= letters);
  return letters < MIN_OPENING_LETTERS ? 0 : (hashes[Math.max(longest, 0)] ?? 0);
}

export function openingsOfText(text: string): number[] {
  const { letters, hashes } = hashOpenings(text);
  return letters < MIN_OPENING_LETTERS ? [] : hashes;
}
