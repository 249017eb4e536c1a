// Finds the files that repeat an erased one's text, as a feed does. They are the site's own, so only its owner can mend them.
import { batches } from "../../base/batches.ts";
import { isHtml } from "../../site/content-type.ts";
import { decodePage } from "../../site/decoding.ts";
import { extractPage } from "../../site/page/extract.ts";
import { MAX_BUFFERED_BYTES } from "../../site/scan.ts";
import type { BlobReader } from "../../store/blob-reader.ts";
import type { StoredContent, Inventory } from "./inventory.ts";

/** So many words in a row are seldom the same by chance. */
const PHRASE_WORDS = 6;
/** A shorter passage, such as a title or a key, counts if it has so many characters. */
const MIN_PASSAGE_LENGTH = 12;
const READ_BYTES = 32 * 1024 * 1024;
const TEXTUAL = /^text\/|[/+](?:xml|json|javascript|yaml|toml)\b/;
/** In HTML, XML and JSON these stand between words, or for a sign. */
const ESCAPES = /&(?:amp;)?#?\w+;|\\u[\da-f]{4}|\\[nrt]/gi;
const TAGS = /<\/?[a-z?][^<>]*>|&lt;\/?\w.{0,300}?&gt;/gi;

export interface SimilarFile {
  url: string;
  /** The share of the erased text's phrases that it has, from 0 to 1. It is 1 for a file with the same bytes. */
  share: number;
}

function wordsOf(text: string): string[] {
  return (
    text
      .replace(ESCAPES, " ")
      .toLowerCase()
      .match(/[\p{L}\p{N}]+/gu) ?? []
  );
}

function passagesOf(text: string, type: string): string[] {
  if (!isHtml(type)) {
    return text.replace(TAGS, "\n").split("\n");
  }
  // The theme's text is on every page, and is no part of this one.
  const { title, description, blocks } = extractPage(Buffer.from(text), "").content;
  return [title, description, ...blocks.map((block) => block.text)];
}

function phrasesOf(passage: string): string[] {
  const words = wordsOf(passage);
  const count = Math.max(words.length - PHRASE_WORDS + 1, 1);
  return Array.from({ length: count }, (_, at) =>
    words.slice(at, at + PHRASE_WORDS).join(" "),
  ).filter((phrase) => phrase.length >= MIN_PASSAGE_LENGTH);
}

async function* textsOf(
  reader: BlobReader,
  files: Iterable<StoredContent>,
): AsyncGenerator<[StoredContent, text: string]> {
  const textual = [...files].filter(
    ({ blob, type }) => TEXTUAL.test(type) && blob.size <= MAX_BUFFERED_BYTES,
  );
  for (const batch of batches(textual, READ_BYTES, ({ blob }) => blob.size)) {
    const contents = await reader.readAll(batch.map(({ blob }) => blob));
    for (const [index, file] of batch.entries()) {
      yield [file, decodePage(contents[index] ?? Buffer.alloc(0), file.type)];
    }
  }
}

/** The most alike first. */
export async function filesWithSameText(
  reader: BlobReader,
  { erased, kept }: Pick<Inventory, "erased" | "kept">,
): Promise<SimilarFile[]> {
  const phrases = new Set<string>();
  for await (const [{ type }, text] of textsOf(reader, erased.values())) {
    passagesOf(text, type)
      .flatMap(phrasesOf)
      .forEach((phrase) => phrases.add(phrase));
  }
  const known = new Set([...phrases].flatMap((phrase) => phrase.split(" ")));
  const shares = new Map<string, number>();
  const note = ({ urls }: StoredContent, share: number): void => {
    urls.forEach((url) => shares.set(url, Math.max(shares.get(url) ?? 0, share)));
  };
  for await (const [file, text] of textsOf(reader, phrases.size > 0 ? kept.values() : [])) {
    // Attributes and CDATA hold text too, and inline tags break a phrase, so it is read both ways.
    const words = wordsOf(`${text}\n${text.replace(TAGS, " ")}`);
    const found = new Set<string>();
    for (let start = 0; start < words.length; start++) {
      for (let end = start; end < start + PHRASE_WORDS && known.has(words[end] ?? ""); end++) {
        const phrase = words.slice(start, end + 1).join(" ");
        if (phrases.has(phrase)) {
          found.add(phrase);
        }
      }
    }
    note(file, found.size / phrases.size);
  }
  for (const [hash, file] of kept) {
    note(file, Number(erased.has(hash) && file.blob.size > 0));
  }
  return [...shares]
    .map(([url, share]) => ({ url, share }))
    .filter(({ share }) => share > 0)
    .sort((a, b) => b.share - a.share);
}
