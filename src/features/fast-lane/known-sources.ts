// Checks the plugin's record of which source made which page against the files on disk, and keeps the
// entries whose hashes still match.
import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { sha256 } from "../../base/digest.ts";
import { compareText } from "../../shared/text.ts";
import type { SourceRecord } from "../../site/build-record.ts";
import { decodeText } from "../../site/decoding.ts";
import { pagesOf, type Site, type SiteFile } from "../../site/site.ts";

/** A Markdown file as it was built, and what Jekyll made of it. */
export interface KnownSource {
  path: string;
  text: string;
  file: SiteFile;
  copy?: string;
  isDated: boolean;
}

export interface KnownSources {
  pages: KnownSource[];
  /** The sources that differ from what was built, or whose pages do. */
  changed: string[];
  /** Whether the built site is still the one that the record came with. */
  isOfSite: boolean;
  /** Why the whole record is unusable, as a clause for the warning. */
  obstacle?: string;
}

/** Must match the plugin's `text_hash`. It works on bytes, so the file need not be valid text. */
function hashOfBytes(bytes: Buffer): string {
  const text = bytes.toString("latin1").replace(/^\xef\xbb\xbf/, "");
  return sha256(Buffer.from(text.replace(/\r\n?/g, "\n"), "latin1"));
}

/** Gives the file's text if it has this hash. `build` hands Jekyll a UTF-16 file as UTF-8. */
function textWith(hash: string, file: string): string | undefined {
  const bytes = existsSync(file) ? readFileSync(file) : undefined;
  const text = bytes && decodeText(bytes);
  return bytes && (sha256(text ?? "") === hash || hashOfBytes(bytes) === hash) ? text : undefined;
}

export function knownSources(
  record: SourceRecord | undefined,
  folder: string,
  site: Site,
): KnownSources {
  const [stale] =
    Object.entries(record?.setup ?? {}).find(
      ([path, hash]) => textWith(hash, join(folder, path)) === undefined,
    ) ?? [];
  if (!record || stale !== undefined) {
    const obstacle =
      stale === undefined
        ? "the built site does not say which source made which page"
        : `the source's ${stale} is not the one that was built`;
    return { pages: [], changed: [], isOfSite: false, obstacle };
  }
  const files = new Map(pagesOf(site).map((file) => [file.path, file]));
  const known: KnownSources = { pages: [], changed: [], isOfSite: true };
  for (const { source: path, sourceHash, page, pageHash, copy, isDated } of record.pages) {
    // The page is absent here if it is not HTML, or if the deploy's `exclude` left it out.
    const file = files.get(page.normalize("NFC"));
    const text = file?.hash === pageHash ? textWith(sourceHash, join(folder, path)) : undefined;
    if (file && text !== undefined) {
      const served = site.files.get(copy?.normalize("NFC") ?? "");
      known.pages.push({ path, text, file, copy: served?.path, isDated });
    } else if (file) {
      known.changed.push(path);
      known.isOfSite &&= file.hash === pageHash;
    }
  }
  known.pages.sort((a, b) => compareText(a.path, b.path));
  return known;
}
