import { messageOf } from "../base/errors.ts";
import { FAILED_DEPLOY_ROUTE } from "../format/marker.ts";
import { findMount } from "../format/mounts.ts";
import { refuseUncovered } from "../hosting/names.ts";
import { callWorker } from "../hosting/site-request.ts";
import { affectedBy } from "../release/affected.ts";
import { findRoot } from "../release/root-store.ts";
import { announcePreview } from "./announce.ts";
import { checkLinks, linksWarning } from "./check-links.ts";
import type { Context, Outcome } from "./context.ts";
import { deployOutcome, skipped } from "./deploy-report.ts";
import { checkVersion, review, unusedInputs } from "./deploy-warnings.ts";
import { intentOf } from "./intent.ts";
import { requireFrontPurge } from "./front-cache.ts";
import { collectGarbage, type Collected } from "./gc.ts";
import { attach, publish } from "./publish.ts";
import { type Prepared, withSite } from "./read-site.ts";
import { NOT_REFRESHED, refreshEdge } from "./refresh.ts";
import { closePreview } from "./remove.ts";
import { createReplicas, replicasOf } from "./replicas.ts";
import { edgeUrlOf, refuseOtherSite, type Session, withSession } from "./session.ts";

export async function deploy(given: Context): Promise<Outcome> {
  const intent = await intentOf(given);
  if (intent.kind === "skip") {
    return skipped(given, intent);
  }
  const context = { ...given, run: intent.run, target: intent.target };
  if (intent.kind === "close") {
    return closePreview(context);
  }
  return withSite(context, (prepared) =>
    withSession(context, { setsUpWorker: context.options.worker }, (session) =>
      deploySite(session, prepared).catch((error: unknown) => countFailure(session, error)),
    ),
  );
}

/** For a command that is connected already. */
export function deployIn(session: Session): Promise<Outcome> {
  return withSite(session, (prepared) => deploySite(session, prepared));
}

async function deploySite(session: Session, { site, recipe, pool }: Prepared): Promise<Outcome> {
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
    const replicas = replicasOf(
      session,
      known.root,
      target.preview === undefined ? options.replicas : undefined,
    );
    const setup = await host.planSetup(known.root, replicas.recorded ?? []);
    refuseUncovered(recipe.mount, (setup.address ?? known.root?.address)?.route);
    let provisioned: Promise<void> | undefined = options.dryRun ? Promise.resolve() : undefined;
    const provision = async (): Promise<void> => {
      if (!hasBucket) {
        await host.createBucket();
        reporter.info(`Created bucket "${host.bucket.name}".`);
      }
      await createReplicas(session, replicas, known.root);
      await setup.beforeSwap((message) => {
        session.warn(message);
      });
      await replicas.catchUp(host.bucket, known.root, session.reader);
    };
    const result = await publish(session, known, {
      site,
      recipe,
      setup,
      replicas,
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
