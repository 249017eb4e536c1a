import { Failure, messageOf, propertyOf } from "../../base/errors.ts";
import { quoted } from "../../base/wording.ts";
import { option } from "../../options/naming.ts";
import { isStoredGzipped } from "../../site/content-type.ts";
import { folderOutput } from "./folder.ts";
import type { Content, Output } from "./output.ts";

export interface ExportedFile {
  path: string;
  /** Its `Content-Type`. */
  type: string;
  content: Content;
  size: number;
}

export function wholeFile(path: string, type: string, content: string | Uint8Array): ExportedFile {
  return { path, type, content, size: Buffer.byteLength(content) };
}

const SIGNALS = ["SIGINT", "SIGTERM"] as const;

/** Writes every file or none, to a zip if the destination is named as one. */
export async function writeExport(
  destination: string,
  files: AsyncIterable<ExportedFile>,
  madeAt: Date,
): Promise<{ files: number; bytes: number }> {
  const written = { files: 0, bytes: 0 };
  let output: Output | undefined;
  const stop = (signal: NodeJS.Signals): void => {
    output?.discard();
    process.kill(process.pid, signal);
  };
  SIGNALS.forEach((signal) => process.once(signal, stop));
  try {
    output = /\.zip$/i.test(destination)
      ? (await import("./zip.ts")).zipOutput(destination, madeAt)
      : folderOutput(destination);
    for await (const { path, type, content, size } of files) {
      await output.add(path, content, isStoredGzipped({ type, size: 0 }));
      written.files++;
      written.bytes += size;
    }
    await output.finish();
    return written;
  } catch (error) {
    output?.discard();
    throw propertyOf(error, "syscall") === undefined
      ? error
      : new Failure(
          `Could not write ${quoted(destination)}: ${messageOf(error)}. Make room, or give another ${option("destination")}.`,
        );
  } finally {
    SIGNALS.forEach((signal) => process.off(signal, stop));
  }
}
