// Matches the blocks of an edited source with those of the built page, unchanged or with only words changed.
import { diffArrays } from "diff";
import { runsOf } from "../../../../src/shared/fast-lane/markdown/runs.ts";
import type { Part } from "../../../../src/shared/format/esi.ts";
import type {
  Dialect,
  MappedBlock,
  PageMap,
  Span,
} from "../../../../src/shared/format/fast-lane.ts";
import { hash32 } from "../../../../src/shared/format/hash.ts";
import type { Patch } from "../../../../src/shared/splice.ts";

/** A block of the new source. */
export interface AlignedBlock {
  source: string;
  /** The built page's block that it matches, unchanged or with only words changed. */
  old?: MappedBlock;
  /** For a block with only words changed: the patches to its HTML. */
  patches?: Patch[];
  /** For a new or rewritten block: its rendered HTML. */
  parts?: Part[];
}

export const textPart = (html: string): Part => ({ kind: "text", text: html });
export const bytesPart = ([offset, length]: Span): Part => ({ kind: "bytes", offset, length });

/** Gives nothing unless the two differ only in runs of words whose places are known. */
function wordPatches(old: MappedBlock, source: string, { proven }: Dialect): Patch[] | undefined {
  const { runs, skeleton } = runsOf(source);
  const patches: Patch[] = [];
  for (const [index, { text: run }] of hash32(skeleton) === old.skeleton ? runs.entries() : []) {
    const [hash, offset, length] = old.runs?.[index] ?? [];
    const apostrophe =
      old.apostrophe === "’" && !proven.includes("quotes") ? undefined : old.apostrophe;
    if (hash !== hash32(run)) {
      if (
        offset === undefined ||
        length === undefined ||
        (run.includes("'") && apostrophe === undefined)
      ) {
        return undefined;
      }
      patches.push({ offset, length, parts: [textPart(run.replaceAll("'", apostrophe ?? ""))] });
    }
  }
  return patches.length > 0 ? patches : undefined;
}

/** Pairs the new blocks with the old, in order. */
export function align(map: PageMap, sources: string[], dialect: Dialect): AlignedBlock[] {
  const steps = sources.map((source): AlignedBlock => ({ source }));
  let [before, after] = [0, 0];
  for (const { added, removed, count } of diffArrays(
    map.blocks.map(({ hash }) => hash),
    sources.map(hash32),
  )) {
    for (const [index, step] of added || removed
      ? []
      : steps.slice(after, after + count).entries()) {
      step.old = map.blocks[before + index];
    }
    before += added ? 0 : count;
    after += removed ? 0 : count;
  }
  let next = 0;
  for (const [index, step] of steps.entries()) {
    const limit = step.old ? undefined : steps.slice(index).find(({ old }) => old)?.old;
    for (const old of step.old ? [] : map.blocks.slice(next, limit && map.blocks.indexOf(limit))) {
      step.patches = old.runs && wordPatches(old, step.source, dialect);
      if (step.patches) {
        step.old = old;
        break;
      }
    }
    next = step.old ? map.blocks.indexOf(step.old) + 1 : next;
  }
  return steps;
}
