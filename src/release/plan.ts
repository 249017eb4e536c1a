import { digestOf } from "../base/digest.ts";
import type { Release } from "../format/release.ts";
import type { Selectors } from "../site/page/selectors.ts";
import type { Site } from "../site/site.ts";
import { contentsOf, type Diff, diffFiles } from "./diff.ts";
import type { Lineage } from "./lineage.ts";
import type { LoadedRelease } from "./manifest.ts";

/** Raise this when extraction or tokenising changes: the next deploy then reads every page again. */
const READER_REVISION = 2;

/** All that decides a release, apart from the site's files. */
export interface Recipe {
  mount: string;
  search: boolean;
  selectors: Selectors;
  settings: Release["settings"];
}

export interface Plan extends Lineage {
  site: Site;
  recipe: Recipe;
  digest: string;
  reading: string;
  /** The first lender. */
  base?: LoadedRelease;
  diff: Diff;
}

function readingOf(recipe: Recipe): string {
  return digestOf([READER_REVISION, recipe.search, recipe.selectors]);
}

export function siteDigest(site: Site, recipe: Recipe): string {
  const files = [...site.files.values()].map(({ path, hash, type }) => [path, hash, type]);
  return digestOf([files, site.rules, site.edge, recipe.mount, recipe.settings, readingOf(recipe)]);
}

export function planRelease(site: Site, recipe: Recipe, lineage: Lineage): Plan {
  return {
    ...lineage,
    site,
    recipe,
    digest: siteDigest(site, recipe),
    reading: readingOf(recipe),
    base: lineage.lenders[0],
    diff: diffFiles(contentsOf(lineage.live?.manifest), site.files),
  };
}
