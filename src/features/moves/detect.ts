import { batches, groupBy } from "../../base/batches.ts";
import type { Entry } from "../../shared/format/manifest.ts";
import { hasFlag, mayAppear } from "../../shared/visibility.ts";
import { readChecked } from "../../site/contents.ts";
import { inUtf8 } from "../../site/decoding.ts";
import { siteFlagsOf } from "../../site/page-flags.ts";
import { pagesOf, type Site, type SiteFile } from "../../site/site.ts";
import type { BlobReader } from "../../store/blob-reader.ts";
import type { LoadedRelease } from "../../store/manifest.ts";
import { type Matches, matchPages } from "./match.ts";
import { type Sketch, sketchOf } from "./sketch.ts";

/** How many of the pages that did not move are sampled, to learn which text is common across the site. */
const SAMPLE = 150;
const READ_BYTES = 8 * 1024 * 1024;

/** Finds where the files that vanished from a release have gone. It reads only those, and the pages that could be them. */
export async function detectMoves(
  gone: readonly string[],
  { manifest }: LoadedRelease,
  site: Site,
  reader: BlobReader,
): Promise<Matches> {
  const added = [...site.files.values()].filter(({ path }) => !manifest.has(path));
  const byHash = groupBy(added, ({ hash }) => hash);
  const found: Matches = { moves: [], unclear: [] };
  const pages: [string, Entry][] = [];
  for (const path of gone) {
    const entry = manifest.get(path);
    const same =
      (entry?.blob.size ? byHash.get(entry.blob.hash) : undefined)?.map((file) => file.path) ?? [];
    // Redirect pages with the same bytes lead to the same place, so any of them will do.
    const isStub = hasFlag(entry?.page, "redirect");
    if (entry?.page && !isStub) {
      if (!hasFlag(entry.page, "part")) {
        pages.push([path, entry]);
      }
    } else if (same.length > 1 && !isStub) {
      found.unclear.push([path, same]);
    } else if (same[0] !== undefined) {
      found.moves.push([path, same[0]]);
    }
  }
  if (pages.length === 0) {
    return found;
  }
  const sketches = new Map<string, Sketch>();
  for (const batch of batches(pages, READ_BYTES, ([, { blob }]) => blob.size)) {
    const contents = await reader.readAll(batch.map(([, { blob }]) => blob));
    for (const [index, [path, { type }]] of batch.entries()) {
      sketches.set(path, sketchOf(inUtf8(contents[index] ?? Buffer.alloc(0), type), path));
    }
  }
  const sketchAll = (files: readonly SiteFile[]): Map<string, Sketch> =>
    new Map(
      files.map((file) => [file.path, sketchOf(inUtf8(readChecked(file), file.type), file.path)]),
    );
  const flagsOf = siteFlagsOf(site);
  const present = pagesOf(site).filter(({ path }) => !flagsOf(path).includes("part"));
  const isNew = ({ path }: SiteFile): boolean => !mayAppear(manifest.get(path)?.page, "review");
  const stayed = present.filter((file) => !isNew(file));
  const step = Math.ceil(stayed.length / SAMPLE);
  const sample = [...sketchAll(stayed.filter((_, index) => index % step === 0)).values()];
  const first = matchPages(sketches, sketchAll(present.filter(isNew)), sample);

  // A page may have been copied in one deploy, and removed in the next. The copy then has its title.
  for (const [path] of [...first.moves, ...first.unclear]) {
    sketches.delete(path);
  }
  const titles = new Set([...sketches.keys()].map((path) => manifest.get(path)?.page?.title));
  const titled = stayed.filter(({ path }) => titles.has(manifest.get(path)?.page?.title));
  const second = matchPages(sketches, sketchAll(titled), sample);
  return {
    moves: [...found.moves, ...first.moves, ...second.moves],
    unclear: [...found.unclear, ...first.unclear, ...second.unclear],
  };
}
