import { execFileSync } from "node:child_process";
import { existsSync, readdirSync, readFileSync, statSync } from "node:fs";
import { join } from "node:path";
import { IS_SUITE, scratch } from "./paths.js";
import { cli } from "./program.js";
import { writeSite } from "./sites.js";

export const LAYOUT = {
  "_layouts/default.html":
    "<!doctype html><html lang=en><head><title>{{ page.title }}</title></head><body><main>{{ content }}</main></body></html>",
};

/** A page's source. */
export const matter = (body, fields = {}) =>
  `---\n${Object.entries(fields)
    .map(([key, value]) => `${key}: ${JSON.stringify(value)}\n`)
    .join("")}---\n${body}`;

export function filesOf(folder) {
  const paths = readdirSync(folder, { recursive: true }).filter((path) =>
    statSync(join(folder, path)).isFile(),
  );
  return Object.fromEntries(
    paths.sort().map((path) => [path, readFileSync(join(folder, path), "utf8")]),
  );
}

/** Runs `build` in the source's folder, which is made if files are given. */
export async function build(given, args = [], { cwd, env } = {}) {
  const source = typeof given === "string" ? given : writeSite(given);
  const site = scratch();
  const result = await cli(["build", source, "--destination", site, "--json", ...args], {
    cwd: cwd ?? source,
    env,
    isResident: IS_SUITE,
  });
  return {
    ...result,
    source,
    site,
    has: (path) => existsSync(join(site, path)),
    read(path) {
      if (result.code !== 0) {
        throw new Error(`The build failed:\n${result.stderr}`);
      }
      return readFileSync(join(site, path), "utf8");
    },
  };
}

/** Commits all in the folder, which is made a repository if it is none. */
export function commitAll(folder, date = "2026-01-01T00:00:00Z") {
  const env = { ...process.env, GIT_AUTHOR_DATE: date, GIT_COMMITTER_DATE: date };
  const git = (...args) =>
    execFileSync("git", ["-c", "user.name=Test", "-c", "user.email=test@example.org", ...args], {
      cwd: folder,
      env,
    });
  if (!existsSync(join(folder, ".git"))) {
    git("init", "--quiet", "--initial-branch=main");
  }
  git("add", "--all");
  git("commit", "--quiet", "--message", "Edit");
  return git;
}
