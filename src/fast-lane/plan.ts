import { readFileSync } from "node:fs";
import { UsageError } from "../base/errors.ts";
import { gitText } from "../base/git.ts";
import type { Site } from "../site/site.ts";
import { decodeText } from "../site/decoding.ts";
import { configFilesIn } from "../site/source/places.ts";
import { surveySources } from "./survey.ts";

const GITHUB_REMOTE = /[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/;

export interface Origin {
  source: string;
  /** As the inputs give them. */
  repository?: string;
  branch?: string;
  env: NodeJS.ProcessEnv;
}

/** Where the site's source lives, and which of its pages can be edited ahead of a build. */
export function planFastLane(
  { source, env, ...given }: Origin,
  site: Site,
): NonNullable<Site["fastLane"]> {
  const repository =
    given.repository ??
    env.GITHUB_REPOSITORY ??
    GITHUB_REMOTE.exec(gitText(source, "remote", "get-url", "origin") ?? "")?.[1];
  const branch =
    given.branch ??
    gitText(source, "symbolic-ref", "--quiet", "--short", "HEAD") ??
    env.GITHUB_REF_NAME;
  if (!repository || !branch) {
    throw new UsageError(
      `The fast lane follows a branch on GitHub, and git does not say which. Set ${repository ? "branch" : "repository"}.`,
    );
  }
  const config = configFilesIn({ source }).map(({ location }) =>
    decodeText(readFileSync(location)),
  );
  const [, data = "_data"] =
    /^data_dir:\s*["']?(?:\.\/)?([^\s"'#]+)/m.exec(config.join("\n")) ?? [];
  return {
    repository,
    branch,
    api: env.GITHUB_API_URL ?? "https://api.github.com",
    folder: gitText(source, "rev-parse", "--show-prefix") ?? "",
    dataFolder: data.replace(/\/?$/, "/"),
    sources: surveySources(source, site),
  };
}
