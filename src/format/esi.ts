import type { ByteRange } from "./blob.ts";

/** How deep includes may nest. A deploy refuses more, so the Worker never meets more. */
export const MAX_INCLUDE_DEPTH = 8;

/** A compiled page is a list of parts: ranges of the file's own bytes, includes, and added text. */
export type Part =
  | ({ kind: "bytes" } & ByteRange)
  | { kind: "include"; path: string }
  | { kind: "text"; text: string };

export function includedPaths(parts: readonly Part[] | undefined): string[] {
  return parts?.flatMap((part) => (part.kind === "include" ? [part.path] : [])) ?? [];
}
