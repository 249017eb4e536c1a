// A site that is built again after each edit, as in CI: from a new checkout, with only the cache kept.
import { readdirSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { build, filesOf } from "./building.js";
import { gemfile, gems, LOOPBACK_RUBY, pagesGems, RUBY_ENV } from "./gems.js";
import { PROJECT, scratch } from "./paths.js";
import { reportOf } from "./program.js";
import { writeSite } from "./sites.js";

export const DAY = 86_400;
const START = Date.UTC(2026, 11, 30, 12) / 1000;
const CLOCK = `-r${join(PROJECT, "__tests__/support/fixed_clock.rb")}`;

const inBundle = (folder) => ({ ...RUBY_ENV, BUNDLE_PATH: folder });
export const withPagesGems = () => inBundle(pagesGems());
export const withThemes = () => inBundle(gems.themes);

const PLUGINS = ["jekyll-include-cache", "jekyll-seo-tag", "jekyll-feed", "jekyll-sitemap"].map(
  (name) => `gem "${name}"`,
);

/** Each with the plugins above, and outside safe mode, so that `_plugins` run. */
export const JEKYLLS = [
  {
    name: "Jekyll 3.10",
    env: withPagesGems,
    Gemfile: gemfile('gem "jekyll"', 'gem "kramdown-parser-gfm"', ...PLUGINS),
  },
  { name: "Jekyll 4.4", env: withThemes, Gemfile: gemfile('gem "jekyll"', ...PLUGINS) },
];

export class Rebuilt {
  cache = scratch();
  now = START;

  constructor(files, env = LOOPBACK_RUBY) {
    this.files = { ...files };
    this.env = env;
  }

  /** A file that is given as undefined is deleted. */
  edit(changes, { later = 60 } = {}) {
    const all = Object.entries({ ...this.files, ...changes });
    this.files = Object.fromEntries(all.filter(([, text]) => text !== undefined));
    this.now += later;
    return this;
  }

  get variables() {
    const RUBYOPT = `${this.env.RUBYOPT} ${CLOCK}`;
    return { ...this.env, RUBYOPT, TEST_NOW: String(this.now), XDG_CACHE_HOME: this.cache };
  }

  checkOut() {
    const source = writeSite(this.files);
    // A sitemap prints these.
    for (const path of readdirSync(source, { recursive: true })) {
      utimesSync(join(source, path), this.now, this.now);
    }
    return source;
  }

  async build(...flags) {
    const built = await build(this.checkOut(), flags, { env: this.variables });
    reportOf(built);
    return { ...built, files: filesOf(built.site), reuse: built.report.reuse };
  }

  /** With the cache; `full` is the same source without. */
  async buildBothWays(...flags) {
    const [built, full] = await Promise.all([this.build(...flags), this.build(...flags, "--full")]);
    return { ...built, full };
  }
}
