import { Failure, messageOf, UsageError } from "../base/errors.ts";
import { findMount } from "../format/mounts.ts";
import type { Root } from "../format/root.ts";
import { FAILED_DEPLOY_ROUTE } from "../format/routes.ts";
import { rootTag } from "../format/tags.ts";
import { callWorker } from "../hosting/site-request.ts";
import type { Options } from "../options/table.ts";
import { type Affected, affectedBy } from "../release/affected.ts";
import { findRoot } from "../release/root-store.ts";
import { baseUrlWarning } from "../site/base-url.ts";
import { announcePreview } from "./announce.ts";
import { checkLinks, linksWarning } from "./check-links.ts";
import type { Context, Outcome } from "./context.ts";
import { deployOutcome, skipped } from "./deploy-report.ts";
import { checkAddress, review, unusedInputs } from "./deploy-warnings.ts";
import { DOCTOR_ADVICE } from "./failure.ts";
import { collectGarbage, type Collected } from "./gc.ts";
import { findLive, goLive } from "./go-live.ts";
import { intentOf } from "./intent.ts";
import type { Published } from "./publish.ts";
import { type Reading, withSite } from "./read-site.ts";
import { NOT_REFRESHED, purgeCaches, type Refreshed, refreshEdge } from "./refresh.ts";
import { closePreview } from "./remove.ts";
import { edgeUrlOf, type Session, withSession } from "./session.ts";

export async function deploy(given: Context): Promise<Outcome> {
  const intent = await intentOf(given);
  if (intent.kind === "skip") {
    // The run that lacks a token is the one that a contributor sees.
    if (intent.lacksSecrets && given.options.brokenLinks === "fail") {
      await withSite(given, async ({ prepared }) => {
        const { site, recipe, pool } = await prepared;
        await checkLinks(given, site, { mount: recipe.mount, pool });
      });
    }
    return skipped(given, intent);
  }
  const context = { ...given, run: intent.run, target: intent.target };
  if (intent.kind === "close") {
    return closePreview(context);
  }
  return withSite(context, async (reading) => {
    // Only a large site takes long enough to read that connecting meanwhile saves time.
    await (reading.isLarge ? undefined : reading.prepared);
    return withSession(context, { setsUpWorker: context.options.worker }, (session) =>
      deploySite(session, reading).catch((error: unknown) => countFailure(session, error)),
    ).catch((error: unknown) => {
      throw withDoctorAdvice(error, context.options);
    });
  });
}

function withDoctorAdvice(error: unknown, { local }: Options): unknown {
  if (error instanceof Failure && !(error instanceof UsageError) && !local) {
    error.message += `\n${DOCTOR_ADVICE}`;
  }
  return error;
}

/** For a repair, which is connected already, and must not make a working site worse. */
export function deployIn(session: Session): Promise<Outcome> {
  return withSite(session, async (reading) => {
    const { site, recipe } = await reading.prepared;
    const misfit = baseUrlWarning(site.builtFor, recipe.mount);
    if (misfit && !session.options.force) {
      throw new Failure(
        `${misfit}\nNothing was published. To publish it all the same, use the force option.`,
      );
    }
    return deploySite(session, reading);
  });
}

async function deploySite(session: Session, reading: Reading): Promise<Outcome> {
  const { options, reporter, target } = session;
  const [prepared, found] = await Promise.all([reading.prepared, findLive(session, reading)]);
  const { site, recipe, pool } = prepared;
  [...site.warnings, ...unusedInputs(session, site)].forEach((warning) => {
    session.warn(warning);
  });

  const check = (): ReturnType<typeof checkLinks> =>
    checkLinks(session, site, { mount: recipe.mount, pool });
  const checked = options.brokenLinks === "fail" ? await check() : undefined;
  const published = await reporter.group("Publish", () => goLive(session, prepared, found));

  const { made, root } = published;
  const affected =
    made && affectedBy(root.name, made.plan.live, { ...made.built, ref: made.ref }, made.plan.diff);
  const refreshed = await refreshAfter(session, found.root, published, affected);
  checkAddress(session, site, root);
  const vanished = made ? await review(session, made) : [];
  // A pull request hears of the links that it breaks, and of no others.
  const isWanted = options.brokenLinks !== undefined || (made && !session.run.pull);
  const brokenLinks = checked ?? (isWanted ? await check().catch(() => undefined) : undefined);
  if (brokenLinks?.length) {
    session.warn(linksWarning(brokenLinks));
  }
  const gc = made && options.full && !options.dryRun ? await tidy(session) : undefined;
  if (target.preview !== undefined && !published.skipped && !options.dryRun) {
    await announcePreview(session, root, site, pool);
  }

  return deployOutcome(session, {
    ...published,
    ...refreshed,
    files: site.files.size,
    previous: findMount(found.root, target)?.releases[0].id,
    fragments: affected?.fragments.length ?? 0,
    vanished,
    brokenLinks,
    gc,
  });
}

async function refreshAfter(
  session: Session,
  before: Root | undefined,
  { made, root, uploaded }: Published,
  affected: Affected | undefined,
): Promise<Refreshed> {
  if (session.options.dryRun) {
    return NOT_REFRESHED;
  }
  if (made && affected) {
    return refreshEdge(session, root, made.ref, { ...affected, before });
  }
  // The root alone changes when an alias moves, say.
  const isAmended = uploaded.objects > 0 && session.target.preview === undefined;
  const items = { paths: [], tags: [rootTag(root.name)] };
  return isAmended
    ? { purged: await purgeCaches(session, root, items, { before }), warmed: 0 }
    : NOT_REFRESHED;
}

function tidy(session: Session): Promise<Collected | undefined> {
  return session.reporter.group("Collect garbage", () =>
    collectGarbage(session).catch((error: unknown) => {
      session.warn(`The site is deployed, but gc failed: ${messageOf(error)}`);
      return undefined;
    }),
  );
}

/** A failed deploy leaves the bucket alone, so it tells the Worker, for `_edge/metrics`, if it can. */
async function countFailure(session: Session, error: unknown): Promise<never> {
  const { adminToken: token, dryRun } = session.options;
  const tell = async (): Promise<void> => {
    const { root } =
      token === undefined || dryRun || !session.host.isServing
        ? {}
        : await findRoot(session.host.bucket);
    const site = root && edgeUrlOf(session, root);
    await (site && token
      ? callWorker(site + FAILED_DEPLOY_ROUTE, { token, attempts: 1 }, {})
      : undefined);
  };
  await tell().catch(() => undefined);
  throw error;
}
