import { readFileSync } from "node:fs";
import { decodePath } from "../format/urls.ts";
import { decodePage } from "./decoding.ts";
import type { SiteFile } from "./site.ts";

const ROOTED_ASSET = /\b(?:href|src)=["']?(\/(?!\/)[^"'\s>?#]*\.(?:css|m?js))["'\s>?#]/g;
const MAX_PAGE_BYTES = 2 * 1024 * 1024;

/** The `baseurl` that the site was built with, as the home page's links to its own styles and scripts show it. */
function builtFor(files: ReadonlyMap<string, SiteFile>): Set<string> {
  const home = files.get("index.html");
  const html =
    home && home.size <= MAX_PAGE_BYTES ? decodePage(readFileSync(home.location), home.type) : "";
  const bases = new Set<string>();
  for (const [, link = ""] of html.matchAll(ROOTED_ASSET)) {
    const path = decodePath(link) ?? "";
    for (const { index } of path.matchAll(/\//g)) {
      if (files.has(path.slice(index + 1))) {
        bases.add(path.slice(0, index + 1));
      }
    }
  }
  return bases;
}

/** A site that is served from another path than it was built for loses its styles and its links. */
export function baseUrlWarning(
  files: ReadonlyMap<string, SiteFile>,
  mount: string,
): string | undefined {
  const bases = builtFor(files);
  const [base] = bases;
  if (base === undefined || bases.has(mount)) {
    return undefined;
  }
  return (
    `The site was built for ${base} but is served at ${mount}, so its styles and links will not work. ` +
    `Build it with: jekyll build --baseurl ${mount === "/" ? '""' : mount.slice(0, -1)}`
  );
}
