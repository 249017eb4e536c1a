// Corrects a query to the likeliest one on this site. Each reading of a word is weighed by the chance of the slip,
// times the likelihood of the whole query with it; leaving the word as it is counts as one more reading.
import { loadPostings } from "../shards/postings.ts";
import type { Scope } from "../shards/scope.ts";
import { isEnglish } from "./english.ts";
import { Fit, fitsOf, likelihoodOf } from "./likelihood.ts";
import type { Query, QueryWord } from "./parse.ts";
import { farReadings, nearReadings, type Reading } from "./readings.ts";
import { Chance } from "./slips.ts";
import type { Join } from "./spacing.ts";
import { isStop, lookUpParts, missingWhole, type Typed } from "./suspects.ts";

const MAX_CORRECTIONS = 3;
/** The nearest words that are weighed with a suspect. */
const MAX_CONTEXT = 4;
const CORRECTABLE = /^(?=(?:\P{L}*\p{L}){3}).{3,60}$/u;
/** Two ordinary words with a hyphen between, which need be on no page as one. */
const COMPOUND = /^\p{L}+(?:-\p{L}+)+$/u;
/** Most words so short are acronyms, and each is one slip from many others. */
const SHORT_WORD = 3;

/** The chance that a word which no page has was meant as it was typed. */
const AsTyped = {
  /** So high that only a title with several of the query's words outweighs it. */
  english: 100,
  completed: 2,
  stemmed: 0.1,
  /** For a word of three letters, and a factor for each more, since a long word is seldom near another by accident. */
  short: 3,
  letter: 0.2,
  /** A factor if the site has nothing like another of the query's words, which is then about something else. */
  amidUnknown: 30,
} as const;

export interface Correcting {
  scope: Scope;
  text: string;
  query: Query;
  /** The indexes of the words that have a synonym. */
  known: ReadonlySet<number>;
  joins: readonly Join[];
  /** How much a page in a language counts. */
  weightOf: (language: string) => number;
}

type Edit = Pick<Typed, "start" | "end"> & { text: string };
interface Suspect extends Typed {
  readings: Reading[];
}

/** The query with its slips mended, if it has any. A word that some page has as it was typed is never changed. */
export async function correctQuery(correcting: Correcting): Promise<string | undefined> {
  const { scope, text, query, known } = correcting;
  const parts = await Promise.all(query.words.map((word) => lookUpParts(scope, word)));
  const joined = mendedSpaces(correcting, parts);
  const isLeft = (index: number): boolean =>
    known.has(index) || joined.some(({ at }) => index === at || index === at + 1);
  const suspects = await Promise.all(
    query.words.map(async (word, index) =>
      word.isQuoted || isLeft(index) ? [] : suspectsIn(correcting, word, parts[index] ?? []),
    ),
  );
  const doubted = suspects.flat().slice(0, MAX_CORRECTIONS);
  const context = [
    ...doubted,
    ...parts
      .flat()
      .filter(({ term, found }) => found !== "none" && !isStop(scope, term))
      .filter(({ start }) => !doubted.some((own) => own.start <= start && start < own.end)),
  ];
  const edits = await Promise.all(doubted.map((suspect) => mend(correcting, suspect, context)));
  const corrected = [...joined, ...edits.flat()]
    .sort((a, b) => b.start - a.start)
    .reduce((own, edit) => own.slice(0, edit.start) + edit.text + own.slice(edit.end), text);
  return corrected === text ? undefined : corrected;
}

/** Takes out a space that leaves something which is no word, as in `insta llation`. */
function mendedSpaces({ text, joins, known }: Correcting, parts: Typed[][]): (Edit & Join)[] {
  const edits: (Edit & Join)[] = [];
  for (const join of joins) {
    const pair = [join.at, join.at + 1].flatMap((index) => parts[index] ?? []);
    const [first, second] = pair;
    const isFree = !known.has(join.at) && edits.at(-1)?.at !== join.at - 1;
    const isBroken =
      pair.some(({ found }) => found !== "exact") && !pair.every(({ term }) => isEnglish(term));
    if (
      first &&
      second &&
      isFree &&
      isBroken &&
      text.slice(first.end, second.start).trim() === ""
    ) {
      edits.push({ ...join, start: first.end, end: second.start, text: "" });
    }
  }
  return edits;
}

/** An identifier is mended whole if one like it exists, and else part by part. */
async function suspectsIn(
  { scope, text }: Correcting,
  word: QueryWord,
  parts: readonly Typed[],
): Promise<Suspect[]> {
  const isSound = ({ found }: Typed): boolean =>
    found === "exact" || (found === "completed" && scope.hasLarge);
  const areSound = parts.every(isSound);
  if (word.wholes.length > 0 && !(areSound && COMPOUND.test(word.text))) {
    const whole = await missingWhole(scope, word, text);
    if (!whole) {
      return [];
    }
    const readings = CORRECTABLE.test(whole.term)
      ? await wholeReadings(scope, whole, areSound)
      : [];
    if (readings.length > 0) {
      return [{ ...whole, readings }];
    }
  }
  const doubted = parts.filter(
    (part) => !isSound(part) && CORRECTABLE.test(part.term) && !isStop(scope, part.term),
  );
  return Promise.all(
    doubted.map(async (part) => ({
      ...part,
      readings: await nearReadings(scope, part.term, part.isPrefix),
    })),
  );
}

/** If each of its parts is a word, only one slip is believed. */
async function wholeReadings(scope: Scope, whole: Typed, areSound: boolean): Promise<Reading[]> {
  const near = await nearReadings(scope, whole.term, whole.isPrefix);
  const likely = near.filter(({ chance }) => !areSound || chance > Chance.unfinished);
  return likely.length > 0 || scope.hasLarge ? likely : farReadings(scope, whole.term);
}

async function mend(
  correcting: Correcting,
  suspect: Suspect,
  all: readonly (Typed | Suspect)[],
): Promise<Edit[]> {
  const { scope, text } = correcting;
  const { term, start, end, found } = suspect;
  const context = all
    .filter((other) => other !== suspect)
    .sort((a, b) => Math.abs(a.start - start) - Math.abs(b.start - start))
    .slice(0, scope.hasLarge ? 0 : MAX_CONTEXT);
  const isWord = isEnglish(term);
  if (context.length === 0 && isWord) {
    return [];
  }
  const mayBeAcronym = context.length === 0 && term.length <= SHORT_WORD;
  const near = suspect.readings.filter((own) => !mayBeAcronym || own.text.length > term.length);
  const weigh = (readings: Reading[]): Promise<Choice> =>
    choose(correcting, { ...suspect, readings }, context, isWord);
  let choice = await weigh(near);
  if (!choice.isSure && found !== "completed" && term.length > SHORT_WORD) {
    choice = await weigh([...near, ...(await farReadings(scope, term))]);
  }
  const meant = choice.reading?.text;
  return meant === undefined ? [] : [{ start, end, text: inCaseOf(text.slice(start, end), meant) }];
}

interface Choice {
  /** Absent if the word is likeliest as it was typed. */
  reading?: Reading;
  /** No reading that takes more reads to find is likely to be better. */
  isSure: boolean;
}

/** In a large index, where reading postings costs too much, a word's likelihood goes by its number of pages. */
async function choose(
  { scope, weightOf }: Correcting,
  suspect: Suspect,
  context: readonly (Typed | Suspect)[],
  isWord: boolean,
): Promise<Choice> {
  const { readings } = suspect;
  if (readings.length === 0) {
    return { isSure: false };
  }
  const termsOf = (typed: Typed | Suspect): Typed["terms"] => [
    ...typed.terms,
    ...("readings" in typed ? typed.readings.flatMap(({ terms }) => terms) : []),
  ];
  const needed = scope.hasLarge ? [] : [suspect, ...context].flatMap(termsOf);
  await loadPostings(scope, needed);
  const others = context.map((typed) => fitsOf(scope, termsOf(typed)));
  const likelihood = ({ terms, within, documents }: Omit<Reading, "text" | "chance">): number =>
    scope.hasLarge
      ? Math.max(Fit.body * documents ** 0.3, Fit.absent)
      : likelihoodOf(scope, [fitsOf(scope, terms, within), ...others], weightOf);

  const isAmidUnknown = context.some((typed) => termsOf(typed).length === 0);
  let best: Choice & { score: number } = {
    score:
      chanceAsTyped(suspect, isWord) *
      (isAmidUnknown ? AsTyped.amidUnknown : 1) *
      likelihood({ terms: suspect.terms, documents: 0 }),
    isSure: false,
  };
  for (const reading of readings) {
    const own = likelihood(reading);
    if (reading.chance * own > best.score) {
      const fitsWell = scope.hasLarge || own >= Fit.heading ** (others.length + 1);
      const isSure = reading.chance > Chance.unfinished && fitsWell;
      best = { reading, score: reading.chance * own, isSure };
    }
  }
  return best;
}

function chanceAsTyped({ term, found }: Typed, isWord: boolean): number {
  if (isWord) {
    return AsTyped.english;
  }
  if (found === "completed" || found === "stemmed") {
    return AsTyped[found];
  }
  return AsTyped.short * AsTyped.letter ** (term.length - SHORT_WORD);
}

/** Keeps the case of what was typed rightly, so that `res.sendFlie` becomes `res.sendFile`, which splits as it did. */
function inCaseOf(typed: string, meant: string): string {
  if (typed === typed.toUpperCase()) {
    return meant.toUpperCase();
  }
  const lower = typed.toLowerCase();
  let start = 0;
  while (start < meant.length && lower[start] === meant[start]) {
    start++;
  }
  let end = 0;
  while (
    start + end < Math.min(meant.length, lower.length) &&
    lower.at(-end - 1) === meant.at(-end - 1)
  ) {
    end++;
  }
  const middle = meant.slice(start, meant.length - end);
  const isCapital = /\p{Lu}/u.test(typed.slice(start, typed.length - end));
  return (
    typed.slice(0, start) +
    (isCapital ? middle.replace(/^./u, (letter) => letter.toUpperCase()) : middle) +
    typed.slice(typed.length - end)
  );
}
