// Finds `netlify.toml`, which may lie above the source, and which Jekyll is often told to exclude.
import { copyFileSync, existsSync, mkdirSync, readFileSync, rmSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { isWithin } from "../../base/paths.ts";
import { decodeText } from "../decoding.ts";
import type { ListedFile } from "../listing.ts";
import { topOf } from "../missing-content.ts";
import { inside } from "../source/inside.ts";

export const NETLIFY_CONFIG = "netlify.toml";
/** Where `build` leaves the file, since a deploy may run without the source. */
const CARRIED_CONFIG = `_edge/${NETLIFY_CONFIG}`;
/** In a built site these are never served. The first that is there counts. */
export const NETLIFY_FILES = [CARRIED_CONFIG, NETLIFY_CONFIG];
export const EDGE_FUNCTIONS = "netlify/edge-functions";
/** Netlify runs what is in these, even if `netlify.toml` does not name them. */
const CODE_FOLDERS = [EDGE_FUNCTIONS, "netlify/functions"];
/** Found by pattern, so that another site's file is passed over even if it has errors. */
const BASE_KEY = /^[ \t]*(?:build\.)?base[ \t]*=[ \t]*["']([^"'\n]*)/m;

export interface NetlifyFiles {
  /** The location of `netlify.toml`. */
  config?: string;
  /** Those of Netlify's folders for functions that the site has. */
  codeFolders: string[];
}

/** The nearest folder, from the project up to the repository's root, whose `netlify.toml` is this site's. */
export function netlifyFolderOf(project: string): string | undefined {
  const own = resolve(project);
  const top = topOf(own) ?? own;
  for (let folder = own; ; folder = dirname(folder)) {
    if (existsSync(join(folder, NETLIFY_CONFIG))) {
      const text = decodeText(readFileSync(inside(folder, NETLIFY_CONFIG)));
      const base = join(folder, BASE_KEY.exec(text)?.[1] ?? ".");
      return folder === own || isWithin(base, own) ? folder : undefined;
    }
    if (folder === top) {
      return undefined;
    }
  }
}

/** The built site's file comes before the source's. After our `build` the source's is ignored, since it may be another version's. */
export function netlifyFilesOf(
  listed: readonly ListedFile[],
  reading: { project: string; isOurs: boolean; isExcluded: (path: string) => boolean },
): NetlifyFiles {
  const { project, isOurs, isExcluded } = reading;
  const [built] = NETLIFY_FILES.flatMap((name) => listed.find(({ path }) => path === name) ?? []);
  const isWanted = !isExcluded(NETLIFY_CONFIG);
  const folder = isWanted ? netlifyFolderOf(project) : undefined;
  const written = folder === undefined || isOurs ? undefined : inside(folder, NETLIFY_CONFIG);
  return {
    config: isWanted ? (built?.location ?? written) : undefined,
    codeFolders: CODE_FOLDERS.filter(
      (name) =>
        !isExcluded(name) &&
        [project, folder ?? project].some((place) => existsSync(join(place, name))),
    ),
  };
}

export function carryNetlifyConfig(project: string, destination: string): void {
  const folder = netlifyFolderOf(project);
  const copy = join(destination, CARRIED_CONFIG);
  rmSync(copy, { force: true });
  if (folder !== undefined) {
    mkdirSync(dirname(copy), { recursive: true });
    copyFileSync(inside(folder, NETLIFY_CONFIG), copy);
  }
}
