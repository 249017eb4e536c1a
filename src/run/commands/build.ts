import { sum } from "../../base/batches.ts";
import { counted } from "../../base/wording.ts";
import { buildSite, type SiteUrl } from "../../build/build.ts";
import { chooseGems } from "../../build/gems.ts";
import { describeHeld } from "../../build/held-posts.ts";
import type { ResidentJekyll } from "../../build/resident.ts";
import type { Reusing } from "../../build/reuse/render.ts";
import { shareSiteGems } from "../../build/site-gems.ts";
import { optionsForBuild } from "../../deploy/context/build-settings.ts";
import type { Context, Outcome } from "../../deploy/context/context.ts";
import { previewFor } from "../../deploy/context/intent.ts";
import { siteOrigin } from "../../deploy/context/site-origin.ts";
import { mountFor } from "../../hosts/names.ts";
import { inputOf } from "../../options/job.ts";
import { secretsIn } from "../../options/resolve.ts";
import { list } from "../../options/values.ts";
import { distinctive } from "../../site/credentials.ts";

/** `damage` is the errors that Jekyll carried on after. */
export async function build(
  given: Context,
  resident?: ResidentJekyll,
): Promise<Outcome & { damage: string[] }> {
  if (given.job?.step === "gems") {
    return { ...(await installAhead(given)), damage: [] };
  }
  const context = { ...given, options: await optionsForBuild(given) };
  const { options, program, reporter, env, run, runCache } = context;
  const { source, destination, version, basePath, route, githubPages, githubToken } = options;
  const mount = (version ?? basePath ?? route) === undefined ? undefined : mountFor(options);
  const { damage, ...built } = await reporter.group("Build", async () =>
    buildSite({
      source,
      destination,
      mount,
      version,
      url: await urlFor(context),
      fastLane: options.fastLane && previewFor(context) === undefined,
      sharing: { folder: options.shared, ref: options.sharedRef, paths: options.sharedPaths },
      config: options.config,
      showing: (["drafts", "future", "unpublished"] as const).filter((name) => options[name]),
      reusing: reusingFor(context),
      resident,
      githubPages,
      githubToken,
      run,
      runCache,
      program,
      reporter,
      env,
    }),
  );
  if (context.job && run.pull?.isFork) {
    const warning = (await import("../../build/artifact.ts")).deleteCredentials(destination, {
      exclude: list(inputOf(context.job, "exclude")),
      secrets: distinctive(secretsIn(options)),
    });
    if (warning !== undefined) {
      built.warnings.push(warning);
      reporter.warn(warning);
    }
  }
  const pages = sum(built.api.map((spec) => spec.pages));
  const details = [
    pages > 0 && `with ${counted(pages, "API page")}`,
    mount && `to be served at ${mount}`,
  ];
  return {
    damage,
    report: { destination, baseurl: mount?.slice(0, -1) ?? null, ...built },
    headline: `${[`Built ${destination}`, ...details.filter(Boolean)].join(", ")}.`,
    notes:
      built.held.length === 0
        ? undefined
        : describeHeld(
            built.held,
            (await import("../../build/callers.ts")).hasDailySchedule(source),
          ),
  };
}

function reusingFor(context: Context): Reusing {
  const { options, job, run } = context;
  // A workflow's full run is the one that checks the cache, by default each week.
  const full = job !== undefined || run.event === "schedule" ? "both" : "full";
  return {
    mode: options.full ? full : "reuse",
    isPreview: previewFor(context) !== undefined || run.pull !== undefined,
  };
}

/** Installs the gems ahead of the build, since the commands of `before-build` may use them. */
async function installAhead({ options, program, ...rest }: Context): Promise<Outcome> {
  const installer = { ...rest, home: program.home };
  const gems = chooseGems({ ...options, ...installer });
  const exported = gems.from === "gemfile" ? await shareSiteGems(gems.gemfile, installer) : {};
  return { report: {}, headline: "The gems are ready.", exported };
}

async function urlFor(context: Context): Promise<SiteUrl | undefined> {
  if (context.devOrigin !== undefined) {
    return { origin: context.devOrigin, replaces: "any" };
  }
  const preview = previewFor(context);
  const origin = await siteOrigin(context, context.options.url === undefined ? preview : undefined);
  // A preview's styles and links must stay in it. Where its address is not known, as in a fork's run, they start at the root.
  if (preview !== undefined) {
    return { origin: origin ?? "", replaces: "any" };
  }
  return origin === undefined
    ? undefined
    : { origin, replaces: context.options.githubPages ? "github.io" : "none" };
}
