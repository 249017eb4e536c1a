import { createHash } from "node:crypto";
import { closeSync, createReadStream, openSync, readSync } from "node:fs";
import { Readable } from "node:stream";
import { sha256 } from "../base/digest.ts";
import { Failure } from "../base/errors.ts";
import { quoted } from "../base/wording.ts";
import type { ListedFile } from "./listing.ts";

// A file is read twice: to hash it, and to store it. The second reading is checked against the
// first, so that no bytes land under the wrong hash.

type Expected = Pick<ListedFile, "path" | "location"> & { hash: string; size: number };

function changed(file: Expected): Failure {
  return new Failure(
    `${quoted(file.path)} changed during the deploy, so nothing was published. ` +
      "Let the build finish, then deploy again.",
  );
}

let scratch = Buffer.alloc(0);

/** Reads until the buffer is full or the file ends. */
export function fill(descriptor: number, buffer: Buffer): Buffer {
  let length = 0;
  let read: number;
  do {
    read = readSync(descriptor, buffer, length, buffer.length - length, null);
    length += read;
  } while (read > 0 && length < buffer.length);
  return buffer.subarray(0, length);
}

/** Returns a shared buffer, which the next call reuses. Allocating one for each file would take longer than reading the file. */
export function borrowBuffer(size: number): Buffer {
  scratch = scratch.length < size ? Buffer.allocUnsafeSlow(size) : scratch;
  return scratch.subarray(0, size);
}

/** Reads a file into the shared buffer and checks its hash. The next read overwrites the result. */
export function borrowChecked(file: Expected): Buffer {
  let bytes: Buffer;
  try {
    const descriptor = openSync(file.location, "r");
    try {
      bytes = fill(descriptor, borrowBuffer(file.size + 1));
    } finally {
      closeSync(descriptor);
    }
  } catch {
    throw changed(file);
  }
  if (sha256(bytes) !== file.hash) {
    throw changed(file);
  }
  return bytes;
}

export function readChecked(file: Expected): Buffer {
  return Buffer.from(borrowChecked(file));
}

/** The last chunk is held back until the hash is known, so that a wrong upload never completes. */
export function streamChecked(file: Expected): Readable {
  async function* chunks(): AsyncGenerator<Buffer> {
    const hash = createHash("sha256");
    let size = 0;
    let held: Buffer | undefined;
    for await (const chunk of createReadStream(file.location, {
      highWaterMark: 1 << 20,
    }) as AsyncIterable<Buffer>) {
      size += chunk.length;
      if (size > file.size) {
        throw changed(file);
      }
      if (held) {
        yield held;
      }
      hash.update(chunk);
      held = chunk;
    }
    if (!held || hash.digest("hex") !== file.hash) {
      throw changed(file);
    }
    yield held;
  }
  return Readable.from(chunks(), { objectMode: false });
}
