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

/** Looking up a name may take a read. */
const MAX_NAMES = 8;
/** How many pages are tried against the source's redirects. */
const MAX_CANDIDATES = 40;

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
  const hasTitle = ([, { title }]: ListedFile): boolean => title !== "" && title === own.title;
  const candidates = (await onlyInTarget(visit, source, target, { path, own }))
    .sort((a, b) => Number(hasTitle(b)) - Number(hasTitle(a)))
    .slice(0, MAX_CANDIDATES);
  const leads = await Promise.all(candidates.map(([file]) => redirectOf(source, file)));
  const former = candidates.filter((_, index) => leads[index] === urlStem(source.servedAt + path));
  const unexplained = candidates.filter((_, index) => leads[index] === undefined);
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

/** The target's pages that the source has no page for. Of a large site, only its former names and what search finds. */
async function onlyInTarget(
  visit: Visit,
  source: LiveRelease,
  target: LiveRelease,
  { path, own }: { path: string; own: PageFacts },
): Promise<ListedFile[]> {
  const [ours, theirs, names] = await Promise.all([
    allPages(source),
    allPages(target),
    formerNames(source, target, path),
  ]);
  const listed = ours && theirs;
  const found = listed
    ? []
    : await findPages(visit, target, { mount: "/", path, query: own.title });
  const paths = [...names, ...found.map(({ url }) => decodePath(url)?.slice(1) ?? "")];
  const pages = [...new Map([...(await pagesAt(target, paths)), ...(listed ?? [])])];
  const present =
    ours ??
    (await pagesAt(
      source,
      pages.map(([file]) => file),
    ));
  const isPage = ([, page]: ListedFile): boolean => !hasFlag(page, "redirect");
  const taken = new Set(present.filter(isPage).map(([file]) => urlStem(`/${file}`)));
  return pages
    .filter(isPage)
    .filter(([file, page]) => mayAppear(page, "moves") && !taken.has(urlStem(`/${file}`)));
}

async function pagesAt(release: LiveRelease, paths: string[]): Promise<ListedFile[]> {
  return (await Promise.all(paths.map((path) => pagesSpeltLike(release, path)))).flat();
}

/** The paths that the source's moves and plain rules, or the target's onward moves, lead to this one. */
async function formerNames(
  source: LiveRelease,
  target: LiveRelease,
  path: string,
): Promise<string[]> {
  const [{ redirects }, nodes, onward] = await Promise.all([
    source.rules(),
    source.someRedirects(),
    target.onwardMoves(),
  ]);
  const stem = urlStem(`/${path}`);
  const ruled = [...redirects, ...nodes.flatMap(({ rules }) => rules)]
    .filter(({ to }) => stemOf(to) === stem)
    .map(({ from }) => from.slice(1));
  const moved = [...nodes.flatMap(({ moves }) => moves), ...(onward ?? [])]
    .filter(([, to]) => urlStem(`/${to}`) === stem)
    .map(([from]) => from.replace(/^\//, ""));
  return [...moved, ...ruled].slice(0, MAX_NAMES);
}
