import { UsageError } from "../base/errors.ts";
import { option, secret, switchOff } from "../options/naming.ts";
import { routeHost } from "./cloudflare/route-host.ts";
import { linkWith } from "./cloudflare/token-link.ts";
import { type Host, type HostContext, ownWorkerSetup } from "./host.ts";
import { r2Endpoint } from "./r2/endpoint.ts";
import { storageHost } from "./storage-host.ts";
import { adviceOnNoToken, needsOf } from "./token-needs.ts";

// The SDKs are slow to load, so each is imported only by the host that needs it.

/** With `setsUpWorker`, S3 keys are not enough: it takes an API token. */
export async function connect(context: HostContext, setsUpWorker: boolean): Promise<Host> {
  const { options } = context;
  if (options.local) {
    return (await import("./local-host.ts")).localHost(context);
  }
  if (options.apiToken) {
    const { cloudflareHost } = await import("./cloudflare-host.ts");
    return cloudflareHost(options.apiToken, context);
  }
  const { accessKeyId, secretAccessKey, accountId } = options;
  const endpoint = options.s3Endpoint ?? (accountId && r2Endpoint(accountId, options.jurisdiction));
  if (!accessKeyId || !secretAccessKey) {
    throw new UsageError(`There is no API token. ${adviceOnNoToken(options)}`);
  }
  if (!endpoint) {
    throw new UsageError(
      `There are S3 keys, but no storage to use them on. Set ${option("s3-endpoint")} or ${option("account-id")}.`,
    );
  }
  if (setsUpWorker) {
    throw new UsageError(
      `S3 keys cannot upload the Worker. Set ${secret("api-token")}, or use ${switchOff("worker")} ` +
        `if you deploy it yourself. Make a token at ${linkWith(needsOf(options))}`,
    );
  }
  const host = options.route ? routeHost(options.route) : options.domain;
  const storage = await storageHost(context.names.bucket, {
    endpoint,
    accessKeyId,
    secretAccessKey,
  });
  return {
    ...storage,
    origin: host && `https://${host}`,
    planSetup: (root) => Promise.resolve(ownWorkerSetup(root, context)),
  };
}
