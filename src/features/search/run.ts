import { createHash } from "node:crypto";
import { deflateRawSync, gzipSync } from "node:zlib";
import { batches } from "../../base/batches.ts";
import { ByteWriter } from "../../shared/format/bytes.ts";
import { hash32 } from "../../shared/format/hash.ts";
import type { DocumentRow } from "../../shared/format/search/documents.ts";
import { writeChunk } from "../../shared/format/search/leaves.ts";
import { encodePresetChunk } from "../../shared/format/search/preset.ts";
import type { Chunk, Facet, PageText } from "../../shared/format/search/text.ts";
import { titleHash, titleWords } from "../../shared/format/search/titles.ts";
import { Inverter } from "./inverter.ts";
import type { Postings } from "./term-log.ts";
import { threadVocabulary } from "./vocabulary.ts";

/** Some pages of one type and language, inverted. Threads make runs, and runs are joined into shards. */
export interface IndexRun {
  type: string;
  language: string;
  rows: DocumentRow[];
  keywords: number[][];
  postings: Postings;
  /** The pages' chunks, in order. */
  text: Uint8Array;
  /** The preset that they were compressed with. The runs of one shard that have one have the same. */
  preset?: Uint8Array;
}

/** Characters in a chunk: what the Worker must inflate and parse to show one result. */
const CHUNK_LENGTH = 8000;
const TEXT_GZIP_LEVEL = 4;
const DAY_MS = 86_400_000;

export function documentKey(path: string): { keyHigh: number; keyLow: number } {
  const hash = createHash("sha256").update(path).digest();
  return { keyHigh: hash.readUInt32BE(0), keyLow: hash.readUInt32BE(4) };
}

export function groupOf({ type, language }: { type: string; language: string }): string {
  return `${language} ${type}`;
}

/** Takes pages one at a time, so that none need be kept, and gives a run for each type and language. */
export class RunMaker {
  private readonly vocabulary = threadVocabulary();
  private readonly groups = new Map<string, Group>();
  private readonly preset: Uint8Array | undefined;

  constructor(preset?: Uint8Array) {
    this.preset = preset;
  }

  add(page: PageText): void {
    const { inverter, rows, text } = this.groupFor(page.facet);
    const title = titleWords(page.title, page.facet.language);
    const { referrers = 0, original, isVariant } = page.reputation ?? {};
    let passage = 0;
    const chunks = chunksFor(page).map((chunk) => {
      const start = text.length;
      writeChunk(text, passage, this.compress(JSON.stringify(chunk)));
      const place = { length: text.length - start, passage };
      passage += chunk.passages.length;
      return place;
    });
    rows.push({
      ...documentKey(page.path),
      // A copy, since a slice of a string keeps the whole page in memory.
      facet: structuredClone(page.facet),
      length: inverter.addPage(page, rows.length),
      titleLength: title.length,
      titleHash: titleHash(title),
      referrers,
      copies:
        original === undefined
          ? 0
          : (hash32(original) >>> 1 || 1) * 2 + Number(original !== page.path && !isVariant),
      day: page.date ? Math.floor(Date.parse(page.date) / DAY_MS) : 0,
      chunks,
    });
  }

  finish(): IndexRun[] {
    return [...this.groups.values()].map(({ type, language, inverter, rows, text }) => ({
      type,
      language,
      rows,
      keywords: inverter.keywords,
      postings: inverter.finish(),
      text: text.finish().slice(),
      preset: this.preset,
    }));
  }

  private compress(json: string): Uint8Array {
    const { preset: dictionary } = this;
    return dictionary
      ? encodePresetChunk(deflateRawSync(json, { level: TEXT_GZIP_LEVEL, dictionary }))
      : gzipSync(json, { level: TEXT_GZIP_LEVEL });
  }

  private groupFor({ type, language }: Facet): Group {
    const key = groupOf({ type, language });
    const group = this.groups.get(key) ?? {
      type,
      language,
      inverter: new Inverter(this.vocabulary, language),
      rows: [],
      text: new ByteWriter(),
    };
    this.groups.set(key, group);
    return group;
  }
}

interface Group extends Pick<IndexRun, "type" | "language" | "rows"> {
  inverter: Inverter;
  text: ByteWriter;
}

export function chunksFor(page: PageText): Chunk[] {
  const { path, title, titleKind, description, date, trail, terms, names, reputation, passages } =
    page;
  const groups = batches(
    passages,
    CHUNK_LENGTH,
    ({ heading, text }) => heading.length + text.length,
  );
  return (groups.length > 0 ? groups : [[]]).map((some, index) => ({
    path,
    title,
    titleKind,
    description,
    date,
    trail,
    passages: some,
    ...(index === 0 && { terms, names, reputation }),
  }));
}
