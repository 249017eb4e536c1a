import { spawnSync } from "node:child_process";
import { resolve } from "node:path";

/** What set this run off. Outside Actions, and outside a git repository, parts are unknown. */
export interface Run {
  event?: string;
  /** `owner/name`, or the name alone. */
  repository?: string;
  commit?: string;
}

function git(folder: string, ...args: string[]): string | undefined {
  const { status, stdout } = spawnSync("git", ["-C", folder, ...args], { encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

function given(value: string | undefined): string | undefined {
  return value === "" ? undefined : value;
}

export function describeRun(source: string, env: NodeJS.ProcessEnv): Run {
  const workspace = given(env.GITHUB_WORKSPACE);
  // A workflow may check out another commit than the event's, and then that is what was built.
  const isCheckout = workspace !== undefined && resolve(source).startsWith(resolve(workspace));
  const eventCommit = given(env.GITHUB_SHA);
  const head = isCheckout || !eventCommit ? git(source, "rev-parse", "HEAD") : undefined;
  const remote = (): string | undefined =>
    /([^/:]+?)(?:\.git)?\/?$/.exec(git(source, "remote", "get-url", "origin") ?? "")?.[1];
  return {
    event: given(env.GITHUB_EVENT_NAME),
    repository: given(env.GITHUB_REPOSITORY) ?? remote(),
    commit: head ?? eventCommit,
  };
}
