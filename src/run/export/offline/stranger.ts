import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { LRUCache } from "lru-cache";
import type { Program } from "../../../base/program.ts";
import { PACKS_PREFIX } from "../../../shared/format/blob.ts";
import { EMPTY_CATALOG } from "../../../shared/format/fragments.ts";
import type { Release } from "../../../shared/format/release.ts";
import type { ServedRelease, Stranger } from "../../../shared/stranger.ts";
import { type BlobReader, DamagedStore } from "../../../store/blob-reader.ts";
import { loadRedirects } from "../../../store/redirects.ts";

/** For the files that pages include. */
const HELD_BYTES = 32 * 1024 * 1024;

/** The Worker lets no include fail its page. Here one that fails for want of storage must, or the copy would have holes. */
export async function meetStranger(
  program: Program,
  reader: BlobReader,
  release: Release,
  site: Omit<ServedRelease, "read" | "readRange">,
): Promise<Stranger> {
  const { definitions, inputs } = release.catalog ?? EMPTY_CATALOG;
  const templates = Object.values(definitions).flatMap(({ template }) => template ?? []);
  const bundle = pathToFileURL(join(dirname(program.worker), "stranger.js")).href;
  const [{ strangerTo }] = await Promise.all([
    import(/* webpackIgnore: true */ bundle) as Promise<{
      strangerTo: (served: ServedRelease) => Stranger;
    }>,
    // The Worker's code reads these for itself, so their hashes are checked first.
    reader.readEach([...templates, ...Object.values(inputs)], () => undefined),
    loadRedirects(reader, release),
  ]);

  let failed: Promise<unknown> | undefined;
  const watched = <Value>(reading: Promise<Value>): Promise<Value> => {
    reading.catch(() => (failed ??= reading));
    return reading;
  };
  const readRange: ServedRelease["readRange"] = async (key, range) => {
    const object = await reader.bucket.get(key, range);
    if (object?.bytes.length !== range.length) {
      throw new DamagedStore(key.slice(PACKS_PREFIX.length));
    }
    return object;
  };
  const held = new LRUCache<string, Promise<Uint8Array>>({ maxSize: HELD_BYTES });
  const stranger = strangerTo({
    ...site,
    readRange: (key, range) => watched(readRange(key, range)),
    read(blob) {
      const content = held.get(blob.hash) ?? watched(reader.read(blob));
      held.set(blob.hash, content, { size: blob.size + 1 });
      return content;
    },
  });
  return {
    ...stranger,
    async compose(file, bytes) {
      const page = await stranger.compose(file, bytes);
      await failed;
      return page;
    },
  };
}
