import { fold } from "./fold.ts";

// The one tokenizer, for pages and for queries. Text is cut into words, and a word into terms:
//
//   Client.fetchUser   parts   client, fetch, user            one position each
//                      wholes  client.fetchuser, fetchuser    at the position of their first part
//   C++                parts   c         wholes  c++
//   Netz·gerät         parts   netzgerat wholes  netz, gerat  where · is a soft hyphen
//   搜索引擎             parts   搜索, 索引, 引擎      wholes  搜, 索, 引, 擎
//
// Scripts without spaces are cut into overlapping pairs. That needs no dictionary, so it cannot
// differ between Node and workerd as `Intl.Segmenter` does.

export interface Piece {
  term: string;
  /** Offsets into the word as written. */
  start: number;
  end: number;
  /** The index of its first part. */
  position: number;
}

export interface Word {
  parts: Piece[];
  wholes: Piece[];
  /** In a script without spaces: its parts are words in their own right. */
  unspaced: boolean;
}

const MAX_TERM_LENGTH = 80;
const SOFT_HYPHEN = "\u00ad";
const MAX_SYLLABLES = 8;
const MIN_COMPOUND_PART = 4;

const SCRIPTS = ["Han", "Hiragana", "Katakana", "Hangul", "Thai", "Lao", "Khmer", "Myanmar"];
const UNSPACED = `[${SCRIPTS.map((name) => `\\p{sc=${name}}`).join("")}ーｰﾞﾟ]`;
const LETTER = `(?:[a-zA-Z0-9]|(?![\\0-\\x7f]|${UNSPACED})[\\p{L}\\p{N}\\p{M}\\u00ad\\u200c\\u200d])`;
const IDENTIFIER = `(?:(?<![\\w-])--?(?=[a-zA-Z])|[$@]|_{1,2})?${LETTER}+(?:(?:[.-]|_{1,2}|::)${LETTER}+)*(?:\\+\\+|#(?!\\w)|__)?`;
const WORD = new RegExp(`${IDENTIFIER}|(?:(?=[\\p{L}\\p{N}])${UNSPACED}\\p{M}*)+`, "gu");
const STARTS_UNSPACED = new RegExp(`^${UNSPACED}`, "u");
const CHARACTER = /\P{M}[\p{M}ﾞﾟ]*/gu;
const MEANINGFUL_ALONE = /^[\p{sc=Han}\p{sc=Hangul}]/u;
const PLAIN_WORD = /^[A-Z]?[a-z0-9]+$/;
const LETTERS = new RegExp(`${LETTER}+`, "gu");
// fetch|User, HTTP|Server and utf8|Decode, but not URL|s.
const CASE_BOUNDARY =
  /(?<=[\p{Ll}\d])(?=\p{Lu}\p{L})|(?<=\p{Ll})(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll}{2})/u;
const SEGMENT = /[^.:]+/g;

/**
 * Classes of characters. A gap is never in a word. A joint is in one only between letters. A sign, which includes all
 * beyond ASCII, may start or end one.
 */
const [GAP, PLAIN, JOINT, SIGN] = [0, 1, 2, 3];
const ASCII_KINDS = Uint8Array.from(
  { length: 128 },
  (_, code) =>
    [/[a-zA-Z0-9]/, /[.:]/, /[-_$@+#]/].findIndex((kind) => kind.test(String.fromCharCode(code))) +
    1,
);

/** Calls back with each word as written, and where it starts. */
export function scanWords(text: string, visit: (word: string, start: number) => void): void {
  for (const spans = new Spans(text); spans.next();) {
    visit(text.slice(spans.start, spans.end), spans.start);
  }
}

function kindAt(text: string, at: number): number {
  const code = at < text.length ? text.charCodeAt(at) : 0;
  return code < 128 ? (ASCII_KINDS[code] ?? GAP) : SIGN;
}

/** Steps through a text's words, and makes no string. Plain words in ASCII, which most are, are found without the pattern. */
export class Spans {
  start = 0;
  end = 0;
  private readonly text: string;

  constructor(text: string) {
    this.text = text;
  }

  /** False after the last word. */
  next(): boolean {
    const { text } = this;
    let start = this.end;
    let kind = kindAt(text, start);
    while ((kind === GAP || kind === JOINT) && start < text.length) {
      kind = kindAt(text, ++start);
    }
    let end = start;
    while (kind === PLAIN) {
      kind = kindAt(text, ++end);
    }
    if (end > start && (kind === GAP || (kind === JOINT && kindAt(text, end + 1) === GAP))) {
      this.start = start;
      this.end = end;
      return true;
    }
    WORD.lastIndex = start;
    const match = start < text.length ? WORD.exec(text) : null;
    this.start = match?.index ?? text.length;
    this.end = match ? WORD.lastIndex : text.length;
    return match !== null;
  }
}

export function splitWord(word: string): Word {
  if (PLAIN_WORD.test(word)) {
    return { parts: [piece(word, 0, word.length, 0)], wholes: [], unspaced: false };
  }
  return STARTS_UNSPACED.test(word) ? splitUnspaced(word) : splitIdentifier(word);
}

/** The parts of every word, in order. */
export function termsOf(text: string): string[] {
  const terms: string[] = [];
  scanWords(text, (word) => {
    for (const part of splitWord(word).parts) {
      terms.push(part.term);
    }
  });
  return terms;
}

function piece(word: string, start: number, end: number, position: number): Piece {
  const term = fold(word.slice(start, end));
  // The cut must not leave half of a surrogate pair, which UTF-8 cannot store.
  const short =
    term.length > MAX_TERM_LENGTH
      ? term.slice(0, MAX_TERM_LENGTH).replace(/[\ud800-\udbff]$/, "")
      : term;
  return { term: short, start, end, position };
}

function splitIdentifier(word: string): Word {
  const parts: Piece[] = [];
  const spans: [start: number, end: number][] = [[0, word.length]];
  for (const letters of word.matchAll(LETTERS)) {
    let start = letters.index;
    spans.push([start, start + letters[0].length]);
    for (const text of letters[0].split(CASE_BOUNDARY)) {
      const part = piece(word, start, start + text.length, parts.length);
      spans.push(...syllableSpans(text, start));
      start += text.length;
      if (part.term !== "") {
        parts.push(part);
      }
    }
  }
  const bareStart = parts[0]?.start ?? 0;
  spans.push([bareStart, parts.at(-1)?.end ?? 0]);
  const segments = [...word.matchAll(SEGMENT)];
  for (const segment of segments) {
    spans.push([segment.index, segment.index + segment[0].length]);
  }
  // `Client.fetchUser` is also found within `api.Client.fetchUser`.
  spans.push([segments.at(-2)?.index ?? 0, word.length]);

  const seen = new Set(["", ...parts.map((part) => part.term)]);
  const wholes: Piece[] = [];
  for (const [start, end] of parts.length > 0 ? spans : []) {
    const whole = piece(word, start, end, parts.find((part) => part.start >= start)?.position ?? 0);
    if (!seen.has(whole.term)) {
      seen.add(whole.term);
      wholes.push(whole);
    }
  }
  return { parts, wholes, unspaced: false };
}

/** Authors put soft hyphens between the words of a compound, so each run of its pieces may be a word. */
function syllableSpans(text: string, offset: number): [start: number, end: number][] {
  const pieces = text.includes(SOFT_HYPHEN)
    ? [...text.matchAll(/[^\u00ad]+/g)].slice(-MAX_SYLLABLES)
    : [];
  return pieces
    .flatMap((first, index) =>
      pieces
        .slice(index)
        .map((last): [number, number] => [
          offset + first.index,
          offset + last.index + last[0].length,
        ]),
    )
    .filter(([start, end]) => end - start >= MIN_COMPOUND_PART);
}

function splitUnspaced(word: string): Word {
  const characters = [...word.matchAll(CHARACTER)].map((match, position) =>
    piece(word, match.index, match.index + match[0].length, position),
  );
  if (characters.length === 1) {
    return { parts: characters, wholes: [], unspaced: true };
  }
  const parts = characters
    .slice(1)
    .map((second, position) => piece(word, characters[position]?.start ?? 0, second.end, position));
  const wholes = characters
    .filter((character) => MEANINGFUL_ALONE.test(character.term))
    .map((character) => ({
      ...character,
      position: Math.min(character.position, parts.length - 1),
    }));
  return { parts, wholes, unspaced: true };
}
