// What `init` does for a site that comes from Netlify.
import { existsSync } from "node:fs";
import { join, relative } from "node:path";
import { Failure } from "../base/errors.ts";
import { isWithin } from "../base/paths.ts";
import { quoted, someOf } from "../base/wording.ts";
import { readNetlifyConfig, tableIn } from "../site/netlify/config.ts";
import { NETLIFY_CONFIG, netlifyFolderOf } from "../site/netlify/find.ts";
import { textOf } from "./lockfile.ts";
import { type BuildCommand, parseBuildCommand } from "./netlify-command.ts";
import { commandsIn, npmStep, scriptsIn, shellWord } from "./npm-step.ts";
import { isFolder } from "./tree.ts";

export interface FromNetlify {
  source: string;
  /** Inputs of the workflow. */
  inputs: Record<string, string | boolean | undefined>;
  /** What the user must do about the parts that have no input. */
  steps: string[];
}

/** The workflow sees to these itself. */
const HANDLED_VARIABLES =
  /^(?:(?:RUBY|NODE|NPM|YARN|BUNDLER)_VERSION=|JEKYLL_ENV=production$|(?:LANG|LANGUAGE|LC_ALL)=)/;

function textIn(value: unknown): string | undefined {
  return typeof value === "string" || typeof value === "number"
    ? String(value).trim() || undefined
    : undefined;
}

/** `given` is the folder that `init` was asked about. Gives nothing for a site with no `netlify.toml`. */
export function fromNetlify(top: string, given: string): FromNetlify | undefined {
  const folder = netlifyFolderOf(given);
  if (folder === undefined) {
    return undefined;
  }
  const { values } = readNetlifyConfig(join(folder, NETLIFY_CONFIG));
  const contexts = tableIn(values.context);
  const layers = [tableIn(values.build), tableIn(contexts.production)];
  const setting = (key: string): string | undefined =>
    layers.map((layer) => textIn(layer[key])).findLast(Boolean);
  const variables = new Map(layers.flatMap((layer) => Object.entries(tableIn(layer.environment))));
  const base = join(folder, setting("base") ?? ".");
  const written = setting("command");
  const command = parseBuildCommand(written ?? "", scriptsIn(base) ?? {});
  const { flags = {}, variables: inline = [] } = command.jekyll ?? {};
  // A value from Netlify's environment, such as `$DEPLOY_URL`, means nothing here.
  const flag = (name: string): string | undefined =>
    String(flags[name]).includes("$") ? undefined : textIn(flags[name]);
  const entered = command.before.flatMap(
    (step) => /^cd\s+["']?([\w./-]+)["']?$/.exec(step)?.[1] ?? [],
  );
  const where = join(base, ...(command.jekyll ? entered : []));
  const source = given === top ? join(where, flag("source") ?? ".") : given;
  if (!isWithin(top, source) || !isFolder(source)) {
    throw new Failure(
      `${NETLIFY_CONFIG} builds ${quoted(relative(top, source))}, which is no folder of this repository. Correct its base or its command.`,
    );
  }
  const fromTop = (path: string): string => relative(top, path).replaceAll("\\", "/");
  const publish = setting("publish");
  const published = publish === undefined ? undefined : join(base, publish);
  // The build empties its folder, so that must not be one that holds the source.
  const isOutput =
    published !== undefined && isWithin(top, published) && !isWithin(published, source);
  const configs = flag("config")
    ?.split(",")
    .map((name) => fromTop(join(where, name.trim())));
  const unset = [
    ...[...variables].map(([name, value]) => `${name}=${textIn(value) ?? ""}`),
    ...inline,
  ]
    .filter((pair) => !HANDLED_VARIABLES.test(pair))
    .map((pair) => pair.replace(/=.*/s, ""));
  const withCommands = Object.keys(contexts).filter(
    (name) => name !== "production" && "command" in tableIn(contexts[name]),
  );
  const node =
    versionIn(base, [".nvmrc", ".node-version"]) ?? textIn(variables.get("NODE_VERSION"));
  const script = beforeBuild(command, { top, base, source });
  return {
    source,
    inputs: {
      // As on Netlify, a version file overrules the variable. The workflow finds that file by itself.
      "ruby-version":
        versionIn(base, [".ruby-version"]) === undefined && existsSync(join(where, "Gemfile"))
          ? textIn(variables.get("RUBY_VERSION"))
          : undefined,
      "before-build": script && underNode(script, node),
      site: isOutput && !/(?:^|\/)_site$/.test(fromTop(published)) ? fromTop(published) : undefined,
      config: configs?.join(", "),
      "base-path": flag("baseurl"),
      ...Object.fromEntries(
        ["drafts", "future", "unpublished"].map((name) => [
          name,
          flags[name] === true || undefined,
        ]),
      ),
    },
    steps: [
      written !== undefined &&
        !command.jekyll &&
        `Netlify's command, ${quoted(written)}, has no plain "jekyll build", so it is not run. Put what it does before Jekyll in before-build.`,
      command.after.length > 0 &&
        `Nothing runs after Jekyll here. If the site needs ${quoted(command.after.join(" && "))}, do it in before-build or in a plugin.`,
      unset.length > 0 &&
        `Netlify's build had ${someOf([...new Set(unset)])} set. If the site needs one, set it in before-build: echo NAME=VALUE >> "$GITHUB_ENV"`,
      withCommands.length > 0 &&
        `Previews are built as production is, and not by the command of ${someOf(withCommands)}. If that kept readers out, set private: previews.`,
      'A password that was set in Netlify\'s dashboard does not move: use private. For the domain, see "From Netlify" in the manual.',
    ].filter((step) => step !== false),
  };
}

function versionIn(folder: string, names: string[]): string | undefined {
  return names.map((name) => textIn(textOf(join(folder, name)))).find(Boolean);
}

/** Netlify installs a site's packages before it runs the command. */
function beforeBuild(
  { before, jekyll }: BuildCommand,
  { top, base, source }: { top: string; base: string; source: string },
): string | undefined {
  if (!jekyll || before.every((step) => step.startsWith("cd "))) {
    return npmStep(top, source);
  }
  return [
    ...(base === top ? [] : [`cd ${shellWord(`./${relative(top, base)}`)}`]),
    ...(scriptsIn(base) ? [commandsIn(base)[0]] : []),
    ...before,
  ].join(" && ");
}

/** The runner's own Node is whichever it has, so another comes from npm's `node` package. */
function underNode(script: string, version: string | undefined): string {
  const [, number] = /^v?(\d+(?:\.\d+){0,2})$/.exec(version ?? "") ?? [];
  return number !== undefined && /\b(?:node|npm|npx|yarn|pnpm)\b/.test(script)
    ? `PATH="$(dirname "$(npx --yes node@${number} -p process.execPath)"):$PATH" && ${script}`
    : script;
}
