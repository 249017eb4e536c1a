// The two sites between which moves are looked for. Either may be the folder on disk, or a stored release.
import { batches } from "../../base/batches.ts";
import { hasFlag } from "../../shared/visibility.ts";
import { readChecked } from "../../site/contents.ts";
import { inUtf8 } from "../../site/decoding.ts";
import { siteFlagsOf } from "../../site/page-flags.ts";
import { pagesOf, type Site } from "../../site/site.ts";
import type { BlobReader } from "../../store/blob-reader.ts";
import type { Manifest } from "../../store/manifest.ts";
import { type Sketch, sketchOf } from "./sketch.ts";

const READ_BYTES = 8 * 1024 * 1024;

export interface Side {
  files: ReadonlyMap<string, { hash: string }>;
  /** Those that are pages of their own. */
  pages: string[];
  sketch(paths: readonly string[]): Promise<Map<string, Sketch>>;
}

export function onDisk(site: Site): Side {
  const flagsOf = siteFlagsOf(site);
  return {
    files: site.files,
    pages: pagesOf(site)
      .map(({ path }) => path)
      .filter((path) => !flagsOf(path).includes("part")),
    sketch(paths) {
      const files = paths.flatMap((path) => site.files.get(path) ?? []);
      return Promise.resolve(
        new Map(
          files.map((file) => [
            file.path,
            sketchOf(inUtf8(readChecked(file), file.type), file.path),
          ]),
        ),
      );
    },
  };
}

export function stored(manifest: Manifest, reader: BlobReader): Side {
  return {
    files: new Map([...manifest].map(([path, { blob }]) => [path, blob])),
    pages: [...manifest]
      .filter(([, { page }]) => page && !hasFlag(page, "part"))
      .map(([path]) => path),
    async sketch(paths) {
      const entries = paths.flatMap((path) => {
        const entry = manifest.get(path);
        return entry ? { ...entry, path } : [];
      });
      const sketches = new Map<string, Sketch>();
      for (const batch of batches(entries, READ_BYTES, ({ blob }) => blob.size)) {
        const contents = await reader.readAll(batch.map(({ blob }) => blob));
        for (const [index, { path, type }] of batch.entries()) {
          sketches.set(path, sketchOf(inUtf8(contents[index] ?? Buffer.alloc(0), type), path));
        }
      }
      return sketches;
    },
  };
}
