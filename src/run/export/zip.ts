import { once } from "node:events";
import { createWriteStream, lstatSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { Readable } from "node:stream";
import { pipeline } from "node:stream/promises";
import ZipStream from "zip-stream";
import { Failure } from "../../base/errors.ts";
import { quoted } from "../../base/wording.ts";
import { option } from "../../options/naming.ts";
import { type Output, PARTIAL } from "./output.ts";

/** Programs that unzip read these as a folder's end and as a drive. */
const UNSAFE_NAME = /\\|^\w+:/;
/** zlib's default. The library's own is the quickest, and a zip is made once and downloaded often. */
const LEVEL = 6;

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
  const zip = new ZipStream({ level: LEVEL });
  const stream = createWriteStream(partial);
  const written = pipeline(zip, stream);
  /** Fails the step that is under way, which would otherwise wait for ever on a full disk. */
  let fail: ((error: unknown) => void) | undefined;
  written.catch((error: unknown) => fail?.(error));
  const discard = (): void => {
    stream.destroy();
    rmSync(staging, { recursive: true, force: true });
  };
  return {
    async add(name, content, isCompressible) {
      if (UNSAFE_NAME.test(name)) {
        throw new Failure(`A zip cannot hold a file named ${quoted(name)}. Export to a folder.`);
      }
      if (stream.destroyed) {
        await written;
      }
      const source =
        typeof content === "string" || content instanceof Uint8Array
          ? Buffer.from(content)
          : Readable.from(content, { objectMode: false });
      await new Promise<void>((resolve, reject) => {
        fail = reject;
        zip.entry(source, { name, date, store: !isCompressible }, (error) => {
          if (error) {
            reject(error);
          } else {
            resolve();
          }
        });
      });
      // The library takes a stored file without waiting for the disk.
      if (stream.writableNeedDrain) {
        await once(stream, "drain");
      }
    },
    async finish() {
      zip.finalize();
      await written;
      refuseExisting(file);
      renameSync(partial, file);
      discard();
    },
    discard,
  };
}
