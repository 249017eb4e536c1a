import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { basename, join } from "node:path";
import type { RunCache } from "../base/cache-folder.ts";
import { digestOf } from "../base/digest.ts";
import { Failure } from "../base/errors.ts";
import type { Reporter } from "../base/reporter.ts";
import { runRuby } from "./ruby.ts";
import { installRubyGems, needsNewerRubyGems, withRubyGems } from "./rubygems.ts";

// Installs gems into a folder of the user's cache, which the Action keeps in the Actions cache.

export interface Installer {
  /** The folder where jekyll-edge is installed. */
  home: string;
  env: NodeJS.ProcessEnv;
  reporter: Reporter;
  runCache?: RunCache;
}

export interface Bundle {
  /** For messages: "GitHub Pages", or a Gemfile's path. */
  title: string;
  folder: string;
  ruby: RubyFacts;
  /** The variables that make Bundler use that folder. */
  variables: NodeJS.ProcessEnv;
  /** Writes what Bundler reads there. It is given a way to run Bundler. */
  prepare: (bundle: (...args: string[]) => Promise<unknown>) => Promise<void> | void;
  /** What the machine may lack, for the message when an install fails. */
  needs: string;
  /** The Gemfile names no `source`, so only the machine's gems will do, and those fit only the machine's Bundler. */
  isLocal?: boolean;
}

export interface RubyFacts {
  /** The cache key. It covers the Ruby and the runner's image, since compiled gems fit only those. */
  digest: string;
  ruby: string;
  rubyGems: string;
  platform: string;
}

/** Written last, so that an install that was cut short is taken up again. */
const DONE = "installed";
const TOOLS = "tools";
const BUNDLE = 'load Gem.bin_path("bundler", "bundle")';
const NOISE = /^(?:Fetching|Installing|Using) |^\s*(?:from )?\S+:\d+:in\b|^\s*[`'][^']*'$/;
const GEMS_PER_LINE = 20;
const LINES_SHOWN = 40;

/** `dev` builds many times with one environment. */
const known = new WeakMap<NodeJS.ProcessEnv, RubyFacts>();

export async function askRuby(env: NodeJS.ProcessEnv): Promise<RubyFacts> {
  const facts = known.get(env) ?? (await factsOfRuby(env));
  known.set(env, facts);
  return facts;
}

async function factsOfRuby(env: NodeJS.ProcessEnv): Promise<RubyFacts> {
  const script = "puts RUBY_DESCRIPTION, RUBY_VERSION, Gem::VERSION, Gem::Platform.local";
  const answers = (await runRuby(["-e", script], { env })).lines.slice(-4);
  const [, ruby = "", rubyGems = "", platform = ""] = answers;
  return { digest: digestOf([answers, env.ImageOS]), ruby, rubyGems, platform };
}

export function isInstalled({ folder }: Bundle): boolean {
  return existsSync(join(folder, DONE));
}

/**
 * Installs them, unless an earlier build has: here, or in an earlier run of the workflow. `isStale` installs them all
 * the same. Gives the variables that make Bundler use them.
 */
export async function provideBundle(
  bundle: Bundle,
  installer: Installer,
  { isStale = false } = {},
): Promise<NodeJS.ProcessEnv> {
  const { folder, variables } = bundle;
  if (!isInstalled(bundle)) {
    await installer.runCache?.restore(folder, basename(folder));
  }
  if (isStale || !isInstalled(bundle)) {
    await installBundle(bundle, installer);
  }
  return withRubyGems(join(folder, TOOLS), variables);
}

async function installBundle(
  { title, folder, ruby, variables, prepare, needs, isLocal }: Bundle,
  { home, env, reporter, runCache }: Installer,
): Promise<void> {
  reporter.info(`Installing the gems of ${title}, once, into ${folder}.`);
  mkdirSync(folder, { recursive: true });
  if (!isLocal && needsNewerRubyGems(ruby)) {
    await installRubyGems(join(folder, TOOLS), env);
  }
  const jobs = String(availableParallelism());
  const preload = ["-r", join(home, "jekyll-plugin", "before_bundler.rb")];
  const onLine = progressTo(reporter);
  const bundle = (...args: string[]): ReturnType<typeof runRuby> =>
    runRuby([...preload, "-e", `$stdout.sync = true; ${BUNDLE}`, ...args], {
      cwd: folder,
      env: { MAKEFLAGS: `-j${jobs}`, ...env, ...withRubyGems(join(folder, TOOLS), variables) },
      onLine,
    });
  await prepare(bundle);
  const install = await bundle("install", "--jobs", jobs);
  if (!install.succeeded) {
    const said = install.lines.filter((line) => line.trim() !== "" && !NOISE.test(line));
    throw new Failure(
      [
        `The gems of ${title} could not be installed. They need ${needs}. Bundler said:`,
        ...said.slice(0, LINES_SHOWN).map((line) => `  ${line}`),
      ].join("\n"),
    );
  }
  writeFileSync(join(folder, DONE), "");
  await runCache?.save(folder, basename(folder));
}

/** Compiling is what takes the time, so each such gem is named. */
function progressTo(reporter: Reporter): (line: string) => void {
  let count = 0;
  return (line) => {
    const [, gem, isCompiled] =
      /^Installing (\S+ \S+).*?( with native extensions)?$/.exec(line) ?? [];
    if (gem === undefined) {
      return;
    }
    count++;
    if (isCompiled) {
      reporter.info(`Compiling ${gem}.`);
    }
    if (count % GEMS_PER_LINE === 0) {
      reporter.info(`${count} gems so far.`);
    }
  };
}
