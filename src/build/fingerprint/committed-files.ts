import { spawnSync } from "node:child_process";
import { Failure } from "../../base/errors.ts";
import { git } from "../../base/git.ts";

/** A file, a link or a submodule. `path` is counted from the repository's root. */
export interface CommittedFile {
  mode: string;
  id: string;
  path: string;
}

export const LINK_MODE = "120000";
export const SUBMODULE_MODE = "160000";
/** The exit code of `git grep`. */
const NO_MATCH = 1;
const ENTRY = /^(\d+) \w+ (\w+)\t(.+)$/s;
/** Where the workflows check the Action out. */
const ACTION_FOLDER = ".jekyll-edge-action";

function ask(top: string, args: string[], input?: string): string {
  const answer = git(top, ["--no-optional-locks", "--literal-pathspecs", ...args], input);
  if (!answer) {
    throw new Failure(`git ${args[0] ?? ""} failed in ${top}.`);
  }
  return answer.toString();
}

export function filesOf(top: string, commit: string): CommittedFile[] {
  return ask(top, ["ls-tree", "-r", "-z", commit])
    .split("\0")
    .map((line) => ENTRY.exec(line) ?? [])
    .flatMap(([, mode, id, path]) => (mode && id && path ? [{ mode, id, path }] : []));
}

/** The files' contents, end to end. */
export function textOf(top: string, files: readonly CommittedFile[]): string {
  const ids = files.map(({ id }) => `${id}\n`).join("");
  return ids === "" ? "" : ask(top, ["cat-file", "--batch"], ids);
}

/** Whether the pattern occurs in a file that git's pathspecs select. If git cannot tell, the answer is yes. */
export function isMentioned(top: string, pattern: RegExp, pathspecs: readonly string[]): boolean {
  const args = ["grep", "--quiet", "-I", "-E", "-e", pattern.source, "--", ...pathspecs];
  return spawnSync("git", ["-C", top, ...args]).status !== NO_MATCH;
}

export function uncommittedPaths(top: string): string[] {
  return ask(top, ["status", "--porcelain", "-z", "--no-renames", "--untracked-files=all"])
    .split("\0")
    .map((line) => line.slice("XY ".length))
    .filter((path) => path !== "" && !path.split("/").includes(ACTION_FOLDER));
}

/** The last commit up to `commit` that changed anything in the folders. */
export function lastChange(top: string, commit: string, folders: readonly string[]): string {
  return ask(top, ["rev-list", "-1", commit, "--", ...folders.map((folder) => folder || ".")]);
}
