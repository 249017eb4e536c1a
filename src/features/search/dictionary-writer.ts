import { gunzipSync, gzipSync } from "node:zlib";
import {
  decodeBlock,
  type DictionaryRow,
  encodeBlock,
  rowAt,
} from "../../shared/format/search/dictionary.ts";
import type { Shard } from "../../shared/format/search/shard.ts";

const TERMS_PER_BLOCK = 512;
/** A large shard with twice as many terms has these in a dictionary of their own. */
const COMMON_TERMS = 24_576;
/** The release lists at most this many of a shard's terms, whose postings have at least these bytes. */
const LONGEST = { terms: 160, bytes: 32 * 1024 };

export interface WrittenBlock {
  first: DictionaryRow;
  /** The rows with long postings. */
  long: DictionaryRow[];
  bytes: Uint8Array;
}

/** Takes rows in order, and holds them compressed, since a site in many languages has a million. */
export class DictionaryWriter {
  private readonly blocks: WrittenBlock[] = [];
  private open: DictionaryRow[] = [];

  add(row: DictionaryRow): void {
    if (this.open.push(row) === TERMS_PER_BLOCK) {
      this.close();
    }
  }

  finish(): WrittenBlock[] {
    this.close();
    return this.blocks;
  }

  private close(): void {
    const [first] = this.open;
    if (first) {
      // zlib's result is a view of a larger buffer.
      const bytes = new Uint8Array(gzipSync(encodeBlock(this.open)));
      const long = this.open.filter((row) => bytesOf(row) >= LONGEST.bytes);
      this.blocks.push({ first, long, bytes });
    }
    this.open = [];
  }
}

function bytesOf({ skipBytes, entryBytes, occurrenceBytes }: DictionaryRow): number {
  return skipBytes + entryBytes + occurrenceBytes;
}

export function longest(blocks: readonly WrittenBlock[]): Shard["longest"] {
  return blocks
    .flatMap(({ long }) => long)
    .sort((a, b) => bytesOf(b) - bytesOf(a))
    .slice(0, LONGEST.terms)
    .sort((a, b) => a.offset - b.offset)
    .map((row) => [row.term, row.offset, row.skipBytes + row.entryBytes, row.occurrenceBytes]);
}

/** The dictionary of the commonest terms. A word's forms count together, so that all are among them or none is. */
export function commonest(blocks: readonly WrittenBlock[]): WrittenBlock[] {
  if (blocks.length * TERMS_PER_BLOCK < COMMON_TERMS * 2) {
    return [];
  }
  const eachRow = (visit: (row: DictionaryRow) => void): void => {
    for (const { bytes } of blocks) {
      const block = decodeBlock(gunzipSync(bytes), { format: 2 });
      block.terms.forEach((_, row) => {
        visit(rowAt(block, row));
      });
    }
  };
  const byStem = new Map<number, number>();
  const uses = new Uint32Array(blocks.length * TERMS_PER_BLOCK);
  const stems = new Int32Array(uses.length);
  let at = 0;
  eachRow(({ stem, documents }) => {
    byStem.set(stem | 0, (byStem.get(stem | 0) ?? 0) + documents);
    stems[at] = stem;
    uses[at++] = documents;
  });
  stems.forEach((stem, row) => {
    uses[row] = (stem === 0 ? uses[row] : byStem.get(stem)) ?? 0;
  });
  const tooFew = uses.toSorted().at(-COMMON_TERMS) ?? 0;
  const common = new DictionaryWriter();
  at = 0;
  eachRow((row) => {
    if ((uses[at++] ?? 0) > tooFew) {
      common.add(row);
    }
  });
  return common.finish();
}
