import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { join } from "node:path";

/** Never part of a site, and often huge. A staged site links to these in place of a copy. */
export const BULKY = [
  "node_modules",
  "vendor/bundle",
  "vendor/cache",
  "vendor/gems",
  "vendor/ruby",
];
const NOT_SOURCE = /^(?:\.git|\.jekyll-(?:cache|metadata|edge|edge-action)|\.sass-cache|_site)$/;

/** Whether a path from the source is of no concern to a build. */
export function isIgnored(path: string): boolean {
  const names = path.split("/");
  return (
    names.some((name) => NOT_SOURCE.test(name)) ||
    BULKY.some((bulky) => `${path}/`.startsWith(`${bulky}/`))
  );
}

/** The paths of the files under a folder. A link counts as a file, and is not followed. `skipped` are real paths. */
export function filesUnder(folder: string, skipped: readonly string[] = []): string[] {
  const root = realpathSync(folder);
  const list = (prefix: string): string[] =>
    readdirSync(join(root, prefix), { withFileTypes: true }).flatMap((entry) => {
      const path = prefix + entry.name;
      if (isIgnored(path) || skipped.includes(join(root, path))) {
        return [];
      }
      const isFile = entry.isFile() || entry.isSymbolicLink();
      return entry.isDirectory() ? list(`${path}/`) : [path].filter(() => isFile);
    });
  return list("").sort();
}

export function isFolder(path: string): boolean {
  return statSync(path, { throwIfNoEntry: false })?.isDirectory() ?? false;
}

export function realPaths(...paths: (string | undefined)[]): string[] {
  return paths.flatMap((path) =>
    path !== undefined && existsSync(path) ? [realpathSync(path)] : [],
  );
}
