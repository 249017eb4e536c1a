import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import * as v from "valibot";
import { git } from "../base/git.ts";
import { textOf } from "./lockfile.ts";

// Finds the step that makes a site's styles or scripts with Node, ahead of Jekyll.

const packageSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({ scripts: v.optional(v.record(v.string(), v.string()), {}) }),
);
const MAKES_ASSETS =
  /(?:^|[\s/])(?:(?:node-)?sass|tailwind(?:css)?|postcss|lessc|stylus|lightningcss|cleancss|unocss|webpack|rollup|esbuild|vite build|parcel build|browserify|gulp|grunt)(?:\s|$)|@tailwindcss\/cli/;
const NEVER_ENDS = /(?:^|\s)(?:--watch|-w|watch|serve|webpack-dev-server)(?:[\s=]|$)/;
const RUNS_JEKYLL = /(?:^|[\s"'])jekyll(?:\s|$)/;
const NOT_FOR_RELEASE =
  /(?:^|[:_-])(?:dev|watch|serve|start|lint|test|check|deploy|publish)(?:[:_-]|$)/;
/** Jekyll itself then runs a tool from node_modules, or reads styles there. */
const READS_PACKAGES = /jekyll-postcss|^[^#\n]*(?:load_paths|sass_dir)[^]{0,200}?node_modules/m;
const ASSET_PATH = String.raw`[A-Za-z0-9_@./-]+\.(css|js)`;

export function shellWord(word: string): string {
  return /^[\w./:-]+$/.test(word) ? word : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** The scripts that a script runs by name, or by a pattern such as `build:*`. */
function calledBy(name: string, scripts: Record<string, string>): string[] {
  const command = scripts[name] ?? "";
  const words = /\b(?:npm|yarn|pnpm|run-[sp])\b/.test(command)
    ? command.split(/[\s"'&;|]+/).map((word) => word.replace(/^(?:npm|yarn|pnpm):/, ""))
    : [];
  const matches = (word: string, other: string): boolean =>
    word.endsWith("*") ? other.startsWith(word.replace(/\*+$/, "")) : word === other;
  return words.flatMap((word) =>
    Object.keys(scripts).filter((other) => other !== name && matches(word, other)),
  );
}

/**
 * The scripts to run: `build` if it does not run Jekyll; else those of its parts that do not; else the scripts that no
 * other calls.
 */
function assetScripts(scripts: Record<string, string>): string[] {
  const reach = (name: string, seen = new Set<string>()): string[] =>
    seen.has(name)
      ? []
      : [name, ...calledBy(name, scripts).flatMap((other) => reach(other, seen.add(name)))];
  const does = (name: string, pattern: RegExp): boolean =>
    reach(name).some((other) => pattern.test(scripts[other] ?? ""));
  const fitting = Object.keys(scripts).filter(
    (name) =>
      !NOT_FOR_RELEASE.test(name) &&
      does(name, MAKES_ASSETS) &&
      !does(name, NEVER_ENDS) &&
      !does(name, RUNS_JEKYLL),
  );
  const ofBuild = reach("build").filter((name) => fitting.includes(name));
  const chosen = ofBuild.length > 0 ? ofBuild : fitting;
  return chosen.filter(
    (name) => !chosen.some((other) => other !== name && reach(other).includes(name)),
  );
}

/** Undefined if the folder has no `package.json` that can be read. */
export function scriptsIn(folder: string): Record<string, string> | undefined {
  const parsed = v.safeParse(packageSchema, textOf(join(folder, "package.json")));
  return parsed.success ? parsed.output.scripts : undefined;
}

/** The step as a value for `before-build`: Bash, to run at the repository's root. */
export function npmStep(top: string, source: string): string | undefined {
  const folder = [source, top].find((place) => existsSync(join(place, "package.json")));
  const all = folder && scriptsIn(folder);
  if (!folder || !all) {
    return undefined;
  }
  const scripts = assetScripts(all);
  // A package.json that describes a library does not build the site, unless it says so.
  const path = relative(folder, source).replaceAll("\\", "/");
  const isOfSite = Object.values(all).some((command) => command.includes(path));
  const wanted = isOfSite ? scripts : [];
  if (wanted.length === 0 && !readsPackages(source)) {
    return undefined;
  }
  const [install, run] = commandsIn(folder);
  return [
    ...(folder === top ? [] : [`cd ${shellWord(`./${relative(top, folder)}`)}`]),
    install,
    ...wanted.map((name) => `${run} ${shellWord(name)}`),
  ].join(" && ");
}

/** How to install, and how to run a script, with the package manager that made the lock file. */
export function commandsIn(folder: string): [install: string, run: string] {
  const has = (name: string): boolean => existsSync(join(folder, name));
  if (has("package-lock.json") || !(has("pnpm-lock.yaml") || has("yarn.lock"))) {
    return [has("package-lock.json") ? "npm ci" : "npm install", "npm run"];
  }
  const yarn = textOf(join(folder, "yarn.lock")).includes("__metadata:")
    ? "corepack yarn"
    : "yarn@1";
  const manager = `npx --yes ${has("pnpm-lock.yaml") ? "pnpm" : yarn}`;
  return [`${manager} install`, `${manager} run`];
}

function readsPackages(source: string): boolean {
  return READS_PACKAGES.test(textOf(join(source, "_config.yml")));
}

/** What shows that the site is not whole without that step: a style or script that a layout loads, and git ignores. */
export function whatIsUnbuilt(source: string): string | undefined {
  if (readsPackages(source)) {
    return "node_modules";
  }
  const templates = ["_layouts", "_includes", ":(glob)*.html"];
  const named = git(source, ["grep", "-I", "-o", "-h", "-E", "-e", ASSET_PATH, "--", ...templates]);
  const absent = [...new Set(named?.toString().split("\n"))]
    .map((path) => path.replace(/^\.?\//, ""))
    .filter((path) => /^[\w@]/.test(path) && !path.includes(".."))
    // Jekyll makes a stylesheet from Sass.
    .filter((path) =>
      [".css", ".scss", ".sass"].every(
        (end) => !existsSync(join(source, path.replace(/\.css$/, end))),
      ),
    );
  const ignored = git(source, ["check-ignore", "--stdin"], absent.join("\n"));
  return ignored?.toString().split("\n")[0];
}
