import * as v from "valibot";
import { blobSchema, type ByteRange } from "./blob.ts";

export const fastLaneSchema = v.object({
  /** `owner/name`, and the branch that the release was built from. */
  repository: v.string(),
  branch: v.string(),
  /** GitHub's API, which is elsewhere for an enterprise's server. */
  api: v.string(),
  /** The source's folder in the repository, and the data's within that; each empty, or ending in a slash. */
  folder: v.string(),
  dataFolder: v.string(),
  /** As `Sources`. */
  sources: blobSchema,
});

export type FastLane = v.InferOutput<typeof fastLaneSchema>;

/** What a deploy found out about one Markdown file. Hashes are `hash32`'s, of text. */
export interface SourcePage {
  /** The file of the site that it became. */
  page: string;
  hash: number;
  frontMatter: number;
  /** Present if the edge's renderer gives what Jekyll did: where that lies in the page. */
  content?: ByteRange & {
    keepsHeadings: boolean;
    /** The blocks that only Jekyll can make, by the hash of their source. */
    kept: [hash: number, range: ByteRange][];
  };
  /** If `content` is absent: why the edge cannot render the page. */
  obstacle?: string;
}

/** Markdown syntax that a site's settings or plugins can render differently. The edge uses each only once a page has shown that it matches. */
export type Feature = "code" | "quotes" | "dashes" | "images" | "headings" | "line breaks";

export interface Sources {
  /** By path within the source. */
  pages: [path: string, page: SourcePage][];
  /** Those that some page of the site shows to come out as Jekyll makes them. */
  proven: Feature[];
}

export const MARKDOWN_EXTENSION = /\.(?:md|markdown)$/;
