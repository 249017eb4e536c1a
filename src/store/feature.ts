// The one way into a feature. A deploy calls these in the order in which they stand here, and the features in the order of their list.
// A feature's own `index.ts` is loaded by every deploy, so it imports the rest only once it is on.
import type { Reporter } from "../base/reporter.ts";
import type { Options } from "../options/table.ts";
import type { BlobRef, ByteRange } from "../shared/format/blob.ts";
import type { Flag } from "../shared/format/flags.ts";
import type { Entry, PageFacts } from "../shared/format/manifest.ts";
import type { Release } from "../shared/format/release.ts";
import type { Root } from "../shared/format/root.ts";
import type { Target } from "../shared/mounts.ts";
import type { Select } from "../shared/selection.ts";
import type { TagListener } from "../site/html/parser.ts";
import type { PageElement } from "../site/page/elements.ts";
import type { Extracted } from "../site/page/extract.ts";
import type { Site, SiteFile } from "../site/site.ts";
import type { BlobReader } from "./blob-reader.ts";
import type { BrokenLinks } from "./broken-links.ts";
import type { EncodedBlob } from "./encoding.ts";
import type { Manifest } from "./manifest.ts";
import type { Notes } from "./notes.ts";
import type { PackWriter } from "./pack-writer.ts";
import type { Plan, PlannedMoves, ReleaseConfig } from "./plan.ts";
import type { ReadPage } from "./read-page.ts";
import type { AnyTask, Threads } from "./threads.ts";

export interface Feature {
  name: string;
  /** Adds what the site's source says. Nothing has been asked of the account yet. */
  inspect?(site: Site, run: DeployRun): Promise<Site>;
  /** Adds what only the account can say. Whether the site has changed is decided after this. */
  complete?(site: Site, run: ConnectedRun): Promise<Site>;
  /** Once it is known that there will be a release. Nothing has been stored yet. */
  plan?(plan: Plan, run: ConnectedRun): Promise<Plan>;
  /** These two take what they need from each page's one parse, on a thread: the first from its tags, and the second from its content. */
  listener?: Listener;
  reader?: PageReader;
  /** Gives nothing if the feature is off. It is called before the pages are read. */
  start?(plan: Plan, store: Store): Promise<Deriver | undefined> | Deriver | undefined;
  /** Its results for a run that stores no release, such as a fork's. */
  examine?(site: Site, config: ReleaseConfig): Promise<Partial<Results>>;
  /** The one list that reuse, `gc`, `verify` and `erase` all go by. A blob that is not in it is deleted. */
  blobs?(release: Release, manifest: Manifest): ListedBlob[];
  /** What it runs on threads. */
  tasks?: AnyTask[];
}

export interface DeployRun {
  options: Options;
  env: NodeJS.ProcessEnv;
  target: Target;
  config: ReleaseConfig;
  reporter: Reporter;
}

export interface ConnectedRun extends DeployRun {
  root: Root | undefined;
  reader: BlobReader;
  threads: Threads;
  analytics: () => Promise<Select>;
}

/** What it finds is kept while the file's bytes stay the same, but for the words of comments and the digits in `?v=2`. */
export interface Listener {
  /** Raise it when what it finds changes: the next deploy then has every file heard again. */
  revision: number;
  /** All that it depends on beside the file. Gives nothing if the feature is off. */
  setting(config: ReleaseConfig, origins: readonly string[]): string | undefined;
  /** Where in the file's entry its finding goes. Without one, that is the feature's note. */
  field?: keyof Entry;
  /** It hears the file's own bytes, whatever their encoding, and no file in UTF-16. */
  recordsOffsets?: true;
  /** The types of file that it takes beside pages. They are not parsed. */
  alsoReads?: RegExp;
  load(): Promise<(file: HeardFile, setting: string) => Hearing>;
}

export interface HeardFile {
  file: SiteFile;
  bytes: Buffer;
  /** Some page includes it by ESI. */
  isIncluded: boolean;
}

export interface Hearing<Finding = unknown> extends TagListener {
  end(): Finding;
}

/** What it finds is kept while the page's markup stays the same, but for comments and the addresses of styles and scripts. */
export interface PageReader {
  /** Raise it when `read` changes: the next deploy then reads every page again. */
  revision: number;
  /** All that `read` depends on beside the page. Gives nothing if the feature is off. */
  setting(site: Site, config: ReleaseConfig): string | undefined;
  /** Building the tree takes about as long as the parse. */
  needsTree?: true;
  /** The fact that changes whenever its `texts` do. */
  digest?: "outline" | "draft";
  load(): Promise<(reading: PageReading) => PageFindings>;
}

export interface PageReading {
  path: string;
  /** Facts that depend on it must have it in their reader's `setting`. */
  mount: string;
  page: Extracted;
  tree: PageElement;
  flags: Flag[];
  /** What has been found so far. */
  facts: PageFacts;
  /** The page's content, as `decodeContent` takes it. */
  content: Buffer;
}

export interface PageFindings {
  /** They are kept in the manifest, so an unchanged page is not read again. */
  facts?: Partial<PageFacts>;
  /** By name: what is too large for that. It waits on disk for `derive`, and is kept only if some feature's `digest` changed. */
  texts?: Record<string, Buffer | undefined>;
}

export interface Store {
  reader: BlobReader;
  packs: PackWriter;
  threads: Threads;
  /** Names a file that is deleted once the release is stored. */
  nextSpool: () => string;
  /** What the feature with this name keeps of each page. It starts empty unless the base release read its pages as this deploy does. */
  notes: (feature: string) => Notes;
}

/** The site's files once they are stored, and its pages read. */
export interface Pages {
  manifest: Manifest;
  /** By path, of the pages that this deploy has read and found changed. */
  texts: Map<string, ReadPage["texts"]>;
  /** Adds to those. */
  parse: (paths: readonly string[]) => Promise<void>;
  /** Fingerprints of a page's blocks that are the theme's, and its title without the site's name. Search finds these. */
  themeOf: (path: string) => { omitted: number[]; title?: string };
}

export interface Deriver {
  /** Adds to the manifest's entries, one feature after another. */
  annotate?(pages: Pages): Promise<void> | void;
  /** Stores the feature's part of the release, beside the other features. */
  derive(pages: Pages): Promise<Derived> | Derived;
}

export interface Derived {
  fields?: Partial<Release>;
  /** For the release's `derived`. The store keeps and lists them, so they need no field and no `blobs`. */
  files?: Record<string, EncodedBlob>;
  warnings?: string[];
  results?: Partial<Results>;
}

/** What a deploy reports or checks afterwards. */
export interface Results {
  search: { indexed: number; shardsWritten: number };
  moves: PlannedMoves;
  brokenLinks?: BrokenLinks;
}

export interface ListedBlob {
  /** For messages: a file's path, or a name in brackets. */
  what: string;
  blob: BlobRef;
  /** The Worker reads parts of it, and so cannot check its hash. */
  isReadInParts?: boolean;
  /** Every edit reads it, or this part of it, so the next deploy asks for that together with the release. */
  isReadByEdits?: true | ByteRange;
  /** The feature decides by itself whether a later release has it too. Otherwise the same bytes are never stored twice. */
  isSelfManaged?: boolean;
}
