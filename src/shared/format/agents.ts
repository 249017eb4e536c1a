import * as v from "valibot";
import { type BlobRef, blobSchema, countSchema } from "./blob.ts";

// What a release holds for agents. A page's Markdown is stored with marks, which the Worker replaces:
//
//   \0 before a path             the origin, which differs between production, previews and aliases
//   \x06 after that              the mount, so that versions share the Markdown of a page with relative links. Not in format 2.
//   \x01 level anchor \x02       between two blocks; the level and anchor only before a heading

export const ORIGIN_MARK = "\0";
export const MOUNT_MARK = "\x06";
export const BREAK_START = "\x01";
export const BREAK_END = "\x02";

export const LLMS_FILE = "llms.txt";
export const LLMS_FULL_FILE = "llms-full.txt";

export interface PageMarkdown {
  blob: BlobRef;
  /** Digests of the inputs that the Markdown was made from. */
  from: string;
  /** This and the next two fields are for `llms.txt` and the other lists. */
  title: string;
  description: string;
  language: string;
  /** Only on the home page. */
  siteName?: string;
  /** A file of the site's own is at `a.md`, so links to this lead to `a.html.md`. */
  isDisplaced?: true;
}

export const agentsSchema = v.object({
  /** Each `PageList`, by its path within the mount. */
  lists: v.record(v.string(), blobSchema),
  /**
   * Where the pages are in those lists, in order. Each run is a list, its first item, its end, and its pages'
   * languages.
   */
  runs: v.array(v.tuple([v.string(), countSchema, countSchema, v.array(v.string())])),
  /** `llms-full.txt`, as pieces of one deflate stream. `key` says what a part was made from. */
  full: v.array(
    v.object({ key: v.string(), blob: blobSchema, size: countSchema, crc: countSchema }),
  ),
  /** The CRC-32 of all the parts' text. */
  crc: countSchema,
  name: v.string(),
});

export type Agents = v.InferOutput<typeof agentsSchema>;

/** A page, or else a further list. */
export interface ListItem extends Pick<PageMarkdown, "isDisplaced"> {
  section: string;
  depth: number;
  title: string;
  /** Of the page's file or the list, within the mount. */
  path: string;
  description: string;
  /** Absent for a list. */
  language?: string;
}

export interface PageList {
  title: string;
  summary: string;
  items: ListItem[];
}

/** Where in a page's bytes the pointers to its Markdown go: in its head, if it has one, and at the start of its body. */
export interface PointerPlaces {
  head?: number;
  body: number;
}
