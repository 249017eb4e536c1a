import type { ByteRange } from "../../../../../src/shared/format/blob.ts";
import { coalesce, contains, endOf } from "../../../../../src/shared/ranges.ts";
import { MEGABYTE } from "../../../storage/memory.ts";

/** The runtime makes this many calls at once, and queues the rest. */
const CALLS_AT_ONCE = 6;
/** So many bytes take less CPU than another read does. */
const FREE_GAP = 128 * 1024;
/** The most that is read so that no call need queue. */
const MAX_BYTES = MEGABYTE;

type Read = (range: ByteRange) => Promise<Uint8Array>;

/** Gives a `read` that serves, with few calls of the given one, the ranges that are asked for before the next `await`. */
export function batched(read: Read): Read {
  let wanted: ByteRange[] = [];
  let reads: Promise<Map<ByteRange, Promise<Uint8Array>>> | undefined;
  const start = (): Map<ByteRange, Promise<Uint8Array>> => {
    const near = coalesce(wanted, { freeGap: FREE_GAP });
    const few = coalesce(near, { freeGap: FREE_GAP, maxReads: CALLS_AT_ONCE });
    const bytes = few.reduce((total, { length }) => total + length, 0);
    [wanted, reads] = [[], undefined];
    return new Map((bytes <= MAX_BYTES ? few : near).map((range) => [range, read(range)]));
  };
  return async (range) => {
    wanted.push(range);
    reads ??= Promise.resolve().then(start);
    for (const [outer, bytes] of await reads) {
      if (contains(outer, range)) {
        return (await bytes).slice(range.offset - outer.offset, endOf(range) - outer.offset);
      }
    }
    return read(range);
  };
}
