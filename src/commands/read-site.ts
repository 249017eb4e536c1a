import { sum } from "../base/batches.ts";
import { byteSize, counted } from "../base/wording.ts";
import type { Recipe } from "../release/plan.ts";
import { type ListedFile, listSite } from "../site/listing.ts";
import { readSite, type Site } from "../site/site.ts";
import { Pool } from "../threads/pool.ts";
import type { Context } from "./context.ts";
import { recipeFor } from "./recipe.ts";

const DEFAULT_SITE = "_site";
/** Fewer files are hashed before threads could start. */
const MIN_THREADED_FILES = 3000;

/** A site that has been read and checked, and the threads that did it. */
export interface Prepared {
  site: Site;
  recipe: Recipe;
  pool: Pool;
}

export interface Reading {
  prepared: Promise<Prepared>;
  /** Threads read it, so this one is free meanwhile. */
  isLarge: boolean;
}

/** If both fail, the site's error is the one that is given. */
export async function withSite<Result>(
  context: Context,
  work: (reading: Reading) => Promise<Result>,
): Promise<Result> {
  const { options, reporter, program } = context;
  const recipe = await recipeFor(context);
  const listed = listSite(options.site ?? DEFAULT_SITE, options.exclude ?? []);
  const pool = new Pool(program.entry);
  const prepared = reporter
    .group("Read the site", () => read(context, listed, recipe, pool))
    .then((site) => ({ site, recipe, pool }));
  try {
    const [, worked] = await Promise.allSettled([
      prepared,
      work({ prepared, isLarge: listed.length >= MIN_THREADED_FILES }),
    ]);
    await prepared;
    if (worked.status === "rejected") {
      throw worked.reason;
    }
    return worked.value;
  } finally {
    await pool.close();
  }
}

async function read(
  { options, reporter, target, env }: Context,
  listed: readonly ListedFile[],
  { mount, scripts }: Recipe,
  pool: Pool,
): Promise<Site> {
  const { site: folder = DEFAULT_SITE, source, fragments, version } = options;
  let done = 0;
  const site = await readSite(listed, {
    ...{ mount, source, site: folder, fragments, version },
    scan: async (files) => {
      const scanned = await pool.run(
        "scan",
        { files, scripts },
        listed.length >= MIN_THREADED_FILES,
      );
      reporter.progress((done += files.length), listed.length);
      return scanned;
    },
  });
  const bytes = sum([...site.files.values()].map((file) => file.size));
  reporter.info(`${counted(site.files.size, "file")}, ${byteSize(bytes)}.`);
  if (!options.fastLane || target.preview !== undefined) {
    return site;
  }
  const fastLane = (await import("../fast-lane/plan.ts")).planFastLane({ ...options, env }, site);
  if (!fastLane) {
    return {
      ...site,
      warnings: [
        ...site.warnings,
        "No branch is checked out, so this release has no fast lane. To follow one, set branch.",
      ],
    };
  }
  const { pages } = fastLane.sources;
  reporter.info(
    `The fast lane can take edits to ${pages.filter(([, { content }]) => content).length} of ${counted(pages.length, "Markdown page")}.`,
  );
  return { ...site, fastLane };
}
