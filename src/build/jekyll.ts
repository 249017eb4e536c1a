import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { Failure } from "../base/errors.ts";
import { switchOn } from "../options/naming.ts";
import { withPlace } from "./error-place.ts";
import { causeOfFailure, damageIn, isWorthShowing, pluginWarningIn } from "./jekyll-output.ts";
import type { ResidentJekyll } from "./resident.ts";
import { runRuby } from "./ruby.ts";

export interface JekyllRun {
  /** The folder of the configuration. */
  project: string;
  /** The folder that Jekyll reads: the source, or a staged copy. */
  tree: string;
  destination: string;
  configs: string[];
  /** Unset leaves the site's own `baseurl`. */
  mount?: string;
  /** Jekyll's own switches, such as `--drafts`. */
  flags: string[];
  /** The site's own Gemfile, if it is built with that. */
  gemfile?: string;
  /** The plugin's folder, and what the plugin is told. */
  plugin: string;
  buildInfo: object;
  scratch: string;
  resident?: ResidentJekyll;
  env: NodeJS.ProcessEnv;
  print: (line: string) => void;
  /** Called with each of the plugin's warnings. */
  warn: (message: string) => void;
}

/** The machine lacks gems of the site's Gemfile, or has none that suit its lock file. */
export class MissingGems extends Failure {}

/** The plugin has found that something it reused is not safe, and has dropped its cache. */
export class StartAgain extends Error {}

/** The exit code of launch.rb when gems are missing. */
const GEMS_ARE_MISSING = 7;
/** The exit code when the plugin has stopped Jekyll. Its message needs nothing added. */
const REFUSED = 8;
const START_AGAIN = 9;
/** Ruby's defaults suit a small script, and have it spend a fifth of a build on collecting. The first is for 3.2 and before. */
const GARBAGE_COLLECTION = {
  RUBY_GC_HEAP_INIT_SLOTS: "600000",
  RUBY_GC_HEAP_0_INIT_SLOTS: "500000",
  RUBY_GC_HEAP_1_INIT_SLOTS: "150000",
  RUBY_GC_HEAP_2_INIT_SLOTS: "100000",
  RUBY_GC_HEAP_FREE_SLOTS: "1000000",
  RUBY_GC_MALLOC_LIMIT: "64000000",
  RUBY_GC_MALLOC_LIMIT_MAX: "128000000",
  RUBY_GC_OLDMALLOC_LIMIT: "128000000",
  RUBY_GC_OLDMALLOC_LIMIT_MAX: "256000000",
};
const MISSING_GEM =
  /Could not find|not (?:yet )?checked out|cannot load such file|could not be found/;

/** Bundler rewrites a lock file that is missing or out of date. Returns a function that restores the file. */
function keepAsItIs(file: string): () => void {
  const read = (): string | undefined =>
    existsSync(file) ? readFileSync(file, "latin1") : undefined;
  const before = read();
  return () => {
    if (before === undefined) {
      rmSync(file, { force: true });
    } else if (read() !== before) {
      writeFileSync(file, before, "latin1");
    }
  };
}

/** Gives the errors that Jekyll printed and carried on after. */
export async function runJekyll(run: JekyllRun): Promise<string[]> {
  const { tree, configs, mount, gemfile, scratch, resident } = run;
  const buildInfo = join(scratch, "build-info.json");
  const failure = join(scratch, "failure.txt");
  const told = JSON.stringify(run.buildInfo);
  writeFileSync(buildInfo, told);
  const args = [
    "-I",
    join(run.plugin, "lib"),
    join(run.plugin, "launch.rb"),
    "build",
    "--trace",
    "--source",
    tree,
    "--destination",
    run.destination,
    ...(configs.length > 0 ? ["--config", configs.join(",")] : []),
    ...(mount === undefined ? [] : ["--baseurl", mount.slice(0, -1)]),
    ...run.flags,
  ];
  const env: NodeJS.ProcessEnv = {
    JEKYLL_ENV: "production",
    ...GARBAGE_COLLECTION,
    ...run.env,
    ...(gemfile && { BUNDLE_GEMFILE: gemfile }),
    JEKYLL_EDGE_BUILD_INFO: buildInfo,
    JEKYLL_EDGE_FAILURE: failure,
  };
  const restoreLockfile = gemfile === undefined ? undefined : keepAsItIs(`${gemfile}.lock`);
  try {
    const { succeeded, code, lines } = await runRuby(
      args,
      {
        // Jekyll loads the Gemfile's plugins only if that is in the folder where it runs.
        cwd: gemfile ? dirname(gemfile) : run.project,
        env,
        onLine: (line) => {
          const warning = pluginWarningIn(line);
          if (warning !== undefined) {
            run.warn(warning);
          } else if (isWorthShowing(line)) {
            run.print(line);
          }
        },
      },
      resident && ((...given) => resident.run(...given, told)),
    );
    if (succeeded) {
      return damageIn(lines);
    }
    if (code === START_AGAIN) {
      throw new StartAgain();
    }
    const exception = existsSync(failure) ? readFileSync(failure, "utf8").trim() : "";
    if (code === REFUSED) {
      throw new Failure(exception);
    }
    const cause = withPlace(causeOfFailure(lines, exception), lines, tree);
    throw gemfile && code === GEMS_ARE_MISSING
      ? new MissingGems(`Bundler failed: ${cause}`)
      : new Failure(`Jekyll failed: ${cause}${gemfile ? "" : remedyFor(cause, env)}`);
  } finally {
    restoreLockfile?.();
  }
}

function remedyFor(cause: string, env: NodeJS.ProcessEnv): string {
  if (env.BUNDLE_GEMFILE) {
    return MISSING_GEM.test(cause)
      ? "\nGitHub Pages has no such gem. To use it, give the site a Gemfile."
      : "";
  }
  return MISSING_GEM.test(cause) || /Unknown tag|can't find gem/.test(cause)
    ? `\nIf GitHub Pages built this site, use ${switchOn("github-pages")}; otherwise give it a Gemfile.`
    : "";
}
