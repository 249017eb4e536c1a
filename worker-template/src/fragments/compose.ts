import { concatBytes } from "../../../src/format/bytes.ts";
import { MAX_INCLUDE_DEPTH } from "../../../src/format/esi.ts";
import type { Entry } from "../../../src/format/manifest.ts";
import { FormatError } from "../../../src/format/stored.ts";
import { sha256 } from "../http/digest.ts";
import { readDecoded } from "../storage/blobs.ts";
import type { StoredRelease } from "../storage/release.ts";
import type { Visit } from "../visit.ts";

const BYTE_ORDER_MARK = [0xef, 0xbb, 0xbf];

export interface Composed {
  bytes: Uint8Array;
  /** Of the composed bytes: the skeleton's would not change with a fragment. */
  hash: string;
  /** At any depth. */
  fragments: string[];
}

/** Joins a page's parts. Its includes are read in parallel, and all come from the same release. */
export async function compose(
  visit: Visit,
  release: StoredRelease,
  page: Entry,
): Promise<Composed> {
  const fragments = new Set<string>();

  async function piecesOf({ blob, parts }: Entry, depth: number): Promise<Uint8Array[]> {
    const own = readDecoded(visit, blob);
    const whole = [{ kind: "bytes", offset: 0, length: blob.size } as const];
    const pieces = (parts ?? whole).map(async (part) => {
      if (part.kind === "bytes") {
        const bytes = (await own).subarray(part.offset, part.offset + part.length);
        return [depth > 0 && part.offset === 0 ? withoutMark(bytes) : bytes];
      }
      if (part.kind === "text") {
        return [new TextEncoder().encode(part.text)];
      }
      const fragment = await release.file(part.path);
      if (!fragment || depth >= MAX_INCLUDE_DEPTH) {
        throw new FormatError(
          "The release is damaged: a page includes a file that it does not hold.",
        );
      }
      fragments.add(part.path);
      return piecesOf(fragment, depth + 1);
    });
    const [, ...all] = await Promise.all([own, ...pieces]);
    return all.flat();
  }

  const bytes = concatBytes(await piecesOf(page, 0));
  return { bytes, hash: await sha256(bytes), fragments: [...fragments] };
}

function withoutMark(bytes: Uint8Array): Uint8Array {
  return BYTE_ORDER_MARK.every((byte, index) => bytes[index] === byte)
    ? bytes.subarray(BYTE_ORDER_MARK.length)
    : bytes;
}
