import type { Entry } from "../../../src/shared/format/manifest.ts";
import { type Content, inMemory } from "../http/send.ts";
import { readInflated } from "../storage/blobs.ts";
import { MEGABYTE } from "../storage/memory.ts";
import type { Visit } from "../visit.ts";

const GZIP = { magic: 0x8b1f, minLength: 18 };
/** It is held in memory whole. */
const MAX_BYTES = 16 * MEGABYTE;

/**
 * Browsers draw an `.svgz` only if its gzip is declared as the response's encoding. A plain SVG is valid UTF-8, and so
 * has a charset in its type.
 */
export async function gzippedSvg(
  visit: Visit,
  { type, blob }: Entry,
): Promise<Content | undefined> {
  if (type !== "image/svg+xml" || blob.size < GZIP.minLength || blob.size > MAX_BYTES) {
    return undefined;
  }
  const bytes = await readInflated(visit, blob);
  const view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
  // Gzip ends with the size of what it holds.
  return view.getUint16(0, true) === GZIP.magic
    ? inMemory(bytes, { encoding: "gzip", size: view.getUint32(bytes.length - 4, true) })
    : undefined;
}
