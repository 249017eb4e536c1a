// Finds where the blocks of a Markdown file lie in its built page. `page` is read as Latin-1, so its offsets are byte offsets.
import { renderBlock, type Rendering } from "../../shared/fast-lane/markdown/blocks.ts";
import { gapOf, spacedPieces } from "../../shared/fast-lane/markdown/dialect.ts";
import { type ElementKind, elementKindOf } from "../../shared/fast-lane/markdown/elements.ts";
import type { Kept } from "../../shared/fast-lane/markdown/nodes.ts";
import { endOfElement, type SplitMarkdown } from "../../shared/fast-lane/markdown/split.ts";
import { unlessUnknown } from "../../shared/fast-lane/markdown/unknown.ts";
import { endOfSpan, type Spacing, type Span } from "../../shared/format/fast-lane.ts";

/** How each kind of block starts in HTML. Themes may wrap tables and code in another element. */
const OPENINGS: Record<ElementKind, RegExp> = {
  paragraph: /<(p)>/y,
  list: /<([uo]l)[ >]/y,
  table: /<(table)[ >]|<(div) class="table-[^>]*>\s*<table/y,
  code: /<(div|figure) class="[^"]*highlight|<(pre)[ >]/y,
};

export const asBytes = (text: string): string => Buffer.from(text).toString("latin1");
export const asText = (bytes: string): string => Buffer.from(bytes, "latin1").toString();

export interface Place {
  span: Span;
  kept: [Kept, Span][];
}

export interface Block {
  source: string;
  /** Absent if our renderer does not support the block's syntax. */
  rendering?: Rendering;
  place?: Place;
  /** The built page contains our rendering of the block, though perhaps more than once. */
  isReproduced?: boolean;
}

export function elementAt(page: string, offset: number, opening: RegExp): Span | undefined {
  opening.lastIndex = offset;
  const name = opening.exec(page)?.slice(1).find(Boolean);
  const end = name === undefined ? undefined : endOfElement(page, offset, name);
  return end === undefined ? undefined : [offset, end - offset];
}

function keptAt(
  page: string,
  offset: number,
  { kind, level = 0, heading }: Kept,
): Span | undefined {
  if (kind === "code") {
    return elementAt(page, offset, OPENINGS.code);
  }
  const span = elementAt(page, offset, new RegExp(`<(h${level})[ >]`, "y"));
  const hasId =
    span &&
    heading &&
    new RegExp(`id="${asBytes(heading.id)}(?:-\\d+)?"`).test(page.slice(offset, endOfSpan(span)));
  return hasId === false ? undefined : span;
}

function matchAt(page: string, pieces: Rendering["pieces"], offset: number): Place | undefined {
  const kept: Place["kept"] = [];
  let position = offset;
  for (const piece of pieces) {
    if (typeof piece === "string" && !page.startsWith(piece, position)) {
      return undefined;
    }
    const span: Span | undefined =
      typeof piece === "string" ? [position, piece.length] : keptAt(page, position, piece);
    if (!span) {
      return undefined;
    }
    if (typeof piece !== "string") {
      kept.push([piece, span]);
    }
    position = endOfSpan(span);
  }
  return { span: [offset, position - offset], kept };
}

function piecesOf({ pieces }: Rendering, spacing: Spacing): Rendering["pieces"] {
  return spacedPieces(pieces, spacing).map((piece) =>
    typeof piece === "string" ? asBytes(piece) : piece,
  );
}

/**
 * Every place where the page has this rendering. A block of only code gets none, since any code would
 * match: `extendPlaces` finds it.
 */
function allMatches(page: string, pieces: Rendering["pieces"]): Place[] {
  const [first = ""] = pieces;
  const opening = typeof first === "string" ? first : { heading: "<h", code: "<" }[first.kind];
  const isTelling = pieces.some((piece) =>
    typeof piece === "string" ? piece.trim() !== "" : piece.heading,
  );
  const places: Place[] = [];
  for (
    let at = isTelling ? page.indexOf(opening) : -1;
    at !== -1;
    at = page.indexOf(opening, at + 1)
  ) {
    places.push(...[matchAt(page, pieces, at) ?? []].flat());
  }
  return places;
}

/** Locates each unplaced block that directly follows a placed one, provided that it ends before the next placed block starts. */
export function extendPlaces(page: string, blocks: Block[], spacing: Spacing): void {
  const gap = gapOf(spacing);
  for (const [index, block] of blocks.entries()) {
    const before = blocks[index - 1]?.place?.span;
    if (block.place || !before || !page.startsWith(gap, endOfSpan(before))) {
      continue;
    }
    const offset = endOfSpan(before) + gap.length;
    const kind = elementKindOf(block.source);
    const element = kind && elementAt(page, offset, OPENINGS[kind]);
    const exact = block.rendering && matchAt(page, piecesOf(block.rendering, spacing), offset);
    const place = exact ?? (element && { span: element, kept: [] });
    const limit = blocks.slice(index + 1).find((later) => later.place)?.place?.span[0] ?? Infinity;
    if (place && endOfSpan(place.span) <= limit) {
      block.place = place;
      block.isReproduced = exact !== undefined;
    }
  }
}

export function locateBlocks(
  page: string,
  { blocks: sources, links }: SplitMarkdown,
  spacing: Spacing,
): Block[] {
  const blocks = sources.map((source): Block => {
    const rendering = unlessUnknown(() => renderBlock(source, links));
    const [place, ...others] = rendering ? allMatches(page, piecesOf(rendering, spacing)) : [];
    const isSingle = others.length === 0 && sources.indexOf(source) === sources.lastIndexOf(source);
    return {
      source,
      rendering,
      place: isSingle ? place : undefined,
      isReproduced: place !== undefined,
    };
  });
  // A match that is out of source order is dropped: it is a copy in the layout, or in Liquid's output.
  const placed = blocks.filter(({ place }) => place);
  const spans = placed.map(({ place }): Span => place?.span ?? [0, 0]);
  for (const [index, block] of placed.entries()) {
    const [before = [0, 0], own = [0, 0], after = [Infinity, 0]] = [
      spans[index - 1],
      spans[index],
      spans[index + 1],
    ];
    block.place =
      endOfSpan(before) <= own[0] && endOfSpan(own) <= after[0] ? block.place : undefined;
  }
  extendPlaces(page, blocks, spacing);
  return blocks;
}
