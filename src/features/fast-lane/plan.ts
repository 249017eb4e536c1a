import { readFileSync } from "node:fs";
import { posix } from "node:path";
import { UsageError } from "../../base/errors.ts";
import { gitText } from "../../base/git.ts";
import { someOf } from "../../base/wording.ts";
import { option, switchOn } from "../../options/naming.ts";
import { isKnownZone } from "../../shared/fragments/liquid/time.ts";
import { LOCAL_GIT_API, LOCAL_REPOSITORY } from "../../shared/local.ts";
import { readBuildRecord } from "../../site/build-record.ts";
import { decodeText } from "../../site/decoding.ts";
import { excludedPatterns } from "../../site/listing.ts";
import type { PlannedLane, Site } from "../../site/site.ts";
import { configuredSource } from "../../site/source/configured-source.ts";
import { configFilesIn } from "../../site/source/places.ts";
import { type KnownSources, knownSources } from "./known-sources.ts";
import { surveySources } from "./survey.ts";

const GITHUB_REMOTE = /[:/]([\w.-]+\/[\w.-]+?)(?:\.git)?\/?$/;

export interface Origin {
  source: string;
  /** The built site, and what the deploy leaves out of it. */
  built: string;
  exclude?: readonly string[];
  /** What `build` left for new posts. */
  posts: PlannedLane["posts"];
  /** `repository`, `branch`, `version` and `local` are the options of those names. */
  repository?: string;
  branch?: string;
  version?: string;
  local?: boolean;
  env: NodeJS.ProcessEnv;
}

function warningsOn({ obstacle, changed }: KnownSources): string[] {
  const remedy = `Run this program's build with ${switchOn("fast-lane")}, or Jekyll with the jekyll-edge gem, and deploy what it wrote with that same ${option("source")}.`;
  if (obstacle !== undefined) {
    return [`Edits, deletions and new posts wait for their build, since ${obstacle}. ${remedy}`];
  }
  return changed.length === 0
    ? []
    : [
        `Edits to ${someOf(changed)} wait for their build, since the source or its page is not as Jekyll left it. ${remedy}`,
      ];
}

/** Where the site's source lives, and which of its pages can be edited ahead of a build. Gives no lane if it is on no branch. */
export function planFastLane(
  { source, env, posts, ...given }: Origin,
  site: Site,
): { lane?: PlannedLane; warnings: string[] } {
  const repository =
    given.repository ??
    env.GITHUB_REPOSITORY ??
    GITHUB_REMOTE.exec(gitText(source, "remote", "get-url", "origin") ?? "")?.[1] ??
    (given.local ? LOCAL_REPOSITORY : undefined);
  // The run's branch is used only if its commit is the one checked out: a site built from a tag or
  // another commit must not follow the branch.
  const isOfRun =
    env.GITHUB_REF?.startsWith("refs/heads/") &&
    env.GITHUB_SHA === gitText(source, "rev-parse", "HEAD") &&
    given.version === undefined;
  const branch =
    given.branch ??
    gitText(source, "symbolic-ref", "--quiet", "--short", "HEAD") ??
    (isOfRun ? env.GITHUB_REF_NAME : undefined);
  if (!repository) {
    throw new UsageError(
      `The fast lane follows a repository on GitHub, and git does not say which. Set ${option("repository")}.`,
    );
  }
  if (!branch) {
    const warning = `No branch is checked out, so this release has no fast lane. To follow one, set ${option("branch")}.`;
    return { warnings: [warning] };
  }
  const config = configFilesIn({ source }).map(({ location }) =>
    decodeText(readFileSync(location)),
  );
  const [, data = "_data"] =
    /^data_dir:\s*["']?(?:\.\/)?([^\s"'#]+)/m.exec(config.join("\n")) ?? [];
  const pages = configuredSource(source, given.version).folder;
  const folder = gitText(pages, "rev-parse", "--show-prefix") ?? "";
  const record = readBuildRecord(given.built)?.sources;
  const known = knownSources(record, pages, site);
  const { sources, maps } = surveySources(known.pages);
  const { folders = [], setup = {}, zone = "" } = record ?? {};
  const lane: PlannedLane = {
    repository,
    branch,
    api: env.GITHUB_API_URL ?? (given.local ? LOCAL_GIT_API : "https://api.github.com"),
    folder,
    dataFolder: data.replace(/\/?$/, "/"),
    setup: [
      ...folders,
      ...Object.keys(setup).filter((path) => !folders.some((own) => path.startsWith(`${own}/`))),
    ]
      .filter((path) => !/(?:^|\/)_(?:config[^/]*|plugins|layouts|includes)$/.test(path))
      .map((path) => posix.join(folder, path)),
    sources: {
      ...sources,
      publishes: record && {
        future: record.future,
        unpublished: record.unpublished,
        zone: zone !== "" && isKnownZone(zone) ? zone : undefined,
      },
    },
    maps,
    posts:
      posts && known.isOfSite
        ? { ...posts, unserved: excludedPatterns(given.exclude ?? []) }
        : undefined,
  };
  return { lane, warnings: warningsOn(known) };
}
