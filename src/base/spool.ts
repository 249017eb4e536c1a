// A large site's text, and its index, would not fit in memory, so they wait on disk.
import {
  closeSync,
  mkdtempSync,
  openSync,
  readFileSync,
  readSync,
  rmSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export interface Spooled {
  file: string;
  offset: number;
  length: number;
}

/** Gives `work` names for files, which are deleted when it ends, or the program does. */
export async function withSpool<Result>(
  work: (nextFile: () => string) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), "jekyll-edge-text-"));
  const remove = (): void => {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  };
  let files = 0;
  process.once("exit", remove);
  try {
    return await work(() => join(folder, String(files++)));
  } finally {
    process.off("exit", remove);
    remove();
  }
}

export class SpoolWriter {
  private readonly file: string;
  private readonly pieces: Buffer[] = [];
  private length = 0;

  constructor(file: string) {
    this.file = file;
  }

  add(bytes: Buffer): Spooled {
    this.pieces.push(bytes);
    this.length += bytes.length;
    return { file: this.file, offset: this.length - bytes.length, length: bytes.length };
  }

  finish(): void {
    if (this.length > 0) {
      writeFileSync(this.file, Buffer.concat(this.pieces));
    }
  }
}

export function readSpooled({ file, offset, length }: Spooled): Buffer {
  const descriptor = openSync(file, "r");
  try {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.subarray(0, readSync(descriptor, bytes, 0, length, offset));
  } finally {
    closeSync(descriptor);
  }
}

/** Gives a function that reads each file once, if what it is asked for comes in the order in which it was written. */
export function spoolReader(): (place: Spooled) => Buffer {
  let held = { file: "", bytes: Buffer.alloc(0) };
  return ({ file, offset, length }) => {
    held = held.file === file ? held : { file, bytes: readFileSync(file) };
    return held.bytes.subarray(offset, offset + length);
  };
}
