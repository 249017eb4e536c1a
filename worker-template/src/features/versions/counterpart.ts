// Finds the page of one version that is the same as a page of another, although it may have been renamed between them.
import type { PageFacts } from "../../../../src/shared/format/manifest.ts";
import { urlStem } from "../../../../src/shared/format/url-stem.ts";
import { canonicalPath, decodePath } from "../../../../src/shared/urls.ts";
import { hasFlag, mayAppear } from "../../../../src/shared/visibility.ts";
import { allPages, type ListedFile, pagesSpeltLike } from "../../storage/page-list.ts";
import type { LiveRelease } from "../../storage/release.ts";
import { findFile, isLacking, resolve } from "../../storage/resolve.ts";
import type { Visit } from "../../visit.ts";
import { findPages } from "../search/find-pages.ts";

/** The most former names that are looked up on a large site, where each may take a read. */
const MAX_NAMES = 8;

interface Switch {
  /** Absent if that version has been removed. */
  source: LiveRelease | undefined;
  target: LiveRelease;
  /** Within the source. */
  path: string;
}

/** A path within the target. It may be one that the target redirects. */
export async function counterpart(
  visit: Visit,
  { source, target, path }: Switch,
): Promise<string | undefined> {
  if (path === "" || !isLacking(await resolve(target, path, ""))) {
    return path;
  }
  const respelt = (await pagesSpeltLike(target, path)).find(([, page]) => mayAppear(page, "moves"));
  const [file] = respelt ?? (source && (await renamed(visit, source, target, path))) ?? [];
  return file && canonicalPath(file);
}

/** The target's page whose path the source redirects to this one; else the only one with its title. */
async function renamed(
  visit: Visit,
  source: LiveRelease,
  target: LiveRelease,
  path: string,
): Promise<ListedFile | undefined> {
  const own = (await findFile(source, path))?.entry.page;
  if (!own) {
    return undefined;
  }
  const candidates = (await onlyInTarget(visit, source, target, { path, own })).filter(([, page]) =>
    mayAppear(page, "moves"),
  );
  const leads = await Promise.all(candidates.map(([file]) => redirectOf(source, file)));
  const former = candidates.filter((_, index) => leads[index] === urlStem(source.servedAt + path));
  const unexplained = candidates.filter((_, index) => leads[index] === undefined);
  const hasTitle = ([, { title }]: ListedFile): boolean => title !== "" && title === own.title;
  return [former.filter(hasTitle), former.slice(0, 1), unexplained.filter(hasTitle)].find(
    ({ length }) => length === 1,
  )?.[0];
}

/** The stem of the path, from the host's root, to which a release's own rules and moves lead a file's URL. */
async function redirectOf(release: LiveRelease, file: string): Promise<string | undefined> {
  const found = await resolve(release, canonicalPath(file), "");
  return found.kind === "redirect" && !isLacking(found) ? stemOf(found.location) : undefined;
}

function stemOf(location: string): string {
  return urlStem(decodePath(location.replace(/[?#].*/s, "")) ?? "");
}

/** The target's pages that the source has no page for. Of a large site, only the likely ones. */
async function onlyInTarget(
  visit: Visit,
  source: LiveRelease,
  target: LiveRelease,
  { path, own }: { path: string; own: PageFacts },
): Promise<ListedFile[]> {
  const [ours, theirs] = await Promise.all([allPages(source), allPages(target)]);
  const pages = (ours && theirs) ?? (await likelyPages(visit, source, target, { path, own }));
  const present =
    ours ?? (await Promise.all(pages.map(([file]) => pagesSpeltLike(source, file)))).flat();
  const stemsOf = (files: ListedFile[]): string[] => files.map(([file]) => urlStem(`/${file}`));
  const isPage = ([, page]: ListedFile): boolean => !hasFlag(page, "redirect");
  const taken = new Set(stemsOf(present.filter(isPage)));
  return pages.filter((page) => isPage(page) && !taken.has(urlStem(`/${page[0]}`)));
}

/** The pages that a search for the title finds, and those at the paths that the source redirects to this one. */
async function likelyPages(
  visit: Visit,
  source: LiveRelease,
  target: LiveRelease,
  { path, own }: { path: string; own: PageFacts },
): Promise<ListedFile[]> {
  const [found, { redirects }, nodes] = await Promise.all([
    findPages(visit, target, { mount: "/", path, query: own.title }),
    source.rules(),
    source.someRedirects(),
  ]);
  const stem = urlStem(`/${path}`);
  const ruled = [...redirects, ...nodes.flatMap(({ rules }) => rules)]
    .filter(({ to }) => stemOf(to) === stem)
    .map(({ from }) => from.slice(1));
  const moved = nodes
    .flatMap(({ moves }) => moves)
    .filter(([, to]) => urlStem(`/${to}`) === stem)
    .map(([from]) => from);
  const paths = [
    ...[...moved, ...ruled].slice(0, MAX_NAMES),
    ...found.map(({ url }) => decodePath(url)?.slice(1) ?? ""),
  ];
  const pages = await Promise.all(paths.map((other) => pagesSpeltLike(target, other)));
  return [...new Map(pages.flat())];
}
