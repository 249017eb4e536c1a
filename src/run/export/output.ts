/** A large file comes in pieces. */
export type Content = Uint8Array | string | AsyncIterable<Uint8Array>;

/** Where an export goes. Nothing is at the destination until `finish`, and nothing that was there is ever replaced. */
export interface Output {
  /** One at a time. `path` has forward slashes. */
  add(path: string, content: Content, isCompressible: boolean): Promise<void>;
  finish(): Promise<void>;
  discard(): void;
}

export const PARTIAL = ".partial-export-";
