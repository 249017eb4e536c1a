import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { Failure, propertyOf } from "../base/errors.ts";
import { quoted } from "../base/wording.ts";

export interface Build {
  source: string;
  destination: string;
  /** Unset leaves the site's own `baseurl`. */
  mount?: string;
  version?: string;
  /** The folder of the plugin's Ruby files. */
  plugin: string;
  env: NodeJS.ProcessEnv;
}

/** Loads the plugin before Jekyll starts, so that the site's own plugins and their folder stay as they are. */
const LAUNCHER = 'require "jekyll-edge"; load Gem.bin_path("jekyll", "jekyll")';

/** As Bundler finds it: beside the source, or else where the command runs. */
function gemfileFor(source: string, env: NodeJS.ProcessEnv): string | undefined {
  return (
    env.BUNDLE_GEMFILE ??
    [join(source, "Gemfile"), resolve("Gemfile")].find((file) => existsSync(file))
  );
}

function configFiles(source: string, version: string | undefined): string[] {
  const main = ["_config.yml", "_config.yaml", "_config.toml"].find((name) =>
    existsSync(join(source, name)),
  );
  const own = version === undefined ? undefined : `_config.${version}.yml`;
  return [main, own].flatMap((name) => (name && existsSync(join(source, name)) ? [name] : []));
}

/** Runs Jekyll, through Bundler where there is a Gemfile. Its output goes to standard error. Gives the configuration used. */
export async function runJekyll({
  mount,
  version,
  plugin,
  env,
  ...build
}: Build): Promise<string[]> {
  const source = resolve(build.source);
  if (!existsSync(source)) {
    throw new Failure(
      `There is no folder ${quoted(build.source)}. Give the folder that holds _config.yml as source.`,
    );
  }
  const configs = configFiles(source, version);
  const jekyll = ["build", "--source", source, "--destination", resolve(build.destination)];
  jekyll.push(
    ...(configs.length > 0
      ? ["--config", configs.map((name) => join(source, name)).join(",")]
      : []),
  );
  jekyll.push(...(mount === undefined ? [] : ["--baseurl", mount.slice(0, -1)]));

  const gemfile = gemfileFor(source, env);
  const [command = "", ...args] = [
    ...(gemfile ? ["bundle", "exec"] : []),
    "ruby",
    "-I",
    plugin,
    "-e",
    LAUNCHER,
    "--",
    ...jekyll,
  ];
  // The site's plugins run in this process's child, and have no need of its credentials.
  const harmless = Object.entries(env).filter(
    ([name]) =>
      !/^(?:INPUT_|CLOUDFLARE_|R2_|ACTIONS_RUNTIME_|ADMIN_TOKEN$|SESSION_SECRET$)/.test(name),
  );
  const childEnv = {
    JEKYLL_ENV: "production",
    ...Object.fromEntries(harmless),
    BUNDLE_GEMFILE: gemfile,
  };
  const child = spawn(command, args, {
    cwd: gemfile ? dirname(gemfile) : source,
    env: childEnv,
    stdio: ["ignore", 2, 2],
  });
  const [code] = (await once(child, "exit").catch((error: unknown) => {
    throw propertyOf(error, "code") === "ENOENT"
      ? new Failure(
          `${command} is not installed. Install Ruby and Jekyll: https://jekyllrb.com/docs/installation/`,
        )
      : error;
  })) as [number | null];
  if (code !== 0) {
    throw new Failure("Jekyll failed. Its own message is above.");
  }
  return configs;
}
