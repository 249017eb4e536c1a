import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Program } from "../base/program.ts";
import type { Reporter } from "../base/reporter.ts";
import { type Account, createBucket, identify } from "../cloudflare/account.ts";
import { planAddress, routeOrigin, workersSubdomain } from "../cloudflare/address.ts";
import { CloudflareApi, Code, hasCode } from "../cloudflare/api.ts";
import { planPreview } from "../cloudflare/previews.ts";
import { routeHost, WORKERS_DEV } from "../cloudflare/route-host.ts";
import { attachSlashWorker } from "../cloudflare/slash-worker.ts";
import { planWorker, uploadWorker } from "../cloudflare/worker.ts";
import { zoneOf, purge } from "../cloudflare/zones.ts";
import type { Target } from "../format/mounts.ts";
import type { Binding, Replica, Root } from "../format/root.ts";
import type { Options } from "../options/table.ts";
import type { Bucket } from "../r2/bucket.ts";
import { r2Endpoint } from "../r2/endpoint.ts";
import { bucketBinding, planBindings } from "./bindings.ts";
import { workerSecrets } from "./features.ts";
import { type Host, nothingToSetUp, ownWorkerSetup, previewRouteOf, type Setup } from "./host.ts";
import type { Names } from "./names.ts";

export interface Surroundings {
  options: Options;
  names: Names;
  target: Target;
  program: Program;
  reporter: Reporter;
  env: NodeJS.ProcessEnv;
}

/** Everything from one API token. */
export async function cloudflareHost(token: string, surroundings: Surroundings): Promise<Host> {
  const { options, names, reporter, env } = surroundings;
  const api = new CloudflareApi(token, env.CLOUDFLARE_BASE_URL);
  let identity: ReturnType<typeof identify> | undefined;
  const identified = (): ReturnType<typeof identify> =>
    (identity ??= identify(api, token, options.accountId));

  const { s3Endpoint, accessKeyId, secretAccessKey } = options;
  const keys =
    accessKeyId && secretAccessKey ? { accessKeyId, secretAccessKey } : await identified();
  reporter.mask(keys.secretAccessKey);
  const endpoint = s3Endpoint ?? r2Endpoint((await identified()).account.id, options.jurisdiction);
  const { S3Bucket } = await import("../r2/s3-bucket.ts");
  const open = (name: string): Bucket =>
    new S3Bucket(name, {
      endpoint,
      accessKeyId: keys.accessKeyId,
      secretAccessKey: keys.secretAccessKey,
    });
  const needsNoCall = Boolean(s3Endpoint && accessKeyId) && !options.worker;

  return {
    bucket: open(names.bucket),
    open,
    isServing: true,
    createBucket: async (replica) => {
      const name = replica?.bucket ?? names.bucket;
      await (needsNoCall
        ? open(name).create()
        : createBucket((await identified()).account, name, options.jurisdiction, replica?.region));
    },
    planSetup: async (root, replicas) => {
      const { preview } = surroundings.target;
      if (options.worker) {
        const { account } = await identified();
        return preview === undefined
          ? planWorkerSetup(account, root, replicas, surroundings)
          : planPreviewSetup(account, root, preview, surroundings);
      }
      if (preview !== undefined) {
        return ownWorkerSetup(root, surroundings);
      }
      const { domain, route } = options;
      const host = route ? routeHost(route) : domain;
      if (!host || host === WORKERS_DEV) {
        return nothingToSetUp();
      }
      const { id: zone } = await zoneOf((await identified()).account, host);
      const origin = route ? routeOrigin(route, options.url) : `https://${host}`;
      return nothingToSetUp({ origin, domain, route, zone });
    },
    workersDevOrigin: async () =>
      `https://${names.site}.${await workersSubdomain((await identified()).account)}`,
    purge: (zone, kind, items) => purge(api, zone, kind, items),
    close: () => Promise.resolve(),
  };
}

async function planWorkerSetup(
  account: Account,
  root: Root | undefined,
  replicas: readonly Replica[],
  surroundings: Surroundings,
): Promise<Setup> {
  const { options, names, program, reporter } = surroundings;
  const { force } = options;
  const site = storageBinding(surroundings);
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

  const upload = async (isDue: boolean): Promise<void> => {
    if (isDue) {
      await (worker.isOutdated ? uploadWorker(account, wanted, worker.metadata) : undefined);
      reporter.info(worker.note);
    }
  };
  return {
    address,
    isAttached: attach === undefined,
    bindings: wanted.bindings,
    beforeSwap: async (warn) => {
      if (features.create) {
        wanted.bindings.push(...(await features.create()));
        worker = await planWorker(account, wanted, force);
      }
      // The binding fails the whole upload, so the Worker goes without it.
      await upload(!worker.movesBucket).catch(async (error: unknown) => {
        const index = wanted.bindings.findIndex(({ name }) => name === "METRICS");
        if (!hasCode(error, Code.analyticsNotEnabled) || index === -1) {
          throw error;
        }
        warn(
          "Analytics Engine is not enabled for this account, so nothing is recorded. Enable it once in the dashboard, under Workers, and deploy again.",
        );
        wanted.bindings.splice(index, 1);
        worker = await planWorker(account, wanted, force);
        await upload(true);
      });
    },
    afterSwap: async (warn) => {
      await upload(worker.movesBucket);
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
        // What stands in its way may be there to stay, so only the route's first deploy warns of it.
        await attachSlashWorker(account, wantedRoute, (message) => {
          if (attach) {
            warn(message);
          } else {
            reporter.info(message);
          }
        });
      }
    },
  };
}

function storageBinding({ options, names }: Surroundings): Binding {
  return bucketBinding("SITE", names.bucket, options.jurisdiction);
}

/** It never touches production's Worker or address. */
async function planPreviewSetup(
  account: Account,
  root: Root | undefined,
  preview: string,
  surroundings: Surroundings,
): Promise<Setup> {
  const { options, names, program, reporter } = surroundings;
  const route = previewRouteOf(options.previewRoute, root);
  const code = readFileSync(program.worker, "utf8");
  const wanted = {
    site: names.site,
    preview,
    route,
    code,
    storage: storageBinding(surroundings),
    force: options.force,
  };
  const plan = await planPreview(account, wanted, root);
  return {
    ...nothingToSetUp(),
    preview: { origin: plan.origin, build: plan.build, route },
    beforeSwap: async () => {
      reporter.info((await plan.apply()).join("\n"));
    },
  };
}
