import { hash32 } from "../hash.ts";
import { stemOf } from "./stemming.ts";
import { isStopWord } from "./stop-words.ts";
import { termsOf } from "./tokenizer.ts";

/** `5.7. `, `F.3. `, `Chapter 5. `, `Step 2: `, `01 - `. A bare number, as in `404 pages`, may be the subject. */
const NUMBERING =
  /^(?:(?:\p{L}{3,9} (?:\d{1,3}|[IVXL]{1,5}|[A-Z])|\d{1,3}|[A-Z](?=\.\d))(?:\.\d{1,3})*(?:[.:)]| [-–—])|\d{1,2}(?:\.\d{1,3})+) (?=\S)/u;

/** The stems that say what a title or a query is about, each once: no numbering, and no stop words unless it has only those. */
export function titleWords(text: string, language: string): string[] {
  const terms = termsOf(text.replace(NUMBERING, ""));
  const telling = terms.filter((term) => !isStopWord(term, language));
  return [
    ...new Set((telling.length > 0 ? telling : terms).map((term) => stemOf(term, language).text)),
  ];
}

export function titleHash(words: readonly string[]): number {
  return hash32(words.join(" "));
}

/** The hash of a title as a shard of format 1 stores it. */
export function formerTitleHash(text: string): number {
  return hash32(
    termsOf(text)
      .join(" ")
      .replace(/^(?:\d+ )+/, ""),
  );
}
