import { elementKindOf } from "../../shared/fast-lane/markdown/elements.ts";
import { type Run, runsOf } from "../../shared/fast-lane/markdown/runs.ts";
import type { SplitMarkdown } from "../../shared/fast-lane/markdown/split.ts";
import {
  endOfSpan,
  idHash,
  type MappedBlock,
  type PageMap,
  type Spacing,
  type Span,
} from "../../shared/format/fast-lane.ts";
import { hash32 } from "../../shared/format/hash.ts";
import { asBytes, asText, type Block, elementAt, extendPlaces, locateBlocks } from "./locate.ts";
import { type FoundRun, locateRuns } from "./locate-runs.ts";
import { descriptionCopiesOf, leadsOf } from "./repeated-text.ts";

export interface PageMapping {
  map: PageMap;
  blocks: Block[];
}

/** Each series of blocks that our renderer did not reproduce, with the span of the page between the reproduced blocks around it. */
function windowsOf(page: string, blocks: Block[]): { blocks: Block[]; span: Span }[] {
  const windows: ReturnType<typeof windowsOf> = [];
  let start = Math.max(page.search(/<body[\s>]/i), 0);
  let pending: Block[] = [];
  const closeAt = (end: number): void => {
    windows.push(
      ...(pending.length > 0 ? [{ blocks: pending, span: [start, end - start] as Span }] : []),
    );
    pending = [];
  };
  for (const block of blocks) {
    if (block.place && block.isReproduced) {
      closeAt(block.place.span[0]);
      start = endOfSpan(block.place.span);
    } else {
      pending.push(block);
    }
  }
  closeAt(page.length);
  return windows;
}

/**
 * What Jekyll makes of an apostrophe in this block, if that is certain. Markdown curls it and HTML
 * does not, and a block may mix the two.
 */
function apostropheIn(source: string, found: FoundRun[]): string | undefined {
  const [only, ...others] = new Set(found.flatMap(({ apostrophe }) => apostrophe ?? []));
  const isHtml = source.startsWith("<") && source.endsWith(">") && !source.includes("markdown=");
  if (others.length > 0 || (/^\s*</m.test(source) && !isHtml)) {
    return undefined;
  }
  return only ?? (isHtml ? undefined : "’");
}

/** The `<p>` element that contains all the runs of words that were found for a block, if one does. */
function paragraphAround(page: string, found: FoundRun[]): Span | undefined {
  const [first, last] = [found[0]?.span, found.at(-1)?.span];
  const span = first && elementAt(page, Math.max(page.lastIndexOf("<p>", first[0]), 0), /<(p)>/y);
  return span && last && endOfSpan(last) <= endOfSpan(span) ? span : undefined;
}

/** Whether the page has a table of contents: `{:toc}`, or a link to one of its headings that the Markdown did not write. */
function listsHeadings(page: string, body: string): boolean {
  const outside = page.replace(/<h([1-6])[ >][^]*?<\/h\1>/g, "");
  const ids = [...page.matchAll(/<h[1-6] id="([^"]+)"/g)].map(([, id = ""]) => id);
  return (
    /\{:\s*toc\b/.test(body) ||
    ids.some((id) => outside.includes(`href="#${id}"`) && !asBytes(body).includes(`#${id}`))
  );
}

/** `page` is read as Latin-1, so that its offsets are byte offsets. */
export function mapPage(page: string, markdown: SplitMarkdown, spacing: Spacing): PageMapping {
  const blocks = locateBlocks(page, markdown, spacing);
  const worded = new Map<Block, Pick<MappedBlock, "skeleton" | "runs" | "apostrophe">>();
  for (const window of windowsOf(page, blocks)) {
    const all = window.blocks.map(({ source }) => runsOf(source));
    const places = locateRuns(page, window.span, all);
    for (const [index, block] of window.blocks.entries()) {
      const { runs = [], skeleton = "" } = all[index] ?? {};
      const found = runs.flatMap((run) => places.get(run) ?? []);
      const entryOf = (run: Run): NonNullable<MappedBlock["runs"]>[number] => [
        hash32(run.text),
        ...(places.get(run)?.span ?? ([] as [])),
      ];
      const span =
        !block.place && elementKindOf(block.source) === "paragraph"
          ? paragraphAround(page, found)
          : undefined;
      block.place ??= span && { span, kept: [] };
      if (found.length > 0) {
        worded.set(block, {
          skeleton: hash32(skeleton),
          runs: runs.map(entryOf),
          apostrophe: apostropheIn(block.source, found),
        });
      }
    }
  }
  extendPlaces(page, blocks, spacing);
  const body = markdown.blocks.join("\n\n");
  const last = blocks.findLast(
    ({ source, rendering }) => rendering && elementKindOf(source) === "paragraph",
  );
  const map: PageMap = {
    blocks: blocks.map((block) => ({
      hash: hash32(block.source),
      span: block.place?.span,
      kept: block.place?.kept.length
        ? block.place.kept.map(([{ kind, source, heading }, span]) => ({
            hash: hash32(source),
            span,
            isHeading: kind === "heading" || undefined,
            id: heading && idHash(heading.id),
          }))
        : undefined,
      ...worded.get(block),
    })),
    definitions: markdown.definitions.map(([name, line]) => [hash32(name), hash32(line)]),
    startsBlank: markdown.startsBlank,
    ending: markdown.ending,
    isPartial: (last && !last.place && !worded.has(last)) || undefined,
    ids: [...page.matchAll(/<h[1-6][^>]* id="([^"]+)"/g)].map(([, id = ""]) => idHash(asText(id))),
    listsHeadings: listsHeadings(page, `${body} ${markdown.definitions.join()}`) || undefined,
  };
  return {
    map: {
      ...map,
      ...descriptionCopiesOf(page, map.blocks[0]),
      leads: leadsOf(page, map.blocks[0]),
    },
    blocks,
  };
}
