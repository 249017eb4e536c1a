import { createWriteStream, lstatSync, mkdirSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { dirname, join } from "node:path";
import { Readable } from "node:stream";
import { finished, pipeline } from "node:stream/promises";
import { ZipFile } from "yazl";
import { Failure } from "../../base/errors.ts";
import { quoted } from "../../base/wording.ts";
import { option } from "../../options/naming.ts";
import { type Output, PARTIAL } from "./output.ts";

/** Programs that unzip read these as a folder's end and as a drive. */
const UNSAFE_NAME = /\\|^[a-z]:/i;

function refuseExisting(file: string): void {
  if (lstatSync(file, { throwIfNoEntry: false })) {
    throw new Failure(
      `${quoted(file)} already exists, and an export replaces nothing. Give another name as ${option("destination")}.`,
    );
  }
}

/** It takes the Zip64 form where it passes 4 GB or 65,535 files. */
export function zipOutput(file: string, mtime: Date): Output {
  refuseExisting(file);
  mkdirSync(dirname(file), { recursive: true });
  const staging = mkdtempSync(join(dirname(file), PARTIAL));
  const partial = join(staging, "site.zip");
  const zip = new ZipFile();
  const stream = createWriteStream(partial);
  zip.on("error", (error: Error) => stream.destroy(error));
  const written = pipeline(zip.outputStream, stream);
  let reading: Readable | undefined;
  written.catch((error: unknown) => reading?.destroy(error as Error));
  const discard = (): void => {
    reading = undefined;
    stream.destroy();
    rmSync(staging, { recursive: true, force: true });
  };
  return {
    async add(path, content, compress) {
      if (UNSAFE_NAME.test(path)) {
        throw new Failure(`A zip cannot hold a file named ${quoted(path)}. Export to a folder.`);
      }
      if (stream.destroyed) {
        await written;
      }
      const isWhole = typeof content === "string" || content instanceof Uint8Array;
      // The zip takes a stream only when it is ready for it, so waiting for the end keeps memory bounded.
      reading = Readable.from(isWhole ? [content] : content, { objectMode: false });
      zip.addReadStream(reading, path, { compress, mtime });
      await finished(reading);
    },
    async finish() {
      zip.end();
      await written;
      refuseExisting(file);
      renameSync(partial, file);
      discard();
    },
    discard,
  };
}
