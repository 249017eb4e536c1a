import { digestOf } from "../base/digest.ts";
import { encodePath } from "../common/urls.ts";
import { hash32 } from "../format/hash.ts";
import type { PageFacts } from "../format/manifest.ts";
import { urlStem } from "../format/url-stem.ts";
import { type IndexRun, RunMaker } from "../search/run.ts";
import { topicsOf } from "../search/topics.ts";
import { isStoredGzipped } from "../site/content-type.ts";
import { readChecked } from "../site/contents.ts";
import { decodePage } from "../site/decoding.ts";
import { resolveLinks } from "../site/links.ts";
import { extractPage } from "../site/page/extract.ts";
import type { Selectors } from "../site/page/selectors.ts";
import type { SiteFile } from "../site/site.ts";
import { encodeBlob, type EncodedBlob } from "./encoding.ts";

const MAX_LINKS = 50;

/** The work that one file needs. */
export interface Job {
  file: SiteFile;
  /** No blob holds its bytes yet. */
  store: boolean;
  parse?: {
    hidden: boolean;
    /** The hash of the text that the index holds for it. */
    indexed?: string;
  };
}

export interface Batch {
  jobs: Job[];
  search: boolean;
  selectors: Selectors;
  /** Set where related pages are wanted: the mount, from which links are resolved. */
  relating?: string;
}

export interface PreparedBatch {
  blobs: EncodedBlob[];
  pages: [path: string, facts: PageFacts][];
  runs: IndexRun[];
  /** Pages with more text than is indexed. */
  truncated: string[];
}

/** Compresses, parses and inverts some files: nearly all of a deploy's computing. Runs in a thread. */
export async function prepareBatch({
  jobs,
  search,
  selectors,
  relating,
}: Batch): Promise<PreparedBatch> {
  // Selectors need a tree, which takes several times as long to build as the stream does to read.
  const selecting =
    (selectors.include ?? selectors.exclude)
      ? await import("../site/page/selectors.ts")
      : undefined;
  const prepared: PreparedBatch = { blobs: [], pages: [], runs: [], truncated: [] };
  const runs = new RunMaker();
  for (const { file, store, parse } of jobs) {
    const bytes = readChecked(file);
    if (store) {
      prepared.blobs.push(encodeBlob(bytes, isStoredGzipped(file), file.hash));
    }
    if (!parse) {
      continue;
    }
    const html = decodePage(bytes, file.type);
    const { text, details, links, listed, truncated } = extractPage(
      selecting?.markSelected(html, selectors) ?? html,
      file.path,
    );
    const facts: PageFacts = {
      text: digestOf(text),
      ...details,
      ...(relating !== undefined && {
        topics: topicsOf(text),
        links: linkHashes(links, relating + file.path),
      }),
      listed: search && listed && !parse.hidden,
      hidden: parse.hidden || undefined,
    };
    prepared.pages.push([file.path, facts]);
    if (facts.listed && facts.text !== parse.indexed) {
      runs.add(text);
      if (truncated) {
        prepared.truncated.push(file.path);
      }
    }
  }
  return { ...prepared, runs: runs.finish() };
}

function linkHashes(links: readonly string[], from: string): number[] {
  const hashes = resolveLinks(links, encodePath(from)).map(([path]) => hash32(urlStem(path)));
  return [...new Set(hashes)].slice(0, MAX_LINKS);
}
