/** A URL as a file has it. Files are read as Latin-1, so that an index is an offset in bytes. */
export interface Reference {
  offset: number;
  url: string;
  /** Bits of `LINK`. */
  flags: number;
}
