import type { Scope } from "../shards/scope.ts";
import type { Columns } from "./page-scores.ts";

/** Of the matching pages that have the same text, keeps one: the original, unless a copy has more of the query. */
export function dropCopies({ shards }: Scope, { matches, missing, score }: Columns): void {
  const kept = new Map<number, { number: number; order: number[] }>();
  for (const { table, base } of shards) {
    for (let document = 0, number = base; document < table.count; document++, number++) {
      const copies = table.copies[document] ?? 0;
      if (copies === 0 || !matches[number]) {
        continue;
      }
      const order = [
        missing[number] ?? 0,
        copies & 1,
        -(score[number] ?? 0),
        table.keyHigh[document] ?? 0,
      ];
      const other = kept.get(copies >>> 1);
      if (
        other &&
        (order.map((key, index) => key - (other.order[index] ?? 0)).find(Boolean) ?? 0) >= 0
      ) {
        matches[number] = 0;
      } else {
        if (other) {
          matches[other.number] = 0;
        }
        kept.set(copies >>> 1, { number, order });
      }
    }
  }
}
