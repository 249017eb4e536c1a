import type { BlobRef } from "./blob.ts";
import type { Part } from "./esi.ts";
import { hash32 } from "./hash.ts";

/** What a deploy learnt by parsing a page, kept so that it need not parse it again. */
export interface PageFacts {
  /** Hash of the extracted text and metadata. */
  text: string;
  title: string;
  /** Whether the search index holds the page. */
  listed: boolean;
  /** Its place in the site kept it out of search: it is a fragment, say. */
  hidden?: true;
}

export interface Entry {
  blob: BlobRef;
  /** The `Content-Type`. */
  type: string;
  page?: PageFacts;
  /** Present when the file holds ESI, or gains the browser script. */
  parts?: Part[];
}

/** A stored node. Paths are NFC, have no leading slash, and are sorted. */
export type ManifestNode = [path: string, entry: Entry][];

/**
 * The node that holds a path. All the files that one URL may mean (`a`, `a.html`, `a/index.html`)
 * share a node, so that a request reads one.
 */
export function nodeIndex(path: string, nodes: number): number {
  let stem = `/${path}`;
  for (let previous = ""; stem !== previous;) {
    previous = stem;
    stem = stem.replace(/(?:\.html?|\/index|\/)$/, "");
  }
  return hash32(stem) % nodes;
}
