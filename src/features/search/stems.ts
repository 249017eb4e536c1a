import { stemOf } from "../../shared/format/search/stemming.ts";

/** The hashes of the stems of a vocabulary's terms in one language, by id. Stemming is slow, so each is worked out once. */
export class Stems {
  readonly language: string;
  readonly terms: readonly string[];
  private readonly hashes = new Map<number, number>();

  constructor(language: string, terms: readonly string[]) {
    this.language = language;
    this.terms = terms;
  }

  /** 0 for a term that is not stemmed. */
  of(id: number): number {
    let hash = this.hashes.get(id);
    if (hash === undefined) {
      // As a small integer, which a map holds without boxing it.
      hash = stemOf(this.terms[id] ?? "", this.language).hash | 0;
      this.hashes.set(id, hash);
    }
    return hash >>> 0;
  }
}
