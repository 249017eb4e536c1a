import { readFileSync } from "node:fs";
import { option } from "../options/naming.ts";
import { decodePath, resolvePath } from "../shared/urls.ts";
import { baseAbove } from "../shared/versions/root-links.ts";
import { decodePage } from "./decoding.ts";
import type { ScannedFile } from "./scan.ts";

const ROOTED_LINK = /\b(?:href|src)=["']?(\/(?!\/)[^"'\s>?#]*)/g;
const ASSET = /\.(?:css|m?js)$/;
const MAX_PAGE_BYTES = 2 * 1024 * 1024;

/** The values of `baseurl` that the site may have been built with, inferred from the home page's links to the site's files. */
export function builtFor(files: ReadonlyMap<string, ScannedFile>): string[] {
  const home = files.get("index.html");
  const html =
    home && home.size <= MAX_PAGE_BYTES ? decodePage(readFileSync(home.location), home.type) : "";
  const basesOf = (path: string): string[] =>
    [...path.matchAll(/\/(?=.)/g)]
      .filter(
        ({ index }) =>
          resolvePath(path.slice(index + 1), (file) => files.has(file)).kind === "file",
      )
      .map(({ index }) => path.slice(0, index + 1));
  const links = [...html.matchAll(ROOTED_LINK)].map(([, link = ""]) => decodePath(link) ?? "");
  // Themes write the links to their styles with the baseurl; authors often forget it in theirs.
  const fromAssets = links.filter((link) => ASSET.test(link)).flatMap(basesOf);
  return [...new Set(fromAssets.length > 0 ? fromAssets : links.flatMap(basesOf))];
}

/** A site that is served from another path than it was built for loses its styles and its links. */
export function baseUrlWarning(
  bases: readonly string[],
  mount: string,
  version?: string,
): string | undefined {
  const [base] = bases;
  // The Worker puts a version's path in the links that lack it.
  const fitting = version === undefined ? [mount] : [mount, baseAbove(mount), "/"];
  if (base === undefined || fitting.some((path) => bases.includes(path))) {
    return undefined;
  }
  // A version's name comes after the base path.
  const own = version === undefined ? "/" : `/${version}/`;
  const basePathOf = (path: string): string => path.slice(0, path.length - own.length + 1);
  const there = base.endsWith(own)
    ? `To serve it at ${base}, set ${option("base-path")} to ${basePathOf(base)}. `
    : "";
  const ofVersion = version === undefined ? "" : ` and ${option("version")} ${version}`;
  return (
    `The site was built for ${base} but is served at ${mount}, so its styles and links will not work. ` +
    `${there}To serve it here, build it with jekyll build --baseurl ${mount === "/" ? '""' : mount.slice(0, -1)}, ` +
    `or give jekyll-edge build ${option("base-path")} ${basePathOf(mount)}${ofVersion}.`
  );
}
