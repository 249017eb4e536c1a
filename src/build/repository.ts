import { basename } from "node:path";
import { gitText } from "../base/git.ts";
import type { Run } from "../hosts/github/run.ts";

/** What GitHub Pages told jekyll-github-metadata, and so `site.github`. */
export interface Repository {
  /** `owner/name`. That plugin cannot do without one, so for a site that is not on GitHub it is made up. */
  name: string;
  isOnGitHub: boolean;
  /** Where "edit this page" leads. */
  branch: string;
  path: string;
}

const GITHUB_REMOTE = /github\.com[^/:]*(?::\d+)?[:/]+([\w-]+\/[\w.-]+?)(?:\.git)?\/?$/;

export function describeRepository(source: string, run: Run, env: NodeJS.ProcessEnv): Repository {
  const remote = gitText(source, "remote", "get-url", "origin") ?? "";
  const name = [env.GITHUB_REPOSITORY, GITHUB_REMOTE.exec(remote)?.[1]].find(Boolean);
  const folder = basename(gitText(source, "rev-parse", "--show-toplevel") ?? source);
  return {
    name: name ?? `unknown/${run.repository ?? folder}`,
    isOnGitHub: name !== undefined,
    // A pull request's pages name its base branch, so that they do not differ from production's.
    branch:
      run.pull?.base ??
      gitText(source, "symbolic-ref", "--quiet", "--short", "HEAD") ??
      run.defaultBranch ??
      "main",
    path: `/${gitText(source, "rev-parse", "--show-prefix") ?? ""}`.replace(/(?<=.)\/$/, ""),
  };
}

/** The variables by which that plugin reaches GitHub's API. The user's own come first. */
export function metadataVariables(
  env: NodeJS.ProcessEnv,
  { token, commit }: { token?: string; commit?: string },
): NodeJS.ProcessEnv {
  const server = env.GITHUB_SERVER_URL ?? "";
  return {
    JEKYLL_GITHUB_TOKEN: env.JEKYLL_GITHUB_TOKEN ?? token,
    JEKYLL_BUILD_REVISION: env.JEKYLL_BUILD_REVISION ?? commit ?? "",
    PAGES_API_URL: env.PAGES_API_URL ?? env.GITHUB_API_URL,
    PAGES_GITHUB_HOSTNAME:
      env.PAGES_GITHUB_HOSTNAME ?? (URL.canParse(server) ? new URL(server).host : undefined),
  };
}
