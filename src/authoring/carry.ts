import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { failOnProblems } from "../base/errors.ts";
import { Config } from "../site/source/config.ts";
import { readEdgeSource } from "../site/source/edge-source.ts";
import type { SourceFile } from "../site/source/folder.ts";
import { CARRIED, hasEdgeKey, templatesIn } from "../site/source/places.ts";

/**
 * Leaves in the built site what a deploy needs of the source: the templates, and only the data and
 * settings that they read. A deploy may run where the source is not, and never has the shared files.
 */
export function carrySource(
  source: string,
  configs: readonly SourceFile[],
  destination: string,
): void {
  const templates = templatesIn({ source });
  if (templates.size === 0 && !hasEdgeKey(configs)) {
    return;
  }
  const { inputs, problems } = readEdgeSource({ source }, templates, configs);
  failOnProblems("The site is built, but its fragments have errors:", problems);
  const write = (path: string, content: string | Buffer): void => {
    const file = join(destination, CARRIED, path);
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  };
  for (const { path, location } of templates.values()) {
    write(`_fragments/${path}`, readFileSync(location));
  }
  const data = Object.entries(inputs).filter(([name]) => name.startsWith("data/"));
  for (const [name, json] of data) {
    write(`_${name}.json`, json);
  }
  const settings = Object.entries(new Config(configs, []).values)
    .filter(([key]) => key === "edge" || Object.hasOwn(inputs, `config/${key}`))
    .map(([key, value]) => `${JSON.stringify(key)}: ${JSON.stringify(value)}\n`);
  write("_config.yml", settings.join(""));
}
