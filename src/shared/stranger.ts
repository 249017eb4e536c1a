// How `export` talks to `dist/stranger.js`: the Worker's own code for finding and composing a page, bundled to run in Node.
import type { BlobRef, ByteRange } from "./format/blob.ts";
import type { Entry } from "./format/manifest.ts";
import type { Overlay } from "./format/overlay.ts";
import type { Mount } from "./format/root.ts";

export interface ServedFile {
  path: string;
  entry: Entry;
}

export interface ServedRelease {
  /** Its first release is the one to serve. */
  mount: Mount;
  overlay: Overlay;
  origin: string;
  manifest: ReadonlyMap<string, Entry>;
  /** Part of an object, as it is stored. */
  readRange: (key: string, range: ByteRange) => Promise<{ bytes: Uint8Array; etag: string }>;
  /** A blob's content, checked against its hash. */
  read: (blob: BlobRef) => Promise<Uint8Array>;
  /** Hears of each include that gave way to its fallback. */
  report: (failure: string) => void;
}

export type Served =
  | ({ kind: "file" } & ServedFile)
  | { kind: "redirect"; location: string }
  /** The Worker makes the second and third for agents. */
  | { kind: "missing" | "markdown" | "list" };

/** A reader who sends no cookie, token or other header. */
export interface Stranger {
  /** `path` is decoded, and lies within the mount. */
  find(path: string, query: string): Promise<Served>;
  /** `bytes` are the file's own. Every include is waited for, whatever its priority. */
  compose(file: ServedFile, bytes: Uint8Array): Promise<Uint8Array>;
}
