import type { ByteRange } from "./format/blob.ts";
import type { Part } from "./format/esi.ts";
import { contains, endOf } from "./ranges.ts";

/**
 * Replaces a range of a file's bytes with other parts. Returns undefined unless the range lies within one `bytes` part.
 */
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

/** Parts to put in the place of a range of a file's bytes. */
export interface Patch extends ByteRange {
  parts: Part[];
}

/** As `spliced`, for several ranges at once. Gives nothing if two overlap. Of two at one offset, the earlier goes first. */
export function patched(parts: readonly Part[], patches: readonly Patch[]): Part[] | undefined {
  const pending = patches.toSorted(
    (a, b) => a.offset - b.offset || Math.sign(a.length) - Math.sign(b.length),
  );
  const result = parts.flatMap((part): Part[] => {
    if (part.kind !== "bytes") {
      return [part];
    }
    const own: Part[] = [];
    let offset = part.offset;
    for (
      let next = pending[0];
      next && next.offset >= offset && contains(part, next);
      next = pending[0]
    ) {
      own.push({ kind: "bytes", offset, length: next.offset - offset }, ...next.parts);
      offset = endOf(next);
      pending.shift();
    }
    return [...own, { kind: "bytes", offset, length: endOf(part) - offset }];
  });
  return pending.length === 0 ? result : undefined;
}
