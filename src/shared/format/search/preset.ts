import { concatBytes } from "../bytes.ts";
import { FormatError } from "../stored.ts";

/**
 * A page's text is too short to compress well alone, so a large shard has a preset dictionary of its site's commonest
 * passages. A chunk is then either gzip, or this:
 *
 *   0 │ checksum of the rest (32 bits, little-endian) │ raw deflate, which may refer back into the preset
 */
const PRESET_CHUNK_HEADER = 5;

export function usesPreset(chunk: Uint8Array): boolean {
  return chunk[0] === 0;
}

function checksum(bytes: Uint8Array): number {
  // As a signed integer from the start, so that V8 need not compile the loop twice.
  let hash = 0x811c9dc5 | 0;
  for (let at = 0; at < bytes.length; at++) {
    hash = Math.imul(hash ^ (bytes[at] ?? 0), 0x01000193);
  }
  return hash >>> 0;
}

export function encodePresetChunk(deflated: Uint8Array): Uint8Array {
  const chunk = new Uint8Array(PRESET_CHUNK_HEADER + deflated.length);
  new DataView(chunk.buffer).setUint32(1, checksum(deflated), true);
  chunk.set(deflated, PRESET_CHUNK_HEADER);
  return chunk;
}

/** A chunk's raw deflate, once its checksum has held. */
export function deflatedIn(chunk: Uint8Array): Uint8Array {
  const deflated = chunk.subarray(PRESET_CHUNK_HEADER);
  if (new DataView(chunk.buffer, chunk.byteOffset).getUint32(1, true) !== checksum(deflated)) {
    throw new FormatError("A shard is damaged: a page's text is not what was stored.");
  }
  return deflated;
}

/**
 * Raw deflate that gives the preset, and then the chunk's text. `DecompressionStream` takes no dictionary, so the
 * preset goes before the chunk as a block that is not compressed.
 */
export function withPreset(preset: Uint8Array, chunk: Uint8Array): Uint8Array {
  const { length } = preset;
  return concatBytes([
    Uint8Array.of(0, length & 0xff, length >>> 8, ~length & 0xff, (~length >>> 8) & 0xff),
    preset,
    deflatedIn(chunk),
  ]);
}
