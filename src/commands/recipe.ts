import { UsageError } from "../base/errors.ts";
import { quoted } from "../base/wording.ts";
import { CLIENT_ROUTE, LIVE_SCRIPT_ROUTE, RELOAD_ROUTE } from "../format/routes.ts";
import { mountFor } from "../hosting/names.ts";
import type { Recipe } from "../release/plan.ts";
import type { Context } from "./context.ts";

/** What the options ask of a release. */
export async function recipeFor({ options, target, devOrigin }: Context): Promise<Recipe> {
  const { search, ui, synonyms, searchInclude, searchExclude } = options;
  if (ui && !search) {
    throw new UsageError("ui adds a search dialog, but search is off. Turn search on, or ui off.");
  }
  const label = (["aliases", "default", "title", "hidden", "deprecated"] as const).find(
    (name) => options[name],
  );
  if (label && options.version === undefined) {
    throw new UsageError(`${label} is for a version. Set version too, or leave ${label} unset.`);
  }
  const selectors = {
    include: await checkedSelector("search-include", searchInclude),
    exclude: await checkedSelector("search-exclude", searchExclude),
  };
  // The previews' Worker has no hub.
  const live = options.live === true && target.preview === undefined;
  return {
    mount: mountFor(options),
    scripts: [
      ...(ui ? [CLIENT_ROUTE] : []),
      ...(live ? [LIVE_SCRIPT_ROUTE] : []),
      ...(devOrigin ? [RELOAD_ROUTE] : []),
    ],
    search,
    selectors,
    settings: {
      ui: ui || undefined,
      live: live || undefined,
      synonyms,
      fallback: options.fallback && undefined,
      exclude: options.exclude,
      selectors: (searchInclude ?? searchExclude) ? selectors : undefined,
    },
  };
}

async function checkedSelector(
  name: string,
  selector: string | undefined,
): Promise<string | undefined> {
  const problem = selector && (await import("../site/page/selectors.ts")).selectorProblem(selector);
  if (problem) {
    throw new UsageError(
      `${name} is ${quoted(selector)} (${problem}). Expected CSS selectors such as "main, .content".`,
    );
  }
  return selector;
}
