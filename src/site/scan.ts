import { isAscii } from "node:buffer";
import { createHash } from "node:crypto";
import { closeSync, fstatSync, openSync } from "node:fs";
import { sha256 } from "../base/digest.ts";
import { Failure, messageOf } from "../base/errors.ts";
import { byteSize, quoted } from "../base/wording.ts";
import { option } from "../options/naming.ts";
import { missingScripts, type Scripts } from "./client-tag.ts";
import { charsetIn, contentType, isHtml } from "./content-type.ts";
import { borrowBuffer, fill } from "./contents.ts";
import { credentialKind, holdsSecret, OWN_SECRET } from "./credentials.ts";
import { type EsiScan, scanEsi } from "./fragments/esi/scan.ts";
import type { ListedFile } from "./listing.ts";
import { type MarkedImage, markedImages } from "./srcset.ts";

/** A larger file is never held in memory: it is streamed as a pack of its own, and not parsed. */
export const MAX_BUFFERED_BYTES = 16 * 1024 * 1024;
/** R2's limit for one PUT. */
const MAX_FILE_BYTES = 5 * 1024 ** 3 - 5 * 1024 ** 2;
export const MAX_POINTER_BYTES = 1024;
const LFS_POINTER = /^version https:\/\/git-lfs\.github\.com\/spec\/v1\s/;

export interface ScannedFile extends ListedFile {
  hash: string;
  size: number;
  type: string;
  isAscii?: boolean;
  isLfsPointer?: boolean;
  /** Set if the file is a credential: the kind, as `Credential` words it. */
  credential?: string;
  esi?: EsiScan;
  scripts?: Scripts;
  images?: MarkedImage[];
}

/** What a thread returns for a file. It omits the paths that it was given, since each string sent back is copied. */
export type Scan = Omit<ScannedFile, keyof ListedFile>;

interface Scanning {
  /** The routes of the scripts that every page is to have. */
  scripts: readonly string[];
  /** The secrets that this run was given, which no published file may contain. */
  secrets: readonly string[];
}

/** Reads and hashes files. Synchronous, since it runs in threads and small reads are quicker so. */
export function scanFiles({
  files,
  ...scanning
}: Scanning & {
  files: readonly ListedFile[];
}): Scan[] {
  return files.map((file) => {
    let descriptor: number | undefined;
    try {
      descriptor = openSync(file.location, "r");
      return scanFile(file, descriptor, scanning);
    } catch (error) {
      throw new Failure(
        `Cannot read ${quoted(file.path)}: ${messageOf(error)}. Fix it, or list it in ${option("exclude")}.`,
      );
    } finally {
      if (descriptor !== undefined) {
        closeSync(descriptor);
      }
    }
  });
}

/** Scans files on the calling thread, without checking pages for missing scripts. */
export function scannedFiles(
  files: readonly ListedFile[],
  secrets: readonly string[],
): ScannedFile[] {
  const scans = scanFiles({ files, scripts: [], secrets });
  return files.flatMap((file, index) => (scans[index] ? { ...file, ...scans[index] } : []));
}

function scanFile(file: ListedFile, descriptor: number, { scripts, secrets }: Scanning): Scan {
  const bytes = fill(descriptor, borrowBuffer(MAX_BUFFERED_BYTES + 1));
  if (bytes.length > MAX_BUFFERED_BYTES) {
    return scanLargeFile(file, descriptor, bytes, secrets);
  }
  const type = contentType(file.path, bytes);
  const scanned = {
    hash: sha256(bytes),
    size: bytes.length,
    type,
    isAscii: isAscii(bytes),
    isLfsPointer: isLfsPointer(bytes),
    credential: holdsSecret(type, bytes, secrets)
      ? OWN_SECRET
      : credentialKind(file.path, type, bytes),
  };
  if (!isHtml(type)) {
    return scanned;
  }
  const charset = charsetIn(type);
  return {
    ...scanned,
    esi: scanEsi(bytes, charset),
    images: markedImages(bytes),
    scripts: scripts.length > 0 ? missingScripts(bytes, charset, scripts) : undefined,
  };
}

export function isLfsPointer(bytes: Buffer): boolean {
  return bytes.length < MAX_POINTER_BYTES && LFS_POINTER.test(bytes.toString("latin1"));
}

function scanLargeFile(
  file: ListedFile,
  descriptor: number,
  start: Buffer,
  secrets: readonly string[],
): Scan {
  if (fstatSync(descriptor).size > MAX_FILE_BYTES) {
    throw new Error(
      `it is larger than ${byteSize(MAX_FILE_BYTES)}, the most that R2 takes in one request`,
    );
  }
  // The sample ends on an ASCII byte, so that no character is cut in half.
  const type = contentType(
    file.path,
    start.subarray(0, start.findLastIndex((byte) => byte < 0x80) + 1),
  );
  const hash = createHash("sha256");
  let size = 0;
  let credential = credentialKind(file.path, type, start);
  for (let bytes = start; bytes.length > 0; bytes = fill(descriptor, start)) {
    hash.update(bytes);
    size += bytes.length;
    credential = holdsSecret(type, bytes, secrets) ? OWN_SECRET : credential;
  }
  return { hash: hash.digest("hex"), size, type, credential };
}
