import { existsSync, mkdirSync } from "node:fs";
import { delimiter, join } from "node:path";
import { isBelow } from "./lockfile.ts";
import { runRuby } from "./ruby.ts";

// Before 3.3.22, as on Debian 12, RubyGems cannot tell a ready-made gem for glibc from one for musl, and so
// compiles nokogiri and Sass. A newer one is then put beside the gems. The machine's own stays as it is.

const RUBYGEMS = "3.6.9";
const BUNDLER = "2.6.9";
const FILES = [`rubygems-update-${RUBYGEMS}.gem`, `bundler-${BUNDLER}.gem`];
/** By file name, since `gem` would first load the whole index, which can take over a minute. */
const INSTALL = `
  require "rubygems/remote_fetcher"
  require "rubygems/installer"
  ARGV.each { |file| File.binwrite(file, Gem::RemoteFetcher.fetcher.fetch_path(Gem.sources.first.uri + "gems/#{file}")) }
  ARGV.reverse_each { |file| Gem::Installer.at(file, install_dir: Dir.pwd, ignore_dependencies: true).install }`;

export function needsNewerRubyGems(versions: { ruby: string; rubyGems: string }): boolean {
  return (
    process.platform === "linux" &&
    isBelow(versions.rubyGems, "3.3.22") &&
    !isBelow(versions.ruby, "3.1")
  );
}

/** Returns whether the install succeeded. */
export async function installRubyGems(folder: string, env: NodeJS.ProcessEnv): Promise<boolean> {
  mkdirSync(folder, { recursive: true });
  return (await runRuby(["-e", INSTALL, ...FILES], { cwd: folder, env })).succeeded;
}

/** The variables, with that folder's RubyGems and Bundler chosen if it has them. */
export function withRubyGems<Variables extends NodeJS.ProcessEnv>(
  folder: string,
  variables: Variables,
): Variables {
  const library = join(folder, "gems", `rubygems-update-${RUBYGEMS}`, "lib");
  // Ruby's own folders are left out, since only Debian's own Bundler can use Debian's gems.
  const others = variables.GEM_PATH?.split(delimiter).filter(Boolean) ?? [];
  const GEM_PATH = [folder, ...others].join(delimiter);
  return existsSync(library) ? { ...variables, RUBYLIB: library, GEM_PATH } : variables;
}
