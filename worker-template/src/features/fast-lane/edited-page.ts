import {
  descriptionOfHtml,
  leadOfHtml,
} from "../../../../src/shared/fast-lane/markdown/dialect.ts";
import { splitFrontMatter } from "../../../../src/shared/fast-lane/markdown/front-matter.ts";
import { Unknown } from "../../../../src/shared/fast-lane/markdown/unknown.ts";
import type { Part } from "../../../../src/shared/format/esi.ts";
import {
  type FastLane,
  mapNodeIndex,
  type PageMap,
  type SourcePage,
  type Sources,
  type Span,
} from "../../../../src/shared/format/fast-lane.ts";
import { hash32 } from "../../../../src/shared/format/hash.ts";
import type { Entry } from "../../../../src/shared/format/manifest.ts";
import type { Item } from "../../../../src/shared/format/overlay.ts";
import { type Patch, patched } from "../../../../src/shared/splice.ts";
import { readInflated } from "../../storage/blobs.ts";
import { readParsed } from "../../storage/parsed.ts";
import type { Visit } from "../../visit.ts";
import { textPart } from "./align.ts";
import { MustWait } from "./must-wait.ts";
import { patchesFor } from "./patches.ts";

export function withPatches({ parts, blob }: Entry, patches: Patch[]): Part[] {
  const whole = patched(parts ?? [{ kind: "bytes", offset: 0, length: blob.size }], patches);
  if (!whole) {
    throw new Unknown("ESI around what changes");
  }
  return whole;
}

/** Patches the description and the lead, which a layout copies from the first block. */
async function descriptionPatches(
  visit: Visit,
  { blob }: Entry,
  { echoes = [], leads = [] }: PageMap,
  opening: Part[] | undefined,
): Promise<Patch[]> {
  if (!opening || echoes.length + leads.length === 0) {
    return [];
  }
  const page = await readInflated(visit, blob);
  const html = opening.map((part) => {
    const own =
      part.kind === "bytes"
        ? new TextDecoder().decode(page.subarray(part.offset, part.offset + part.length))
        : "";
    return part.kind === "text" ? part.text : own;
  });
  const description = descriptionOfHtml(html.join(""));
  const put = (spans: Span[], text: string): Patch[] =>
    spans.map(([offset, length]) => ({ offset, length, parts: [textPart(text)] }));
  return [
    // A backslash would have to differ between an attribute and JSON.
    ...(description.includes("\\") ? [] : put(echoes, description)),
    ...(leads.length > 0 ? put(leads, leadOfHtml(html.join(""))) : []),
  ];
}

/** The built page with an edit of its source. Throws `MustWait` or `Unknown`. */
export async function editedParts(
  visit: Visit,
  { maps = [] }: FastLane,
  { proven = [], spacing = "kept", headings }: Sources,
  {
    path,
    text,
    source,
    entry,
  }: { path: string; text: string; source: SourcePage; entry: Entry | undefined },
): Promise<Pick<Item, "parts" | "isReplaced">> {
  const { head, body } = splitFrontMatter(text) ?? { head: "", body: text };
  if (hash32(head) !== source.frontMatter) {
    throw new MustWait("Its front matter changed.");
  }
  const node = maps[mapNodeIndex(path, maps.length)];
  const parse = (json: string): Map<string, PageMap> =>
    new Map(JSON.parse(json) as [string, PageMap][]);
  const map = node && (await readParsed(visit, "maps", node, parse)).get(path);
  if (!map || !entry) {
    throw new MustWait("Its page is not known.");
  }
  const { patches, opening } = patchesFor(map, body, {
    proven,
    spacing,
    headings: { ...headings, ...map.headings },
  });
  const copies = patches.flatMap((patch) => {
    const [, ...offsets] = map.runEchoes?.find(([run]) => run === patch.offset) ?? [];
    return offsets.map((offset) => ({ ...patch, offset }));
  });
  const echoes = await descriptionPatches(visit, entry, map, opening);
  return {
    parts: withPatches(entry, [...patches, ...copies, ...echoes]),
    // A patch of one byte only changes the blank lines at the end.
    isReplaced: patches.some(({ length }) => length > 1) || undefined,
  };
}
