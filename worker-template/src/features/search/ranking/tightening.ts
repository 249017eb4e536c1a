// Tightens blocks' upper bounds. With common words, most blocks have each word in some page's title, and so a bound
// that no one page comes near. This bounds the pages one by one, from the skips' bit sets, without reading an entry.
import { BLOCK_BITS } from "../../../../../src/shared/format/search/documents.ts";
import { slotsOf } from "../query/plan.ts";
import type { Slot } from "../query/slot.ts";
import { type Scored, type Scoring, tellingSlots } from "./page-scores.ts";
import { Ranker } from "./ranker.ts";
import type { Sheet } from "./sheet.ts";
import type { SlotScores, WordScores } from "./word-scores.ts";

/** One word of the query, by block. */
interface WordBounds {
  /** Its bound for a page that has it in the title, and for one that does not. */
  titled: WordScores;
  plain: WordScores;
  /** The documents that have any of its terms, and those that have one in the title. */
  any: Int32Array;
  inTitle: Int32Array;
}

export interface Tightening extends Scoring {
  sheet: Sheet;
  /** The words as they would score if no title had them. */
  plain: readonly WordScores[];
  scoreOf: (slot: Slot) => SlotScores;
}

/** Lowers the bounds of these blocks to those of their best pages. */
export function tighten(bounds: Scored, blocks: readonly number[], tightening: Tightening): void {
  const { sheet, plan, rules, scoreOf } = tightening;
  const { table } = sheet.shard;
  const words = wordBounds(tightening);
  const telling = tellingSlots(plan).map(scoreOf);
  const ranker = new Ranker(sheet.shard, tightening);
  for (const block of blocks) {
    let tier = Infinity;
    let score = 0;
    for (let rest = bounds.holders[block] ?? 0; rest !== 0; rest &= rest - 1) {
      const bit = rest & -rest;
      const profile = table.profile[(block << BLOCK_BITS) + 31 - Math.clz32(bit)] ?? 0;
      const rule = rules[table.facet[profile] ?? 0];
      if (!rule) {
        continue;
      }
      ranker.start(rule);
      for (let index = 0; index < words.length; index++) {
        const word = words[index];
        if (word && (word.any[block] ?? 0) & bit) {
          const { score: most, has } = (word.inTitle[block] ?? 0) & bit ? word.titled : word.plain;
          ranker.addWord(index, most[block] ?? 0, (has[block] ?? 0) & bit);
        }
      }
      let inTitle = 0;
      let rarity = 0;
      for (const slot of telling) {
        if ((slot.inTitle[block] ?? 0) & bit) {
          inTitle++;
          rarity += slot.rarity;
        }
      }
      ranker.finish(profile, table.titleLength[profile] ?? 0, inTitle, rarity, true);
      if (ranker.holders !== 0 && (ranker.tier - tier || score - ranker.score) < 0) {
        ({ tier, score } = ranker);
      }
    }
    bounds.tier[block] = Math.min(tier, 0xff);
    bounds.score[block] = score;
  }
}

function wordBounds({ sheet, plan, words, plain, scoreOf }: Tightening): WordBounds[] {
  return plan.words.flatMap((word, index) => {
    const synonyms = plan.synonyms
      .filter((synonym) => synonym.words.includes(index))
      .flatMap(({ slots }) => slots);
    const sets = { any: new Int32Array(sheet.size), inTitle: new Int32Array(sheet.size) };
    for (const { has, inTitle } of [...slotsOf(word), ...synonyms].map(scoreOf)) {
      for (let block = 0; block < sheet.size; block++) {
        sets.any[block] = (sets.any[block] ?? 0) | (has[block] ?? 0);
        sets.inTitle[block] = (sets.inTitle[block] ?? 0) | (inTitle[block] ?? 0);
      }
    }
    return words[index] && plain[index]
      ? { ...sets, titled: words[index], plain: plain[index] }
      : [];
  });
}
