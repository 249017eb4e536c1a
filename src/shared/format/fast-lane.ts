import * as v from "valibot";
import { blobSchema } from "./blob.ts";
import { hash32 } from "./hash.ts";

export const fastLaneSchema = v.object({
  /** `owner/name`, and the branch that the release was built from. */
  repository: v.string(),
  branch: v.string(),
  /** GitHub's API, which is elsewhere for an enterprise's server. */
  api: v.string(),
  /** The source's folder in the repository, and the data's within that; each empty, or ending in a slash. */
  folder: v.string(),
  dataFolder: v.string(),
  /** The files and folders of the repository that set Jekyll up, where their names do not say so. */
  setup: v.optional(v.array(v.string())),
  /** A blob of `Sources`. */
  sources: blobSchema,
  /** Nodes of `[path, PageMap]`; `mapNodeIndex` says which one holds a source's path. A release of format 1 has none. */
  maps: v.optional(v.array(blobSchema)),
  /** A blob of `Posts`, and the pages that its stencils name. */
  posts: v.optional(blobSchema),
  stencils: v.optional(v.array(blobSchema)),
});

export type FastLane = v.InferOutput<typeof fastLaneSchema>;

export function mapNodeIndex(path: string, nodes: number): number {
  return hash32(path) % nodes;
}

/** What a deploy found out about one Markdown file. Hashes are `hash32`'s, of text. */
export interface SourcePage {
  /** The file of the site that it became. */
  page: string;
  hash: number;
  frontMatter: number;
  /** The file of the site that is the source itself, as Pages' gems leave one. */
  copy?: string;
  /** Jekyll would hold it back if its date were in the future. */
  isDated?: true;
}

/** Bytes of the built page. */
export type Span = [offset: number, length: number];

export function endOfSpan([offset, length]: Span): number {
  return offset + length;
}

/** Where one block of a source lies. Only hashes of the source are kept, since it may hold what the page does not show. */
export interface MappedBlock {
  hash: number;
  /** Where its HTML lies in the built page, if that is known. */
  span?: Span;
  /** Its code, and its headings with the hash of each one's id. */
  kept?: { hash: number; span: Span; isHeading?: true; id?: number }[];
  /** For a block that the edge cannot render: the hash of all but its runs of plain words, and where each run lies. */
  skeleton?: number;
  runs?: [hash: number, ...place: Span | []][];
  /** What Jekyll turns an apostrophe in those runs into, if that is known. */
  apostrophe?: string;
}

export interface PageMap {
  blocks: MappedBlock[];
  /** Hashes of each link definition's name and of its line. */
  definitions: [name: number, line: number][];
  /** This and the next field are as in `SplitMarkdown`. */
  startsBlank: boolean;
  ending: number;
  /** Hashes of the page's ids, less the number that tells a repeated one apart. */
  ids: number[];
  /** Something else is made from its headings, such as a table of contents. */
  listsHeadings?: true;
  /** The page ends before its source does, as a teaser would. */
  isPartial?: true;
  /** This page's own form of headings, where the site's pages differ in that. */
  headings?: Dialect["headings"];
  /** Where the layout repeats the content of the first paragraph, with its markup. */
  leads?: Span[];
  /** Where the layout repeats the text of the first block, as a description. */
  echoes?: Span[];
  /**
   * If the description is not the whole block: where a run of the first block lies, then each place where a description
   * repeats it.
   */
  runEchoes?: [run: number, ...copies: number[]][];
}

/** Markdown syntax that a site's settings or plugins can render differently. */
export const FEATURES = [
  "code",
  "quotes",
  "dashes",
  "images",
  "links",
  "outside links",
  "line breaks",
  "hard breaks",
  "entities",
  "struck text",
  "emoji",
  "mentions",
  "rules",
  "tables",
  "comments",
  "inline HTML",
  "HTML blocks",
  "blocks of code",
  "headings beyond ASCII",
] as const;
export type Feature = (typeof FEATURES)[number];

/** What a layout does to white space: nothing, collapses it, also drops it around blocks, or drops `</li>` too. */
export const SPACINGS = ["kept", "collapsed", "clipped", "clipped items"] as const;
export type Spacing = (typeof SPACINGS)[number];

/** How this site's Jekyll and theme render Markdown, as far as its pages show. */
export interface Dialect {
  proven: Feature[];
  spacing: Spacing;
  /** By level: a heading's HTML, with marks for its id and its text. */
  headings: Partial<Record<number, string>>;
}

export interface Sources extends Partial<Dialect> {
  /** By path within the source. */
  pages: [path: string, page: SourcePage][];
  /** Jekyll's settings. Absent where Jekyll did not say which source made which page. */
  publishes?: { future: boolean; unpublished: boolean; zone?: string };
}

export const MARKDOWN_EXTENSION = /\.(?:md|markdown)$/;

export function idHash(id: string): number {
  return hash32(id.replace(/(?:-\d+)+$/, ""));
}
