import { readFileSync, statSync } from "node:fs";
import { resolve } from "node:path";
import { decodeText } from "../decoding.ts";
import { fileAt } from "./folder.ts";

export const MAIN_CONFIGS = ["_config.yml", "_config.yaml", "_config.toml"];
/** Found by pattern and not by parsing, so that a configuration that only Jekyll can parse does not fail the deploy. */
const SOURCE_KEY = /^["']?source["']?[ \t]*[:=][ \t]*(?:"(.*?)"|'(.*?)'|([^#\n]*))/m;

export interface ConfiguredSource {
  /** Where Jekyll reads the pages. */
  folder: string;
  /** The value of `source:`, if no such folder exists. */
  missing?: string;
}

/** A configuration may send Jekyll to another folder with `source:`. `project` is the folder that holds it. */
export function configuredSource(project: string, version?: string): ConfiguredSource {
  const names = version === undefined ? MAIN_CONFIGS : [`_config.${version}.yml`, ...MAIN_CONFIGS];
  const value = names
    .flatMap((name) => fileAt(project, name) ?? [])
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
