// Turns an edit of a page's source into patches of its built page. All here throws `Unknown` for what must wait.
import { nameOfLink } from "../../../../src/shared/fast-lane/markdown/links.ts";
import {
  type SplitMarkdown,
  splitMarkdown,
} from "../../../../src/shared/fast-lane/markdown/split.ts";
import { Unknown } from "../../../../src/shared/fast-lane/markdown/unknown.ts";
import type { Part } from "../../../../src/shared/format/esi.ts";
import { type Dialect, endOfSpan, type PageMap } from "../../../../src/shared/format/fast-lane.ts";
import { hash32 } from "../../../../src/shared/format/hash.ts";
import { type Patch, patched } from "../../../../src/shared/splice.ts";
import { align, bytesPart, type AlignedBlock, textPart } from "./align.ts";
import { Patcher } from "./patcher.ts";

/** Throws for a change to a link definition or an abbreviation, which affects the whole page. */
function refuseFarEffects(
  map: PageMap,
  { definitions }: SplitMarkdown,
  steps: AlignedBlock[],
  body: string,
): void {
  const now = definitions.map(([name, line]) => [hash32(name), hash32(line)]);
  const onlyIn = (some: number[][], others: number[][]): number[][] =>
    some.filter(([, line]) => !others.some(([, other]) => other === line));
  const changed = [...onlyIn(now, map.definitions), ...onlyIn(map.definitions, now)].map(
    ([name]) => name,
  );
  const labels = steps.flatMap(({ source, old }) =>
    old && changed.length > 0 ? [...source.matchAll(/\[([^[\]]+)\]/g)] : [],
  );
  if (labels.some(([, label = ""]) => changed.includes(hash32(nameOfLink(label))))) {
    throw new Unknown("a changed link definition that other blocks use");
  }
  const abbreviations = [...body.matchAll(/^ *\*\[(.+?)\]:/gm)].map(([, short = ""]) => short);
  if (
    steps.some(
      ({ source, old, patches }) =>
        (!old || patches) && abbreviations.some((short) => source.includes(short)),
    )
  ) {
    throw new Unknown("an abbreviation in a changed block");
  }
}

export interface Edited {
  patches: Patch[];
  /** If the first block has changed: what it is now. */
  opening?: Part[];
}

function openingOf({ old, patches = [], parts }: AlignedBlock): Part[] | undefined {
  return parts ?? (old?.span && patched([bytesPart(old.span)], patches));
}

export function patchesFor(map: PageMap, body: string, dialect: Dialect): Edited {
  const markdown = splitMarkdown(body);
  const steps = align(map, markdown.blocks, dialect);
  const [first] = steps;
  if (!first || markdown.startsBlank !== map.startsBlank) {
    throw new Unknown(first ? "a link definition added or removed at its start" : "no text left");
  }
  refuseFarEffects(map, markdown, steps, body);
  const staying = new Set(steps.map(({ old }) => old));
  const patcher = new Patcher(
    map,
    markdown,
    dialect,
    map.blocks.filter((block) => !staying.has(block)),
  );
  let before: AlignedBlock | undefined;
  for (const after of [...steps.filter(({ old }) => old), undefined]) {
    const removed = map.blocks.slice(
      before?.old ? map.blocks.indexOf(before.old) + 1 : 0,
      after?.old && map.blocks.indexOf(after.old),
    );
    const added = steps.slice(
      before ? steps.indexOf(before) + 1 : 0,
      after && steps.indexOf(after),
    );
    if (removed.length + added.length > 0) {
      patcher.replace(removed, added, before, after);
    }
    before = after;
  }
  const patches = [...patcher.patches, ...steps.flatMap((step) => step.patches ?? [])];
  if (markdown.ending !== map.ending && dialect.spacing === "kept") {
    const last = map.blocks.at(-1)?.span;
    if (!last) {
      throw new Unknown("other blank lines after a last block that only Jekyll can render");
    }
    patches.push({
      offset: endOfSpan(last),
      length: Number(map.ending > 1),
      parts: markdown.ending > 1 ? [textPart("\n")] : [],
    });
  }
  return {
    patches,
    opening: first.old === map.blocks[0] && !first.patches ? undefined : openingOf(first),
  };
}
