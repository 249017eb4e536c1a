import { type FastLane, mapNodeIndex } from "../../shared/format/fast-lane.ts";
import type { Entry } from "../../shared/format/manifest.ts";
import type { Posts } from "../../shared/format/stencils.ts";
import { readChecked } from "../../site/contents.ts";
import { extractPage } from "../../site/page/extract.ts";
import type { PlannedLane, Site, SiteFile } from "../../site/site.ts";
import { encodeBlob, encodeJson } from "../../store/encoding.ts";
import type { PackWriter } from "../../store/pack-writer.ts";

/** Nodes are small, since for one edited page the Worker parses a whole node, and the deploy uploads one. */
const MAPS_PER_NODE = 16;
const MAX_NODES = 128;

async function storeStencil(file: SiteFile, packs: PackWriter): Promise<Entry> {
  const bytes = readChecked(file);
  const { ttl, flags } = extractPage(bytes, file.path).details;
  return {
    blob: await packs.add(encodeBlob(bytes, true, file.hash)),
    type: file.type,
    parts: file.parts,
    page: { text: "", title: "", type: "post", ttl, flags },
  };
}

export async function storeFastLane(
  { sources, maps, posts, ...lane }: PlannedLane,
  site: Site,
  packs: PackWriter,
): Promise<FastLane> {
  // A power of two, so that the count seldom changes.
  const count = Math.min(
    2 ** Math.ceil(Math.log2(Math.max(maps.length / MAPS_PER_NODE, 1))),
    MAX_NODES,
  );
  const nodes = Array.from({ length: count }, (): typeof maps => []);
  for (const entry of maps) {
    nodes[mapNodeIndex(entry[0], count)]?.push(entry);
  }
  const stored: Required<Pick<FastLane, "maps">> = { maps: [] };
  for (const node of nodes) {
    stored.maps.push(await packs.add(encodeJson(node)));
  }
  const entries = new Map<string, Entry>();
  for (const [name, file] of site.stencils) {
    entries.set(name, await storeStencil(file, packs));
  }
  const withEntries: Posts | undefined = posts && {
    ...posts,
    stencils: posts.stencils.flatMap(({ file, ...stencil }) => {
      const entry = entries.get(file);
      return entry ? { ...stencil, entry } : [];
    }),
  };
  return {
    ...lane,
    ...stored,
    sources: await packs.add(encodeJson(sources)),
    posts: withEntries && (await packs.add(encodeJson(withEntries))),
    stencils: withEntries && [...entries.values()].map(({ blob }) => blob),
  };
}
