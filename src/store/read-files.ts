// All that a thread does with a batch of files: it compresses them, and has each parsed unless what is known of it still holds.
import { digestOfBytes, SHORT_DIGEST } from "../base/digest.ts";
import { type Spooled, SpoolWriter } from "../base/spool.ts";
import type { Entry } from "../shared/format/manifest.ts";
import { charsetIn, isHtml, isStoredGzipped } from "../site/content-type.ts";
import { borrowChecked } from "../site/contents.ts";
import { inUtf8 } from "../site/decoding.ts";
import { hasSameContent, markupDigest } from "../site/page/markup-digest.ts";
import type { SiteFile } from "../site/site.ts";
import { encodeBlob, type EncodedBlob } from "./encoding.ts";
import type { Feature, HeardFile, Hearing, Listener } from "./feature.ts";
import { type Earlier, parsePage, type ReadingTools, type ReadPage } from "./read-page.ts";
import type { ReadingSettings } from "./reading.ts";

/** The work that one file needs. Each `markup` is that of the page whose findings are known, if any are. */
export interface Job {
  file: SiteFile;
  /** No blob holds its bytes yet. */
  store: boolean;
  /** For the readers. */
  read?: Earlier & { markup?: string };
  /** For the listeners. */
  listen?: { isIncluded: boolean; markup?: string } & Pick<Entry, "noted">;
}

export interface Batch extends ReadingSettings {
  jobs: Job[];
  /** How the names of the files start in which texts and notes wait. */
  spool: string;
}

export interface Heard {
  /** What the listeners add to its entry. */
  fields: Partial<Entry>;
  /** By feature. There are none unless `noted` changed. */
  notes: Partial<Record<string, Spooled>>;
}

/** What came of a job. Without `page` or `heard`, what was known holds. */
export interface Done {
  blob?: EncodedBlob;
  markup?: string;
  page?: ReadPage;
  heard?: Heard;
}

interface OpenListener extends Listener {
  name: string;
  listen: (file: HeardFile) => Hearing;
}

interface Tools extends ReadingTools {
  listeners: OpenListener[];
}

async function openTools(
  { selectors, mount, readers, listeners }: ReadingSettings,
  features: readonly Feature[],
): Promise<Omit<Tools, "keep">> {
  const tools: Omit<Tools, "keep"> = { mount, readers: [], listeners: [] };
  for (const { name, reader, listener } of features) {
    if (reader && readers[name] !== undefined) {
      tools.readers.push({ ...reader, read: await reader.load() });
    }
    const setting = listeners[name];
    if (listener && setting !== undefined) {
      const start = await listener.load();
      tools.listeners.push({ ...listener, name, listen: (file) => start(file, setting) });
    }
  }
  // Selectors need a tree of their own, which takes several times as long to build as the stream does to read.
  if (selectors.include ?? selectors.exclude) {
    const { markSelected } = await import("../site/page/selectors.ts");
    tools.select = (html) => Buffer.from(markSelected(html.toString(), selectors));
  }
  return tools;
}

export async function readBatch(batch: Batch, features: readonly Feature[]): Promise<Done[]> {
  const spools = new Map<string, SpoolWriter>();
  const keep: Tools["keep"] = (name, bytes) => {
    const writer = spools.get(name) ?? new SpoolWriter(`${batch.spool}-${name}`);
    spools.set(name, writer);
    return writer.add(bytes);
  };
  const tools = { ...(await openTools(batch, features)), keep };
  const done = batch.jobs.map((job) => doJob(job, tools));
  spools.forEach((writer) => {
    writer.finish();
  });
  return done;
}

function doJob({ file, store, read, listen }: Job, tools: Tools): Done {
  const bytes = borrowChecked(file);
  const blob = store ? encodeBlob(bytes, isStoredGzipped(file), file.hash) : undefined;
  if (blob?.bytes === bytes) {
    blob.bytes = new Uint8Array(bytes);
  }
  const html = isHtml(file.type) && (read ?? listen) ? inUtf8(bytes, file.type) : undefined;
  // A selector can name any element.
  const markup = html && !tools.select ? markupDigest(html) : undefined;
  const isHeard = !listen || (html === bytes && markup !== undefined && markup === listen.markup);
  const hearings = isHeard
    ? []
    : startHearings({ file, bytes, isIncluded: listen.isIncluded }, tools);
  const page =
    html &&
    parsePage(
      {
        path: file.path,
        bytes,
        html,
        hearings: hearings.map(([{ recordsOffsets }, hearing]) => [
          hearing,
          recordsOffsets === true,
        ]),
        earlier: hasSameContent(markup, read?.markup) ? undefined : read,
      },
      tools,
    );
  return {
    blob,
    markup,
    page,
    heard: isHeard ? undefined : heardOf(hearings, listen.noted, tools),
  };
}

function startHearings(heard: HeardFile, { listeners }: Tools): [OpenListener, Hearing][] {
  const { type } = heard.file;
  const hasOffsets = charsetIn(type)?.startsWith("utf-16") !== true;
  return listeners
    .filter(({ alsoReads }) => isHtml(type) || alsoReads?.test(type))
    .filter(({ recordsOffsets }) => hasOffsets || !recordsOffsets)
    .map((listener) => [listener, listener.listen(heard)]);
}

function heardOf(
  hearings: readonly [OpenListener, Hearing][],
  before: string | undefined,
  { keep }: Tools,
): Heard {
  const fields: Partial<Entry> = {};
  const notes: [string, Buffer][] = [];
  for (const [{ name, field }, hearing] of hearings) {
    if (field === undefined) {
      notes.push([name, Buffer.from(JSON.stringify(hearing.end()))]);
    } else {
      Object.assign(fields, { [field]: hearing.end() });
    }
  }
  if (notes.length > 0) {
    const all = Buffer.concat(notes.map(([, json]) => json));
    fields.noted = digestOfBytes(all).slice(0, SHORT_DIGEST);
  }
  const news = fields.noted === before ? [] : notes;
  return {
    fields,
    notes: Object.fromEntries(news.map(([name, json]) => [name, keep(name, json)])),
  };
}
