import {
  type BlobRef,
  type ByteRange,
  MAX_CHECKED_BYTES,
} from "../../../src/shared/format/blob.ts";
import { concatBytes } from "../../../src/shared/format/bytes.ts";
import { FormatError } from "../../../src/shared/format/stored.ts";
import { sha256 } from "../http/digest.ts";
import type { Content } from "../http/send.ts";
import { type Bytes, DAMAGED, inflate, textOf, withLength } from "../http/streams.ts";
import type { Visit } from "../visit.ts";
import { MEGABYTE, Memory } from "./memory.ts";
import { collectPack, expectedEtag, readChecked, readPack } from "./packs.ts";
import { keptForAYear, readShared, writeShared } from "./shared-cache.ts";

/** A larger file is not copied to the Cache API, which a request has 30 seconds to do. */
const MAX_CACHED_BYTES = 100 * MEGABYTE;

const held = new Memory<Uint8Array>(7 * MEGABYTE, (bytes) => bytes.length);
const inflated = new Memory<Uint8Array>(4 * MEGABYTE, (bytes) => bytes.length);
const copying = new Memory<{ until: number }>(MEGABYTE / 8, () => 0);
/** The bytes that were inflated to check a blob, kept so that the same request need not inflate them again. */
let justInflated: { stored: Uint8Array; content: Uint8Array } | undefined;
const hashes = new WeakMap<ArrayBufferLike, string>();
const MIN_UNHASHED_BYTES = 64 * 1024;
const COPY_MS = 30_000;

function nameOf({ hash, length }: BlobRef): string {
  return `blob/${hash}-${length}`;
}

/**
 * The cache key of bytes that cannot be checked by hash. It has the pack's ETag or, if none was recorded, the root's
 * count of repairs.
 */
function placedName(visit: Visit, blob: BlobRef): string {
  return `${nameOf(blob)}/${blob.pack}-${expectedEtag(visit, blob) ?? visit.root?.repairs ?? 0}`;
}

/** A damaged copy is neither served nor cached, and a replica's is tried. */
async function checked(blob: BlobRef, stored: Uint8Array): Promise<Uint8Array> {
  const content =
    blob.encoding === "gzip" && blob.check === undefined ? await inflate(stored) : stored;
  if (!(await sha256(content)).startsWith(blob.check ?? blob.hash)) {
    throw new FormatError(DAMAGED);
  }
  justInflated = { stored, content };
  return stored;
}

/** Part of a blob as it is stored. Only a whole one can be checked against its hash. */
export async function readRange(
  visit: Visit,
  blob: BlobRef,
  range: ByteRange,
  { everywhere = false } = {},
): Promise<Uint8Array> {
  if (range.length === 0) {
    return new Uint8Array();
  }
  const isWhole = range.length === blob.length;
  const name = isWhole
    ? nameOf(blob)
    : `${placedName(visit, blob)}/${range.offset}-${range.length}`;
  const cached = await readShared(visit, name, everywhere);
  if (cached?.length === range.length) {
    return cached;
  }
  const bytes = await (isWhole
    ? readChecked(visit, blob, (stored) => checked(blob, stored))
    : collectPack(visit, blob, range));
  writeShared(visit, name, bytes, everywhere);
  return bytes;
}

/** A whole blob as it is stored. */
export function readStored(visit: Visit, blob: BlobRef): Promise<Uint8Array> {
  return held.getOrLoad(visit, nameOf(blob), () =>
    readRange(visit, blob, { offset: 0, length: blob.length }),
  );
}

export async function readDecoded(visit: Visit, blob: BlobRef): Promise<Uint8Array> {
  const stored = await readStored(visit, blob);
  if (blob.encoding !== "gzip") {
    return stored;
  }
  return justInflated?.stored === stored && blob.check === undefined
    ? justInflated.content
    : inflate(stored);
}

/** A blob's decoded bytes, cached for content that is composed at each request. */
export async function readInflated(visit: Visit, blob: BlobRef): Promise<Uint8Array> {
  const bytes = await (blob.encoding === "gzip"
    ? inflated.getOrLoad(visit, blob.hash, () => readDecoded(visit, blob))
    : readStored(visit, blob));
  hashes.set(bytes.buffer, blob.hash);
  return bytes;
}

/** Changes whenever the pieces' bytes do. A long stretch of a blob is known by its place there, and is not hashed again. */
export function digestOfPieces(pieces: readonly Uint8Array[]): Promise<string> {
  const short = pieces.map((piece) => {
    const hash = piece.length >= MIN_UNHASHED_BYTES ? hashes.get(piece.buffer) : undefined;
    return hash === undefined
      ? piece
      : new TextEncoder().encode(`${hash} ${piece.byteOffset} ${piece.length}`);
  });
  return sha256(concatBytes(short));
}

export async function readText(visit: Visit, blob: BlobRef): Promise<string> {
  return textOf(await readDecoded(visit, blob));
}

export function contentOf(visit: Visit, blob: BlobRef): Content {
  const open = async (range?: ByteRange): Promise<Bytes> => {
    if (blob.length > MAX_CHECKED_BYTES) {
      return streamLarge(visit, blob, range);
    }
    const bytes = await readStored(visit, blob);
    return range ? bytes.subarray(range.offset, range.offset + range.length) : bytes;
  };
  return { encoding: blob.encoding, size: blob.size, length: blob.length, open };
}

async function streamLarge(
  visit: Visit,
  blob: BlobRef,
  range: ByteRange | undefined,
): Promise<Bytes> {
  const whole = { offset: 0, length: blob.length };
  if (blob.length > MAX_CACHED_BYTES) {
    return readPack(visit, blob, range ?? whole);
  }
  const key = visit.cacheKey(placedName(visit, blob));
  const cached = await visit.cached(
    key,
    range && { range: `bytes=${range.offset}-${range.offset + range.length - 1}` },
  );
  if (cached?.body && cached.status === (range ? 206 : 200)) {
    return cached.body as ReadableStream<Uint8Array>;
  }
  // The copy is a read of its own: teeing the reader's stream would buffer all that they lag by.
  if ((copying.get(key)?.until ?? 0) < Date.now()) {
    copying.set(key, { until: Date.now() + COPY_MS });
    visit.cache(
      key,
      async () =>
        new Response(withLength(await readPack(visit, blob, whole), blob.length), {
          headers: keptForAYear(visit),
        }),
    );
  }
  return readPack(visit, blob, range ?? whole);
}
