// Pages are indexed only once all have been read. A large site's text would not fit in memory, so it waits on disk.
import { closeSync, mkdtempSync, openSync, readSync, rmSync, writeFileSync } from "node:fs";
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

export function readSpooled({ file, offset, length }: Spooled): string {
  const descriptor = openSync(file, "r");
  try {
    const bytes = Buffer.allocUnsafe(length);
    return bytes.toString("utf8", 0, readSync(descriptor, bytes, 0, length, offset));
  } finally {
    closeSync(descriptor);
  }
}
