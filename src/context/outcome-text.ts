import { aligned } from "../base/wording.ts";
import type { Outcome } from "./context.ts";

/** An outcome for a terminal or a log. The headline comes last, where the eye is. */
export function outcomeText({ headline, table, notes = [], listing }: Outcome): string {
  const parts = [
    table && aligned(table),
    listing && [listing.title, ...listing.lines.map((line) => `  ${line}`)].join("\n"),
    [...notes, headline].join("\n"),
  ];
  return parts.filter(Boolean).join("\n\n");
}
