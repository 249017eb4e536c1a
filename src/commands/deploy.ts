import { sum } from "../base/batches.ts";
import { messageOf } from "../base/errors.ts";
import { byteSize, counted, someOf } from "../base/wording.ts";
import { findMount } from "../format/mounts.ts";
import type { Root } from "../format/root.ts";
import { refuseUncovered } from "../hosting/names.ts";
import { affectedBy } from "../release/affected.ts";
import { explainChurn } from "../release/churn.ts";
import type { Recipe } from "../release/plan.ts";
import { findRoot } from "../release/root-store.ts";
import { vanishedUrls } from "../release/vanished.ts";
import { listSite } from "../site/listing.ts";
import { readSite, type Site } from "../site/site.ts";
import { Pool } from "../threads/pool.ts";
import { productionVersions, refuseClashes } from "../versions/changes.ts";
import { checkNumber } from "../versions/numbers.ts";
import { announcePreview } from "./announce.ts";
import { checkLinks, linksWarning } from "./check-links.ts";
import type { Context, Outcome } from "./context.ts";
import { deployOutcome, skipped } from "./deploy-report.ts";
import { intentOf } from "./intent.ts";
import { requireFrontPurge } from "./front-cache.ts";
import { collectGarbage, type Collected } from "./gc.ts";
import { attach, publish, type Published } from "./publish.ts";
import { recipeFor } from "./recipe.ts";
import { NOT_REFRESHED, refreshEdge } from "./refresh.ts";
import { closePreview } from "./remove.ts";
import { refuseOtherSite, type Session, withSession } from "./session.ts";

/** Fewer files are hashed before threads could start. */
const MIN_THREADED_FILES = 3000;

export async function deploy(given: Context): Promise<Outcome> {
  const intent = await intentOf(given);
  if (intent.kind === "skip") {
    return skipped(given, intent);
  }
  const context = { ...given, run: intent.run, target: intent.target };
  if (intent.kind === "close") {
    return closePreview(context);
  }
  const { options, reporter } = context;
  const recipe = await recipeFor(context);
  const pool = new Pool(context.program.entry);
  try {
    const site = await reporter.group("Read the site", () => read(context, recipe, pool));
    return await withSession(context, { setsUpWorker: options.worker }, (session) =>
      deploySite(session, site, recipe, pool),
    );
  } finally {
    await pool.close();
  }
}

async function read({ options, reporter }: Context, recipe: Recipe, pool: Pool): Promise<Site> {
  const listed = await listSite(options.site, options.exclude ?? []);
  let done = 0;
  const site = await readSite(listed, {
    mount: recipe.mount,
    source: options.source,
    site: options.site,
    fragments: options.fragments,
    version: options.version,
    scan: async (files) => {
      const scanned = await pool.run(
        "scan",
        { files, scripts: recipe.scripts },
        listed.length >= MIN_THREADED_FILES,
      );
      reporter.progress((done += files.length), listed.length);
      return scanned;
    },
  });
  const bytes = sum([...site.files.values()].map((file) => file.size));
  reporter.info(`${counted(site.files.size, "file")}, ${byteSize(bytes)}.`);
  return site;
}

async function deploySite(
  session: Session,
  site: Site,
  recipe: Recipe,
  pool: Pool,
): Promise<Outcome> {
  const { options, reporter, host, target } = session;
  [...site.warnings, ...unusedInputs(session, site)].forEach((warning) => {
    session.warn(warning);
  });

  const check = (): ReturnType<typeof checkLinks> =>
    checkLinks(session, site, { mount: recipe.mount, pool });
  const mustHoldLinks = options.brokenLinks === "fail";
  const checked = mustHoldLinks ? await check() : undefined;

  const { state, published } = await reporter.group("Publish", async () => {
    const { hasBucket, ...known } = await findRoot(host.bucket);
    refuseOtherSite(session, known.root);
    checkVersion(session, site, known.root);
    requireFrontPurge(session, known.root);
    const setup = await host.planSetup(known.root);
    refuseUncovered(recipe.mount, (setup.address ?? known.root?.address)?.route);
    let provisioned: Promise<void> | undefined = options.dryRun ? Promise.resolve() : undefined;
    const provision = async (): Promise<void> => {
      if (!hasBucket) {
        await host.createBucket();
        reporter.info(`Created bucket "${host.bucket.name}".`);
      }
      await setup.beforeSwap();
    };
    const result = await publish(session, known, {
      site,
      recipe,
      setup,
      pool,
      provision: () => (provisioned ??= provision()),
    });
    if (options.dryRun) {
      return {
        state: known,
        published: {
          ...result,
          root: { ...result.root, address: setup.address ?? result.root.address },
        },
      };
    }
    return {
      state: known,
      published: result.skipped ? result : await attach(session, setup, result),
    };
  });

  const { made, root } = published;
  const affected = made && affectedBy(root.name, made.plan.live, { ...made.built, ref: made.ref });
  const isLive = made && affected && !options.dryRun;
  const refreshed = isLive
    ? await refreshEdge(session, root, made.ref, { ...affected, isFirst: !state.root })
    : NOT_REFRESHED;
  const vanished = made ? await review(session, made) : [];
  // A pull request hears of the links that it breaks, and of no others.
  const isWanted = options.brokenLinks !== undefined || (made && !session.run.pull);
  const brokenLinks = checked ?? (isWanted ? await check().catch(() => undefined) : undefined);
  if (brokenLinks?.length) {
    session.warn(linksWarning(brokenLinks));
  }
  const gc = isLive && options.full ? await tidy(session) : undefined;
  if (target.preview !== undefined && !published.skipped && !options.dryRun) {
    await announcePreview(session, root, site, pool);
  }

  return deployOutcome(session, {
    ...published,
    ...refreshed,
    files: site.files.size,
    previous: findMount(state.root, target)?.releases[0].id,
    fragments: affected?.fragments.length ?? 0,
    vanished,
    brokenLinks,
    gc,
  });
}

/** What the user asked for, and will not get. */
function unusedInputs({ options, run }: Session, site: Site): string[] {
  const hasSources = Object.values(site.edge.drafts).some(({ source }) => source);
  return [
    ...(run.pull?.isFork && hasSources
      ? ["A fork's preview fetches no source, so those fragments show their fallbacks."]
      : []),
    ...(!options.worker && (options.kv ?? options.frontCache)
      ? [
          "kv and front-cache set up the Worker, but worker is off. Set them in your own Worker's configuration.",
        ]
      : []),
  ];
}

function checkVersion(session: Session, site: Site, root: Root | undefined): void {
  const { options, env } = session;
  if (options.version !== undefined) {
    refuseClashes(root, options.version, options.aliases);
    const deployed = productionVersions(root).map(({ version }) => version);
    const doubt = checkNumber(
      options.version,
      site.builtFor,
      deployed,
      env.INPUT_VERSION !== undefined,
    );
    if (deployed.length === 0 && findMount(root, {})) {
      session.reporter.info(
        "The site that has no version keeps its URLs. To send them to the versions: jekyll-edge remove --unversioned",
      );
    }
    if (doubt) {
      session.warn(doubt);
    }
  }
}

/** Warns of what the site's owner would want to know. Gives the URLs that vanished. */
async function review(
  session: Session,
  { plan, built }: NonNullable<Published["made"]>,
): Promise<string[]> {
  const vanished = vanishedUrls(plan);
  const from = plan.live?.ref.path ?? plan.recipe.mount;
  if (from !== plan.recipe.mount) {
    session.warn(
      `The site moved from ${from} to ${plan.recipe.mount}, so links to its old URLs break. If you did not mean that, set base-path to ${from}.`,
    );
  } else if (vanished.length > 0) {
    session.warn(
      `${counted(vanished.length, "URL")} vanished with no redirect: ${someOf(vanished)}. ` +
        "To keep links working, add rules to _redirects, or use redirect_from.",
    );
  }
  built.warnings.forEach((warning) => {
    session.warn(warning);
  });
  if (built.truncated.length > 0) {
    session.warn(
      `Only the start of these very long pages is searchable: ${someOf(built.truncated)}. Split them to index the rest.`,
    );
  }
  // Only advice: a failure to read the old page must not fail a deploy that is done.
  const churn = await explainChurn(plan, built.manifest, session.reader).catch(() => undefined);
  if (churn) {
    session.warn(churn);
  }
  return vanished;
}

function tidy(session: Session): Promise<Collected | undefined> {
  return session.reporter.group("Collect garbage", () =>
    collectGarbage(session).catch((error: unknown) => {
      session.warn(`The site is deployed, but gc failed: ${messageOf(error)}`);
      return undefined;
    }),
  );
}
