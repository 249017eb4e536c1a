// Finds `_redirects` and `_headers`, which plain Jekyll leaves out of the site that it builds.
import { existsSync, readdirSync, statSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { quoted } from "../base/wording.ts";
import { option } from "../options/naming.ts";
import { BUILD_RECORD } from "./build-record.ts";
import { excluder, type ListedFile } from "./listing.ts";
import { type NetlifyFiles, netlifyFilesOf } from "./netlify/find.ts";
import { RULE_FILES } from "./rules.ts";
import { configuredSource, MAIN_CONFIGS } from "./source/configured-source.ts";
import { inside } from "./source/inside.ts";
import type { Places } from "./source/places.ts";

const SLIP =
  /^(?:_+(redirect|header)s?(?:\.txt)?|_(redirect|header)s\.(?:md|rtf|conf|toml|ya?ml|txt\.txt)|\.?(redirect|header)s)\s*$/i;

/** These run ahead of every page there, and so may have guarded the site. */
const PAGES_CODE = ["_worker.js", "functions/_middleware.js", "functions/_middleware.ts"];

function isFile(location: string): boolean {
  return statSync(location, { throwIfNoEntry: false })?.isFile() ?? false;
}

function hasConfig(folder: string): boolean {
  return MAIN_CONFIGS.some((name) => existsSync(join(folder, name)));
}

/** For each of these paths that looks like a rule file and is not read as one, says why. */
export function slipsAmong(paths: readonly string[]): string[] {
  return paths.flatMap((path) => {
    if (path.endsWith("/_redirects") || path.endsWith("/_headers")) {
      return `The rules in ${quoted(path)} do not apply, since only the file at the top of the site is read. Move them there.`;
    }
    const word = SLIP.exec(path)?.slice(1).find(Boolean);
    return word === undefined || RULE_FILES.includes(path)
      ? []
      : `The rules in ${quoted(path)} do not apply, since the file must be named exactly _${word.toLowerCase()}s. Rename it.`;
  });
}

export interface RuleFiles {
  files: ListedFile[];
  netlify: NetlifyFiles;
  warnings: string[];
}

/**
 * Takes each rule file from the built site, or else from the source. After our `build` the source's
 * are ignored: it left them out on purpose.
 */
export function findRuleFiles(
  listed: readonly ListedFile[],
  reading: Places & { isSourceNamed: boolean; exclude: readonly string[] },
): RuleFiles {
  const site = resolve(reading.site ?? ".");
  const isBesideSource =
    !reading.isSourceNamed && basename(site) === "_site" && hasConfig(dirname(site));
  const project = isBesideSource ? dirname(site) : reading.source;
  const { folder } = configuredSource(project, reading.version);
  const isExcluded = excluder(reading.exclude);
  const names = (existsSync(folder) && !isFile(folder) ? readdirSync(folder) : []).filter(
    (name) => SLIP.test(name) && isFile(join(folder, name)) && !isExcluded(name),
  );
  const built = listed.filter(({ path }) => RULE_FILES.includes(path));
  const isOurs = existsSync(join(site, BUILD_RECORD));
  const unbuilt = RULE_FILES.filter(
    (name) => !isOurs && !isExcluded(name) && !built.some(({ path }) => path === name),
  );
  const written = unbuilt.filter((name) => names.includes(name));
  const docs = join(project, "docs");
  const inDocs =
    reading.isSourceNamed || hasConfig(project) || !hasConfig(docs)
      ? []
      : unbuilt.filter((name) => !written.includes(name) && isFile(join(docs, name)));
  return {
    files: [...built, ...written.map((path) => ({ path, location: inside(folder, path) }))],
    netlify: netlifyFilesOf(listed, { project, isOurs, isExcluded }),
    warnings: [
      ...PAGES_CODE.filter((path) => isFile(join(project, path)) && !isExcluded(path)).map(
        (path) =>
          `${path} is code for Cloudflare Pages, which does not run here. If it kept readers out, use ${option("private")}. To hide this warning, list it in ${option("exclude")}.`,
      ),
      ...new Set(slipsAmong([...names, ...listed.map(({ path }) => path)])),
      ...inDocs.map(
        (name) =>
          `The rules in docs/${name} do not apply. If the site was built from that folder, set ${option("source")} to docs.`,
      ),
    ],
  };
}
