import { join } from "node:path";
import { Failure } from "../../base/errors.ts";
import { quoted } from "../../base/wording.ts";
import { isRead } from "../../shared/format/fragments.ts";
import {
  DATA_EXTENSION,
  dataInputName,
  MAX_DATA_BYTES,
  parseDataFile,
} from "../../shared/fragments/data-files.ts";
import { isKnownZone } from "../../shared/fragments/liquid/time.ts";
import type { EdgeSource, FragmentDraft } from "../fragments/draft.ts";
import { readersIn } from "../fragments/readers.ts";
import { parseTemplate } from "../fragments/template.ts";
import { templateWarnings, knownSite } from "../fragments/template-warnings.ts";
import { Config, parsing } from "./config.ts";
import { filesIn, readSourceFile, type SourceFile } from "./folder.ts";
import { menuIn, menuPathOf } from "./menu.ts";
import { CARRIED, layersOf, type Places } from "./places.ts";

/** The release lists every template and data file, and every request reads the release, so both are capped. */
const MAX_TEMPLATES = 500;
const MAX_DATA_FILES = 500;

export interface Checked extends EdgeSource {
  problems: string[];
  warnings: string[];
}

/** Parses the fragment templates and the configuration, to learn which inputs they need. It reads no data file. */
export class Wanted {
  readonly problems: string[] = [];
  readonly warnings: string[] = [];
  readonly templates: { name: string; file: SourceFile; draft: FragmentDraft }[];
  readonly config: Config | undefined;
  /** The keys under `site.data` that lead to the menu which `edge.navigation` names. */
  readonly menuPath: string[] | undefined;

  constructor(templates: ReadonlyMap<string, SourceFile>, configs: readonly SourceFile[]) {
    this.templates = [...templates].flatMap(([name, file]) =>
      this.orProblem(() => ({
        name,
        file,
        draft: parseTemplate(readSourceFile(file, MAX_DATA_BYTES), {
          problem: (line, message) => this.problems.push(`${file.label}:${line}: ${message}`),
          warning: (line, message) => this.warnings.push(`${file.label}:${line}: ${message}`),
        }),
      })),
    );
    [this.config] = this.orProblem(() => new Config(configs, this.problems));
    this.menuPath = this.config?.edge.one("navigation", menuPathOf);
  }

  /** The names of the inputs that are needed. A name such as `data/docs` covers every input under it. */
  get reads(): string[] {
    const ofMenu = this.menuPath ? [`data/${this.menuPath[0] ?? ""}`] : [];
    return [...new Set([...this.templates.flatMap(({ draft }) => draft.reads), ...ofMenu])];
  }

  /** The site's data files, keyed by input name. */
  dataFiles(places: Places): Map<string, SourceFile> {
    const given = this.config?.values.data_dir;
    const folder = typeof given === "string" ? given : "_data";
    const files = layersOf(places).flatMap((layer) => {
      // An older version of `build` put the data files in `_data`, whatever the site's `data_dir` is.
      const name = layer.endsWith(join(CARRIED)) ? "_data" : folder;
      return filesIn(join(layer, name), name, layer);
    });
    return new Map(
      files
        .filter(({ path }) => DATA_EXTENSION.test(path))
        .map((file) => [dataInputName(file.path), file]),
    );
  }

  /** Returns `[value]`. If `read` throws a `Failure`, adds it to `problems` and returns `[]`. */
  orProblem<Value>(read: () => Value): Value[] {
    try {
      return [read()];
    } catch (error) {
      if (!(error instanceof Failure)) {
        throw error;
      }
      this.problems.push(error.message);
      return [];
    }
  }
}

/** Reads the fragments' templates, the data that they use, and the site's rules. `fromJekyll` are the inputs that `build` left. */
export function readEdgeSource(
  places: Places,
  templates: ReadonlyMap<string, SourceFile>,
  configs: readonly SourceFile[],
  fromJekyll?: Record<string, string>,
): Checked {
  const wanted = new Wanted(templates, configs);
  const { config, problems, warnings, reads, menuPath } = wanted;
  const isWanted = ([name]: [string, unknown]): boolean => isRead({ reads }, name);
  const allFiles = wanted.dataFiles(places);
  const files = [...allFiles].filter(isWanted);
  const data = files
    .slice(0, MAX_DATA_FILES)
    .flatMap(([name, file]) =>
      wanted.orProblem((): [string, string] => [
        name,
        parsing(file, () => parseDataFile(file.path, readSourceFile(file, MAX_DATA_BYTES))),
      ]),
    );
  const settings = Object.entries(config?.typedValues ?? {}).map(
    ([key, value]): [string, string] => [`config/${key}`, JSON.stringify(value)],
  );
  const built = Object.entries(fromJekyll ?? {});
  const layers = places.isCarried ? [settings, data, built] : [built, settings, data];
  const inputs = Object.fromEntries(layers.flat().filter(isWanted));
  const dataCount = Math.max(
    files.length,
    Object.keys(inputs).filter((name) => name.startsWith("data/")).length,
  );
  if (templates.size > MAX_TEMPLATES || dataCount > MAX_DATA_FILES) {
    problems.push(
      `A site may have ${MAX_TEMPLATES} templates, which may read ${MAX_DATA_FILES} data files. ` +
        `This has ${templates.size} and ${dataCount}. Merge some.`,
    );
  }
  const site = knownSite(inputs, {
    dataNames: [...allFiles.keys()],
    config: config?.values,
    isFromJekyll: fromJekyll !== undefined,
  });
  if (problems.length === 0) {
    for (const { file, draft } of wanted.templates) {
      warnings.push(...templateWarnings(draft, site).map((warning) => `${file.label}: ${warning}`));
    }
  }
  const templateReads = wanted.templates.flatMap(({ draft }) => draft.reads);
  return {
    drafts: Object.fromEntries(wanted.templates.map(({ name, draft }) => [name, draft])),
    inputs: Object.fromEntries(
      Object.entries(inputs).filter(([name]) => isRead({ reads: templateReads }, name)),
    ),
    readers: config && readersIn(config.edge),
    timezone: templates.size > 0 ? timezoneOf(config, warnings) : undefined,
    menu: menuPath && wanted.orProblem(() => menuIn(site.data, menuPath))[0],
    problems,
    warnings,
  };
}

function timezoneOf(config: Config | undefined, warnings: string[]): string | undefined {
  const zone = config?.values.timezone;
  if (typeof zone !== "string" || zone === "" || zone === "UTC") {
    return undefined;
  }
  if (!isKnownZone(zone)) {
    warnings.push(
      `timezone is ${quoted(zone)}, which the edge does not know, so fragments show UTC. Use a name such as Europe/Paris.`,
    );
    return undefined;
  }
  return zone;
}
