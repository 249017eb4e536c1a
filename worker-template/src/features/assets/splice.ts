import {
  type AssetLink,
  LINK,
  NAME_PARAMETER,
  nameAt,
  type ReleaseAssets,
} from "../../../../src/shared/format/assets.ts";
import type { ByteRange } from "../../../../src/shared/format/blob.ts";
import { concatBytes } from "../../../../src/shared/format/bytes.ts";
import { endOf } from "../../../../src/shared/ranges.ts";

const encoder = new TextEncoder();

/** Bytes to put in the place of a range of a file. */
export interface Edit extends ByteRange {
  text: Uint8Array;
}

export function nameEdits(links: readonly AssetLink[], assets: ReleaseAssets | undefined): Edit[] {
  return links.flatMap((link) => {
    const [offset, length, , flags] = link;
    const name = nameAt(link, assets);
    const separator = flags & LINK.afterQuery ? "&" : "?";
    return name === undefined
      ? []
      : { offset, length, text: encoder.encode(`${separator}${NAME_PARAMETER}=${name}`) };
  });
}

/** A range of a file, with the edits that lie in it. It is one piece, since `rebase.ts` must see each tag whole. */
export function edited(bytes: Uint8Array, range: ByteRange, edits: readonly Edit[]): Uint8Array {
  const end = endOf(range);
  const pieces: Uint8Array[] = [];
  let copied = range.offset;
  for (const { offset, length, text } of edits) {
    if (offset > copied && offset + length <= end) {
      pieces.push(bytes.subarray(copied, offset), text);
      copied = offset + length;
    }
  }
  const rest = bytes.subarray(copied, end);
  return pieces.length === 0 ? rest : concatBytes([...pieces, rest]);
}
