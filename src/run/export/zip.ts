import {
  closeSync,
  lstatSync,
  mkdirSync,
  mkdtempSync,
  openSync,
  renameSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { dirname, join } from "node:path";
import { Readable } from "node:stream";
import ZipStream from "zip-stream";
import { Failure } from "../../base/errors.ts";
import { quoted } from "../../base/wording.ts";
import { option } from "../../options/naming.ts";
import { type Output, PARTIAL } from "./output.ts";

/** Programs that unzip read these as a folder's end and as a drive. */
const UNSAFE_NAME = /\\|^\w+:/;
/** zlib's default. The library's own is the quickest, and a zip is made once and downloaded often. */
const LEVEL = 6;
const PENDING_BYTES = 64 * 1024;
/** With no mode an entry counts as made under DOS, and unzip then misreads a name that is not ASCII. */
const MODE = 0o644;

function refuseExisting(file: string): void {
  if (lstatSync(file, { throwIfNoEntry: false })) {
    throw new Failure(
      `${quoted(file)} already exists, and an export replaces nothing. Give another name as ${option("destination")}.`,
    );
  }
}

/** It takes the Zip64 form where it passes 4 GB or 65,535 files. */
export function zipOutput(file: string, date: Date): Output {
  refuseExisting(file);
  mkdirSync(dirname(file), { recursive: true });
  const staging = mkdtempSync(join(dirname(file), PARTIAL));
  const partial = join(staging, "site.zip");
  let descriptor: number | undefined = openSync(partial, "w");
  const close = (): void => {
    if (descriptor !== undefined) {
      closeSync(descriptor);
    }
    descriptor = undefined;
  };

  // The library does not wait for a slow reader, and writes its directory as some twenty chunks for each file. So chunks
  // are taken at once, and written without yielding.
  const zip = new ZipStream({ level: LEVEL });
  const pending = Buffer.alloc(PENDING_BYTES);
  let length = 0;
  let failure: Error | undefined;
  const write = (bytes: Buffer): void => {
    try {
      if (descriptor !== undefined && !failure) {
        writeFileSync(descriptor, bytes);
      }
    } catch (error) {
      failure = error as Error;
    }
  };
  const flush = (): void => {
    write(pending.subarray(0, length));
    length = 0;
  };
  zip.on("data", (chunk: Buffer) => {
    if (length + chunk.length <= PENDING_BYTES) {
      length += chunk.copy(pending, length);
    } else {
      flush();
      write(chunk);
    }
  });
  const refuseFailure = (): void => {
    if (failure) {
      throw failure;
    }
  };

  const discard = (): void => {
    close();
    rmSync(staging, { recursive: true, force: true });
  };
  return {
    async add(name, content, isCompressible) {
      if (UNSAFE_NAME.test(name)) {
        throw new Failure(`A zip cannot hold a file named ${quoted(name)}. Export to a folder.`);
      }
      const source =
        typeof content === "string" || content instanceof Uint8Array
          ? Buffer.from(content)
          : Readable.from(content, { objectMode: false });
      await new Promise<void>((resolve) => {
        zip.entry(source, { name, date, mode: MODE, store: !isCompressible }, (error) => {
          failure ??= error ?? undefined;
          resolve();
        });
      });
      refuseFailure();
    },
    async finish() {
      const ended = new Promise((resolve) => zip.once("end", resolve));
      zip.finalize();
      await ended;
      flush();
      refuseFailure();
      close();
      refuseExisting(file);
      renameSync(partial, file);
      discard();
    },
    discard,
  };
}
