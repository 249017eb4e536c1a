// `build` leaves in the built site what a deploy needs of the source: the templates, and only the data and settings
// that they read, as Jekyll itself read them. A deploy may run where the source is not, and never has the shared files.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { failOnProblems } from "../base/errors.ts";
import { byteSize } from "../base/wording.ts";
import { isRead } from "../shared/format/fragments.ts";
import { MAX_DATA_BYTES } from "../shared/fragments/data-files.ts";
import type { Mapping } from "../shared/mappings.ts";
import { type Carried, JEKYLL_INPUTS, sourceDigest } from "../site/source/carried.ts";
import { readEdgeSource, Wanted } from "../site/source/edge-source.ts";
import type { SourceFile } from "../site/source/folder.ts";
import { CARRIED, hasEdgeKey, type Places, templatesIn } from "../site/source/places.ts";

const HEADING = "The site is built, but its fragments have errors:";
/** A CSV file of the largest size grows when its column names are repeated in each row. */
const MAX_INPUT_LENGTH = 4 * MAX_DATA_BYTES;

/** What the plugin is to write down once the site is built. */
export interface InputRequest {
  file: string;
  names: string[];
  /** The only fields of a page that are kept: the words that appear in the templates. */
  fields: string[];
}

function hasFragments(tree: string, configs: readonly SourceFile[]): boolean {
  return templatesIn({ source: tree }).size > 0 || hasEdgeKey(configs);
}

export function requestInputs(
  tree: string,
  configs: readonly SourceFile[],
  file: string,
): InputRequest | undefined {
  if (!hasFragments(tree, configs)) {
    return undefined;
  }
  const wanted = new Wanted(templatesIn({ source: tree }), configs);
  const { reads } = wanted;
  // One input for each file, so that an edit uploads one, and the fast lane can replace one.
  const files = [...wanted.dataFiles({ source: tree }).keys()].filter((name) =>
    isRead({ reads }, name),
  );
  const others = reads.filter((name) => !files.some((other) => other.startsWith(`${name}/`)));
  const words = wanted.templates.flatMap(({ draft }) => draft.body?.match(/[\w-]+/g) ?? []);
  return { file, names: [...new Set([...files, ...others])], fields: [...new Set(words)] };
}

export interface Carrying {
  /** The source as it was given, and as Jekyll saw it. */
  places: Pick<Places, "source" | "version">;
  tree: string;
  configs: readonly SourceFile[];
  request: InputRequest | undefined;
  destination: string;
  /** The folder where a deploy runs may have other fragments than this build. */
  isPartOfSource: boolean;
}

export function carrySource({
  places,
  tree,
  configs,
  request,
  destination,
  isPartOfSource,
}: Carrying): void {
  if (!request && !isPartOfSource) {
    return;
  }
  const write = (path: string, content: string | Buffer): void => {
    const file = join(destination, CARRIED, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  };
  const carried: Carried = {
    source: sourceDigest(places),
    inputs: request ? inputsIn(request.file) : {},
  };
  write(JEKYLL_INPUTS, JSON.stringify(carried));
  if (!request) {
    return;
  }
  const templates = templatesIn({ source: tree });
  const wanted = new Wanted(templates, configs);
  failOnProblems(HEADING, wanted.problems);
  for (const { path, location } of templates.values()) {
    write(`_fragments/${path}`, readFileSync(location));
  }
  const settings = Object.entries(wanted.config?.values ?? {})
    .filter(([key]) => key === "edge" || key === "timezone")
    .map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}\n`);
  write("_config.yml", settings.join(""));
  const built = { ...places, site: destination, isCarried: true };
  failOnProblems(HEADING, readEdgeSource(built, templates, configs, carried.inputs).problems);
}

function inputsIn(file: string): Record<string, string> {
  const values = Object.entries(JSON.parse(readFileSync(file, "utf8")) as Mapping);
  const inputs = values.map(([name, value]): [string, string] => [name, JSON.stringify(value)]);
  const tooLarge = inputs.filter(([, json]) => json.length > MAX_INPUT_LENGTH);
  failOnProblems(
    HEADING,
    tooLarge.map(
      ([name]) =>
        `What they read of ${name} is larger than the ${byteSize(MAX_INPUT_LENGTH)} that the edge takes. Split it, or use fewer of its fields.`,
    ),
  );
  return Object.fromEntries(inputs);
}
