import { createHash } from "node:crypto";
import { createReadStream, readFileSync } from "node:fs";
import { Readable } from "node:stream";
import { sha256 } from "../base/digest.ts";
import { Failure } from "../base/errors.ts";
import { quoted } from "../base/wording.ts";
import type { ScannedFile } from "./scan.ts";

// A file is read twice: to hash it, and to store it. The second reading is checked against the
// first, so that no bytes land under the wrong hash.

type Expected = Pick<ScannedFile, "path" | "location" | "hash" | "size">;

function changed(file: Expected): Failure {
  return new Failure(
    `${quoted(file.path)} changed during the deploy, so nothing was published. ` +
      "Let the build finish, then deploy again.",
  );
}

export function readChecked(file: Expected): Buffer {
  let bytes: Buffer;
  try {
    bytes = readFileSync(file.location);
  } catch {
    throw changed(file);
  }
  if (sha256(bytes) !== file.hash) {
    throw changed(file);
  }
  return bytes;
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
