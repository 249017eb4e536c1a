import { existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Failure } from "../../base/errors.ts";
import { quoted } from "../../base/wording.ts";
import { option } from "../../options/naming.ts";
import { decodeText } from "../decoding.ts";
import { configuredSource } from "./configured-source.ts";
import { fileAt, filesIn, type SourceFile } from "./folder.ts";

/** The folder of the built site where `build` leaves the templates, configuration and data that fragments need. It is never served. */
export const CARRIED = "_edge/source";
const TEMPLATE = /\.(?:html|liquid)$/;

export interface Places {
  /** The Jekyll source folder. A deploy may run without it. */
  source: string;
  /** The built site. */
  site?: string;
  fragments?: string;
  version?: string;
  /** Only the copy in `CARRIED` is read, and not `source`. */
  isCarried?: boolean;
}

function carriedIn({ site }: Places): string[] {
  return site === undefined ? [] : [join(site, CARRIED)];
}

/** The folders that hold templates and data. A file in a later one overrides the same file in an earlier one. */
export function layersOf(places: Places): string[] {
  return places.isCarried
    ? carriedIn(places)
    : [...carriedIn(places), configuredSource(places.source, places.version).folder];
}

export function configFilesIn(places: Places): SourceFile[] {
  return (places.isCarried ? carriedIn(places) : [...carriedIn(places), places.source]).flatMap(
    (folder) =>
      [
        fileAt(folder, "_config.yml") ?? fileAt(folder, "_config.yaml"),
        places.version === undefined ? undefined : fileAt(folder, `_config.${places.version}.yml`),
      ].filter((file) => file !== undefined),
  );
}

/** The fragments' template files, keyed by fragment name. */
export function templatesIn(places: Places): Map<string, SourceFile> {
  const { fragments } = places;
  if (fragments !== undefined && !existsSync(fragments)) {
    throw new Failure(
      `There is no folder ${quoted(fragments)}. Correct ${option("fragments")}, or leave it unset.`,
    );
  }
  const files =
    fragments === undefined
      ? layersOf(places).flatMap((layer) => filesIn(join(layer, "_fragments"), "_fragments", layer))
      : filesIn(fragments, fragments.replace(/\/+$/, ""), fragments);
  return new Map(
    files
      .filter(({ path }) => TEMPLATE.test(path))
      .map((file) => [file.path.replace(TEMPLATE, ""), file]),
  );
}

/** Tests for an `edge` key without parsing, so that a site with none neither loads the YAML parser nor fails on its errors. */
export function hasEdgeKey(configs: readonly SourceFile[]): boolean {
  return configs.some(({ location }) =>
    /(?:^|[{,]\s*)["']?edge["']?\s*:/m.test(decodeText(readFileSync(location))),
  );
}
