import { existsSync, readdirSync } from "node:fs";
import { dirname, join, relative, resolve } from "node:path";
import { switchOff } from "../options/naming.ts";
import { SOURCE_MARKS } from "../site/listing.ts";
import { lockedPlatforms, lockedVersion, textOf } from "./lockfile.ts";

/** Which gems build a site. */
export type Gems =
  | { from: "gemfile"; gemfile: string }
  /** `note` says what is passed over: a Gemfile, or plugins. */
  | { from: "github-pages"; note?: string }
  | { from: "machine" }
  /** Pages publishes a folder that has `.nojekyll` as it is. */
  | { from: "none" };

export interface GemChoice {
  source: string;
  githubPages: boolean;
  /** The folder where jekyll-edge is installed. */
  home: string;
  env: NodeJS.ProcessEnv;
}

/** The Gemfile of Pages' own gems. */
export function pagesGemfile(home: string): string {
  return join(home, "github-pages", "Gemfile");
}

/** Those that a Gemfile names outright. It is Ruby, and is not run here. */
export function gemsNamedIn(gemfile: string): string[] {
  const calls = textOf(gemfile).matchAll(/^[^#\n]*?\bgem[ (]+["']([^"']+)/gm);
  return [...calls].map(([, name = ""]) => name);
}

export function isLocked(gemfile: string, gem: string): boolean {
  return lockedVersion(gemfile, gem) !== undefined;
}

/** The site's own Gemfile decides, unless `github-pages` is on and GitHub Pages would have ignored that Gemfile. */
export function chooseGems({ source, githubPages, home, env }: GemChoice): Gems {
  // As Bundler finds it: beside the source, or else where the command runs.
  const found =
    env.BUNDLE_GEMFILE ?? [join(source, "Gemfile"), "Gemfile"].find((file) => existsSync(file));
  const gemfile = found && resolve(found);
  if (!githubPages) {
    return gemfile ? { from: "gemfile", gemfile } : { from: "machine" };
  }
  const reason = gemfile && reasonToPassOver(gemfile, source, home);
  if (gemfile && !reason) {
    return { from: "gemfile", gemfile };
  }
  const has = (name: string): boolean => existsSync(join(source, name));
  if (has(".nojekyll") && !SOURCE_MARKS.some(has)) {
    return { from: "none" };
  }
  const notes = [
    gemfile &&
      `${relative(".", gemfile)} is not used, since ${reason ?? ""}. The site is built with GitHub Pages' gems; to use that file, use ${switchOff("github-pages")}.`,
    !gemfile &&
      has("_plugins") &&
      `GitHub Pages' gems run nothing in _plugins. To run those, give the site a Gemfile, or use ${switchOff("github-pages")}.`,
  ];
  return { from: "github-pages", note: notes.find((note) => typeof note === "string") };
}

function reasonToPassOver(gemfile: string, source: string, home: string): string | undefined {
  const named = gemsNamedIn(gemfile);
  const lock = textOf(`${gemfile}.lock`);
  const [, theme = ""] = /^theme:\s*["']?([\w-]+)/m.exec(textOf(join(source, "_config.yml"))) ?? [];
  const isForJekyll = (gem: string): boolean => gem.includes("jekyll") || gem === theme;
  if (!named.includes("github-pages")) {
    const folder = dirname(gemfile);
    const specs = existsSync(folder)
      ? readdirSync(folder).filter((name) => name.endsWith(".gemspec"))
      : [];
    const all = [textOf(gemfile), lock, ...specs.map((name) => textOf(join(folder, name)))].join();
    const isUnrelated = !/jekyll|github-pages|eval_gemfile/.test(all) && !named.some(isForJekyll);
    return isUnrelated ? "it has no Jekyll in it" : undefined;
  }

  // GitHub Pages never read the lock file, so many are years old and are ignored. One that adds a plugin was meant, and
  // is used.
  const pages = pagesGemfile(home);
  const locked = lockedVersion(gemfile, "github-pages");
  if (locked === undefined || named.some((gem) => isForJekyll(gem) && !isLocked(pages, gem))) {
    return undefined;
  }
  const current = lockedVersion(pages, "github-pages") ?? "";
  if (Number(locked) < Number(current)) {
    return `it is locked to github-pages ${locked}, and Pages builds with ${current}`;
  }
  return process.platform === "linux" && !/ruby|linux/.test(lockedPlatforms(gemfile).join())
    ? "it is not locked for Linux"
    : undefined;
}
