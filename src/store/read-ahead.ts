// The root says which parts of which packs an edit needs, so that one round of reads gives it all of the live release.
import { groupBy, takeWithin } from "../base/batches.ts";
import type { BlobRef } from "../shared/format/blob.ts";
import type { ReleaseRef } from "../shared/format/root.ts";
import { coalesce } from "../shared/ranges.ts";
import { type BlobReader, FREE_GAP } from "./blob-reader.ts";
import type { ListedBlob } from "./feature.ts";

/** The root is read by every request, and what is read ahead is held until the deploy ends. */
const MOST = { reads: 24, bytes: 16 * 1024 * 1024 };

/** `own` is the release's blob. */
export function readsOfEdits(own: BlobRef, blobs: readonly ListedBlob[]): ReleaseRef["editReads"] {
  const wanted = blobs.flatMap(({ blob, isReadByEdits: part }) => {
    if (part === undefined) {
      return [];
    }
    return part === true ? blob : { ...part, pack: blob.pack, offset: blob.offset + part.offset };
  });
  const parts = takeWithin([own, ...wanted], MOST.bytes, ({ length }) => length);
  return [...groupBy(parts, ({ pack }) => pack)]
    .flatMap(([pack, ranges]) =>
      coalesce(ranges, { freeGap: FREE_GAP }).map(
        ({ offset, length }): [string, number, number] => [pack, offset, length],
      ),
    )
    .slice(0, MOST.reads);
}

export function readAhead(reader: BlobReader, ref: ReleaseRef | undefined): void {
  for (const [pack, offset, length] of ref?.editReads ?? []) {
    reader.readAhead(pack, { offset, length });
  }
}
