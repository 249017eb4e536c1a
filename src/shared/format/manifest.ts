import type { PageMarkdown, PointerPlaces } from "./agents.ts";
import type { AssetFacts } from "./assets.ts";
import type { BlobRef } from "./blob.ts";
import type { Part } from "./esi.ts";
import type { Flagged } from "./flags.ts";
import { hash32 } from "./hash.ts";
import { urlStem } from "./url-stem.ts";

/** What a deploy learnt by parsing a page, kept so that it need not parse it again. */
export interface PageFacts extends Flagged {
  /** Hash of the extracted text and metadata. */
  text: string;
  title: string;
  /** See `markupDigest`. */
  markup?: string;
  /** Only with `agents`, and for a page that they may read: a hash of what its Markdown is made from. */
  draft?: string;
  /**
   * Hashes of the page's own search signals, such as its links, and of those that other pages give it. Only where
   * search is on.
   */
  outline?: string;
  signals?: string;
  /** `post`, or its collection's name. Absent for a plain page. */
  type?: string;
  date?: string;
  description?: string;
  tags?: string[];
  categories?: string[];
  /** `cache_ttl`, in seconds. */
  ttl?: number;
  nav?: {
    order?: string;
    parent?: string;
    grandparent?: string;
    ancestor?: string;
    /** The number at the start of its source's name. */
    number?: string;
    group?: string;
    title?: string;
  };
  /** Only where related pages are wanted: hashes of its commonest stems, and of the paths that its content links to. */
  topics?: number[];
  links?: number[];
}

/** Where a file has links from the host's root. See `../versions/root-links.ts`. */
export interface RootLinks {
  /** As `encodeRootLinks` gives them. */
  at: string;
  /** Its theme knows the version's path. */
  usesMount?: true;
  /** The names of the files that it links to with `integrity`. */
  pinned?: string[];
}

export interface Entry {
  blob: BlobRef;
  /** The `Content-Type`. */
  type: string;
  page?: PageFacts;
  /** Present when the file holds ESI, or gains the browser script. */
  parts?: Part[];
  /** A digest of the notes that listeners made of it, so that a deploy need not read those to know that they hold. */
  noted?: string;
  /** Only with `immutable-assets`. */
  assets?: AssetFacts;
  /** Only in a version. */
  rootLinks?: RootLinks;
  /** This and the next field exist only with `agents`. */
  markdown?: PageMarkdown;
  pointersAt?: PointerPlaces;
}

/** A stored node. Paths are NFC, have no leading slash, and are sorted. */
export type ManifestNode = [path: string, entry: Entry][];

/**
 * The node that holds a path. All the files that one URL may mean (`a`, `a.html`, `a/index.html`)
 * share a node, so that a request reads one.
 */
export function nodeIndex(path: string, nodes: number): number {
  return hash32(urlStem(`/${path}`)) % nodes;
}
