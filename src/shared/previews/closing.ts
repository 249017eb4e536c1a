import type { Root } from "../format/root.ts";

/** How long a closed preview is remembered. A job lasts six hours at most, but may wait days for an approval. */
const MEMORY_MS = 30 * 86_400_000;
const MAX_REMEMBERED = 200;

/** Remembers that a preview was closed, so that a slow build does not bring it back. */
export function withClosing(
  root: Root,
  preview: string,
  { now, eventAt }: { now: number; eventAt?: number },
): Root {
  const others = (root.closed ?? []).filter(
    (closed) => closed.preview !== preview && closed.at > now - MEMORY_MS,
  );
  return { ...root, closed: [{ preview, at: now, eventAt }, ...others].slice(0, MAX_REMEMBERED) };
}
