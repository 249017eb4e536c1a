import { isOperator } from "../../../../../src/shared/format/search/operators.ts";
import {
  type Piece,
  scanWords,
  splitWord,
} from "../../../../../src/shared/format/search/tokenizer.ts";

const MAX_PHRASE_TERMS = 30;
const MAX_PARTS_IN_WORD = 12;
const MAX_CONDITIONS = 8;
/** Amid more words than this, as in a pasted message, quotes are punctuation and demand nothing. */
const PROSE_WORDS = 12;
const KATAKANA = /^\p{scx=Katakana}+$/u;

/** One thing that the reader asks for. A page has it if it has all the parts, or one of the wholes. */
export interface QueryWord {
  /** As it was typed. */
  text: string;
  /** Offsets are into the query. */
  parts: Piece[];
  /** Forms that stand for the whole word: `--dry-run` and `dry-run`. The first is as typed. */
  wholes: string[];
  /** Longer than a part and shorter than the word: `fetchuser` in `Client.fetchUser`. */
  inner: string[];
  /** Within quotes: it is never corrected or completed. */
  isQuoted: boolean;
  /** The reader may still be typing it. */
  isPrefix: boolean;
}

export interface Query {
  /** Without what it excludes. */
  text: string;
  words: QueryWord[];
  /** The terms of each quoted phrase, which a page must have in this order. */
  phrases: string[][];
  /** The terms of each exclusion, which a page must not have in this order. */
  exclusions: string[][];
}

/** Quotes need not be closed, and one dash negates whereas two start a flag. No text is an error. */
const TOKEN =
  /((?<!\S)-)?["“”„«»]([^"“”„«»]*)["“”„«»]?|((?<!\S)-(?=[\p{L}\p{N}]))?([^\s"“”„«»]+)/gu;

export function parseQuery(text: string): Query {
  const query = parse(text, true);
  // With nothing to take away from, `-v` is a flag to look for.
  if (query.words.length === 0) {
    return parse(text, false);
  }
  const isProse = query.words.filter(({ isQuoted }) => !isQuoted).length > PROSE_WORDS;
  return isProse ? { ...query, phrases: [] } : query;
}

function parse(text: string, canExclude: boolean): Query {
  const query: Query = { text: "", words: [], phrases: [], exclusions: [] };
  for (const match of text.matchAll(TOKEN)) {
    const [token, quoteMinus, quoted, wordMinus] = match;
    const isExcluded = canExclude && (quoteMinus ?? wordMinus) !== undefined;
    const words = wordsIn(token, match.index, quoted !== undefined);
    const terms = words
      .flatMap((word) => word.parts.map((part) => part.term))
      .slice(0, MAX_PHRASE_TERMS);
    const [last] = words.slice(-1);
    if (!last) {
      query.words.push(...operatorIn(quoted ?? token, match.index, token === text.trim()));
      continue;
    }
    if (isExcluded) {
      // Without its dash, and whole, so that `-C++` leaves the pages on C.
      const [word, ...more] = wordsIn(token.slice(1), 0, true);
      query.exclusions.push(
        word?.wholes[0] !== undefined && more.length === 0 ? [word.wholes[0]] : terms,
      );
      continue;
    }
    if (quoted !== undefined) {
      query.phrases.push(
        words.length === 1 && last.wholes[0] !== undefined ? [last.wholes[0]] : terms,
      );
    }
    last.isPrefix = quoted === undefined && text.slice(match.index + token.length).trim() === "";
    query.words.push(...words);
    query.text += query.text === "" ? token : ` ${token}`;
  }
  return {
    ...query,
    phrases: query.phrases.slice(0, MAX_CONDITIONS),
    exclusions: query.exclusions.slice(0, MAX_CONDITIONS),
  };
}

/** One sign amid words, as in `Q & A`, is punctuation. */
function operatorIn(token: string, start: number, isAlone: boolean): QueryWord[] {
  const parts = [{ term: token, start, end: start + token.length, position: 0 }];
  return isOperator(token) && (isAlone || token.length > 1)
    ? [{ text: token, parts, wholes: [], inner: [], isQuoted: true, isPrefix: false }]
    : [];
}

function wordsIn(text: string, offset: number, isQuoted: boolean): QueryWord[] {
  const words: QueryWord[] = [];
  scanWords(text, (written, start) => {
    const word = splitWord(written);
    const parts = word.parts.map((part) => ({
      ...part,
      start: offset + start + part.start,
      end: offset + start + part.end,
    }));
    const plain = { text: written, wholes: [], inner: [], isQuoted, isPrefix: false };
    // Katakana spells one borrowed word, whereas other runs may be several words or a sentence.
    if (word.unspaced && !KATAKANA.test(written)) {
      words.push(...parts.map((part) => ({ ...plain, parts: [part] })));
    } else if (parts.length > 0) {
      const first = word.parts[0]?.start ?? 0;
      const last = word.parts.at(-1)?.end ?? 0;
      const isWhole = (piece: Piece): boolean => piece.start <= first && piece.end >= last;
      words.push({
        ...plain,
        parts: parts.slice(0, MAX_PARTS_IN_WORD),
        wholes: word.wholes.filter(isWhole).map((piece) => piece.term),
        inner: word.wholes
          .filter((piece) => !isWhole(piece))
          .slice(-2)
          .map((piece) => piece.term),
      });
    }
  });
  return words;
}
