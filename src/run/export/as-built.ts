import { counted } from "../../base/wording.ts";
import type { Connection } from "../../deploy/context/connection.ts";
import { switchOn } from "../../options/naming.ts";
import { allParts } from "../../shared/format/esi.ts";
import { CARRIED } from "../../site/source/places.ts";
import type { LoadedRelease } from "../../store/manifest.ts";
import { loadRedirects } from "../../store/redirects.ts";
import { edgeSourceOf } from "../erase/stored-site.ts";
import { type ExportedFile, wholeFile } from "./destination.ts";
import { fragmentSourceTexts } from "./fragment-source.ts";
import { readFiles } from "./read.ts";
import { ruleTexts } from "./rule-text.ts";

/** Every file as it was built, and what a deploy of them needs besides. */
export async function* filesAsBuilt(
  { reader, reporter }: Connection,
  loaded: LoadedRelease,
): AsyncGenerator<ExportedFile> {
  const { release, manifest } = loaded;
  const [redirects, edge] = await Promise.all([
    loadRedirects(reader, release),
    edgeSourceOf(loaded, () => false, reader),
  ]);
  const source = fragmentSourceTexts(edge);
  for (const [path, text] of [...ruleTexts(redirects, (file) => manifest.has(file)), ...source]) {
    yield wholeFile(path, "text/plain", text);
  }
  const files = [...manifest].map(([path, entry]) => ({ path, entry }));
  for await (const [{ path, entry }, content] of readFiles(reader, files)) {
    yield { path, type: entry.type, content, size: entry.blob.size };
  }

  const withEsi = files.filter(({ entry }) =>
    allParts(entry.parts).some(({ kind }) => kind !== "bytes" && kind !== "text"),
  );
  if (withEsi.length > 0) {
    reporter.warn(
      `Another host would not fill in the ESI of ${counted(withEsi.length, "file")}, and would show every branch of it. For finished pages, export with ${switchOn("offline")}.`,
    );
  }
  if (source.length > 0) {
    reporter.warn(
      `${CARRIED} holds the fragments' templates, data and settings, for deploying here again. Another host would publish it, so delete it first.`,
    );
  }
}
