import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Replica, Root } from "../shared/format/root.ts";
import { bucketBinding, planBindings } from "./bindings.ts";
import type { Account } from "./cloudflare/account.ts";
import { planAddress } from "./cloudflare/address.ts";
import { Code, hasCode } from "./cloudflare/api.ts";
import { attachSlashWorker } from "./cloudflare/slash-worker.ts";
import { planWorker, uploadWorker } from "./cloudflare/worker.ts";
import { workerSecrets } from "./worker-env.ts";
import type { HostContext, PreviewBuilds, Setup } from "./host.ts";
import { renewAliases, upgradePreviews } from "./preview-setup.ts";

export async function planWorkerSetup(
  account: Account,
  root: Root | undefined,
  replicas: readonly Replica[],
  context: HostContext,
): Promise<Setup> {
  const { options, names, program, reporter } = context;
  const { force } = options;
  const site = bucketBinding("SITE", names.bucket, options.jurisdiction);
  const recorded = (root?.bindings ?? []).filter(({ name }) => name !== site.name);
  const features = await planBindings(account, { site: names.site, options, replicas }, recorded);
  const wanted = {
    name: names.site,
    code: readFileSync(program.worker, "utf8"),
    bindings: [site, ...features.bindings],
    dropped: features.dropped,
    secrets: { values: workerSecrets(options), key: options.apiToken ?? "" },
    keepsOthers: true,
  };
  let worker = await planWorker(account, wanted, force);
  const attachment = { account, worker: names.site, workerExists: worker.exists, force };
  const { address, attach } = await planAddress(options, root?.address, attachment);

  const upload = async (): Promise<void> => {
    if (worker.isOutdated) {
      await uploadWorker(account, wanted, worker.metadata);
    }
    reporter.info(worker.note);
  };
  const previewBuilds: PreviewBuilds = new Map();
  return {
    address,
    previewBuilds,
    isAttached: attach === undefined,
    changesWorker: worker.isOutdated || features.create !== undefined,
    bindings: wanted.bindings,
    beforeSwap: async (log) => {
      await upgradePreviews(account, root, context, previewBuilds);
      if (features.create) {
        wanted.bindings.push(...(await features.create()));
        worker = await planWorker(account, wanted, force);
      }
      if (worker.movesBucket) {
        return;
      }
      // Where Analytics Engine is not enabled its binding fails the upload, so the Worker goes without it.
      await upload().catch(async (error: unknown) => {
        const index = wanted.bindings.findIndex(({ name }) => name === "METRICS");
        if (!hasCode(error, Code.analyticsNotEnabled) || index === -1) {
          throw error;
        }
        log.warn(
          "Analytics Engine is not enabled for this account, so nothing is recorded. Enable it once in the dashboard, under Workers, and deploy again.",
        );
        wanted.bindings.splice(index, 1);
        worker = await planWorker(account, wanted, force);
        await upload();
      });
      await renewAliases(account, root, { ...context, reporter: log }, previewBuilds);
    },
    afterSwap: async (log) => {
      if (worker.movesBucket) {
        await upload();
      }
      if (attach) {
        await attach();
        reporter.info(`Attached ${address.route ?? address.origin}.`);
      }
      if (options.route !== undefined && address.zone !== undefined) {
        const code = readFileSync(join(dirname(program.worker), "slash-worker.js"), "utf8");
        const wantedRoute = {
          route: options.route,
          zone: address.zone,
          site: names.site,
          code,
          force,
        };
        // The obstacle may be permanent, so only the route's first deploy warns of it.
        await attachSlashWorker(account, wantedRoute, (message) => {
          if (attach) {
            log.warn(message);
          } else {
            reporter.info(message);
          }
        });
      }
    },
  };
}
