// A build empties its destination, so that folder must hold nothing else than an earlier build.
import { existsSync, readFileSync, realpathSync } from "node:fs";
import { basename, join } from "node:path";
import glob from "fast-glob";
import { Failure } from "../base/errors.ts";
import { quoted, someOf } from "../base/wording.ts";
import { option } from "../options/naming.ts";
import { BUILD_RECORD } from "../site/build-record.ts";
import { isFolder } from "./tree.ts";

/** Emptying the destination leaves these in place, as Jekyll does. */
export const KEPT = [".git", ".svn"];
const WORTHLESS = ["**/.DS_Store", "**/.gitkeep", "**/.keep"];

/** The files in the destination, unless it is known to be a build's. */
export function unknownFilesIn(destination: string): string[] {
  if (!existsSync(destination)) {
    return [];
  }
  if (!isFolder(destination)) {
    throw new Failure(`${quoted(destination)} is a file. Choose another ${option("destination")}.`);
  }
  const folder = realpathSync(destination);
  if (basename(folder) === "_site" || existsSync(join(folder, BUILD_RECORD))) {
    return [];
  }
  const entries = glob.sync("**", {
    cwd: folder,
    dot: true,
    onlyFiles: false,
    markDirectories: true,
    followSymbolicLinks: false,
    ignore: [...KEPT.flatMap((name) => [name, `${name}/**`]), ...WORTHLESS],
  });
  return entries.filter((path) => !path.endsWith("/")).sort();
}

/** The start of the error message, which the files' names then follow. */
export function refusalOf(destination: string): string {
  return `A build empties ${quoted(destination)}, which holds files that may be no earlier build's. Choose another ${option("destination")}, or delete them:`;
}

export function refuseToErase(destination: string, files: readonly string[]): void {
  if (files.length > 0) {
    throw new Failure(`${refusalOf(destination)} ${someOf(files)}`);
  }
}

export function isCopy(file: string, original: string): boolean {
  return existsSync(file) && readFileSync(file).equals(readFileSync(original));
}
