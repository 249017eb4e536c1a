// The root is asked for before the rest of a deploy's code is loaded, so this imports as little as it can.
import { existsSync } from "node:fs";
import { departure } from "../../base/meanwhile.ts";
import { Account } from "../../deploy/account.ts";
import type { Context, Outcome } from "../../deploy/context/context.ts";
import { intentOf } from "../../deploy/context/intent.ts";
import { refuseWeakPassword } from "../../deploy/privacy/password-strength.ts";
import { releaseConfigFor } from "../../deploy/release-config.ts";
import { OutdatedSettings } from "../../deploy/settings.ts";
import { DEFAULT_SITE } from "../../options/table.ts";

const MAX_STARTS = 5;

/** Decides what this event calls for. The steps of a deploy are in `deploy/pipeline.ts`. */
export async function deploy(given: Context): Promise<Outcome> {
  const intent = await intentOf(given);
  if (intent.kind === "skip") {
    // A fork's run has no token, but it is the run whose result the contributor sees.
    if (intent.lacksSecrets && given.options.brokenLinks === "fail") {
      await (await import("../../deploy/links.ts")).refuseLinksOnDisk(given);
    }
    return (await import("../../deploy/report.ts")).skippedOutcome(given.reporter, intent);
  }
  const context = { ...given, run: intent.run, target: intent.target };
  if (intent.kind === "close") {
    return (await import("../../deploy/close-preview.ts")).closePreview(context);
  }
  if (context.target.preview === undefined) {
    refuseWeakPassword(context.options.sitePassword);
  }
  // Flags that cannot be right, and a folder that is missing, need no account to say so.
  await releaseConfigFor(context.options, { target: context.target, reloads: false });
  const { site = DEFAULT_SITE } = context.options;
  if (!existsSync(site)) {
    (await import("../../site/listing.ts")).refuseMissingFolder(site);
  }
  for (let starts = 1; ; starts++) {
    try {
      return await connectAndDeploy(context);
    } catch (error) {
      if (!(error instanceof OutdatedSettings) || starts === MAX_STARTS) {
        throw error;
      }
      context.reporter.info("Another run changed the settings meanwhile. Starting again.");
    }
  }
}

async function connectAndDeploy(context: Context): Promise<Outcome> {
  const account = new Account(context);
  try {
    await import("../../hosts/r2/s3-bucket.ts");
    await departure();
    return await (await import("../../deploy/read-and-deploy.ts")).readAndDeploy(context, account);
  } finally {
    await account.close();
  }
}
