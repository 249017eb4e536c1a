import { readdirSync } from "node:fs";
import { join } from "node:path";
import { findTestGems } from "../../script/test-gems.ts";
import { PROJECT } from "./paths.js";

export const gems = findTestGems();
/** Without RubyGems, global-setup.js says that these are skipped. */
export const describeWithGems = gems ? globalThis.describe : globalThis.describe?.skip;

/** For a Ruby that builds a real site. It cannot leave loopback. */
export const LOOPBACK_RUBY = {
  RUBYOPT: `-r${join(PROJECT, "__tests__/support/loopback.rb")}`,
  BUNDLE_SILENCE_ROOT_WARNING: "1",
  LANG: "C.UTF-8",
};

/** The same, with the RubyGems and Bundler that the real gems were installed by. */
export const RUBY_ENV = { ...gems?.env, ...LOOPBACK_RUBY };

/** The `BUNDLE_PATH` of the gems that `github-pages: true` installed. */
export function pagesGems() {
  const folder = join(gems.env.XDG_CACHE_HOME, "jekyll-edge");
  return join(
    folder,
    readdirSync(folder).find((name) => name.startsWith("github-pages")),
    "gems",
  );
}

export const gemfile = (...lines) => ['source "https://rubygems.org"', ...lines, ""].join("\n");
export const PAGES_GEMFILE = gemfile('gem "github-pages", group: :jekyll_plugins');
