import { existsSync, readFileSync } from "node:fs";
import { type Gems, gemsNamedIn, isLocked, pagesGemfile } from "../gems.ts";
import {
  type CommittedFile,
  isMentioned,
  LINK_MODE,
  SUBMODULE_MODE,
  textOf,
} from "./committed-files.ts";

// Whether a build may read files outside the site's folders. Each test errs towards yes, which costs only a build.

export const GITHUB_FOLDER = ".github";
/** Not `site.github`, nor `team.github.io`. git reads it too, so it keeps to POSIX's syntax. */
const NAMES_GITHUB_FOLDER = /(^|[^A-Za-z0-9_])[.]github/;
/** In prose, only a Liquid tag can read a file. */
const TAG_NAMES_GITHUB_FOLDER = /[{]%.*[^A-Za-z0-9_][.]github/;
/** The kinds of file that a build runs. */
const CODE = [
  "*.rb",
  "*.js",
  "*.mjs",
  "*.cjs",
  "*.ts",
  "*.sh",
  "*.json",
  "*.scss",
  "*.sass",
  "*file",
];
/** An `include` whose value, which ends where the next key starts, has a wildcard. */
const INCLUDES_BY_PATTERN = /^["']?include\b(?:.|\r?\n(?!\w))*[*?]/m;
const CONFIG = /(?:^|\/)_config[^/]*\.(?:ya?ml|toml)$/;
const SASS = /\.s[ac]ss$/;
const PLUGIN = /(?:^|\/)_plugins\//;
const CONFIG_LEADING_OUT = /\.\.\/|["' ]\.\.["'\s]|plugins_dir|load_paths/;
const IMPORT_LEADING_OUT = /@(?:import|use|forward)\b[^;]*\.\.\//;
const GEMFILE_READING_FILES =
  /\b(?:path|file|gemspec|eval|eval_gemfile|instance_eval|load|require_relative|File|Dir|IO|each)\b/;
/** What Gemfiles name, beside GitHub Pages' gems, only to make Jekyll run, or to check the site afterwards. */
const SUPPORTING_GEMS =
  /^(?:html-proofer|rake|rubocop|webrick|csv|base64|bigdecimal|logger|ostruct|faraday-retry|tzinfo|tzinfo-data|wdm|http_parser\.rb)$/;

export interface SiteFiles {
  top: string;
  /** The version's own and its shared ones. */
  files: readonly CommittedFile[];
  gems: Gems;
  beforeBuild: string;
  /** The Action's own folder. */
  home: string;
}

function textMatching({ top, files }: SiteFiles, name: RegExp): string {
  return textOf(
    top,
    files.filter(({ mode, path }) => mode !== SUBMODULE_MODE && name.test(path)),
  );
}

/** Names any plugin code that this program does not know, which may read any file and git's history. */
function ownCode(site: SiteFiles): string | undefined {
  const { files, gems, home } = site;
  if (site.beforeBuild !== "") {
    return "before-build is set";
  }
  const plugin = files.find(({ path }) => PLUGIN.test(path));
  if (plugin) {
    return `${plugin.path} is a plugin`;
  }
  if (gems.from !== "gemfile" || !existsSync(gems.gemfile)) {
    return undefined;
  }
  const { gemfile } = gems;
  if (GEMFILE_READING_FILES.test(readFileSync(gemfile, "utf8").replace(/(?:^|\s)#.*/g, ""))) {
    return "the Gemfile reads other files";
  }
  const gem = gemsNamedIn(gemfile).find(
    (name) => !SUPPORTING_GEMS.test(name) && !isLocked(pagesGemfile(home), name),
  );
  return gem && `the gem ${gem} may read any file`;
}

function pathLeadingOut(site: SiteFiles): string | undefined {
  const opaque = site.files.find(({ mode }) => mode === LINK_MODE || mode === SUBMODULE_MODE);
  if (opaque) {
    return `${opaque.path} is a ${opaque.mode === LINK_MODE ? "link" : "submodule"}`;
  }
  if (CONFIG_LEADING_OUT.test(textMatching(site, CONFIG))) {
    return "the configuration names other folders";
  }
  return IMPORT_LEADING_OUT.test(textMatching(site, SASS))
    ? "a stylesheet imports from a folder above its own"
    : undefined;
}

/**
 * Whether the build reads `.github/`. Jekyll skips a dot folder unless it is asked for, but a site without Jekyll is
 * copied whole.
 */
function readsGitHubFolder(site: SiteFiles): boolean {
  const configs = textMatching(site, CONFIG);
  const links = site.files.filter(({ mode }) => mode === LINK_MODE);
  const outside = `:(exclude)${GITHUB_FOLDER}`;
  return (
    site.gems.from === "none" ||
    NAMES_GITHUB_FOLDER.test([configs, site.beforeBuild, textOf(site.top, links)].join("\n")) ||
    INCLUDES_BY_PATTERN.test(configs) ||
    isMentioned(site.top, NAMES_GITHUB_FOLDER, [...CODE, outside]) ||
    isMentioned(site.top, TAG_NAMES_GITHUB_FOLDER, [outside])
  );
}

export interface Reach {
  /** Why the build may read any file of the repository, if it may. */
  wholeRepository?: string;
  /** Whether the same files may build differently under other commits. */
  readsHistory: boolean;
  readsGitHubFolder: boolean;
}

export function reachOf(site: SiteFiles): Reach {
  const code = ownCode(site);
  return {
    wholeRepository: code ?? pathLeadingOut(site),
    readsHistory: code !== undefined || textMatching(site, CONFIG).includes("git_dates"),
    readsGitHubFolder: readsGitHubFolder(site),
  };
}
