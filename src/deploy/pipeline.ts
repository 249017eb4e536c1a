import { findMount } from "../shared/mounts.ts";
import { announcePreview, keyToShare } from "./announce.ts";
import { attachAddress } from "./attach-address.ts";
import { checkPrivacy, explainKeptRules } from "./check-privacy.ts";
import { checkDestination, warnOfSite } from "./checks.ts";
import { completeSite } from "./complete-site.ts";
import type { Connection } from "./context/connection.ts";
import type { Outcome } from "./context/context.ts";
import { connectedRun } from "./feature-steps.ts";
import { collectAfterDeploy } from "./gc/upkeep.ts";
import { reportBrokenLinks } from "./links.ts";
import { privacyRequest } from "./privacy/changes.ts";
import { publish } from "./publish.ts";
import type { PendingSite } from "./read-site.ts";
import type { StoredSite } from "./read-storage.ts";
import { recordSources } from "./record-sources.ts";
import { purgeChanges, warmChanges } from "./refresh-caches.ts";
import { warnOfRelease, warnOfAddress } from "./release-warnings.ts";
import { relinkPreviews } from "./relink-previews.ts";
import { deployOutcome } from "./report.ts";
import { planSetup } from "./set-up.ts";
import type { SettledContext } from "./settings.ts";
import { tidyStore } from "./tidy-store.ts";
import { loadLiveEarly } from "./upload.ts";

/** A deploy, step by step. The numbers are those of "What a deploy does" in docs/guides/deploying.md. */
export async function runPipeline(
  context: SettledContext,
  connection: Connection,
  pending: PendingSite,
  stored: StoredSite,
): Promise<Outcome> {
  const { options, run, target, github, settings } = context;
  const { reporter } = connection;

  // 1. Read the site, and what is live.
  if (pending.isLarge) {
    loadLiveEarly(connection.reader, findMount(stored.root, target)?.releases[0]);
  }
  const built = await completeSite(context, connection, await pending.ready, stored.root);
  const { site } = built;
  const privacy = privacyRequest(context, context.isRepair ? undefined : site.edge.readers);

  // 2. Check the site: give the warnings from reading it. Nothing has been changed yet.
  warnOfSite(site, run, options, reporter);

  const published = await reporter.group("Publish", async () => {
    // 3. Check where it is going, and plan the bucket, the Worker and the address.
    checkPrivacy(stored.root, privacy, options, reporter);
    await checkDestination(
      connection,
      { site, mount: built.config.mount, root: stored.root, target },
      options,
    );

    const setup = await planSetup(
      connection,
      { stored, target, mount: built.config.mount },
      options,
    );
    // 4. Set those up, upload what is new, and make the release live with one write.
    const features = connectedRun(context, connection, built, stored.root);
    const swapped = await publish(
      connection,
      { built, stored, setup, target, run, privacy, settings, features },
      options,
    );
    // 5. Attach the address.
    const [attached] = await Promise.all([
      attachAddress(connection, setup, swapped, options.dryRun),
      tidyStore(connection, { stored, published: swapped }, options.dryRun),
    ]);
    return attached;
  });
  const { root, newRelease } = published;
  if (!published.skipped) {
    explainKeptRules(root, privacy, reporter);
  }

  // 6. Purge what changed. 7. Wait for the release to answer, and warm it.
  const purged = await purgeChanges(
    connection,
    { before: stored.root, published, target },
    options,
  );
  const warmed = await warmChanges(connection, { published, target }, options);

  // 8. Warn of wrong addresses, vanished URLs, needless changes and broken links.
  warnOfAddress(connection, { site, root, target }, options);
  const urlChanges = newRelease && (await warnOfRelease(connection, newRelease));
  const brokenLinks = await reportBrokenLinks(connection, built, { published, target, run });

  // 9. After `full`, and at every twentieth release, collect garbage.
  const gc = newRelease && (await collectAfterDeploy(connection, root, options));

  // 10. Tell the pull request of its preview, and others of their new links.
  let key = target.preview === undefined ? undefined : keyToShare(connection, root, target, run);
  if (!published.skipped && !options.dryRun) {
    await relinkPreviews(context, connection, { before: stored.root, root });
    if (github && target.preview !== undefined) {
      const announcement = { github, run, target, key };
      const hasComment = await announcePreview(connection, announcement, published, built);
      key = hasComment ? undefined : key;
    }
  }

  // 11. Note what built the release that was live already.
  const sources = { fingerprint: run.fingerprint, dueAt: site.dueAt };
  await recordSources(connection, { published, target, sources }, options);

  const results = {
    site,
    before: stored.root,
    published,
    purged,
    warmed,
    urlChanges,
    brokenLinks,
    gc,
    key: run.pull && (published.skipped ?? options.dryRun) ? undefined : key,
  };
  return deployOutcome(connection, target, results, options);
}
