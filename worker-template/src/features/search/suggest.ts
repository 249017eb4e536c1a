import { termsOf } from "../../../../src/shared/format/search/tokenizer.ts";
import { urlStem } from "../../../../src/shared/format/url-stem.ts";
import { baseOf } from "../../../../src/shared/mounts.ts";
import type { Suggestion } from "../../../../src/shared/search/suggestions.ts";
import { decodePath, pageUrl } from "../../../../src/shared/urls.ts";
import { mayAppear } from "../../../../src/shared/visibility.ts";
import { json } from "../../http/responses.ts";
import { allPages, pagesSpeltLike } from "../../storage/page-list.ts";
import type { StoredRelease } from "../../storage/release.ts";
import type { SiteRequest } from "../../storage/site-request.ts";
import type { Visit } from "../../visit.ts";
import { inOtherVersion } from "../versions/elsewhere.ts";
import { findPages } from "./find-pages.ts";
import { editDistance } from "./query/distance.ts";

const SHOWN = 5;
/** A name may have one slip for every so many letters, and still be taken for another. */
const LETTERS_PER_SLIP = 5;
const MAX_SLIPS = 2;
const MAX_PATH_LENGTH = 300;
/** `editDistance` counts in bytes. */
const MAX_COMPARED_LENGTH = 250;
const MAX_WORDS = 8;
/** A dot file, the folders that scanners try, and any ending that a page here would not have. */
const NO_PAGE =
  /(?:^|\/)(?:\.|wp-|_edge\/|(?:cgi-bin|phpmyadmin|wordpress|actuator|node_modules|vendor)(?:\/|$))|\.(?!html?$|md$)[a-z][a-z\d]{0,10}$/i;
const ROBOT = /bot\b|crawl|spider|slurp|scan|zgrab|nuclei|censys/i;

/** Whether a person may have been looking for a page. */
export function isWorthSuggesting({ headers }: Request, path: string): boolean {
  const destination = headers.get("sec-fetch-dest") ?? "document";
  return (
    path.length <= MAX_PATH_LENGTH &&
    !NO_PAGE.test(path) &&
    ["document", "iframe", "empty"].includes(destination) &&
    !ROBOT.test(headers.get("user-agent") ?? "")
  );
}

/** The words of each segment, the last segment first. A date or a number says little, so it is left out. */
function segmentsOf(path: string): string[] {
  return urlStem(`/${path.replace(/\.md$/, "")}`)
    .split("/")
    .map((segment) =>
      termsOf(segment.replace(/^[\d-]+(?:$|-)/, ""))
        .slice(0, MAX_WORDS)
        .join(" "),
    )
    .filter(Boolean)
    .reverse();
}

/** From 0 to 1. */
function spellingLikeness(a = "", b = ""): number {
  const longer = Math.max(a.length, b.length, 1);
  return longer > MAX_COMPARED_LENGTH
    ? Number(a === b)
    : 1 - editDistance(a, b, longer).whole / longer;
}

/** The letters and digits of a path's last segment, less a date, so that `Static_Files` is as `staticfiles`. */
function bareName(path: string): string {
  const stem = urlStem(`/${path.replace(/\.md$/, "")}`);
  return lettersOf(stem.slice(stem.lastIndexOf("/") + 1).replace(/^[\d-]+-/, ""));
}

function lettersOf(text: string): string {
  return text.toLowerCase().replace(/[^\p{L}\p{N}]/gu, "");
}

/** The pages whose name or title is spelt nearly as the path's name. Search misses those whose words are not in their text. */
async function namedAlike(
  release: StoredRelease,
  mount: string,
  path: string,
): Promise<Suggestion[]> {
  const name = bareName(path);
  const slips = Math.min(Math.floor(name.length / LETTERS_PER_SLIP), MAX_SLIPS);
  const isAlike = (other: string): boolean =>
    Math.abs(other.length - name.length) <= slips &&
    editDistance(name, other, slips).whole <= slips;
  const pages =
    name === "" ? [] : ((await allPages(release)) ?? (await pagesSpeltLike(release, path)));
  return pages
    .filter(
      ([file, page]) =>
        mayAppear(page, "search") && [bareName(file), lettersOf(page.title)].some(isAlike),
    )
    .map(([file, { title }]) => ({ url: pageUrl(mount, file), title }));
}

/** The pages that a missing path most likely meant. `path` lies within the mount. */
export async function suggestPages(
  visit: Visit,
  release: StoredRelease,
  mount: string,
  path: string,
): Promise<Suggestion[]> {
  const [name, ...folders] = isWorthSuggesting(visit.request, path) ? segmentsOf(path) : [];
  if (name === undefined) {
    return [];
  }
  const find = (query = ""): Promise<Suggestion[]> =>
    findPages(visit, release, { mount, path, query });
  const [elsewhere, alike, named] = await Promise.all([
    inOtherVersion(visit, release, path),
    namedAlike(release, mount, path),
    find(name),
  ]);
  const found = named.length + alike.length > 0 ? named : await find(folders[0]);
  const pages = new Map([...alike, ...found].map((page) => [page.url, page]));
  const scored = [...pages.values()].map((page) => {
    const [own = "", ...above] = segmentsOf((decodePath(page.url) ?? "").slice(mount.length));
    const likeness = Math.max(
      ...[own, page.title].map((text) => spellingLikeness(lettersOf(name), lettersOf(text))),
    );
    const rank = found.includes(page) ? found.indexOf(page) : found.length;
    // A name that is spelt nearly the same says more than the search's own order does.
    const score =
      likeness ** 2 + spellingLikeness(folders.join(), above.join()) / 2 + 1 / (rank + 4);
    return { page: { ...page, title: page.title || name }, score };
  });
  const best = scored.sort((a, b) => b.score - a.score).map(({ page }) => page);
  return [...elsewhere, ...best].slice(0, SHOWN);
}

/** `path` is from the host's root, and may name no version. */
export async function suggestionsJson({ visit, view, live }: SiteRequest): Promise<Response> {
  const asked = visit.url.searchParams.get("path") ?? "";
  const path = withinMount(asked, view.prefixOf(asked)?.path ?? baseOf(live.mount));
  return json(200, { suggestions: await suggestPages(visit, live, live.servedAt, path) });
}

export function withinMount(path: string, mount: string): string {
  return path.startsWith(mount) ? path.slice(mount.length) : path.replace(/^\//, "");
}
