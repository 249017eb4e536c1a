import { gzipSync } from "node:zlib";
import { sum } from "../../base/batches.ts";
import { type Piece, PieceWriter } from "../../base/pieces.ts";
import { encodeDocuments } from "../../shared/format/search/documents.ts";
import { encodeKeywords } from "../../shared/format/search/keywords.ts";
import { isLarge, type Shard } from "../../shared/format/search/shard.ts";
import { commonest, longest, type WrittenBlock } from "./dictionary-writer.ts";
import type { IndexRun } from "./run.ts";
import { mergeSegments, Segment } from "./segments.ts";
import { TableMaker } from "./table-maker.ts";

export interface WrittenShard {
  pieces: Piece[];
  layout: Omit<Shard, "blob">;
}

/** Takes runs in as many lots as memory calls for, and makes one shard of them. */
export class ShardWriter {
  private readonly nextSpool: () => string;
  private readonly table = new TableMaker();
  private readonly segments: Segment[] = [];
  private readonly keywords: PieceWriter;
  private readonly text: PieceWriter;
  private readonly types = new Set<string>();
  private readonly languages = new Set<string>();
  private preset: Uint8Array | undefined;

  constructor(nextSpool: () => string) {
    this.nextSpool = nextSpool;
    this.keywords = new PieceWriter(nextSpool());
    this.text = new PieceWriter(nextSpool());
  }

  get bytes(): number {
    return this.text.length + sum(this.segments.map(({ bytes }) => bytes));
  }

  add(runs: readonly IndexRun[]): void {
    this.segments.push(new Segment(runs, this.table.count, this.nextSpool()));
    for (const run of runs) {
      run.rows.forEach((row) => {
        this.table.add(row);
      });
      this.keywords.add(encodeKeywords(run.keywords));
      this.text.add(run.text);
      this.types.add(run.type);
      this.languages.add(run.language);
      this.preset ??= run.preset;
    }
  }

  finish(): WrittenShard {
    const table = this.table.finish();
    const postings = new PieceWriter(this.nextSpool());
    const dictionary = mergeSegments(this.segments.splice(0), table, postings);
    const pieces: Piece[] = [];
    let length = 0;
    /** Gives where they start. */
    const append = (...some: Piece[]): number => {
      const start = length;
      pieces.push(...some);
      length += sum(some.map((piece) => piece.length));
      return start;
    };
    const appendBlocks = (blocks: readonly WrittenBlock[]): Shard["blocks"] =>
      blocks.map(({ first, bytes }) => [first.term, append(bytes), first.offset]);
    append(encodeDocuments(table));
    const presetStart = this.preset && append(gzipSync(this.preset));
    const keysStart = append(this.table.encodeKeys());
    const kind = { format: 2, documents: table.count } as const;
    const common = appendBlocks(isLarge(kind) ? commonest(dictionary) : []);
    return {
      pieces,
      layout: {
        ...kind,
        superseded: [],
        types: [...this.types].sort(),
        languages: [...this.languages].sort(),
        blocks: [...common, ...appendBlocks(dictionary)],
        commonBlocks: common.length > 0 ? common.length : undefined,
        longest: isLarge(kind) ? longest(dictionary) : undefined,
        presetStart,
        keysStart,
        postingsStart: append(...postings.finish()),
        keywordsStart: append(...this.keywords.finish()),
        textStart: append(...this.text.finish()),
      },
    };
  }
}
