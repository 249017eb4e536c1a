// Blocks that the edge cannot render, but that are sure to become one element and to affect no other block.
import { ACTIVE_TAG, FENCED, LIST_ITEM } from "./split.ts";

export type ElementKind = "paragraph" | "list" | "table" | "code";

const WRAPPED_CODE = /^\{% *highlight\b(?:(?!endhighlight)[^])*endhighlight *%\}$/;
const RAW_TAGS = /^\{% *raw *%\}\n((?:(?!endraw)[^])*)\n\{% *endraw *%\}$/;
/** Footnotes, attributes, definitions and headings reach beyond their block. */
const FAR_REACHING = /\[\^|\{:|^\s*(?:\*?\[[^\]]*\]:|#)/m;
const STARTS_OTHER_BLOCK = /^(?:[\s#>:=^~<|]|[-*+](?:\s|$)|\d+\.|```|[-*_]{3}|\$\$|\{\{)/;

export function elementKindOf(block: string): ElementKind | undefined {
  const bare = RAW_TAGS.exec(block)?.[1];
  const isFence = (text: string): boolean => /^[`~]/.test(text) && text.match(FENCED)?.[0] === text;
  if (
    WRAPPED_CODE.test(block) ||
    (bare === undefined ? isFence(block) && !ACTIVE_TAG.test(block) : isFence(bare))
  ) {
    return "code";
  }
  const lines = block.split("\n");
  if (ACTIVE_TAG.test(block) || FAR_REACHING.test(block)) {
    return undefined;
  }
  if (lines.every((line) => line.startsWith("|"))) {
    return "table";
  }
  const isItem = (line: string): boolean =>
    LIST_ITEM.test(line) && /^\d/.test(line) === /^\d/.test(block);
  if (isItem(lines[0] ?? "") && lines.every((line) => isItem(line) || /^(?:$| {2})/.test(line))) {
    return /^(?:[-*] *){3,}$/m.test(block) ? undefined : "list";
  }
  const hasCell = block.replace(/\{\{.*?\}\}|`[^`]*`/g, "").includes("|");
  return hasCell || lines.some((line) => line === "" || STARTS_OTHER_BLOCK.test(line))
    ? undefined
    : "paragraph";
}
