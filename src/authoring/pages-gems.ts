import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { availableParallelism } from "node:os";
import { join } from "node:path";
import { cacheFolder, type RunCache } from "../base/cache-folder.ts";
import { digestOf } from "../base/digest.ts";
import { Failure } from "../base/errors.ts";
import type { Reporter } from "../base/reporter.ts";
import { pagesGemfile } from "./gems.ts";
import { runRuby } from "./ruby.ts";

export interface PagesInstall {
  home: string;
  env: NodeJS.ProcessEnv;
  reporter: Reporter;
  runCache?: RunCache;
}

/** Written last, so that an install that was cut short is taken up again. */
const DONE = "installed";
const BUNDLE = 'load Gem.bin_path("bundler", "bundle")';
const PROGRESS = /^(?:Fetching|Installing|Using) |^\s*(?:from )?\S+:\d+:in\b/;
const LINES_SHOWN = 25;

/** Installs the gems of GitHub Pages in the user's cache, once. Gives the variables that make Bundler use them. */
export async function installPagesGems({
  home,
  env,
  reporter,
  runCache,
}: PagesInstall): Promise<NodeJS.ProcessEnv> {
  const shipped = pagesGemfile(home);
  const { lines } = await runRuby(["-e", "puts RUBY_DESCRIPTION, Gem::VERSION"], { env });
  // Compiled gems fit one Ruby, on one image of the runner.
  const key = `github-pages-${digestOf([readFileSync(`${shipped}.lock`, "utf8"), lines.slice(-2), env.ImageOS])}`;
  const folder = cacheFolder(key);
  const bundler = {
    BUNDLE_GEMFILE: join(folder, "Gemfile"),
    BUNDLE_PATH: join(folder, "gems"),
    BUNDLE_APP_CONFIG: undefined,
    // Bundler adds this machine's platform to the lock file.
    BUNDLE_DEPLOYMENT: "false",
    BUNDLE_FROZEN: "false",
  };
  const isInstalled = (): boolean => existsSync(join(folder, DONE));
  if (!isInstalled()) {
    await runCache?.restore(folder, key);
  }
  if (isInstalled()) {
    return bundler;
  }

  reporter.info(`Installing the gems of GitHub Pages, once, into ${folder}. It can take minutes.`);
  mkdirSync(folder, { recursive: true });
  writeFileSync(bundler.BUNDLE_GEMFILE, readFileSync(shipped));
  writeFileSync(`${bundler.BUNDLE_GEMFILE}.lock`, readFileSync(`${shipped}.lock`));
  const jobs = String(availableParallelism());
  const install = await runRuby(["-e", BUNDLE, "install", "--jobs", jobs], {
    cwd: folder,
    env: { MAKEFLAGS: `-j${jobs}`, ...env, ...bundler },
  });
  if (!install.succeeded) {
    const said = install.lines.filter((line) => line.trim() !== "" && !PROGRESS.test(line));
    throw new Failure(
      [
        "The gems of GitHub Pages could not be installed. They need RubyGems to be reachable, Ruby 3.1 to 3.4 with its headers, and a C compiler. Bundler said:",
        ...said.slice(-LINES_SHOWN).map((line) => `  ${line}`),
      ].join("\n"),
    );
  }
  writeFileSync(join(folder, DONE), "");
  await runCache?.save(folder, key);
  return bundler;
}
