import { readFileSync } from "node:fs";
import { Failure } from "../base/errors.ts";
import type { Root } from "../shared/format/root.ts";
import { FORMAT } from "../shared/format/stored.ts";
import { bucketBinding } from "./bindings.ts";
import type { Account } from "./cloudflare/account.ts";
import { ApiFailure } from "./cloudflare/api.ts";
import { planPreview, type PreviewPlan, type WantedPreview } from "./cloudflare/previews.ts";
import {
  type HostContext,
  nothingToSetUp,
  type PreviewBuilds,
  previewRouteOf,
  type Setup,
} from "./host.ts";
import { isAlias, outlivesPin, previewsToRenew } from "./preview-lifetime.ts";

/** Each takes three of the 1,200 calls that a user may make in five minutes. The next deploy does the rest. */
const MAX_RENEWALS = 100;
/** Another's preview is not worth waiting out a rate limit of minutes. */
const RENEWAL_RETRIES = { attempts: 2, maxWaitMs: 5_000 };

/** It never touches production's Worker or address. */
export async function planPreviewSetup(
  account: Account,
  root: Root | undefined,
  preview: string,
  context: HostContext,
): Promise<Setup> {
  const { options, target, reporter } = context;
  const route = previewRouteOf(options.previewRoute, root);
  const repins = outlivesPin(root, target, options.previewExpiry, Date.now());
  const plan = await planPreviewWorker(account, root, { preview, route, repins }, context);
  const { origin, build, pinnedAt } = plan;
  const previewBuilds: PreviewBuilds = new Map([[preview, { build, pinnedAt }]]);
  return {
    ...nothingToSetUp(),
    preview: { origin, build, route },
    previewBuilds,
    beforeSwap: async (log) => {
      reporter.info((await plan.apply()).join("\n"));
      await upgradePreviews(account, root, context, previewBuilds);
      await renewAliases(account, root, { ...context, reporter: log }, previewBuilds);
    },
  };
}

/** Gives this program's Worker to each preview that is pinned to one which cannot read this program's format. */
export async function upgradePreviews(
  account: Account,
  root: Root | undefined,
  context: HostContext,
  done: PreviewBuilds,
): Promise<void> {
  for (const { preview, origin, build, reads = 1, expiresAt = 0 } of root?.mounts ?? []) {
    if (
      preview === undefined ||
      build === undefined ||
      reads >= FORMAT ||
      expiresAt < Date.now() ||
      done.has(preview)
    ) {
      continue;
    }
    const route = isAlias(origin) ? undefined : root?.previewRoute;
    const plan = await planPreviewWorker(account, root, { preview, route }, context);
    await plan.apply();
    done.set(preview, { build: plan.build, pinnedAt: plan.pinnedAt });
    context.reporter.info(`Upgraded the Worker of preview ${preview}.`);
  }
}

/** Keeps other previews' aliases alive. This deploy does not depend on them, so a failure is a warning. */
export async function renewAliases(
  account: Account,
  root: Root | undefined,
  context: HostContext,
  done: PreviewBuilds,
): Promise<void> {
  const { reporter } = context;
  const due = previewsToRenew(root, Date.now()).filter((name) => !done.has(name));
  for (const preview of due.slice(0, MAX_RENEWALS)) {
    try {
      const plan = await planPreviewWorker(account, root, { preview, force: false }, context);
      // The owner has deleted the previews' Worker, and this deploy must not bring it back.
      if (!plan.workerExists) {
        return;
      }
      const pinnedAt = Date.now();
      await plan.pin(RENEWAL_RETRIES);
      done.set(preview, { build: plan.build, pinnedAt });
      reporter.info(`Renewed the address of preview ${preview}.`);
    } catch (error) {
      if (!(error instanceof Failure)) {
        throw error;
      }
      reporter.warn(
        `The address of preview ${preview} was not renewed, and may stop working. The next deploy tries again. ${error.message}`,
      );
      // Unless it was this alias that was refused, the others would fail alike.
      if (!(error instanceof ApiFailure && error.status === 400)) {
        return;
      }
    }
  }
}

function planPreviewWorker(
  account: Account,
  root: Root | undefined,
  wanted: Pick<WantedPreview, "preview"> & Partial<WantedPreview>,
  { options, names, program }: HostContext,
): Promise<PreviewPlan> {
  const code = readFileSync(program.worker, "utf8");
  const storage = bucketBinding("SITE", names.bucket, options.jurisdiction);
  return planPreview(
    account,
    { site: names.site, code, storage, force: options.force, ...wanted },
    root,
  );
}
