import { spawnSync } from "node:child_process";

const MAX_OUTPUT_BYTES = 1024 ** 3;

/** Gives nothing if git is missing or the command fails. */
export function git(folder: string, args: string[], input?: string): Buffer | undefined {
  const { status, stdout } = spawnSync("git", ["-C", folder, ...args], {
    input,
    maxBuffer: MAX_OUTPUT_BYTES,
  });
  return status === 0 ? stdout : undefined;
}

export function gitText(folder: string, ...args: string[]): string | undefined {
  return git(folder, args)?.toString().trim();
}

/** The time of the last commit to each file under the folder, by its path from there. */
export function lastCommitTimes(folder: string, commit = "HEAD"): Map<string, string> {
  const flags = ["--format=%x01%cI", "--name-only", "--no-renames", "--relative", "-z"];
  const times = new Map<string, string>();
  for (const entry of git(folder, ["log", ...flags, commit, "--", "."])
    ?.toString()
    .split("\x01") ?? []) {
    const [time = "", ...paths] = entry.split(/\0\n?/);
    for (const path of paths.filter((name) => name !== "" && !times.has(name))) {
      times.set(path, time);
    }
  }
  return times;
}
