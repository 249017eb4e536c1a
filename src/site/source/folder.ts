import { existsSync, readFileSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";
import glob from "fast-glob";
import { Failure } from "../../base/errors.ts";
import { isWithin } from "../../base/paths.ts";
import { byteSize } from "../../base/wording.ts";
import { decodeText } from "../decoding.ts";

/** A file of the Jekyll source. */
export interface SourceFile {
  /** Within its folder: NFC, with forward slashes. */
  path: string;
  /** The file's name in messages. */
  label: string;
  location: string;
  /** A symbolic link must stay within this folder or the working directory, since its target would be published. */
  boundary: string;
}

/** The files under a folder, in order. A missing folder has none. */
export function filesIn(folder: string, label: string, boundary: string): SourceFile[] {
  const isThere = statSync(folder, { throwIfNoEntry: false })?.isDirectory();
  return (isThere ? glob.sync("**", { cwd: folder, deep: 16 }) : []).sort().map((path) => ({
    path: path.normalize("NFC"),
    label: `${label}/${path}`,
    location: join(folder, path),
    boundary,
  }));
}

export function fileAt(folder: string, path: string): SourceFile | undefined {
  const location = join(folder, path);
  return existsSync(location) ? { path, label: path, location, boundary: folder } : undefined;
}

/** Reads a file as text with `\n` line ends. `limit` is in bytes. */
export function readSourceFile({ label, location, boundary }: SourceFile, limit: number): string {
  const real = realpathSync(location);
  if (![boundary, process.cwd()].some((folder) => isWithin(realpathSync(folder), real))) {
    throw new Failure(`${label} is a link that leads out of the site. Put the file itself there.`);
  }
  if (statSync(real).size > limit) {
    throw new Failure(
      `${label} is larger than the ${byteSize(limit)} that the edge reads. Split it.`,
    );
  }
  const text = decodeText(readFileSync(real));
  // UTF-16 with no byte-order mark is full of zero bytes.
  const bad = Math.max(text.indexOf("\ufffd"), text.indexOf("\0"));
  if (bad !== -1) {
    const line = text.slice(0, bad).split("\n").length;
    throw new Failure(`${label}:${line}: This is not UTF-8. Save the file as UTF-8.`);
  }
  return text;
}
