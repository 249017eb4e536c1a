import type { ByteRange } from "../format/blob.ts";
import type { Part } from "../format/esi.ts";
import { contains, endOf } from "./ranges.ts";

/** Puts other parts in the place of a range of a file's bytes. Gives nothing unless that lies in one plain stretch. */
export function spliced(
  parts: readonly Part[],
  range: ByteRange,
  others: readonly Part[],
): Part[] | undefined {
  const end = endOf(range);
  const index = parts.findIndex((part) => part.kind === "bytes" && contains(part, range));
  const part = parts[index];
  if (part?.kind !== "bytes") {
    return undefined;
  }
  const before = { ...part, length: range.offset - part.offset };
  const after = { ...part, offset: end, length: endOf(part) - end };
  return parts.toSpliced(index, 1, before, ...others, after);
}
