import { join } from "node:path";
import { Failure } from "../../base/errors.ts";
import {
  DATA_EXTENSION,
  dataInputName,
  MAX_DATA_BYTES,
  parseDataFile,
} from "../../common/data-files.ts";
import { isRead } from "../../format/fragments.ts";
import type { FragmentDraft, EdgeSource } from "../../fragments/draft.ts";
import { readersIn } from "../../fragments/readers.ts";
import { parseTemplate } from "../../fragments/template.ts";
import { Config, parsing } from "./config.ts";
import { filesIn, readSourceFile, type SourceFile } from "./folder.ts";
import { layersOf, type Places } from "./places.ts";

/** The release lists each one, and every request reads the release. */
const MAX_TEMPLATES = 500;
const MAX_DATA_FILES = 500;

export interface Checked extends EdgeSource {
  problems: string[];
  warnings: string[];
}

/** Reads the fragments' templates, the data that they use, and the site's rules about readers. */
export function readEdgeSource(
  places: Places,
  templates: ReadonlyMap<string, SourceFile>,
  configs: readonly SourceFile[],
): Checked {
  const problems: string[] = [];
  const warnings: string[] = [];
  const orProblem = <Value>(read: () => Value): Value[] => {
    try {
      return [read()];
    } catch (error) {
      if (!(error instanceof Failure)) {
        throw error;
      }
      problems.push(error.message);
      return [];
    }
  };

  const drafts = [...templates].flatMap(([name, file]) =>
    orProblem((): [string, FragmentDraft] => [
      name,
      parseTemplate(readSourceFile(file, MAX_DATA_BYTES), {
        problem: (line, message) => problems.push(`${file.label}:${line}: ${message}`),
        warning: (line, message) => warnings.push(`${file.label}:${line}: ${message}`),
      }),
    ]),
  );
  const isWanted = (input: string): boolean => drafts.some(([, draft]) => isRead(draft, input));
  const [config] = orProblem(() => new Config(configs, problems));
  const settings = Object.entries(config?.values ?? {})
    .map(([key, value]): [string, string] => [`config/${key}`, JSON.stringify(value)])
    .filter(([name]) => isWanted(name));

  const files = [...dataFilesIn(places, config?.values.data_dir)].filter(([name]) =>
    isWanted(name),
  );
  const data = files.slice(0, MAX_DATA_FILES).flatMap(([name, file]) =>
    orProblem((): [string, string] => {
      const text = readSourceFile(file, MAX_DATA_BYTES);
      return [name, JSON.stringify(parsing(file, () => parseDataFile(file.path, text)))];
    }),
  );
  if (templates.size > MAX_TEMPLATES || files.length > MAX_DATA_FILES) {
    problems.push(
      `A site may have ${MAX_TEMPLATES} templates, which may read ${MAX_DATA_FILES} data files. ` +
        `This has ${templates.size} and ${files.length}. Merge some.`,
    );
  }
  return {
    drafts: Object.fromEntries(drafts),
    inputs: Object.fromEntries([...settings, ...data]),
    readers: config && readersIn(config.edge),
    problems,
    warnings,
  };
}

function dataFilesIn(places: Places, given: unknown): Map<string, SourceFile> {
  const folder = typeof given === "string" ? given : "_data";
  return new Map(
    layersOf(places)
      .flatMap((layer, index, layers) => {
        // What `build` carried is in `_data`, whatever the site calls that folder.
        const name = index === layers.length - 1 ? folder : "_data";
        return filesIn(join(layer, name), name, layer);
      })
      .filter(({ path }) => DATA_EXTENSION.test(path))
      .map((file) => [dataInputName(file.path), file]),
  );
}
