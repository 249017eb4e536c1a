import type { ReleaseRef } from "../shared/format/root.ts";
import { BlobReader } from "./blob-reader.ts";
import type { Bucket } from "./bucket.ts";
import { loadRelease, loadReleaseAlone } from "./manifest.ts";

const RELEASES_AHEAD = 4;
/** A larger manifest is not loaded until its turn, since several would not fit in memory. */
const MAX_FILES_AHEAD = 50_000;

/**
 * Gives each item a reader of its own, since a reader keeps every manifest that it has loaded. The next few are
 * loading theirs meanwhile, so a long history does not take round trips for each release.
 */
export function* withReaders<Item>(
  bucket: Bucket,
  items: readonly Item[],
  refOf: (item: Item) => ReleaseRef,
): Generator<[Item, BlobReader]> {
  const start = (item: Item): [Item, BlobReader] => {
    const [reader, ref] = [new BlobReader(bucket), refOf(item)];
    // Whoever loads it in earnest hears of any failure.
    loadReleaseAlone(reader, ref)
      .then(({ files }) => (files <= MAX_FILES_AHEAD ? loadRelease(reader, ref) : undefined))
      .catch(() => undefined);
    return [item, reader];
  };
  const ahead: [Item, BlobReader][] = [];
  for (const item of items) {
    if (ahead.push(start(item)) > RELEASES_AHEAD) {
      yield* ahead.splice(0, 1);
    }
  }
  while (ahead.length > 0) {
    yield* ahead.splice(0, 1);
  }
}
