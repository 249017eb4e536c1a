import {
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  renameSync,
  rmdirSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { Failure, propertyOf } from "../../base/errors.ts";
import { isWithin } from "../../base/paths.ts";
import { quoted, someOf } from "../../base/wording.ts";
import { option } from "../../options/naming.ts";
import { type Output, PARTIAL } from "./output.ts";

const BAD_NAME = ["EEXIST", "EISDIR", "ENOTDIR", "ENOENT", "EINVAL", "ENAMETOOLONG", "EILSEQ"];

function refuseOccupied(folder: string, held: readonly string[]): void {
  if (held.length > 0) {
    throw new Failure(
      `${quoted(folder)} already holds ${someOf(held, 3)}, and an export replaces nothing. Give a new or empty folder, or a .zip, as ${option("destination")}.`,
    );
  }
}

/** Files gather inside the folder, and not beside it, since it may be a mount point or the working directory. */
export function folderOutput(folder: string): Output {
  const isNew = !existsSync(folder);
  if (!isNew && !statSync(folder).isDirectory()) {
    throw new Failure(
      `${quoted(folder)} is a file. Give a new or empty folder, or a .zip, as ${option("destination")}.`,
    );
  }
  mkdirSync(folder, { recursive: true });
  refuseOccupied(folder, readdirSync(folder));
  const staging = mkdtempSync(join(folder, PARTIAL));
  return {
    async add(path, content) {
      const location = join(staging, path);
      const unnamable = (): Failure =>
        new Failure(
          `This disk cannot hold a file named ${quoted(path)}, or takes it for another of the site's. Export to a .zip.`,
        );
      if (!isWithin(staging, location)) {
        throw unnamable();
      }
      try {
        mkdirSync(dirname(location), { recursive: true });
        // `wx` fails where a disk that ignores case would put one file over another.
        if (typeof content === "string" || content instanceof Uint8Array) {
          writeFileSync(location, content, { flag: "wx" });
        } else {
          await writeFile(location, content, { flag: "wx" });
        }
      } catch (error) {
        throw BAD_NAME.includes(String(propertyOf(error, "code"))) ? unnamable() : error;
      }
    },
    finish() {
      refuseOccupied(
        folder,
        readdirSync(folder).filter((name) => join(folder, name) !== staging),
      );
      for (const name of readdirSync(staging)) {
        renameSync(join(staging, name), join(folder, name));
      }
      rmdirSync(staging);
      return Promise.resolve();
    },
    discard() {
      rmSync(staging, { recursive: true, force: true });
      if (isNew && readdirSync(folder).length === 0) {
        rmdirSync(folder);
      }
    },
  };
}
