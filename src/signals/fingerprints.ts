import { hash32 } from "../format/hash.ts";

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
const NOT_ASCII_LETTERS = /[^a-zA-Z0-9]+/g;
const NOT_LETTERS = /[^\p{L}\p{N}]+/gu;
/** A teaser is cut anywhere, so it is known by its first letters: as many of these as it surely has. */
const OPENING_LETTERS = [200, 80, 32];
/** What a listing may put after a teaser, such as "Read more". */
const TRAILING_LETTERS = 20;
const SCANNED_LENGTH = 400;
const MIN_OPENING_LETTERS = 10;

/** Equal for two blocks with the same text. "3 minute read" and "Updated 2024-05-01" are the same whatever the number. */
export function fingerprintOfText(text: string): number {
  return hash32(withoutFigures(text));
}

/** A description is the site's if many pages have it, but a page that says it in its text means it. */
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
  return (YEAR.test(text) ? text.replace(DATE, "") : text)
    .replace(NOT_ASCII.test(text) ? NOT_LETTERS : NOT_ASCII_LETTERS, "")
    .toLowerCase();
}

/** Among the `openingsOfText` of a text that this one is the start of; 0 if it is too short to tell. */
export function fingerprintOfTeaser(text: string): number {
  const letters = text.length < MIN_OPENING_LETTERS ? "" : lettersOf(text.slice(0, SCANNED_LENGTH));
  const length =
    OPENING_LETTERS.find((count) => count + TRAILING_LETTERS <= letters.length) ??
    OPENING_LETTERS.at(-1);
  return letters.length < MIN_OPENING_LETTERS ? 0 : hash32(letters.slice(0, length));
}

export function openingsOfText(text: string): number[] {
  const letters = lettersOf(text.slice(0, SCANNED_LENGTH));
  return letters.length < MIN_OPENING_LETTERS
    ? []
    : OPENING_LETTERS.map((length) => hash32(letters.slice(0, length)));
}
