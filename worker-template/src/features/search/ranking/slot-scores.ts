// BM25 over weighted fields, for one term of the query.
import { BLOCK_BITS, BLOCK_SIZE } from "../../../../../src/shared/format/search/documents.ts";
import { Flag, NAME_UNITS } from "../../../../../src/shared/format/search/postings.ts";
import {
  FREQUENCY_UNITS,
  normOf,
  repeatsOf,
  type Skips,
} from "../../../../../src/shared/format/search/skips.ts";
import type { Slot } from "../query/slot.ts";
import { countBits, hasDocument } from "../shards/document-set.ts";
import { entriesOf, skipsOf, type Term } from "../shards/postings.ts";
import type { Scope } from "../shards/scope.ts";
import type { Sheet } from "./sheet.ts";
import { Weight } from "./weights.ts";

/** Of some terms, counted as one: how many eligible documents have any, and how often, with a cap on each. */
export interface Tally {
  documents: number;
  repeats: number;
  /** The rows that have one in their title. */
  titled: number[];
}

export interface Strengths {
  /** By row; 0 where it is absent. Not yet multiplied by its rarity. */
  strength: Float32Array;
  /** By row: 1 if the page has the term. When the rows are blocks: the bit set of the documents that do. */
  has: Int32Array;
  /** Only when the rows are blocks: the strength if no title had the term and, next, the documents whose titles do. */
  plain: Float32Array;
  inTitle: Int32Array;
  forms: Tally;
  completions: Tally;
}

export interface Rarity {
  documents: number;
  /** The inverse document frequency, raised for a word that pages repeat. */
  rarity: number;
  /** The inverse document frequency alone. */
  inverseFrequency: number;
  /** Which terms it was taken from. */
  source: "forms" | "completions";
}

/** An extra flag, kept in a bit that the postings' own flags do not use. */
const SEEN = 1 << 14;
const EXACT = 1 << 15;
/** A prior that smooths the repeats per page of a word that few pages have. */
const PRIOR = { documents: 4, repeats: 6 };

/** `strengths` are the slot's on sheets that cover the scope. */
export function rarityOf(strengths: readonly Strengths[], scope: Scope): Rarity {
  const source = strengths.some(({ forms }) => forms.documents > 0) ? "forms" : "completions";
  const total = (key: "documents" | "repeats"): number =>
    strengths.reduce((sum, own) => sum + own[source][key], 0);
  const documents = total("documents");
  const inverseFrequency = Math.log(1 + (scope.count - documents + 0.5) / (documents + 0.5));
  // A page repeats the words that it is about, and not those that are merely uncommon.
  const burstiness = (total("repeats") + PRIOR.repeats) / (documents + PRIOR.documents);
  return {
    documents,
    rarity: inverseFrequency * burstiness ** Weight.burstiness,
    inverseFrequency,
    source,
  };
}

/** Scores slots on one sheet, sharing its scratch space among them. */
export class SlotScorer {
  /** By row. When the rows are blocks: the shortest title that has had a word of the query. */
  readonly titleLength: Uint32Array;
  private readonly sheet: Sheet;
  private readonly meanLength: number;
  private readonly kinds: number;
  private readonly flags: Int32Array;
  /** Whole numbers, so that their sums do not depend on the order of terms. */
  private readonly count: Int32Array;
  private readonly bodyCount: Int32Array;
  private readonly nameWeight: Int32Array;
  private readonly holders: Int32Array;
  private readonly touched: Int32Array;
  private touches = 0;

  /** `kinds` is a mask of the kinds of text to count, or 0 for all. */
  constructor(sheet: Sheet, scope: Scope, kinds: number) {
    const { size, profile, shard, isBounds } = sheet;
    const cells = new Int32Array(size * 6);
    const column = (index: number): Int32Array => cells.subarray(index * size, (index + 1) * size);
    this.sheet = sheet;
    this.meanLength = scope.averageLength;
    this.kinds = kinds;
    this.flags = column(0);
    this.count = column(1);
    this.bodyCount = column(2);
    this.nameWeight = column(3);
    this.holders = column(4);
    this.touched = column(5);
    this.titleLength = new Uint32Array(size).fill(0xffff);
    for (let row = 0; row < size && !isBounds; row++) {
      this.titleLength[row] = shard.table.titleLength[profile[row] ?? 0] ?? 0;
    }
  }

  score({ text, forms, completions }: Slot): Strengths {
    const { size, isBounds } = this.sheet;
    const into = {
      strength: new Float32Array(size),
      has: new Int32Array(size),
      plain: new Float32Array(isBounds ? size : 0),
      inTitle: new Int32Array(isBounds ? size : 0),
    };
    return {
      ...into,
      forms: this.addTerms(forms, text, 1, into),
      completions: this.addTerms(completions, text, Weight.completion, into),
    };
  }

  private addTerms(
    terms: readonly Term[],
    typed: string,
    factor: number,
    { strength, has, plain, inTitle }: Omit<Strengths, "forms" | "completions">,
  ): Tally {
    const { flags, count, bodyCount, nameWeight, holders, touched, sheet } = this;
    const { shard, isBounds, profile } = sheet;
    const tally: Tally = { documents: 0, repeats: 0, titled: [] };
    const here = terms.filter((term) => term.shard === shard);
    this.touches = 0;
    for (const term of here) {
      const exactIf = term.text === typed ? Flag.standalone : 0;
      if (isBounds) {
        this.addBlocks(skipsOf(term), exactIf, inTitle);
      } else {
        this.addEntries(term, exactIf);
      }
    }
    // Skips count by the shard's own mean length.
    const unit = Math.max(this.meanLength / shard.table.meanLength, 1) / FREQUENCY_UNITS;
    let holding = 0;
    for (let touch = 0; touch < this.touches; touch++) {
      const row = touched[touch] ?? 0;
      const frequency = isBounds
        ? (count[row] ?? 0) * unit
        : (count[row] ?? 0) / normOf(shard.table.length[profile[row] ?? 0] ?? 0, this.meanLength);
      const own = flags[row] ?? 0;
      const value = factor * this.strengthAt(row, own, frequency);
      strength[row] = Math.max(strength[row] ?? 0, value);
      if (isBounds) {
        plain[row] = Math.max(
          plain[row] ?? 0,
          own & Flag.title ? factor * this.strengthAt(row, own & ~Flag.title, frequency) : value,
        );
        const eligible = (holders[row] ?? 0) & (shard.eligible[row] ?? 0);
        has[row] = (has[row] ?? 0) | eligible;
        holding += countBits(holders[row] ?? 0);
        tally.documents += countBits(eligible);
      } else {
        has[row] = 1;
        tally.documents++;
        tally.repeats += repeatsOf(bodyCount[row] ?? 0);
      }
      if (own & Flag.title) {
        tally.titled.push(row);
      }
      flags[row] = count[row] = bodyCount[row] = nameWeight[row] = holders[row] = 0;
    }
    if (holding > 0) {
      const repeats = here.reduce((total, term) => total + skipsOf(term).repeats, 0);
      tally.repeats = tally.documents * repeatsOf(repeats / holding);
    }
    return tally;
  }

  private addEntries(term: Term, exactIf: number): void {
    const { flags, count, bodyCount, nameWeight, kinds, sheet } = this;
    const { shard, firstRow } = sheet;
    // A small shard's one sheet gives its part of the word's rarity, whatever the phrases.
    const wanted = shard.isLarge ? sheet.allowed : shard.eligible;
    for (const entry = entriesOf(term, wanted); entry.next();) {
      const { document } = entry;
      if (hasDocument(wanted, document) && (kinds === 0 || entry.flags & kinds)) {
        const row = (firstRow[document >>> BLOCK_BITS] ?? 0) + (document & (BLOCK_SIZE - 1));
        const before = flags[row] ?? 0;
        if (before === 0) {
          this.touched[this.touches++] = row;
        }
        flags[row] = before | SEEN | entry.flags | (entry.flags & exactIf ? EXACT : 0);
        count[row] = (count[row] ?? 0) + entry.bodyCount + entry.headingCount;
        bodyCount[row] = (bodyCount[row] ?? 0) + entry.bodyCount;
        nameWeight[row] = (nameWeight[row] ?? 0) + entry.nameWeight;
      }
    }
  }

  private addBlocks(skips: Skips, exactIf: number, inTitle: Int32Array): void {
    const { flags, count, nameWeight, holders, titleLength } = this;
    for (let at = 0; at < skips.count; at++) {
      const row = skips.block[at] ?? 0;
      const before = flags[row] ?? 0;
      const own = skips.flags[at] ?? 0;
      if (before === 0) {
        this.touched[this.touches++] = row;
      }
      flags[row] = before | SEEN | own | (own & exactIf ? EXACT : 0);
      count[row] = (count[row] ?? 0) + (skips.frequency[at] ?? 0);
      nameWeight[row] = (nameWeight[row] ?? 0) + (skips.nameWeight[at] ?? 0);
      holders[row] = (holders[row] ?? 0) | (skips.holders[at] ?? 0);
      if (own & Flag.title) {
        titleLength[row] = Math.min(titleLength[row] ?? 0, skips.titleLength[at] ?? 0);
        inTitle[row] = (inTitle[row] ?? 0) | (skips.titled[at] ?? 0);
      }
    }
  }

  /**
   * The strength never falls as a count rises, a flag is added or a title shortens. Blocks' upper bounds rely on that.
   */
  private strengthAt(row: number, flags: number, inBody: number): number {
    const { saturation } = Weight;
    let frequency = inBody;
    let lift = 0;
    // A section is no less about its heading for being on a long page.
    if (flags & Flag.heading) {
      frequency += Weight.heading;
    }
    if (flags & Flag.defined) {
      frequency += Weight.defined;
    }
    if (flags & Flag.summary) {
      frequency += Weight.summary;
    }
    if (flags & Flag.title) {
      frequency += Weight.title;
      lift += Weight.titleLift / Math.sqrt(Math.max(this.titleLength[row] ?? 0, 1));
    }
    if (flags & Flag.path) {
      frequency += Weight.path;
      lift += Weight.pathLift;
    }
    if (flags & Flag.named) {
      const links = (this.nameWeight[row] ?? 0) / NAME_UNITS;
      frequency += Weight.name * Math.min(links, 1);
      lift += (Weight.nameLift * links) / (links + Weight.nameSaturation);
    }
    const saturated = (frequency * (saturation + 1)) / (frequency + saturation);
    return (saturated + lift) * (flags & EXACT ? Weight.exactForm : 1);
  }
}
