import { memoized } from "../base/memoized.ts";
import type { Bucket } from "../store/bucket.ts";
import { findRoot } from "../store/root-store.ts";
import { planWorkerSetup } from "./cloudflare-setup.ts";
import { type Account, createBucket, identify } from "./cloudflare/account.ts";
import { routeOrigin, workersSubdomain } from "./cloudflare/address.ts";
import { CloudflareApi } from "./cloudflare/api.ts";
import { emptyCache } from "./cloudflare/kv.ts";
import { routeHost, WORKERS_DEV } from "./cloudflare/route-host.ts";
import { adviceOnPermission } from "./cloudflare/token-link.ts";
import { purge, zoneOf } from "./cloudflare/zones.ts";
import { type Host, type HostContext, nothingToSetUp, ownWorkerSetup } from "./host.ts";
import { planPreviewSetup } from "./preview-setup.ts";
import { r2Endpoint } from "./r2/endpoint.ts";
import { needsOf } from "./token-needs.ts";

/** The storage, the Worker and the address, all reached with one API token. */
export async function cloudflareHost(token: string, context: HostContext): Promise<Host> {
  const { options, names, reporter, env } = context;
  const firstApi = new CloudflareApi(token, env.CLOUDFLARE_BASE_URL, () => needsOf(options));
  const identified = memoized(() => identify(firstApi, token, options.accountId));

  const { s3Endpoint, accessKeyId, secretAccessKey } = options;
  const ownKeys = accessKeyId && secretAccessKey ? { accessKeyId, secretAccessKey } : undefined;
  // The S3 SDK loads while the token is being verified.
  const [keys, { S3Bucket }] = await Promise.all([
    ownKeys ?? identified(),
    import("./r2/s3-bucket.ts"),
  ]);
  reporter.mask(keys.secretAccessKey);
  const endpoint = s3Endpoint ?? r2Endpoint((await identified()).account.id, options.jurisdiction);
  const access = { endpoint, accessKeyId: keys.accessKeyId, secretAccessKey: keys.secretAccessKey };

  // The permissions to ask for if the token is refused. The root may show a domain or a binding that this run does not
  // name, though the token may be unable to read the root.
  const needs = memoized(async () => {
    const stored = await findRoot(new S3Bucket(names.bucket, access)).catch(() => undefined);
    return needsOf(options, stored?.root);
  });
  const api = firstApi.needing(needs);
  const ownAccount = async (): Promise<Account> => ({ api, id: (await identified()).account.id });
  const adviceOnToken = async (): Promise<string> => adviceOnPermission(["r2"], await needs());
  const open = (name: string): Bucket =>
    new S3Bucket(name, access, ownKeys ? undefined : adviceOnToken);
  const needsNoCall = Boolean(s3Endpoint && accessKeyId) && !options.worker;

  return {
    bucket: open(names.bucket),
    open,
    secret: () => keys.secretAccessKey,
    isServing: true,
    createBucket: async (replica) => {
      const name = replica?.bucket ?? names.bucket;
      if (needsNoCall) {
        await open(name).create();
        return;
      }
      const account = await ownAccount();
      await createBucket(account, name, options.jurisdiction, replica?.region);
    },
    planSetup: async (root, replicas) => {
      const { preview } = context.target;
      if (options.worker) {
        const account = await ownAccount();
        return preview === undefined
          ? planWorkerSetup(account, root, replicas, context)
          : planPreviewSetup(account, root, preview, context);
      }
      if (preview !== undefined) {
        return ownWorkerSetup(root, context);
      }
      const { domain, route } = options;
      const host = route ? routeHost(route) : domain;
      if (!host || host === WORKERS_DEV) {
        return nothingToSetUp();
      }
      const { id: zone } = await zoneOf(await ownAccount(), host);
      const origin = route ? routeOrigin(route, options.url) : `https://${host}`;
      return nothingToSetUp({ origin, domain, route, zone });
    },
    workersDevOrigin: async () =>
      `https://${names.site}.${await workersSubdomain(await ownAccount())}`,
    purge: (zone, kind, items) => purge(api, zone, kind, items),
    emptyKv: async (namespace) => emptyCache(await ownAccount(), namespace),
    close: () => Promise.resolve(),
  };
}
