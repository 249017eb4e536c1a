// `build` marks the images that could have a srcset. A deploy gives them one only where the zone makes the smaller
// copies, since a browser does not fall back to `src` when one of those is missing.
import { escapeHtml } from "../shared/html.ts";
import type { Patch } from "../shared/splice.ts";
import { encodePath } from "../shared/urls.ts";

export const SRCSET_MARK = "data-edge-srcset";
/** Each width that a browser fetches counts as a Cloudflare image transformation, of which the free plan has 5,000 a month. */
const WIDTHS = [480, 960, 1600];
/** A smaller copy is offered only if the original is at least this many times as wide. */
const MIN_SAVING = 1.2;
const MARKED = new RegExp(`${SRCSET_MARK}="(\\d+) ([^"<>\\s]+)"`, "g");

/** `path` is from the mount, and is encoded and escaped. */
export interface MarkedImage {
  offset: number;
  length: number;
  width: number;
  path: string;
}

export function markedImages(bytes: Buffer): MarkedImage[] | undefined {
  const matches = bytes.includes(SRCSET_MARK) ? [...bytes.toString("latin1").matchAll(MARKED)] : [];
  const images = matches.map(({ 0: { length }, 1: width, 2: path = "", index }) => ({
    offset: index,
    length,
    width: Number(width),
    path,
  }));
  return images.length > 0 ? images : undefined;
}

/** If Cloudflare cannot make the copy, as past the month's allowance, it redirects to the original. */
export function resizedPath(path: string, width: number): string {
  return `/cdn-cgi/image/width=${width},format=auto,fit=scale-down,onerror=redirect${path}`;
}

/** Cloudflare caches resized copies by URL, so each URL carries the original's hash and changes when the image does. */
export function srcsetPatch(
  { offset, length, width, path }: MarkedImage,
  mount: string,
  hash: string,
): Patch {
  const url = escapeHtml(encodePath(mount)) + path;
  const copies = WIDTHS.filter((smaller) => smaller * MIN_SAVING <= width).map(
    (smaller) => `${resizedPath(url, smaller)}?v=${hash.slice(0, 10)} ${smaller}w`,
  );
  const text = `srcset="${[...copies, `${url} ${width}w`].join(", ")}" sizes="(max-width: ${width}px) 100vw, ${width}px"`;
  return { offset, length, parts: copies.length > 0 ? [{ kind: "text", text }] : [] };
}
