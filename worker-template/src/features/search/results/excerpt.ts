import { isOperator } from "../../../../../src/shared/format/search/operators.ts";
import {
  type Piece,
  scanWords,
  splitWord,
} from "../../../../../src/shared/format/search/tokenizer.ts";
import type { Highlight } from "../../../../../src/shared/search/search-answer.ts";

const EXCERPT_LENGTH = 180;
/** What comes before the first match, so that it is read in context. */
const LEAD_LENGTH = 40;
const ELLIPSIS = "…";
const START_LENGTH = 6;
const MAX_RECENT_WORDS = 1500;

interface Hit {
  start: number;
  end: number;
  term: string;
}

/** Finds the query's terms in text, with the tokenizer that indexed it. */
export class Highlighter {
  private readonly terms: ReadonlySet<string>;
  /** An ASCII word without the start of any term is passed over, since splitting words is slow. */
  private readonly mayMatch: RegExp;
  private readonly operators: string[];
  private readonly known = new Map<string, Hit[]>();

  constructor(terms: ReadonlySet<string>) {
    this.terms = terms;
    this.operators = [...terms].filter(isOperator);
    const starts = new Set(
      [...terms].map((term) => term.slice(0, START_LENGTH).replace(/\W/g, "\\$&")),
    );
    this.mayMatch = new RegExp([...starts, "[^ -~]"].join("|"), "i");
  }

  highlights(text: string): Highlight[] {
    return merged(this.hitsIn(text), 0, text.length);
  }

  /** The stretch of the text that shows the most of the query. */
  excerpt(text: string): { excerpt: string; highlights: Highlight[] } {
    const hits = this.hitsIn(text);
    const start = text.length <= EXCERPT_LENGTH ? 0 : startBefore(text, densest(hits));
    const end = endAfter(text, start);
    const lead = start > 0 ? ELLIPSIS : "";
    const shift = lead.length - start;
    return {
      excerpt: lead + text.slice(start, end) + (end < text.length ? ELLIPSIS : ""),
      highlights: merged(hits, start, end).map(([from, to]) => [from + shift, to + shift]),
    };
  }

  private hitsIn(text: string): Hit[] {
    const hits: Hit[] = [];
    scanWords(text, (written, offset) => {
      if (!this.mayMatch.test(written)) {
        return;
      }
      let inWord = this.known.get(written);
      if (!inWord) {
        inWord = piecesOf(written)
          .filter(({ term }) => this.terms.has(term))
          .sort((a, b) => a.start - b.start);
        this.known.set(written, inWord);
      }
      for (const { start, end, term } of inWord) {
        hits.push({ start: offset + start, end: offset + end, term });
      }
    });
    for (const term of this.operators) {
      for (let start = text.indexOf(term); start !== -1; start = text.indexOf(term, start + 1)) {
        hits.push({ start, end: start + term.length, term });
      }
    }
    return this.operators.length > 0 ? hits.sort((a, b) => a.start - b.start) : hits;
  }
}

const recent = new Map<string, Piece[]>();

/** A site's results have the same identifiers again and again. */
function piecesOf(written: string): Piece[] {
  let pieces = recent.get(written);
  if (!pieces) {
    if (recent.size >= MAX_RECENT_WORDS) {
      recent.clear();
    }
    // A copy, since a slice of a string keeps the whole passage in memory.
    const own = structuredClone(written);
    const { parts, wholes } = splitWord(own);
    pieces = [...wholes, ...parts];
    recent.set(own, pieces);
  }
  return pieces;
}

/** Where the first window with the most distinct terms starts. */
function densest(hits: readonly Hit[]): number {
  let best = { start: 0, count: 0 };
  for (const [index, { start }] of hits.entries()) {
    const terms = new Set<string>();
    for (
      let next = index, hit = hits[next];
      hit && hit.end <= start + EXCERPT_LENGTH - LEAD_LENGTH;
      hit = hits[++next]
    ) {
      terms.add(hit.term);
    }
    if (terms.size > best.count) {
      best = { start, count: terms.size };
    }
  }
  return best.start;
}

/** The start of the match's sentence if that is near, else of a word shortly before it. */
function startBefore(text: string, match: number): number {
  const earliest = Math.min(match - LEAD_LENGTH, text.length - EXCERPT_LENGTH);
  if (earliest <= 0) {
    return 0;
  }
  const lead = text.slice(earliest, match);
  const boundary = /[.!?] |。/.exec(lead) ?? / /.exec(lead);
  return boundary ? earliest + boundary.index + boundary[0].length : wholeCharacter(text, earliest);
}

function endAfter(text: string, start: number): number {
  const limit = start + EXCERPT_LENGTH;
  if (limit >= text.length) {
    return text.length;
  }
  const space = text.lastIndexOf(" ", limit);
  return space > limit - LEAD_LENGTH ? space : wholeCharacter(text, limit);
}

function wholeCharacter(text: string, offset: number): number {
  return /[\udc00-\udfff]/.test(text.charAt(offset)) ? offset - 1 : offset;
}

/** The hits between two offsets, with those that touch joined. */
function merged(hits: readonly Hit[], from: number, to: number): Highlight[] {
  const highlights: Highlight[] = [];
  for (const { start, end } of hits.filter((hit) => hit.start >= from && hit.start < to)) {
    const last = highlights.at(-1);
    if (last && start <= last[1]) {
      last[1] = Math.max(last[1], Math.min(end, to));
    } else {
      highlights.push([start, Math.min(end, to)]);
    }
  }
  return highlights;
}
