import { existsSync, readFileSync } from "node:fs";
import { join, relative, sep } from "node:path";
import { sha256 } from "../base/digest.ts";
import type { SourceRecord } from "../site/build-record.ts";
import { decodeText } from "../site/decoding.ts";
import { namedConfigs } from "../site/source/configured-source.ts";
import { configFilesIn } from "../site/source/places.ts";
import type { Assembly, AssemblyOptions } from "./assembly.ts";

/** What the plugin wrote in `file`, for the pages as they are once polished, and for the source without its shared files. */
export function finishSourceRecord(
  file: string,
  { project, source, inherited }: Assembly,
  {
    destination,
    version,
    config = [],
  }: Pick<AssemblyOptions, "destination" | "version" | "config">,
): SourceRecord | undefined {
  if (!existsSync(file)) {
    return undefined;
  }
  const { sources } = JSON.parse(readFileSync(file, "utf8")) as { sources: SourceRecord };
  const shared = new Set(inherited);
  const configs = [
    ...configFilesIn({ source: project, version }),
    ...namedConfigs(project, config),
  ].map(({ location }): [string, string] => [
    relative(source, location).replaceAll(sep, "/"),
    sha256(decodeText(readFileSync(location))),
  ]);
  return {
    ...sources,
    pages: sources.pages
      .filter((entry) => !shared.has(entry.source))
      .map((entry) => ({
        ...entry,
        pageHash: sha256(readFileSync(join(destination, entry.page))),
      })),
    setup: Object.fromEntries([
      ...configs,
      ...Object.entries(sources.setup).filter(([path]) => !shared.has(path)),
    ]),
  };
}
