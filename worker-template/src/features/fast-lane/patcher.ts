// Puts rendered blocks among those of a built page. It throws `Unknown` for what must wait.
import { renderBlock } from "../../../../src/shared/fast-lane/markdown/blocks.ts";
import {
  codeHtml,
  gapOf,
  headingHtml,
  refuseUnproven,
  spacedPieces,
} from "../../../../src/shared/fast-lane/markdown/dialect.ts";
import { elementKindOf } from "../../../../src/shared/fast-lane/markdown/elements.ts";
import type { Kept } from "../../../../src/shared/fast-lane/markdown/nodes.ts";
import type { SplitMarkdown } from "../../../../src/shared/fast-lane/markdown/split.ts";
import { Unknown, unlessUnknown } from "../../../../src/shared/fast-lane/markdown/unknown.ts";
import type { Part } from "../../../../src/shared/format/esi.ts";
import {
  type Dialect,
  endOfSpan,
  idHash,
  type MappedBlock,
  type PageMap,
} from "../../../../src/shared/format/fast-lane.ts";
import { hash32 } from "../../../../src/shared/format/hash.ts";
import type { Patch } from "../../../../src/shared/splice.ts";
import { bytesPart, type AlignedBlock, textPart } from "./align.ts";

export class Patcher {
  readonly patches: Patch[] = [];
  private readonly map: PageMap;
  private readonly markdown: SplitMarkdown;
  private readonly dialect: Dialect;
  private readonly ids: number[];
  /** The highlighted code of removed blocks, which can be reused if it has only moved. */
  private readonly spare: NonNullable<MappedBlock["kept"]>;

  constructor(map: PageMap, markdown: SplitMarkdown, dialect: Dialect, gone: MappedBlock[]) {
    this.map = map;
    this.markdown = markdown;
    this.dialect = dialect;
    this.ids = [...map.ids];
    this.spare = gone.flatMap(({ kept = [] }) => kept).filter(({ isHeading }) => !isHeading);
  }

  /** Puts new blocks in the place of old ones, between two that stay. Any of the four may be missing. */
  replace(
    removed: MappedBlock[],
    added: AlignedBlock[],
    before: AlignedBlock | undefined,
    after: AlignedBlock | undefined,
  ): void {
    const gap = gapOf(this.dialect.spacing);
    this.render(removed, added);
    if (this.map.isPartial && added.length > removed.length) {
      throw new Unknown("an added block, and its page shows only a part of its text");
    }
    const spans = removed.flatMap(({ span }) => (span ? [span] : []));
    if (spans.length < removed.length) {
      throw new Unknown("a change to more than the words of a block that only Jekyll can render");
    }
    const row = [before, ...added, after].flatMap((step) => step?.source ?? []);
    if (row.some((source, index) => index > 0 && !this.standApart(row[index - 1] ?? "", source))) {
      throw new Unknown("a block that may run into its neighbour");
    }
    const parts = added.flatMap((step, index) => [
      ...(index > 0 ? [textPart(gap)] : []),
      ...(step.parts ?? []),
    ]);
    const [first, last] = [spans[0], spans.at(-1)];
    const [left, right] = [before?.old?.span, after?.old?.span];
    const put = (start: number, end: number, own: Part[]): void => {
      this.patches.push({ offset: start, length: end - start, parts: own });
    };
    if (first && last && added.length > 0) {
      put(first[0], endOfSpan(last), parts);
    } else if (first && last && right?.[0] === endOfSpan(last) + gap.length) {
      put(first[0], right[0], []);
    } else if (first && last && left && endOfSpan(left) + gap.length === first[0]) {
      put(endOfSpan(left), endOfSpan(last), []);
    } else if (!first && left) {
      put(endOfSpan(left), endOfSpan(left), [textPart(gap), ...parts]);
    } else if (!first && right) {
      put(right[0], right[0], [...parts, textPart(gap)]);
    } else {
      throw new Unknown("a block added or removed with no plain block beside it");
    }
  }

  /** A paragraph or a heading ends whatever is before it, and nothing after a blank line goes on with it. */
  private standApart(first: string, second: string): boolean {
    const isSimple = (source: string): boolean =>
      /^#{1,6} .*$/.test(source) || elementKindOf(source) === "paragraph";
    const isClosed = (source: string): boolean =>
      (elementKindOf(source) ?? unlessUnknown(() => renderBlock(source, this.markdown.links))) !==
      undefined;
    return isSimple(first) || isSimple(second) || (isClosed(first) && isClosed(second));
  }

  private render(removed: MappedBlock[], added: AlignedBlock[]): void {
    const renderings = added.map(({ source }) => renderBlock(source, this.markdown.links));
    const headings = removed.flatMap(({ kept = [] }) => kept).filter(({ isHeading }) => isHeading);
    const wanted = renderings
      .flatMap(({ pieces }) => pieces)
      .filter((piece) => typeof piece !== "string" && piece.kind === "heading");
    const areSame =
      wanted.map((piece) => hash32((piece as Kept).source)).join() ===
      headings.map(({ hash }) => hash).join();
    if (!areSame) {
      this.release(headings.map(({ id }) => id));
    }
    const partOf = (piece: string | Kept): Part => {
      if (typeof piece === "string") {
        return textPart(piece);
      }
      if (piece.kind === "heading" && !areSame) {
        return textPart(this.newHeading(piece));
      }
      const pool = piece.kind === "heading" ? headings : this.spare;
      const found = pool.find(({ hash }) => hash === hash32(piece.source));
      if (!found) {
        return textPart(codeHtml(piece, this.dialect));
      }
      pool.splice(pool.indexOf(found), 1);
      return bytesPart(found.span);
    };
    for (const [index, { pieces, features }] of renderings.entries()) {
      refuseUnproven(features, this.dialect);
      Object.assign(added[index] ?? {}, {
        parts: spacedPieces(pieces, this.dialect.spacing).map(partOf),
      });
    }
  }

  /** kramdown numbers the ids of repeated headings, so only a heading with a unique id can be added or removed. */
  private release(ids: (number | undefined)[]): void {
    if (this.map.listsHeadings) {
      throw new Unknown(
        "a changed heading, and the page makes its title or its table of contents from those",
      );
    }
    for (const id of ids) {
      if (id === undefined || this.ids.filter((other) => other === id).length !== 1) {
        throw new Unknown("a changed heading whose id others depend on");
      }
      this.ids.splice(this.ids.indexOf(id), 1);
    }
  }

  private newHeading({ heading }: Kept): string {
    const html = headingHtml(heading, this.dialect);
    if (this.ids.includes(idHash(heading?.id ?? ""))) {
      throw new Unknown("a heading that repeats another");
    }
    this.ids.push(idHash(heading?.id ?? ""));
    return html;
  }
}
