// How likely a query is on this site: by the page that it fits best, and a little by how many others it fits.
//
//   front mater    as typed: "materials", on pages that say nothing of "front"    0.001 × 0.03
//                  "matter", with "front" in one title                            0.7 × 0.7 × 30
import { Flag } from "../../../../../src/shared/format/search/postings.ts";
import { hasDocument } from "../shards/document-set.ts";
import { entriesOf, type Term } from "../shards/postings.ts";
import type { OpenShard, Scope } from "../shards/scope.ts";

/** How likely someone who wants a page is to type a word, by where the page has it. */
export const Fit = {
  /** Of a long title. That of a short one is up to 1. */
  title: 0.3,
  heading: 0.15,
  body: 0.02,
  /** For each of a few repeats. */
  repeat: 0.01,
  absent: 0.001,
} as const;
const MAX_REPEATS = 4;
const PROMINENT = Flag.heading | Flag.defined | Flag.named | Flag.path;
/** Words of one title belong together, so each after the first is far likelier than it would be alone. */
const SAME_TITLE = 30;
/** The power of the number of pages that fit. */
const BREADTH = 0.2;

/** By a document's number in the scope: its fit to one word, or 0. */
export type Fits = Float32Array;

/** Of terms whose entries are loaded, counted as one word. */
export function fitsOf(
  { shards }: Scope,
  terms: readonly Term[],
  within?: ReadonlyMap<OpenShard, Int32Array>,
): Fits {
  const fits = new Float32Array(shards.reduce((total, { table }) => total + table.count, 0));
  for (const term of terms) {
    const { table, base, eligible } = term.shard;
    const wanted = within?.get(term.shard) ?? eligible;
    for (const entry = entriesOf(term); entry.next();) {
      const { document, flags, bodyCount } = entry;
      if (hasDocument(wanted, document)) {
        const titleLength = table.titleLength[table.profile[document] ?? 0] ?? 1;
        const inBody = Fit.body + Fit.repeat * Math.min(Math.max(bodyCount - 1, 0), MAX_REPEATS);
        const inTitle = Math.max(1 / Math.sqrt(Math.max(titleLength, 1)), Fit.title);
        const elsewhere = flags & PROMINENT ? Fit.heading : inBody;
        const fit = flags & Flag.title ? inTitle : elsewhere;
        fits[base + document] = Math.max(fits[base + document] ?? 0, fit);
      }
    }
  }
  return fits;
}

/** `weightOf` says how much a page in a language counts. */
export function likelihoodOf(
  { shards }: Scope,
  words: readonly Fits[],
  weightOf: (language: string) => number,
): number {
  const floor = Fit.absent ** words.length;
  let best = 0;
  let total = 0;
  for (const { table, base } of shards) {
    const weights = table.facets.map(({ language }) => weightOf(language));
    for (let document = 0; document < table.count; document++) {
      let product = 1;
      let inTitle = 0;
      let found = 0;
      for (const fits of words) {
        const fit = fits[base + document] ?? 0;
        product *= fit || Fit.absent;
        inTitle += Number(fit >= Fit.title);
        found += fit;
      }
      if (found > 0) {
        const weight = weights[table.facet[table.profile[document] ?? 0] ?? 0] ?? 0;
        const own = product * weight * SAME_TITLE ** Math.max(inTitle - 1, 0);
        best = Math.max(best, own);
        total += own;
      }
    }
  }
  // Rounded, since the order of the sum depends on how deploys spread the pages over shards.
  return best === 0 ? floor : Math.fround(best * (total / best) ** BREADTH);
}
