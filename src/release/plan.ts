import { digestOf } from "../base/digest.ts";
import type { Release } from "../format/release.ts";
import type { Selectors } from "../site/page/selectors.ts";
import type { Site } from "../site/site.ts";
import { contentsOf, type Diff, diffFiles } from "./diff.ts";
import type { Lineage } from "./lineage.ts";
import type { LoadedRelease, Manifest } from "./manifest.ts";
import type { Batch } from "./prepare.ts";

/** Raise this when extraction, tokenising or the page tree changes: the next deploy then reads every page again. */
const READER_REVISION = 2;

/** All that decides a release, apart from the site's files. */
export interface Recipe {
  mount: string;
  /** The routes of the scripts that every page gets. */
  scripts: string[];
  search: boolean;
  selectors: Selectors;
  settings: Release["settings"];
}

export interface Plan extends Lineage {
  site: Site;
  recipe: Recipe;
  reading: string;
  /** The first lender. */
  base?: LoadedRelease;
  diff: Diff;
}

/** All that decides a page's facts, apart from its bytes. */
export function readerOf(
  { included }: Site,
  { search, selectors, mount }: Recipe,
): Omit<Batch, "jobs"> {
  return { search, selectors, relating: included.has("related") ? mount : undefined };
}

function readingOf(site: Site, recipe: Recipe): string {
  return digestOf([READER_REVISION, readerOf(site, recipe)]);
}

export function siteDigest(site: Site, recipe: Recipe): string {
  const files = [...site.files.values()].map(({ path, hash, type }) => [path, hash, type]);
  return digestOf([
    files,
    site.rules,
    site.edge,
    site.fastLane,
    recipe.mount,
    recipe.scripts,
    recipe.settings,
    readingOf(site, recipe),
  ]);
}

/** The base's manifest, if its pages were read as this deploy would read them. */
export function trustedManifest({ base, reading }: Plan): Manifest | undefined {
  return base?.release.reading === reading ? base.manifest : undefined;
}

export function planRelease(site: Site, recipe: Recipe, lineage: Lineage): Plan {
  return {
    ...lineage,
    site,
    recipe,
    reading: readingOf(site, recipe),
    base: lineage.lenders[0],
    diff: diffFiles(contentsOf(lineage.live?.manifest), site.files),
  };
}
