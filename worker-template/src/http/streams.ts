import type { ByteRange } from "../../../src/shared/format/blob.ts";
import { deflatedIn, withPreset } from "../../../src/shared/format/search/preset.ts";
import { FormatError } from "../../../src/shared/format/stored.ts";
import { NodeBuffer, zlib } from "./node-modules.ts";

export type Bytes = Uint8Array | ReadableStream<Uint8Array>;

export const DAMAGED =
  "Some of the site's stored data is damaged. A deploy mends it, and so does verify with repair.";

type Compression = "gzip" | "deflate-raw";

export function inflating(bytes: Bytes, format: Compression = "gzip"): ReadableStream<Uint8Array> {
  const inflater = new DecompressionStream(format);
  if (!(bytes instanceof Uint8Array)) {
    return bytes.pipeThrough(inflater);
  }
  // In one write, which is a fifth quicker than piping. The reader hears of any failure.
  const writer = inflater.writable.getWriter();
  Promise.all([writer.write(bytes), writer.close()]).catch(() => undefined);
  return inflater.readable;
}

export async function collect(bytes: Bytes): Promise<Uint8Array> {
  return bytes instanceof Uint8Array
    ? bytes
    : new Uint8Array(await new Response(bytes).arrayBuffer());
}

/** The bytes are gzip or, if `preset` is given, a chunk that uses it. */
export async function inflate(bytes: Uint8Array, preset?: Uint8Array): Promise<Uint8Array> {
  try {
    if (!zlib) {
      const stream = preset
        ? inflating(withPreset(preset, bytes), "deflate-raw")
        : inflating(bytes);
      return (await collect(stream)).subarray(preset?.length);
    }
    const result = preset
      ? zlib.inflateRawSync(deflatedIn(bytes), { dictionary: preset })
      : zlib.gunzipSync(bytes);
    // Callers need a plain array with a buffer of its own, and a Node `Buffer` may share one.
    const isAlone = result.length === result.buffer.byteLength;
    return isAlone ? new Uint8Array(result.buffer) : new Uint8Array(result);
  } catch {
    throw new FormatError(DAMAGED);
  }
}

/** What `TextDecoder` gives. That takes four times as long if any character is not ASCII. */
export function textOf(bytes: Uint8Array): string {
  const text = NodeBuffer?.from(bytes.buffer, bytes.byteOffset, bytes.length).toString();
  return text?.replace(/^\uFEFF/, "") ?? new TextDecoder().decode(bytes);
}

/** Part of a stream, which is not read past that part's end. */
export function slicing(
  stream: ReadableStream<Uint8Array>,
  { offset, length }: ByteRange,
): ReadableStream<Uint8Array> {
  let position = 0;
  const slicer = new TransformStream<Uint8Array, Uint8Array>({
    transform(chunk, controller) {
      const piece = chunk.subarray(Math.max(offset - position, 0), offset + length - position);
      position += chunk.length;
      if (piece.length > 0) {
        controller.enqueue(piece);
      }
      if (position >= offset + length) {
        controller.terminate();
      }
    },
  });
  return stream.pipeThrough(slicer);
}

/** The runtime cannot pipe one of these into another. */
const sized = new WeakSet<ReadableStream>();

export function streamOfLength(length: number): FixedLengthStream {
  const stream = new FixedLengthStream(length);
  sized.add(stream.readable);
  return stream;
}

/** The runtime ignores a `Content-Length` set by hand, and takes it from the body. */
export function withLength(bytes: Bytes, length: number): Bytes {
  return bytes instanceof Uint8Array || sized.has(bytes)
    ? bytes
    : bytes.pipeThrough(streamOfLength(length));
}
