import { gzipSync } from "node:zlib";
import { batches, sum } from "../base/batches.ts";
import { ByteReader, ByteWriter, concatBytes } from "../format/bytes.ts";
import { type DictionaryRow, encodeBlock } from "../format/search/dictionary.ts";
import { encodeDocuments } from "../format/search/documents.ts";
import { encodeKeywords } from "../format/search/keywords.ts";
import type { Shard } from "../format/search/shard.ts";
import { stemOf } from "../format/search/stemming.ts";
import type { Run } from "./run.ts";

const TERMS_PER_BLOCK = 512;
/** The bytes that a run's first entry for a term can gain. Room for them spares a copy of all postings. */
const MAX_STEP_GROWTH = 2;

export interface WrittenShard {
  bytes: Uint8Array;
  layout: Omit<Shard, "blob">;
}

/** A term in one language, and where it is in each run: pairs of a run's index and the term's id. */
interface Sources {
  term: string;
  language: string;
  places: number[];
}

/** Joins runs. Documents keep their order, so postings are copied as bytes and not decoded. */
export function writeShard(runs: readonly Run[]): WrittenShard {
  const rows = runs.flatMap((run) => run.rows);
  const { dictionary, postings } = joinPostings(runs);

  const keywords = encodeKeywords(runs.flatMap((run) => run.keywords));

  const pieces: Uint8Array[] = [encodeDocuments(rows)];
  const blocks: Shard["blocks"] = [];
  let offset = sum(pieces.map((piece) => piece.length));
  let postingsOffset = 0;
  for (const block of batches(dictionary, TERMS_PER_BLOCK)) {
    const bytes = gzipSync(encodeBlock(block, postingsOffset));
    blocks.push([block[0]?.term ?? "", offset, postingsOffset]);
    pieces.push(bytes);
    offset += bytes.length;
    postingsOffset += sum(block.map((row) => row.entryBytes + row.occurrenceBytes));
  }
  return {
    bytes: concatBytes([...pieces, postings, keywords, ...runs.map((run) => run.text)]),
    layout: {
      documents: rows.length,
      superseded: [],
      types: [...new Set(runs.map((run) => run.type))].sort(),
      languages: [...new Set(runs.map((run) => run.language))].sort(),
      blocks,
      postingsStart: offset,
      keywordsStart: offset + postings.length,
      textStart: offset + postings.length + keywords.length,
    },
  };
}

function sortedSources(runs: readonly Run[]): Sources[] {
  const byLanguage = new Map<string, Map<string, Sources>>();
  for (const [index, { language, postings }] of runs.entries()) {
    const byTerm = byLanguage.get(language) ?? new Map<string, Sources>();
    byLanguage.set(language, byTerm);
    for (const [id, term] of postings.terms.entries()) {
      const sources = byTerm.get(term);
      if (sources) {
        sources.places.push(index, id);
      } else {
        byTerm.set(term, { term, language, places: [index, id] });
      }
    }
  }
  return [...byLanguage.values()]
    .flatMap((byTerm) => [...byTerm.values()])
    .sort((a, b) => Number(a.term > b.term) - Number(a.term < b.term));
}

function joinPostings(runs: readonly Run[]): { dictionary: DictionaryRow[]; postings: Uint8Array } {
  let documents = 0;
  const firstDocument = runs.map((run) => (documents += run.rows.length) - run.rows.length);
  const writer = new ByteWriter(
    sum(
      runs.map(
        ({ postings: { entries, occurrences, terms } }) =>
          entries.length + occurrences.length + terms.length * MAX_STEP_GROWTH,
      ),
    ),
  );

  const dictionary = sortedSources(runs).map(({ term, language, places }): DictionaryRow => {
    const start = writer.length;
    const occurrences: Uint8Array[] = [];
    let count = 0;
    let previous = 0;
    for (let place = 0; place < places.length; place += 2) {
      const run = places[place] ?? 0;
      const id = places[place + 1] ?? 0;
      const postings = runs[run]?.postings;
      const base = firstDocument[run] ?? 0;
      if (postings) {
        // Only the first entry changes: its step now counts from the run before.
        const reader = new ByteReader(postings.entries, postings.entryEnd[id - 1] ?? 0);
        writer.number(base + reader.number() - previous);
        writer.bytes(postings.entries.subarray(reader.position, postings.entryEnd[id]));
        occurrences.push(
          postings.occurrences.subarray(
            postings.occurrenceEnd[id - 1] ?? 0,
            postings.occurrenceEnd[id],
          ),
        );
        previous = base + (postings.lastDocument[id] ?? 0);
        count += postings.documents[id] ?? 0;
      }
    }
    const entryBytes = writer.length - start;
    for (const bytes of occurrences) {
      writer.bytes(bytes);
    }
    const occurrenceBytes = writer.length - start - entryBytes;
    return {
      term,
      stem: stemOf(term, language).hash,
      documents: count,
      entryBytes,
      occurrenceBytes,
    };
  });
  return { dictionary, postings: writer.finish() };
}
