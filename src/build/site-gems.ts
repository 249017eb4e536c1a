import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { delimiter, dirname, join, relative } from "node:path";
import { cacheFolder } from "../base/cache-folder.ts";
import { digestOf } from "../base/digest.ts";
import { askRuby, type Bundle, type Installer, isInstalled, provideBundle } from "./bundler.ts";
import { type JekyllRun, MissingGems, runJekyll } from "./jekyll.ts";
import { lockedPlatforms, textOf } from "./lockfile.ts";
import { isFolder } from "./tree.ts";

// The gems of a site's own Gemfile, where the machine lacks some. They are added to the machine's, in the user's cache.

const WEEK_MS = 7 * 86_400_000;
/** The settings that would send the gems elsewhere, or refuse a lock file that was made on another system. */
const OWN_SETTINGS = /^BUNDLE_(?:PATH|DEPLOYMENT|FROZEN|DISABLE_SHARED_GEMS)(?:__\w+)?:.*\n?/gm;

/**
 * Runs Jekyll with the gems that an earlier build installed for this Gemfile, or else with the machine's own. If some are
 * missing they are installed, and if need be once more.
 */
export function runnerWithGems(installer: Installer): (run: JekyllRun) => Promise<string[]> {
  const installs = [{ isStale: false }, { isStale: true }];
  let variables: NodeJS.ProcessEnv | undefined;
  return async function runner(run) {
    variables ??= run.gemfile === undefined ? {} : await installedEarlier(run.gemfile, installer);
    try {
      return await runJekyll({ ...run, env: { ...run.env, ...variables } });
    } catch (error) {
      const install = error instanceof MissingGems && installs.shift();
      if (!install || run.gemfile === undefined) {
        throw error;
      }
      variables = await installSiteGems(run.gemfile, installer, install);
      return runner(run);
    }
  };
}

/** Ruby is asked only if some Ruby has had them installed. */
async function installedEarlier(gemfile: string, installer: Installer): Promise<NodeJS.ProcessEnv> {
  const cache = cacheFolder("");
  const start = folderNameOf(gemfile);
  const isKnown = isFolder(cache) && readdirSync(cache).some((name) => name.startsWith(start));
  const bundle = isKnown ? await bundleOf(gemfile, installer.env) : undefined;
  return bundle && isInstalled(bundle) ? provideBundle(bundle, installer) : {};
}

function folderNameOf(gemfile: string): string {
  return `gems-${digestOf([textOf(gemfile), textOf(`${gemfile}.lock`)])}-`;
}

/** Gives the variables that make Bundler use them. `isStale` installs again what an earlier build did. */
async function installSiteGems(
  gemfile: string,
  installer: Installer,
  { isStale = false } = {},
): Promise<NodeJS.ProcessEnv> {
  return provideBundle(await bundleOf(gemfile, installer.env), installer, { isStale });
}

/** Gives the variables with which a job's later steps can run `bundle exec`. The checkout, which is the job's own, gets the completed lock file. */
export async function shareSiteGems(
  gemfile: string,
  installer: Installer,
): Promise<Record<string, string>> {
  const { JEKYLL_EDGE_LOCKFILE: lockfile = "", ...variables } = await installSiteGems(
    gemfile,
    installer,
  );
  copyFileSync(lockfile, `${gemfile}.lock`);
  // Other folders of the repository may have Gemfiles of their own.
  return Object.fromEntries(
    Object.entries(variables).flatMap(([name, value]) =>
      value === undefined || name === "BUNDLE_GEMFILE" ? [] : [[name, value]],
    ),
  );
}

async function bundleOf(gemfile: string, env: NodeJS.ProcessEnv): Promise<Bundle> {
  const ruby = await askRuby(env);
  const lock = textOf(`${gemfile}.lock`);
  const settings = textOf(join(dirname(gemfile), ".bundle", "config")).replace(OWN_SETTINGS, "");
  // With no lock file the site asks for the newest gems, so a workflow takes them anew each week.
  const week = lock === "" && env.CI ? Math.floor(Date.now() / WEEK_MS) : undefined;
  const folder = cacheFolder(folderNameOf(gemfile) + digestOf([settings, ruby.digest, week]));
  const lockfile = join(folder, "Gemfile.lock");
  const variables = {
    BUNDLE_GEMFILE: gemfile,
    JEKYLL_EDGE_LOCKFILE: lockfile,
    GEM_HOME: join(folder, "gems"),
    // A list that ends in its delimiter is followed by Ruby's own folders.
    GEM_PATH: [env.GEM_HOME, env.GEM_PATH].filter(Boolean).join(delimiter) + delimiter,
    BUNDLE_APP_CONFIG: join(folder, "settings"),
    BUNDLE_PATH: undefined,
    BUNDLE_PATH__SYSTEM: "true",
    BUNDLE_DEPLOYMENT: "false",
    BUNDLE_FROZEN: "false",
  };
  const prepare: Bundle["prepare"] = async (bundle) => {
    mkdirSync(variables.BUNDLE_APP_CONFIG, { recursive: true });
    writeFileSync(join(variables.BUNDLE_APP_CONFIG, "config"), settings);
    rmSync(lockfile, { force: true });
    if (!existsSync(`${gemfile}.lock`)) {
      return;
    }
    writeFileSync(lockfile, lock);
    // Bundler adds the platform by itself, unless the lock file has "ruby": then it would compile every gem.
    const platforms = lockedPlatforms(gemfile);
    if (platforms.includes("ruby") && !platforms.some((name) => name.startsWith(ruby.platform))) {
      await bundle("lock", "--add-platform", ruby.platform);
    }
  };
  const needs = "their sources to be reachable, a Ruby that suits them, and a C compiler";
  const isLocal = !/\bsource\b/.test(textOf(gemfile));
  return { title: relative(".", gemfile), folder, ruby, variables, prepare, needs, isLocal };
}
