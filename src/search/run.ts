import { createHash } from "node:crypto";
import { gzipSync } from "node:zlib";
import { batches, groupBy } from "../base/batches.ts";
import { concatBytes } from "../format/bytes.ts";
import { type DocumentRow, titleHash } from "../format/search/documents.ts";
import { Flag, MAX_POSITION, occurrence } from "../format/search/postings.ts";
import {
  type Chunk,
  FIRST_PASSAGE,
  KINDS,
  type PageText,
  type Passage,
  SUMMARY_PASSAGE,
  TITLE_PASSAGE,
} from "../format/search/text.ts";
import { scanWords, splitWord, termsOf, type Word } from "../format/search/tokenizer.ts";
import { canonicalPath } from "../format/urls.ts";
import { KeywordCounter } from "./keywords.ts";
import { type Postings, TermLog } from "./term-log.ts";

/** Some pages of one type and language, inverted. Threads make runs, and runs are joined into shards. */
export interface Run {
  type: string;
  language: string;
  rows: DocumentRow[];
  keywords: number[][];
  postings: Postings;
  /** The pages' chunks, in order. */
  text: Uint8Array;
}

/** Characters in a chunk: what the Worker must inflate and parse to show one result. */
const CHUNK_LENGTH = 8000;
const TEXT_GZIP_LEVEL = 4;
/** Keeps a phrase from running on from a heading into its text. */
const HEADING_GAP = 2;
const DAY_MS = 86_400_000;
const MAX_REMEMBERED_WORDS = 100_000;

export function documentKey(path: string): { keyHigh: number; keyLow: number } {
  const hash = createHash("sha256").update(path).digest();
  return { keyHigh: hash.readUInt32BE(0), keyLow: hash.readUInt32BE(4) };
}

export function groupOf({ type, language }: { type: string; language: string }): string {
  return `${language} ${type}`;
}

export function invertPages(pages: readonly PageText[]): Run[] {
  return [...groupBy(pages, ({ facet }) => groupOf(facet)).values()].map(invertGroup);
}

function invertGroup(pages: PageText[]): Run {
  const { type = "", language = "" } = pages[0]?.facet ?? {};
  const inverter = new Inverter(language);
  const text: Uint8Array[] = [];
  const rows = pages.map((page, document): DocumentRow => {
    const titleTerms = termsOf(page.title);
    let passage = 0;
    const chunks = chunksFor(page).map((chunk) => {
      const bytes = gzipSync(JSON.stringify(chunk), { level: TEXT_GZIP_LEVEL });
      const place = { length: bytes.length, passage };
      text.push(bytes);
      passage += chunk.passages.length;
      return place;
    });
    return {
      ...documentKey(page.path),
      facet: page.facet,
      length: inverter.addPage(page, document),
      titleLength: titleTerms.length,
      titleHash: titleHash(titleTerms),
      day: page.date ? Math.floor(Date.parse(page.date) / DAY_MS) : 0,
      chunks,
    };
  });
  return {
    type,
    language,
    rows,
    keywords: inverter.keywords,
    postings: inverter.log.finish(),
    text: concatBytes(text),
  };
}

function chunksFor({ path, title, titleKind, description, date, passages }: PageText): Chunk[] {
  const groups = batches(
    passages,
    CHUNK_LENGTH,
    ({ heading, text }) => heading.length + text.length,
  );
  return (groups.length > 0 ? groups : [[]]).map((some) => ({
    path,
    title,
    titleKind,
    description,
    date,
    passages: some,
  }));
}

/** A word's terms, ready to log: for each, its id, its position in the word, and its flag. */
interface LoggedWord {
  cells: number[];
  positions: number;
}

interface Field {
  flag: number;
  kinds: Passage["kinds"];
}

const splitWords = new Map<string, Word>();

/** Most words recur from one run to the next, and splitting an identifier is slow. */
function splitOnce(written: string): Word {
  let word = splitWords.get(written);
  if (!word) {
    if (splitWords.size >= MAX_REMEMBERED_WORDS) {
      splitWords.clear();
    }
    // A copy, since a slice of a string keeps the whole page in memory.
    const copy = Buffer.from(written).toString();
    word = splitWord(copy);
    splitWords.set(copy, word);
  }
  return word;
}

class Inverter {
  readonly log = new TermLog();
  readonly keywords: number[][] = [];
  private readonly words = new Map<string, LoggedWord>();
  private document = 0;
  private passage = 0;
  private position = 0;
  private readonly counter: KeywordCounter;

  constructor(language: string) {
    this.counter = new KeywordCounter(language, (id) => this.log.terms[id] ?? "");
  }

  /** Gives the page's length in words. */
  addPage(page: PageText, document: number): number {
    this.document = document;
    this.startPassage(TITLE_PASSAGE);
    const slug = canonicalPath(page.path).replace(/\.html?$/, "");
    this.addText(slug, { flag: Flag.path, kinds: [] });
    this.startPassage(TITLE_PASSAGE);
    this.addText(page.title, { flag: Flag.title, kinds: [[0, page.titleKind]] });
    this.startPassage(SUMMARY_PASSAGE);
    this.addText([page.description, ...page.facet.tags].join(" "), {
      flag: Flag.summary,
      kinds: [],
    });

    let length = 0;
    for (const [index, passage] of page.passages.entries()) {
      this.startPassage(FIRST_PASSAGE + index);
      if (!passage.continued) {
        this.addText(passage.heading, {
          flag: Flag.heading,
          kinds: [[0, passage.headingKind ?? "concept"]],
        });
      }
      this.position += HEADING_GAP;
      this.addText(passage.text, { flag: 0, kinds: passage.kinds });
      length += this.position - HEADING_GAP;
    }
    this.keywords.push(this.counter.finishPage());
    return length;
  }

  private startPassage(passage: number): void {
    this.passage = passage;
    this.position = 0;
  }

  private addText(text: string, { flag, kinds }: Field): void {
    const isHeading = (flag & (Flag.heading | Flag.title)) !== 0;
    let kind = 0;
    let next = 0;
    scanWords(text, (written, start) => {
      for (let change = kinds[next]; change && change[0] <= start; change = kinds[++next]) {
        kind = KINDS.indexOf(change[1]);
      }
      const { cells, positions } = this.words.get(written) ?? this.learn(written);
      for (let cell = 0; cell < cells.length; cell += 3) {
        const position = Math.min(this.position + (cells[cell + 1] ?? 0), MAX_POSITION);
        const at = occurrence(this.passage, position, kind, isHeading);
        this.log.add(cells[cell] ?? 0, this.document, flag | (cells[cell + 2] ?? 0), at);
        this.counter.count(cells[cell] ?? 0, isHeading ? 2 : 1);
      }
      this.position += positions;
    });
  }

  private learn(written: string): LoggedWord {
    const { parts, wholes, unspaced } = splitOnce(written);
    const cells: number[] = [];
    for (const { term, position, start, end } of [...parts, ...wholes]) {
      const isStandalone = unspaced || end - start === written.length;
      cells.push(this.log.idOf(term), position, isStandalone ? Flag.standalone : 0);
    }
    const word = { cells, positions: parts.length };
    this.words.set(written, word);
    return word;
  }
}
