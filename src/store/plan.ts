import { digestOf } from "../base/digest.ts";
import type { Options } from "../options/table.ts";
import type { Release } from "../shared/format/release.ts";
import type { Move } from "../shared/format/rules.ts";
import type { VersionMount } from "../shared/mounts.ts";
import type { Selectors } from "../site/page/selectors.ts";
import type { Site } from "../site/site.ts";
import type { BaseReleases } from "./base-releases.ts";
import { contentsOf, type Diff, diffFiles } from "./diff.ts";
import type { Feature } from "./feature.ts";
import type { LoadedRelease } from "./manifest.ts";
import { listenersDigest, readersDigest } from "./reading.ts";

/** All that decides a release, apart from the site's files. */
export interface ReleaseConfig {
  features: readonly Feature[];
  mount: string;
  isVersion: boolean;
  /** The routes of the scripts that every page gets. */
  scripts: string[];
  search: boolean;
  brokenLinks: Options["brokenLinks"];
  selectors: Selectors;
  settings: Release["settings"];
}

export interface PlannedMoves {
  all: Move[];
  /** Those of them that this deploy found. */
  added: Move[];
  /** Files that vanished, each with the several that it may have become. */
  unclear: [from: string, candidates: string[]][];
  /** The live release's. */
  before?: Move[];
  /** As the release is to have it. */
  movesFrom?: string;
  /** A newer version that has not been compared with this one. */
  successor?: VersionMount;
}

export const NO_MOVES: PlannedMoves = { all: [], added: [], unclear: [] };

/** The versions that stand beside a site that has none, and answer for paths that it lacks. */
export interface Neighbours {
  /** The paths of the versions and their aliases. */
  prefixes: string[];
  /** The default version's base path, its files, and its release's id. */
  base: string;
  files: ReadonlySet<string>;
  release: string;
}

export interface Plan extends BaseReleases {
  moves: PlannedMoves;
  neighbours?: Neighbours;
  /** For a version: the names of all versions and aliases, and whether a site with no version stands beside them. */
  siblings?: { names: string[]; hasSite: boolean };
  site: Site;
  config: ReleaseConfig;
  /** As the release is to have them. */
  reading: string;
  listening: string;
  /** Every origin by which the site is reached, as far as this run knows. */
  origins: readonly string[];
  /** The release whose pages' facts and search index are carried over: the first reusable one. */
  base?: LoadedRelease;
  diff: Diff;
  /** Where production is served, if that is known. */
  origin?: string;
  /** For a preview's bar: its name, and production's live release. */
  preview?: string;
  production?: LoadedRelease;
}

export function siteDigest(site: Site, config: ReleaseConfig): string {
  const files = [...site.files.values()].map(({ path, hash, type }) => [path, hash, type]);
  return digestOf([
    files,
    site.rules,
    site.edge,
    site.fastLane,
    config.mount,
    config.scripts,
    config.settings,
    readersDigest(site, config),
    config.features.map(({ name, listener }) => [name, listener?.revision]),
  ]);
}

export function popularityDigest({ popularity }: Site): string | undefined {
  return popularity && digestOf(popularity);
}

export function planRelease(
  site: Site,
  config: ReleaseConfig,
  bases: BaseReleases,
  origins: readonly string[],
): Plan {
  return {
    ...bases,
    moves: NO_MOVES,
    site,
    config,
    reading: readersDigest(site, config),
    listening: listenersDigest(config, origins),
    origins,
    base: bases.reusable[0],
    diff: diffFiles(contentsOf(bases.live?.manifest), site.files),
  };
}
