import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { createInterface } from "node:readline";
import { stripVTControlCharacters } from "node:util";
import { Failure, propertyOf } from "../base/errors.ts";

export interface JekyllRun {
  /** The user's folder, and the one that Jekyll reads: the same, or a staged copy. */
  source: string;
  tree: string;
  destination: string;
  configs: string[];
  /** Unset leaves the site's own `baseurl`. */
  mount?: string;
  /** The folder of the plugin's Ruby files, and the file of what it is told. */
  plugin: string;
  brief: string;
  env: NodeJS.ProcessEnv;
  /** Is given each line of Jekyll's output, and gives it back with the real files' names. */
  translate: (line: string) => string;
  print: (line: string) => void;
}

/** Loads the plugin before Jekyll starts, so that the site's own plugins and their folder stay as they are. */
const LAUNCHER =
  '$stdout.sync = true; require "jekyll-edge"; load Gem.bin_path("jekyll", "jekyll")';
const CREDENTIALS =
  /^(?:INPUT_|CLOUDFLARE_|R2_|ACTIONS_RUNTIME_|(?:ADMIN_TOKEN|SESSION_SECRET|GITHUB_WEBHOOK_(?:SECRET|TOKEN))$)/;
const CAUSE = /Exception:|Error:|Could not find|cannot load such file/;
const FATAL = /COULD NOT BE BUILT:\n-+\n(.+)/;
const BACKTRACE = /^\s*(?:from )?\S+:\d+:in /;
/** Jekyll's advice on flags that are not the user's to give here. */
const ADVICE =
  /Enable with --incremental|Use --watch|append `--trace`|additional information or backtrace|^\s*-{20,}/;

/** As Bundler finds it: beside the source, or else where the command runs. */
function gemfileFor(source: string, env: NodeJS.ProcessEnv): string | undefined {
  const found =
    env.BUNDLE_GEMFILE ?? [join(source, "Gemfile"), "Gemfile"].find((file) => existsSync(file));
  return found && resolve(found);
}

/** Bundler writes its lockfile when that is missing or behind. Gives what puts it back. */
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

/** Through Bundler, where there is a Gemfile. */
export async function runJekyll(run: JekyllRun): Promise<void> {
  const { source, tree, configs, mount, env } = run;
  const gemfile = gemfileFor(source, env);
  const args = [
    ...["-I", run.plugin, ...(gemfile ? ["-rbundler/setup"] : []), "-e", LAUNCHER, "--"],
    ...["build", "--source", tree, "--destination", run.destination],
    ...(configs.length > 0 ? ["--config", configs.join(",")] : []),
    ...(mount === undefined ? [] : ["--baseurl", mount.slice(0, -1)]),
  ];
  const restore = gemfile && keepAsItIs(`${gemfile}.lock`);
  const child = spawn("ruby", args, {
    // Jekyll loads the Gemfile's plugins only if that is in the folder where it runs.
    cwd: gemfile ? dirname(gemfile) : source,
    env: {
      JEKYLL_ENV: "production",
      // Without a locale Ruby takes files, and their names, for ASCII.
      LANG: "C.UTF-8",
      // The site's plugins have no need of this program's credentials.
      ...Object.fromEntries(Object.entries(env).filter(([name]) => !CREDENTIALS.test(name))),
      BUNDLE_GEMFILE: gemfile,
      JEKYLL_EDGE_BRIEF: run.brief,
    },
    stdio: ["ignore", "pipe", "pipe"],
  });
  const lines: string[] = [];
  for (const input of [child.stdout, child.stderr]) {
    createInterface({ input }).on("line", (raw) => {
      const line = run.translate(stripVTControlCharacters(raw));
      lines.push(line.trim());
      // The frames of Ruby's own gems say nothing that the user can act on.
      if (
        !ADVICE.test(line) &&
        (!BACKTRACE.test(line) || line.trim().replace("from ", "").startsWith(source))
      ) {
        run.print(line);
      }
    });
  }
  try {
    const [code] = (await once(child, "close")) as [number | null];
    if (code !== 0) {
      const cause = lines.find((line) => CAUSE.test(line)) ?? FATAL.exec(lines.join("\n"))?.[1];
      const remedy = /Could not find/.test(cause ?? "") && gemfile ? " Run bundle install." : "";
      throw new Failure(
        `Jekyll failed${cause ? `: ${cause}` : ". Its own message is above."}${remedy}`,
      );
    }
  } catch (error) {
    throw propertyOf(error, "code") === "ENOENT"
      ? new Failure(
          "Ruby is not installed. Install it, and Jekyll: https://jekyllrb.com/docs/installation/",
        )
      : error;
  } finally {
    if (restore) {
      restore();
    }
  }
}
