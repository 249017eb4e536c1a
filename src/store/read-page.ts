// A page's one parse, for the features' listeners and readers.
import { digestOfBytes } from "../base/digest.ts";
import type { Spooled } from "../base/spool.ts";
import type { SiteFlag } from "../shared/format/flags.ts";
import type { PageFacts } from "../shared/format/manifest.ts";
import { parseHtml } from "../site/html/parser.ts";
import { encodeContent } from "../site/page/content-bytes.ts";
import { TreeBuilder } from "../site/page/elements.ts";
import { extractPage } from "../site/page/extract.ts";
import type { Hearing, PageFindings, PageReader, PageReading } from "./feature.ts";

export interface OpenReader extends PageReader {
  read: (reading: PageReading) => PageFindings;
}

/** `given` are the flags that the site gives the page, and the digests are those that it had before. */
export type Earlier = { given: SiteFlag[] } & Pick<PageFacts, "outline" | "draft">;

export interface ReadPage {
  facts: PageFacts;
  /** By name. There are none unless some feature's digest changed. */
  texts: Partial<Record<string, Spooled>>;
}

export interface PageToParse {
  path: string;
  bytes: Buffer;
  /** The same in UTF-8. */
  html: Buffer;
  /** Each says whether it must hear `bytes`. */
  hearings: [hearing: Hearing, recordsOffsets: boolean][];
  /** Absent if its content is known. */
  earlier?: Earlier;
}

export interface ReadingTools {
  readers: OpenReader[];
  mount: string;
  /** Turns the site's selectors into attributes. */
  select?: (html: Buffer) => Buffer;
  keep: (name: string, bytes: Buffer) => Spooled;
}

export function parsePage(
  { path, bytes, hearings, earlier, ...page }: PageToParse,
  tools: ReadingTools,
): ReadPage | undefined {
  const html = earlier && tools.select ? tools.select(page.html) : page.html;
  // Offsets must be those of the file, so a page that was decoded or marked is tokenized a second time.
  const hearingOf = (source: Buffer): Hearing[] =>
    hearings.filter(([, ofFile]) => (ofFile ? bytes : html) === source).map(([hearing]) => hearing);
  const ofFile = html === bytes ? [] : hearingOf(bytes);
  if (ofFile.length > 0) {
    parseHtml(bytes, ofFile);
  }
  const listeners = hearingOf(html);
  if (!earlier && listeners.length > 0) {
    parseHtml(html, listeners);
  }
  return earlier && readPage({ path, html, listeners }, earlier, tools);
}

function readPage(
  { path, html, listeners }: { path: string; html: Buffer; listeners: Hearing[] },
  earlier: Earlier,
  { readers, mount, keep }: ReadingTools,
): ReadPage {
  const tree = new TreeBuilder();
  const needsTree = readers.some((reader) => reader.needsTree);
  const page = extractPage(html, path, { tree: needsTree ? tree : undefined, listeners });
  const content = encodeContent(page.content);
  const flags = [...(page.details.flags ?? []), ...earlier.given];
  const facts: PageFacts = {
    text: digestOfBytes(content),
    ...page.details,
    flags: flags.length > 0 ? flags : undefined,
  };
  const texts = readers.flatMap(({ read }) => {
    const found = read({ path, mount, page, tree: tree.root, flags, facts, content });
    Object.assign(facts, found.facts);
    return Object.entries(found.texts ?? {});
  });
  const isNews = readers.some(
    ({ digest }) => digest && facts[digest] !== undefined && facts[digest] !== earlier[digest],
  );
  const kept = texts.flatMap(([name, text]) =>
    text && isNews ? [[name, keep(name, text)] as const] : [],
  );
  return { facts: withoutAbsent(facts), texts: Object.fromEntries(kept) };
}

/** A deploy holds every page's facts, and a property takes room although it is undefined. */
function withoutAbsent(facts: PageFacts): PageFacts {
  const entries: [string, unknown][] = Object.entries(facts);
  return Object.fromEntries(
    entries.filter(([, value]) => value !== undefined),
  ) as unknown as PageFacts;
}
