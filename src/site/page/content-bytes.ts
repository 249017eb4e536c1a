// A page's content while it waits on disk for the rest of the site. As JSON, its many small arrays took a tenth of a first deploy.
//
//   how many cells follow │ cells │ lines of UTF-8
//   a block's cells         its heading's level, or 0 │ how many terms │ how many kinds │ per kind: where it starts │ which it is
//   lines                   the page as JSON, less its blocks; then per block: its text, any anchor as JSON, each term as JSON
import { KINDS } from "../../shared/format/search/text.ts";
import type { PageContent } from "./extract.ts";
import type { TextBlock } from "./passages.ts";

const CELL_BYTES = 4;

export function encodeContent({ blocks, ...page }: PageContent): Buffer {
  const cells = [0];
  const lines = [JSON.stringify(page)];
  for (const { text, kinds, heading, terms = [] } of blocks) {
    cells.push(heading?.level ?? 0, terms.length, kinds.length);
    for (const kind of kinds) {
      cells.push(kind[0], KINDS.indexOf(kind[1]));
    }
    // A block's white space is collapsed, so its text has no line feed.
    lines.push(text);
    if (heading) {
      lines.push(JSON.stringify(heading.anchor));
    }
    for (const term of terms) {
      lines.push(JSON.stringify(term));
    }
  }
  cells[0] = cells.length - 1;
  return Buffer.concat([
    new Uint8Array(new Uint32Array(cells).buffer),
    Buffer.from(lines.join("\n")),
  ]);
}

export function decodeContent(bytes: Buffer): PageContent {
  const cellsEnd = (bytes.readUInt32LE(0) + 1) * CELL_BYTES;
  const cells = new Uint32Array(new Uint8Array(bytes.subarray(CELL_BYTES, cellsEnd)).buffer);
  const lines = bytes.toString("utf8", cellsEnd).split("\n");
  let [cell, line] = [0, 1];
  const nextJson = (): string => JSON.parse(lines[line++] ?? "") as string;
  const blocks: TextBlock[] = [];
  while (cell < cells.length) {
    const level = cells[cell++] ?? 0;
    const terms = cells[cell++] ?? 0;
    const kinds: TextBlock["kinds"] = [];
    for (let count = cells[cell++] ?? 0; count > 0; count--) {
      kinds.push([cells[cell++] ?? 0, KINDS[cells[cell++] ?? 0] ?? "concept"]);
    }
    blocks.push({
      text: lines[line++] ?? "",
      kinds,
      heading: level === 0 ? undefined : { level, anchor: nextJson() },
      terms: terms === 0 ? undefined : Array.from({ length: terms }, nextJson),
    });
  }
  return { ...(JSON.parse(lines[0] ?? "") as Omit<PageContent, "blocks">), blocks };
}
