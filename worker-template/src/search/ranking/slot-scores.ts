import { Flag, NAME_UNITS } from "../../../../src/format/search/postings.ts";
import type { Slot } from "../query/plan.ts";
import { entriesOf, type Term } from "../shards/dictionary.ts";
import type { Scope } from "../shards/scope.ts";
import { Weight } from "./weights.ts";

/** BM25 over weighted fields, for one term of the query. */
export interface SlotScores {
  /** By document number; 0 where it is absent. Not yet multiplied by `rarity`. */
  strength: Float32Array;
  /** The inverse document frequency, raised for a word that pages repeat. */
  rarity: number;
  /** The inverse document frequency alone. */
  inverseFrequency: number;
  documents: number;
  /** The numbers of the documents that have it in their title. */
  titled: number[];
}

/** Set beside the postings' own flags. */
const SEEN = 1 << 14;
const EXACT = 1 << 15;
const MAX_REPEATS = 5;
/** What is assumed of a word that few pages have. */
const PRIOR = { documents: 4, repeats: 6 };

/** Scores slots, sharing its scratch space among them. */
export class SlotScorer {
  private readonly scope: Scope;
  private readonly kinds: number;
  private readonly flags: Uint16Array;
  /** Whole numbers, so that their sums do not depend on the order of shards. */
  private readonly bodyCount: Uint32Array;
  private readonly headingCount: Uint32Array;
  private readonly nameWeight: Uint32Array;

  /** `kinds` is a mask of the kinds of text to count, or 0 for all. */
  constructor(scope: Scope, kinds: number) {
    this.scope = scope;
    this.kinds = kinds;
    this.flags = new Uint16Array(scope.span);
    this.bodyCount = new Uint32Array(scope.span);
    this.headingCount = new Uint32Array(scope.span);
    this.nameWeight = new Uint32Array(scope.span);
  }

  score({ text, forms, completions }: Slot): SlotScores {
    const strength = new Float32Array(this.scope.span);
    const withForms = this.addTerms(forms, text, 1, strength);
    const withCompletions = this.addTerms(completions, text, Weight.completion, strength);
    const { documents, repeats, titled } = withForms.documents > 0 ? withForms : withCompletions;
    const inverseFrequency = Math.log(1 + (this.scope.count - documents + 0.5) / (documents + 0.5));
    // A page repeats the words that it is about, and not those that are merely uncommon.
    const burstiness = (repeats + PRIOR.repeats) / (documents + PRIOR.documents);
    return {
      strength,
      rarity: inverseFrequency * burstiness ** Weight.burstiness,
      inverseFrequency,
      documents,
      titled,
    };
  }

  /** Counts the terms as one. Gives how many documents have any, and how often, with a cap on each. */
  private addTerms(
    terms: readonly Term[],
    typed: string,
    factor: number,
    strength: Float32Array,
  ): { documents: number; repeats: number; titled: number[] } {
    const { flags, bodyCount, headingCount, nameWeight, kinds } = this;
    const titled: number[] = [];
    let documents = 0;
    let repeats = 0;
    for (const shard of this.scope.shards) {
      const { base, eligible, table } = shard;
      const touched: number[] = [];
      for (const term of terms.filter((candidate) => candidate.shard === shard)) {
        const exactIf = term.text === typed ? Flag.standalone : 0;
        for (const entry = entriesOf(term); entry.next();) {
          if (eligible[entry.document] && (kinds === 0 || entry.flags & kinds)) {
            const at = base + entry.document;
            const before = flags[at] ?? 0;
            if (before === 0) {
              touched.push(entry.document);
            }
            flags[at] = before | SEEN | entry.flags | (entry.flags & exactIf ? EXACT : 0);
            bodyCount[at] = (bodyCount[at] ?? 0) + entry.bodyCount;
            headingCount[at] = (headingCount[at] ?? 0) + entry.headingCount;
            nameWeight[at] = (nameWeight[at] ?? 0) + entry.nameWeight;
          }
        }
      }
      for (const document of touched) {
        const at = base + document;
        const value =
          factor *
          this.strengthAt(at, table.length[document] ?? 0, table.titleLength[document] ?? 0);
        strength[at] = Math.max(strength[at] ?? 0, value);
        repeats += Math.min(Math.max(bodyCount[at] ?? 0, 1), MAX_REPEATS);
        if ((flags[at] ?? 0) & Flag.title) {
          titled.push(at);
        }
        flags[at] = bodyCount[at] = headingCount[at] = nameWeight[at] = 0;
      }
      documents += touched.length;
    }
    return { documents, repeats, titled };
  }

  private strengthAt(at: number, length: number, titleLength: number): number {
    const flags = this.flags[at] ?? 0;
    const { saturation, lengthNormalisation } = Weight;
    const norm =
      1 - lengthNormalisation + (lengthNormalisation * length) / this.scope.averageLength;
    let frequency = ((this.bodyCount[at] ?? 0) + (this.headingCount[at] ?? 0)) / norm;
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
      lift += Weight.titleLift / Math.sqrt(Math.max(titleLength, 1));
    }
    if (flags & Flag.path) {
      frequency += Weight.path;
      lift += Weight.pathLift;
    }
    if (flags & Flag.named) {
      const links = (this.nameWeight[at] ?? 0) / NAME_UNITS;
      frequency += Weight.name * Math.min(links, 1);
      lift += (Weight.nameLift * links) / (links + Weight.nameSaturation);
    }
    const saturated = (frequency * (saturation + 1)) / (frequency + saturation);
    return (saturated + lift) * (flags & EXACT ? Weight.exactForm : 1);
  }
}
