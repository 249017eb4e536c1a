import { existsSync } from "node:fs";
import { Failure, UsageError } from "../../base/errors.ts";
import { closePreview } from "../../deploy/close-preview.ts";
import { type Connection, openConnection } from "../../deploy/context/connection.ts";
import type { Context, Outcome } from "../../deploy/context/context.ts";
import { intentOf } from "../../deploy/context/intent.ts";
import { refuseLinksOnDisk } from "../../deploy/links.ts";
import { runPipeline } from "../../deploy/pipeline.ts";
import { refuseWeakPassword } from "../../deploy/privacy/password-strength.ts";
import { withSite } from "../../deploy/read-site.ts";
import { readStorage } from "../../deploy/read-storage.ts";
import { releaseConfigFor } from "../../deploy/release-config.ts";
import { skippedOutcome } from "../../deploy/report.ts";
import { OutdatedSettings, withGivenSettings, withLiveSettings } from "../../deploy/settings.ts";
import { callWorker } from "../../hosts/site-request.ts";
import { adviceOnDoctor, isInWorkflow } from "../../options/naming.ts";
import { DEFAULT_SITE, type Options } from "../../options/table.ts";
import { FAILED_DEPLOY_ROUTE } from "../../shared/routes.ts";
import { findRoot } from "../../store/root-store.ts";

const MAX_STARTS = 5;

/** Decides what this event calls for. The steps of a deploy are in `deploy/pipeline.ts`. */
export async function deploy(given: Context): Promise<Outcome> {
  const intent = await intentOf(given);
  if (intent.kind === "skip") {
    // A fork's run has no token, but it is the run whose result the contributor sees.
    if (intent.lacksSecrets && given.options.brokenLinks === "fail") {
      await withSite(given, async ({ ready }) => refuseLinksOnDisk(await ready));
    }
    return skippedOutcome(given.reporter, intent);
  }
  const context = { ...given, run: intent.run, target: intent.target };
  if (intent.kind === "close") {
    return closePreview(context);
  }
  if (context.target.preview === undefined) {
    refuseWeakPassword(context.options.sitePassword);
  }
  // Flags that cannot be right need no account to say so.
  await releaseConfigFor(context.options, { target: context.target, reloads: false });
  for (let starts = 1; ; starts++) {
    try {
      return await readAndDeploy(context);
    } catch (error) {
      if (!(error instanceof OutdatedSettings) || starts === MAX_STARTS) {
        throw error;
      }
      context.reporter.info("Another run changed the settings meanwhile. Starting again.");
    }
  }
}

async function readAndDeploy(context: Context): Promise<Outcome> {
  const { options } = context;
  let opened: Connection | undefined;
  const connected = async (): Promise<Connection> =>
    (opened ??= await openConnection(context, { setsUpWorker: options.worker }));
  /** Runs a step that needs the account. */
  const withAccount = async <Result>(
    step: (connection: Connection) => Promise<Result>,
  ): Promise<Result> => {
    try {
      return await step(await connected());
    } catch (error) {
      if (opened && !(error instanceof OutdatedSettings)) {
        await countFailure(opened, options).catch(() => undefined);
      }
      if (error instanceof Failure && !(error instanceof UsageError) && !options.local) {
        error.message += `\n${adviceOnDoctor()}`;
      }
      throw error;
    }
  };
  try {
    // The live release's settings say how to read the site, so in a terminal the root comes first.
    // A folder that is missing needs no account to say so.
    const stored =
      isInWorkflow() || !existsSync(options.site ?? DEFAULT_SITE)
        ? undefined
        : await withAccount((connection) => readStorage(connection, context.target, false));
    const settled = stored
      ? await withLiveSettings(context, await connected(), stored.root)
      : withGivenSettings(context);
    return await withSite(settled, async (pending) => {
      // The S3 SDK is slow to load, so it loads while the site is hashed.
      await import("../../hosts/r2/s3-bucket.ts");
      // Only a large site takes long enough to read that connecting meanwhile saves time.
      if (!pending.isLarge) {
        await pending.ready;
      }
      return withAccount((connection) => runPipeline(settled, connection, pending, stored));
    });
  } finally {
    await opened?.host.close();
  }
}

/** A failed deploy writes nothing to the bucket, so it tells the Worker, which counts it for `_edge/metrics`. */
async function countFailure(
  connection: Connection,
  { adminToken: token, dryRun }: Pick<Options, "adminToken" | "dryRun">,
): Promise<void> {
  if (token === undefined || dryRun || !connection.host.isServing) {
    return;
  }
  const { root } = await findRoot(connection.host.bucket);
  const site = root && connection.edgeUrlOf(root);
  if (site) {
    await callWorker(site + FAILED_DEPLOY_ROUTE, { token, attempts: 1 }, {});
  }
}
