import { UsageError } from "../base/errors.ts";
import { quoted } from "../base/wording.ts";
import { FEATURES } from "../features/index.ts";
import { mountFor } from "../hosts/names.ts";
import { option, switchOff } from "../options/naming.ts";
import type { OptionName, Options } from "../options/table.ts";
import type { Target } from "../shared/mounts.ts";
import { CLIENT_ROUTE, LIVE_SCRIPT_ROUTE, RELOAD_ROUTE } from "../shared/routes.ts";
import type { ReleaseConfig } from "../store/plan.ts";
import type { Labels } from "./versions/changes.ts";

type ConfigOptions = Labels &
  Pick<
    Options,
    | "basePath"
    | "route"
    | "version"
    | "search"
    | "brokenLinks"
    | "searchInclude"
    | "searchExclude"
    | "synonyms"
    | "ui"
    | "agents"
    | "popularity"
    | "previewBar"
    | "live"
    | "fallback"
    | "followMoves"
    | "immutableAssets"
    | "exclude"
  >;

/** What the options ask of a release. `reloads` adds the script with which `dev` reloads a page. */
export async function releaseConfigFor(
  options: ConfigOptions,
  { target, reloads }: { target: Target; reloads: boolean },
): Promise<ReleaseConfig> {
  const { search, ui, synonyms, searchInclude, searchExclude } = options;
  if (ui && !search) {
    throw new UsageError(
      `${option("ui")} adds a search dialog, but search is off. Turn search on, or use ${switchOff("ui")}.`,
    );
  }
  const label = (["aliases", "default", "title", "hidden", "deprecated"] as const).find(
    (name) => options[name],
  );
  if (label && options.version === undefined) {
    throw new UsageError(
      `${option(label)} is for a version. Set ${option("version")} too, or leave ${option(label)} unset.`,
    );
  }
  const selectors = {
    include: await checkedSelector("search-include", searchInclude),
    exclude: await checkedSelector("search-exclude", searchExclude),
  };
  // The previews' Worker has no hub.
  const live = options.live === true && target.preview === undefined;
  return {
    features: FEATURES,
    mount: mountFor(options),
    isVersion: options.version !== undefined,
    scripts: [ui && CLIENT_ROUTE, live && LIVE_SCRIPT_ROUTE, reloads && RELOAD_ROUTE].filter(
      (route) => route !== false,
    ),
    search,
    brokenLinks: options.brokenLinks,
    selectors,
    settings: {
      ui: ui || undefined,
      agents: options.agents || undefined,
      popularity: (options.popularity && target.preview === undefined) || undefined,
      previewBar: (options.previewBar && target.preview !== undefined) || undefined,
      live: live || undefined,
      synonyms,
      followMoves: options.followMoves,
      immutableAssets: options.immutableAssets || undefined,
      // Only what differs from the default is stored.
      fallback: options.fallback ? undefined : false,
      exclude: options.exclude,
      selectors: (searchInclude ?? searchExclude) ? selectors : undefined,
    },
  };
}

async function checkedSelector(
  name: OptionName,
  selector: string | undefined,
): Promise<string | undefined> {
  const problem = selector && (await import("../site/page/selectors.ts")).selectorProblem(selector);
  if (problem) {
    throw new UsageError(
      `${option(name)} is ${quoted(selector)} (${problem}). Expected CSS selectors such as "main, .content".`,
    );
  }
  return selector;
}
