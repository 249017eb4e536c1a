import { aligned } from "../../base/wording.ts";
import type { Outcome } from "./context.ts";

/** An empty row starts another table, which has its own widths. */
function tablesIn(rows: readonly string[][]): string[][][] {
  const tables: string[][][] = [[]];
  for (const row of rows) {
    if (row.length === 0) {
      tables.push([]);
    } else {
      tables.at(-1)?.push(row);
    }
  }
  return tables;
}

/** An outcome for a terminal or a log. The headline comes last, where the eye is. */
export function outcomeText({
  headline,
  table,
  rankings = [],
  notes = [],
  listing,
}: Outcome): string {
  const parts = [
    ...tablesIn(table ?? []).map(aligned),
    ...rankings.map(aligned),
    listing && [listing.title, ...listing.lines.map((line) => `  ${line}`)].join("\n"),
    [...notes, headline].join("\n"),
  ];
  return parts.filter(Boolean).join("\n\n");
}
