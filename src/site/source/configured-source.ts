import { readFileSync, statSync } from "node:fs";
import { basename, dirname, resolve } from "node:path";
import { Failure } from "../../base/errors.ts";
import { quoted } from "../../base/wording.ts";
import { option } from "../../options/naming.ts";
import { decodeText } from "../decoding.ts";
import { fileAt, type SourceFile } from "./folder.ts";

export const MAIN_CONFIGS = ["_config.yml", "_config.yaml", "_config.toml"];
/** Found by pattern and not by parsing, so that a configuration that only Jekyll can parse does not fail the deploy. */
const SOURCE_KEY = /^["']?source["']?[ \t]*[:=][ \t]*(?:"(.*?)"|'(.*?)'|([^#\n]*))/m;

export interface ConfiguredSource {
  /** Where Jekyll reads the pages. */
  folder: string;
  /** The value of `source:`, if no such folder exists. */
  missing?: string;
}

/** The files that `config` names: from where the command runs, as for Jekyll, or else from the source. */
export function namedConfigs(project: string, names: readonly string[]): SourceFile[] {
  return names.map((name) => {
    const location = [resolve(name), resolve(project, name)].find((file) =>
      statSync(file, { throwIfNoEntry: false })?.isFile(),
    );
    if (location === undefined) {
      throw new Failure(`There is no file ${quoted(name)}. Correct ${option("config")}.`);
    }
    return { path: basename(location), label: name, location, boundary: dirname(location) };
  });
}

/** A configuration may send Jekyll to another folder with `source:`. `project` is the folder that holds it. */
export function configuredSource(
  project: string,
  version?: string,
  named?: readonly string[],
): ConfiguredSource {
  const inProject = (names: string[]): SourceFile[] =>
    names.flatMap((name) => fileAt(project, name) ?? []);
  const value = [
    ...inProject(version === undefined ? [] : [`_config.${version}.yml`]),
    ...(named ? namedConfigs(project, named).reverse() : inProject(MAIN_CONFIGS)),
  ]
    .flatMap(({ location }) => SOURCE_KEY.exec(decodeText(readFileSync(location)))?.slice(1) ?? [])
    .find(Boolean)
    ?.trim();
  // `source: docs` in docs/_config.yml is meant for a Jekyll that runs in the repository's root.
  if (!value || [resolve(project, value), resolve(value)].includes(resolve(project))) {
    return { folder: project };
  }
  const folder = resolve(project, value);
  return statSync(folder, { throwIfNoEntry: false })?.isDirectory()
    ? { folder }
    : { folder: project, missing: value };
}
