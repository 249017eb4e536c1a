// A run is a stretch of plain words with no markup. For blocks that our renderer does not support,
// this finds each run in the built page by the words around it.
import { type Run, type Runs, WORD } from "../../shared/fast-lane/markdown/runs.ts";
import type { Span } from "../../shared/format/fast-lane.ts";
import { asBytes, asText } from "./locate.ts";

/** How many words before and after a run must agree, in the order that they are tried. */
const CONTEXTS = [
  [4, 4],
  [4, 0],
  [0, 4],
  [0, 0],
] as const;
const MIN_WORDS = 3;
const MARKUP =
  /<!--[^]*?-->|<(script|style|title|svg)\b[^]*?<\/\1>|<(\/?)([a-zA-Z][\w:-]*)[^>]*>|&#?\w+;/g;
/**
 * Elements whose text cannot be replaced in place: it is repeated elsewhere, is not prose, or has
 * markup that depends on its spelling.
 */
const FIXED = /^(?:h[1-6]|pre|code|kbd|samp|tt|var|abbr|textarea)$/;

interface PageWord {
  text: string;
  offset: number;
  isFixed: boolean;
}

export interface FoundRun {
  span: Span;
  apostrophe?: string;
}

function wordsIn(page: string, [offset, length]: Span): PageWord[] {
  const html = page.slice(offset, offset + length);
  const words: PageWord[] = [];
  let [end, depth] = [0, 0];
  const addUpTo = (start: number): void => {
    const text = asText(html.slice(end, start));
    let [characters, bytes] = [0, offset + end];
    for (const { 0: word, index } of text.matchAll(WORD)) {
      bytes += Buffer.byteLength(text.slice(characters, index));
      characters = index;
      words.push({ text: word, offset: bytes, isFixed: depth > 0 });
    }
  };
  for (const { 0: markup, 2: slash, 3: tag = "", index } of html.matchAll(MARKUP)) {
    addUpTo(index);
    end = index + markup.length;
    if (FIXED.test(tag)) {
      depth = slash ? Math.max(depth - 1, 0) : depth + 1;
    }
  }
  addUpTo(html.length);
  return words;
}

/** Returns a function that gives every index at which a phrase starts in `words`. */
function finderOf(words: readonly string[]): (phrase: readonly string[]) => number[] {
  const places = new Map<string, number[]>();
  for (const [index, word] of words.entries()) {
    places
      .set(word, places.get(word) ?? [])
      .get(word)
      ?.push(index);
  }
  return (phrase) =>
    (places.get(phrase[0] ?? "") ?? []).filter((start) =>
      phrase.every((word, step) => words[start + step] === word),
    );
}

/**
 * `blocks` are consecutive, and lie within `window`. A phrase is located only if the window has it as
 * often as the blocks do, so that the occurrences pair up in order.
 */
export function locateRuns(
  page: string,
  window: Span,
  blocks: readonly Runs[],
): Map<Run, FoundRun> {
  const shown = wordsIn(page, window);
  const written = blocks.flatMap(({ words }) => words);
  const [inPage, inSource] = [finderOf(shown.map(({ text }) => text)), finderOf(written)];
  const placeOf = (first: number, count: number): number | undefined => {
    for (const [before, after] of CONTEXTS) {
      let [start, end] = [first, first + count];
      while (start > first - before && written[start - 1]) {
        start--;
      }
      while (end < first + count + after && written[end]) {
        end++;
      }
      const phrase = written.slice(start, end);
      const [theirs, ours] = [inPage(phrase), inSource(phrase)];
      if (phrase.length >= MIN_WORDS && theirs.length === ours.length) {
        return (theirs[ours.indexOf(start)] ?? 0) + first - start;
      }
    }
    return undefined;
  };

  const found = new Map<Run, FoundRun>();
  let base = 0;
  for (const { runs, words } of blocks) {
    for (const run of runs) {
      const word = shown[placeOf(base + run.first, run.count) ?? -1];
      const spellingWith = (apostrophe: string): string =>
        asBytes(run.text.replaceAll("'", apostrophe));
      const apostrophe =
        word && !word.isFixed
          ? ["’", "'"].find((one) => page.startsWith(spellingWith(one), word.offset))
          : undefined;
      if (word && apostrophe !== undefined) {
        found.set(run, {
          span: [word.offset, spellingWith(apostrophe).length],
          apostrophe: run.text.includes("'") ? apostrophe : undefined,
        });
      }
    }
    base += words.length;
  }
  return found;
}
