// Compresses files, and parses each page once for all the features. It runs on a thread.
import { digestOfBytes, SHORT_DIGEST } from "../base/digest.ts";
import { type Spooled, SpoolWriter } from "../base/spool.ts";
import type { SiteFlag } from "../shared/format/flags.ts";
import type { Entry, PageFacts } from "../shared/format/manifest.ts";
import { charsetIn, isHtml, isStoredGzipped } from "../site/content-type.ts";
import { readChecked } from "../site/contents.ts";
import { inUtf8 } from "../site/decoding.ts";
import { parseHtml } from "../site/html/parser.ts";
import { TreeBuilder } from "../site/page/elements.ts";
import { extractPage } from "../site/page/extract.ts";
import { markupDigest } from "../site/page/markup-digest.ts";
import type { SiteFile } from "../site/site.ts";
import { encodeBlob, type EncodedBlob } from "./encoding.ts";
import type { Feature, Hearing, Listener, PageReader } from "./feature.ts";
import type { ReadingSettings } from "./reading.ts";

/** The work that one file needs. */
export interface Job {
  file: SiteFile;
  /** No blob holds its bytes yet. */
  store: boolean;
  /** For the readers. The digests are those that the page had before. If it keeps `markup`, its facts hold. */
  read?: { given: SiteFlag[] } & Pick<PageFacts, "markup" | "outline" | "draft">;
  /** For the listeners. `noted` is as the page's entry had it. */
  listen?: { isIncluded: boolean } & Pick<Entry, "noted">;
}

export interface Batch extends ReadingSettings {
  jobs: Job[];
  /** How the names of the files start in which texts and notes wait. */
  spool: string;
}

export interface ReadPage {
  facts: PageFacts;
  /** By name. There are none unless some feature's digest changed. */
  texts: Partial<Record<string, Spooled>>;
}

export interface Heard {
  /** What the listeners add to its entry. */
  fields: Partial<Entry>;
  /** By feature. There are none unless `noted` changed. */
  notes: Partial<Record<string, Spooled>>;
}

/** What came of a job. */
export interface Done {
  blob?: EncodedBlob;
  page?: ReadPage;
  heard?: Heard;
}

/** A reader or a listener whose code is loaded. */
type Open<Part extends PageReader | Listener> = Part & {
  name: string;
  given: string;
  start: Awaited<ReturnType<Part["load"]>>;
};

interface Tools {
  readers: Open<PageReader>[];
  listeners: Open<Listener>[];
  mount: string;
  /** Turns the site's selectors into attributes. */
  select?: (html: Buffer) => Buffer;
  keep: (name: string, bytes: Buffer) => Spooled;
}

function opened<Part extends PageReader | Listener>(
  parts: readonly [name: string, part: Part | undefined][],
  settings: Partial<Record<string, string>>,
): Promise<Open<Part>[]> {
  return Promise.all(
    parts
      .flatMap(([name, part]) => {
        const given = settings[name];
        return part && given !== undefined ? { ...part, name, given } : [];
      })
      .map(async (part) => ({ ...part, start: await part.load() }) as Open<Part>),
  );
}

export async function readBatch(
  { jobs, spool, selectors, mount, ...settings }: Batch,
  features: readonly Feature[],
): Promise<Done[]> {
  const spools = new Map<string, SpoolWriter>();
  const tools: Tools = {
    mount,
    readers: await opened(
      features.map(({ name, reader }) => [name, reader]),
      settings.readers,
    ),
    listeners: await opened(
      features.map(({ name, listener }) => [name, listener]),
      settings.listeners,
    ),
    keep(name, bytes) {
      const writer = spools.get(name) ?? new SpoolWriter(`${spool}-${name}`);
      spools.set(name, writer);
      return writer.add(bytes);
    },
  };
  // Selectors need a tree of their own, which takes several times as long to build as the stream does to read.
  if (selectors.include ?? selectors.exclude) {
    const { markSelected } = await import("../site/page/selectors.ts");
    tools.select = (html) => Buffer.from(markSelected(html.toString(), selectors));
  }
  const done = jobs.map((job) => doJob(job, tools));
  spools.forEach((writer) => {
    writer.finish();
  });
  return done;
}

function doJob({ file, store, read, listen }: Job, tools: Tools): Done {
  const bytes = readChecked(file);
  const blob = store ? encodeBlob(bytes, isStoredGzipped(file), file.hash) : undefined;
  const isPage = isHtml(file.type);
  const hasOffsets = charsetIn(file.type)?.startsWith("utf-16") !== true;
  const hearings = (listen ? tools.listeners : [])
    .filter(({ alsoReads }) => isPage || alsoReads?.test(file.type))
    .filter(({ recordsOffsets }) => hasOffsets || !recordsOffsets)
    .map((listener): [Open<Listener>, Hearing] => [
      listener,
      listener.start({ file, bytes, isIncluded: listen?.isIncluded === true }, listener.given),
    ]);
  const page =
    isPage && (read ?? listen) ? parse({ file, bytes, read }, hearings, tools) : undefined;
  return { blob, page, heard: listen && heardOf(hearings, listen.noted, tools) };
}

/** Gives nothing if the page's facts hold, or were not asked for. */
function parse(
  { file, bytes, read }: Pick<Job, "file" | "read"> & { bytes: Buffer },
  hearings: readonly [Open<Listener>, Hearing][],
  tools: Tools,
): ReadPage | undefined {
  const text = inUtf8(bytes, file.type);
  // A selector can name any element.
  const markup = read && !tools.select ? markupDigest(text) : undefined;
  const due = markup === undefined || markup !== read?.markup ? read : undefined;
  const html = due && tools.select ? tools.select(text) : text;
  // Offsets must be those of the file, so a page that was decoded or marked is tokenized a second time.
  const hearsFile = ([{ recordsOffsets }]: [Open<Listener>, Hearing]): boolean =>
    html !== bytes && recordsOffsets === true;
  const ofFile = hearings.filter(hearsFile).map(([, hearing]) => hearing);
  const listeners = hearings.filter((one) => !hearsFile(one)).map(([, hearing]) => hearing);
  if (ofFile.length > 0) {
    parseHtml(bytes, ofFile);
  }
  if (due) {
    return readPage({ path: file.path, html, markup, listeners }, due, tools);
  }
  if (listeners.length > 0) {
    parseHtml(html, listeners);
  }
  return undefined;
}

function heardOf(
  hearings: readonly [Open<Listener>, Hearing][],
  before: string | undefined,
  { keep }: Tools,
): Heard {
  const fields: Partial<Entry> = {};
  const notes: [string, Buffer][] = [];
  for (const [{ name, field }, hearing] of hearings) {
    const found = hearing.end();
    if (field === undefined) {
      notes.push([name, Buffer.from(JSON.stringify(found))]);
    } else if (found !== undefined) {
      Object.assign(fields, { [field]: found });
    }
  }
  if (notes.length > 0) {
    fields.noted = digestOfBytes(Buffer.concat(notes.map(([, json]) => json))).slice(
      0,
      SHORT_DIGEST,
    );
  }
  const news = fields.noted === before ? [] : notes;
  return {
    fields,
    notes: Object.fromEntries(news.map(([name, json]) => [name, keep(name, json)])),
  };
}

function readPage(
  {
    path,
    html,
    markup,
    listeners,
  }: { path: string; html: Buffer; markup: string | undefined; listeners: Hearing[] },
  before: NonNullable<Job["read"]>,
  { readers, mount, keep }: Tools,
): ReadPage {
  const tree = new TreeBuilder();
  const needsTree = readers.some((reader) => reader.needsTree);
  const page = extractPage(html, path, { tree: needsTree ? tree : undefined, listeners });
  const content = Buffer.from(JSON.stringify(page.content));
  const flags = [...(page.details.flags ?? []), ...before.given];
  const facts: PageFacts = {
    text: digestOfBytes(content),
    markup,
    ...page.details,
    flags: flags.length > 0 ? flags : undefined,
  };
  const makers = readers.flatMap(({ start }) => {
    const found = start({ path, mount, page, tree: tree.root, flags, facts, content });
    Object.assign(facts, found.facts);
    return Object.entries(found.texts ?? {});
  });
  const isNews = readers.some(
    ({ digest }) => digest && facts[digest] !== undefined && facts[digest] !== before[digest],
  );
  const texts = isNews
    ? makers.flatMap(([name, make]) => (make ? [[name, keep(name, make())] as const] : []))
    : [];
  return { facts: withoutAbsent(facts), texts: Object.fromEntries(texts) };
}

/** A deploy holds every page's facts, and a property takes room although it is undefined. */
function withoutAbsent(facts: PageFacts): PageFacts {
  const entries: [string, unknown][] = Object.entries(facts);
  return Object.fromEntries(
    entries.filter(([, value]) => value !== undefined),
  ) as unknown as PageFacts;
}
