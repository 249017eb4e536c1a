import { EMPTY_CATALOG, fingerprintOf } from "../../shared/format/fragments.ts";
import { ownValue } from "../../shared/mappings.ts";
import { fragmentTag, mountTag, rootTag } from "../../shared/tags.ts";
import { pageUrl, canonicalPath, encodePath, spellings } from "../../shared/urls.ts";
import { mayAppear } from "../../shared/visibility.ts";
import { includersOf } from "../../site/fragments/tag-map.ts";
import { contentsOf, type Diff, diffFiles } from "../../store/diff.ts";
import type { LoadedRelease } from "../../store/manifest.ts";
import { filesWithNewNames } from "./renamed.ts";

/** As many as five purge calls take. A longer list is purged by tag, which the free plan allows five times a minute. */
const MAX_PURGED_URLS = 500;
/** As many as one purge call takes beside the root's tag. */
const MAX_FRAGMENT_TAGS = 99;

/** What going from one release to another means for caches. Paths are encoded and include the mount. */
export interface Affected {
  diff: Diff;
  /** The included files, and the names of the fragments, that are new or changed. */
  fragments: string[];
  purge: { paths: string[]; tags: string[] };
  /** The most important first. */
  warm: string[];
}

export function affectedBy(
  site: string,
  before: LoadedRelease | undefined,
  after: LoadedRelease,
  diff = diffFiles(contentsOf(before?.manifest), contentsOf(after.manifest)),
): Affected {
  const includers = includersOf(after.manifest);
  const edited = [...diff.added, ...diff.changed];
  const files = edited.filter((path) => includers.files.has(path));
  const named = changedFragments(before, after, includers.fragments);
  const composed = new Set([
    ...files.flatMap((path) => [...(includers.files.get(path) ?? [])]),
    ...named.flatMap((name) => [...(includers.fragments.get(name) ?? [])]),
  ]);
  const fragments = [...files, ...named];

  const pages = [...new Set([...edited, ...composed])].filter(
    (path) => !includers.files.has(path) && after.manifest.get(path)?.page,
  );
  const importance = (path: string): number => {
    const page = after.manifest.get(path)?.page;
    const isNews = composed.has(path) || page?.text !== before?.manifest.get(path)?.page?.text;
    return rank(canonicalPath(path), isNews && mayAppear(page, "search"));
  };
  const warm = pages
    .map((path) => ({ path, order: importance(path) }))
    .sort((a, b) => a.order - b.order)
    .map(({ path }) => pageUrl(after.ref.path, path));

  const renamed = (before ? filesWithNewNames(before, after) : []).flatMap((path) => [
    path,
    ...(includers.files.get(path) ?? []),
  ]);
  const purge = before
    ? purgeFor(site, before, after, { diff, fragments, composed, renamed })
    : { paths: [], tags: [] };
  return { diff, fragments, purge: { ...purge, tags: [rootTag(site), ...purge.tags] }, warm };
}

/** A built-in fragment counts as changed only if a page includes it. */
function changedFragments(
  before: LoadedRelease | undefined,
  after: LoadedRelease,
  included: ReadonlyMap<string, unknown>,
): string[] {
  const [was = EMPTY_CATALOG, now = EMPTY_CATALOG] = [before, after].map(
    (side) => side?.release.catalog,
  );
  return Object.entries(now.definitions)
    .filter(
      ([name, { template, source }]) => (template ?? source) !== undefined || included.has(name),
    )
    .filter(([name, definition]) => {
      const old = ownValue(was.definitions, name);
      return !old || fingerprintOf(was, old) !== fingerprintOf(now, definition);
    })
    .map(([name]) => name);
}

/**
 * The order of warming: the home page; then pages with new text, the shallowest first; then those whose markup alone
 * changed.
 */
function rank(path: string, hasNewText: boolean): number {
  const churnPenalty = 1000;
  return path === "" ? 0 : path.split("/").filter(Boolean).length + (hasNewText ? 0 : churnPenalty);
}

interface Changes {
  diff: Diff;
  fragments: string[];
  /** The pages that include a changed fragment. */
  composed: Set<string>;
  /** The files that show an asset whose name changed. */
  renamed: string[];
}

function purgeFor(
  site: string,
  before: LoadedRelease,
  after: LoadedRelease,
  { diff, fragments, composed, renamed }: Changes,
): Affected["purge"] {
  const mount = before.ref.path;
  const pathsOf = (files: string[]): string[] =>
    [...new Set(files.flatMap(spellings))].map((path) => encodePath(mount + path));
  const direct = [...diff.changed, ...diff.removed, ...renamed];
  const touchesAll = mount !== after.ref.path || rulesOf(before) !== rulesOf(after);
  if (
    touchesAll ||
    pathsOf(direct).length > MAX_PURGED_URLS ||
    fragments.length > MAX_FRAGMENT_TAGS
  ) {
    return { paths: [], tags: [mountTag(site, mount)] };
  }
  const all = pathsOf([...direct, ...[...composed].filter((path) => before.manifest.has(path))]);
  if (all.length <= MAX_PURGED_URLS) {
    return { paths: all, tags: [] };
  }
  return {
    paths: pathsOf(direct),
    tags: fragments.map((name) => fragmentTag(site, name)),
  };
}

function rulesOf({ release }: LoadedRelease): string {
  return [
    ...[release.rules, ...(release.redirects ?? [])].map((blob) => blob?.hash),
    release.settings.agents,
  ].join();
}
