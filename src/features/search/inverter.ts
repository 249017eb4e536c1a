import { sum } from "../../base/batches.ts";
import { MAX_NAMES, nameTerm } from "../../shared/format/search/names.ts";
import { operatorsIn } from "../../shared/format/search/operators.ts";
import { Flag, MAX_POSITION, NAME_UNITS, occurrence } from "../../shared/format/search/postings.ts";
import {
  FIRST_PASSAGE,
  KINDS,
  type PageText,
  type Passage,
  SUMMARY_PASSAGE,
  TITLE_PASSAGE,
} from "../../shared/format/search/text.ts";
import { Spans } from "../../shared/format/search/tokenizer.ts";
import { canonicalPath } from "../../shared/urls.ts";
import type { KeywordCounter } from "./keywords.ts";
import { type Postings, TermLog } from "./term-log.ts";
import { TERM_CELLS, type Vocabulary, WORD_CELLS } from "./vocabulary.ts";

/** Keeps a phrase from running on from a heading into its text. */
const HEADING_GAP = 2;

interface Field {
  flag: number;
  kinds: Passage["kinds"];
}

/** Logs where each term of some pages occurs, and finds each page's keywords. */
export class Inverter {
  private readonly log = new TermLog();
  readonly keywords: number[][] = [];
  private readonly vocabulary: Vocabulary;
  private document = 0;
  private passage = 0;
  private position = 0;
  private readonly counter: KeywordCounter;

  constructor(vocabulary: Vocabulary, language: string) {
    this.vocabulary = vocabulary;
    this.counter = vocabulary.counterFor(language);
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
    this.addText([page.description, ...page.facet.tags, ...(page.names ?? [])].join(" "), {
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
    for (const [name, pages] of page.reputation?.names ?? []) {
      this.addName(name, pages);
    }
    for (const [rank, name] of (page.names ?? []).entries()) {
      this.log.add(this.vocabulary.idOf(nameTerm(name)), document, Flag.named, MAX_NAMES - rank);
    }
    for (const term of page.terms ?? []) {
      this.addDefined(term);
    }
    this.keywords.push(this.counter.finishPage());
    return length;
  }

  finish(): Postings {
    return this.log.finish(this.counter.stems);
  }

  /** A name has no place in the page. Its words share its weight, so that a link which is only the word says most. */
  private addName(name: string, pages: number): void {
    const { vocabulary, log, document } = this;
    const words: number[] = [];
    for (const spans = new Spans(name); spans.next();) {
      words.push(vocabulary.find(name, spans.start, spans.end));
    }
    const { cells } = vocabulary;
    const weight = Math.ceil((pages * NAME_UNITS) / sum(words.map((word) => cells[word] ?? 0)));
    for (const word of words) {
      for (let cell = word + WORD_CELLS; cell < (cells[word + 1] ?? 0); cell += TERM_CELLS) {
        log.add(cells[cell] ?? 0, document, Flag.named | (cells[cell + 2] ?? 0), weight);
      }
    }
  }

  /** To define `client_encoding` is not to define "encoding", so the parts of an identifier are left out. */
  private addDefined(term: string): void {
    const { vocabulary, log, document } = this;
    for (const spans = new Spans(term); spans.next();) {
      const word = vocabulary.find(term, spans.start, spans.end);
      const { cells } = vocabulary;
      const parts = cells[word] ?? 0;
      const first = word + WORD_CELLS + (parts > 1 ? parts * TERM_CELLS : 0);
      for (let cell = first; cell < (cells[word + 1] ?? 0); cell += TERM_CELLS) {
        log.add(cells[cell] ?? 0, document, Flag.defined, 0);
      }
    }
  }

  /** Those in code, titles and headings. They take no position, and all stand at the start of their text. */
  private addOperators(text: string, { flag, kinds }: Field, isHeading: boolean): void {
    for (const [index, [start, kind]] of kinds.entries()) {
      if (kind === "concept" && !isHeading) {
        continue;
      }
      const position = Math.min(this.position, MAX_POSITION);
      const at = occurrence(this.passage, position, KINDS.indexOf(kind), isHeading);
      for (const operator of operatorsIn(text.slice(start, kinds[index + 1]?.[0]))) {
        this.log.add(this.vocabulary.idOf(operator), this.document, flag | Flag.standalone, at);
      }
    }
  }

  private startPassage(passage: number): void {
    this.passage = passage;
    this.position = 0;
  }

  private addText(text: string, { flag, kinds }: Field): void {
    const isHeading = (flag & (Flag.heading | Flag.title)) !== 0;
    const { vocabulary, log, counter, document, passage } = this;
    const spans = new Spans(text);
    this.addOperators(text, { flag, kinds }, isHeading);
    let { position } = this;
    let kind = 0;
    let next = 0;
    let nextStart = kinds[0]?.[0] ?? text.length;
    while (spans.next()) {
      for (; nextStart <= spans.start; nextStart = kinds[++next]?.[0] ?? text.length) {
        kind = KINDS.indexOf(kinds[next]?.[1] ?? "concept");
      }
      const word = vocabulary.find(text, spans.start, spans.end);
      const { cells } = vocabulary;
      const end = cells[word + 1] ?? 0;
      for (let cell = word + WORD_CELLS; cell < end; cell += TERM_CELLS) {
        const id = cells[cell] ?? 0;
        const own = Math.min(position + (cells[cell + 1] ?? 0), MAX_POSITION);
        log.add(
          id,
          document,
          flag | (cells[cell + 2] ?? 0),
          occurrence(passage, own, kind, isHeading),
        );
        counter.count(id, isHeading ? 2 : 1);
      }
      position += cells[word] ?? 0;
    }
    this.position = position;
  }
}
