import type { FastLane, Sources } from "../../shared/format/fast-lane.ts";
import type { Entry } from "../../shared/format/manifest.ts";
import type { Posts } from "../../shared/format/stencils.ts";
import type { PlannedLane } from "../../site/site.ts";
import type { BlobReader } from "../../store/blob-reader.ts";

/** Rebuilds the fast lane's plan from a stored release, without what it knows of the erased pages. */
export async function storedLane(
  reader: BlobReader,
  { sources, maps = [], posts, ...lane }: FastLane,
  isErased: (path: string) => boolean,
): Promise<{ planned: PlannedLane; stencils: [name: string, entry: Entry][] }> {
  const known = JSON.parse((await reader.read(sources)).toString()) as Sources;
  const pages = known.pages
    .filter(([, { page }]) => !isErased(page))
    .map(([path, { copy, ...source }]): Sources["pages"][number] => [
      path,
      copy === undefined || isErased(copy) ? source : { ...source, copy },
    ]);
  const kept = new Set(pages.map(([path]) => path));
  const nodes = await reader.readAll(maps);
  const given = posts && (JSON.parse((await reader.read(posts)).toString()) as Posts);
  const nameOf = ({ blob }: Entry): string => `${blob.hash}.html`;
  return {
    planned: {
      ...lane,
      sources: { ...known, pages },
      maps: nodes
        .flatMap((node) => JSON.parse(node.toString()) as PlannedLane["maps"])
        .filter(([path]) => kept.has(path)),
      posts: given && {
        ...given,
        stencils: given.stencils.map(({ entry, ...stencil }) => ({
          ...stencil,
          file: nameOf(entry),
        })),
      },
    },
    stencils: (given?.stencils ?? []).map(({ entry }) => [nameOf(entry), entry]),
  };
}
