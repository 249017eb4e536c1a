import { sum } from "../base/batches.ts";
import { byteSize, counted } from "../base/wording.ts";
import type { Recipe } from "../release/plan.ts";
import { listSite } from "../site/listing.ts";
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

export async function withSite<Result>(
  context: Context,
  work: (prepared: Prepared) => Promise<Result>,
): Promise<Result> {
  const recipe = await recipeFor(context);
  const pool = new Pool(context.program.entry);
  try {
    return await work({
      site: await context.reporter.group("Read the site", () => read(context, recipe, pool)),
      recipe,
      pool,
    });
  } finally {
    await pool.close();
  }
}

async function read(
  { options, reporter, target, env }: Context,
  { mount, scripts }: Recipe,
  pool: Pool,
): Promise<Site> {
  const { site: folder = DEFAULT_SITE, source, fragments, version } = options;
  const listed = listSite(folder, options.exclude ?? []);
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
