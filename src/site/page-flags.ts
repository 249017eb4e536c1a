import { includedPaths } from "../shared/format/esi.ts";
import { SITE_FLAGS, type SiteFlag } from "../shared/format/flags.ts";
import type { Rules } from "../shared/format/rules.ts";
import { fileReached } from "../shared/loose-urls.ts";
import { noIndexByHeaders } from "../shared/noindex.ts";
import { findRedirect } from "../shared/rules.ts";
import { isShutOff } from "../shared/shut-off.ts";
import { decodePath, resolvePath, urlsServing } from "../shared/urls.ts";
import type { Site } from "./site.ts";

const PAGINATED = /^(.*\/)?(page\/?)(\d+)\/index\.html$/;

const MAX_HOPS = 20;

const NOT_FOUND = /^(.*\/)?404(\.html|\/index\.html)$/;
/** If a folder also has a page named for one of these statuses, its `404` page documents that status and is no error page. */
const NEIGHBOURS = [400, 401, 402, 405];

/** The site's 404 pages, each with the folder that it answers for. */
export function notFoundPages(files: ReadonlyMap<string, unknown>): Map<string, string> {
  const pages = new Map<string, string>();
  for (const path of files.keys()) {
    const [, folder = "", ending] = NOT_FOUND.exec(path) ?? [];
    if (
      ending !== undefined &&
      (folder === "" || !NEIGHBOURS.some((code) => files.has(`${folder}${code}${ending}`)))
    ) {
      pages.set(path, folder);
    }
  }
  return pages;
}

/** The flags that a file gets from its role in the site, `_redirects` and `_headers`, and not from its own markup. */
export function siteFlagsOf(site: Pick<Site, "files" | "rules">): (path: string) => SiteFlag[] {
  const { files, rules } = site;
  const parts = partsOf(files);
  const tests: Record<SiteFlag, (path: string) => boolean> = {
    part: (path) => parts.has(path),
    covered: (path) =>
      rules !== undefined &&
      rules.redirects.length > 0 &&
      (urlsServing(path).some((url) => leadsAway(rules, files, path, url)) ||
        isShutOff(rules, path)),
    "noindex-header": noIndexByHeaders(rules),
  };
  return (path) => SITE_FLAGS.filter((flag) => tests[flag](path));
}

function partsOf(files: Site["files"]): Set<string> {
  const found = new Set(notFoundPages(files).keys());
  for (const { path, parts, isPart } of files.values()) {
    for (const fragment of includedPaths(parts)) {
      found.add(fragment);
    }
    // Jekyll's paginators number from 2, so a folder with a `page1` holds pages of its own.
    const [, folder = "", word] = PAGINATED.exec(path) ?? [];
    if (isPart === true || (word !== undefined && !files.has(`${folder}${word}1/index.html`))) {
      found.add(path);
    }
  }
  return found;
}

/**
 * Whether the redirect rules take a request for `url` away from `file`. Rules that end at the same
 * file, as for a prettier URL, do not.
 */
export function leadsAway(rules: Rules, files: Site["files"], file: string, url: string): boolean {
  let path = url;
  for (let hops = 0; hops < MAX_HOPS; hops++) {
    const hasFile = hops === 0 || fileReached(path, files, rules) !== undefined;
    const rule = findRedirect(rules, { mount: "/", path, hasFile });
    if (!rule && hops === 0) {
      return false;
    }
    const next = rule ? decodePath(rule.location.replace(/[?#].*/s, "")) : `/${path}`;
    if (!next?.startsWith("/") || (rule && rule.status >= 400)) {
      return true;
    }
    path = next.slice(1);
    if (!rule || rule.status === 200) {
      if (resolvePath(path, (other) => files.has(other)).kind !== "add-slash") {
        return fileReached(path, files, rules) !== file;
      }
      path += "/";
    }
  }
  return true;
}
