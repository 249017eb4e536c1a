import * as v from "valibot";
import { Failure, UsageError } from "../../base/errors.ts";
import { option } from "../../options/naming.ts";
import type { Binding, Root } from "../../shared/format/root.ts";
import {
  MAX_LABEL_LENGTH,
  MAX_PREVIEW_LENGTH,
  previewHost,
  PREVIEWS_BINDING,
} from "../../shared/previews/preview-hosts.ts";
import type { Account } from "./account.ts";
import { turnOnSubdomain, workersSubdomain } from "./address.ts";
import type { Call } from "./api.ts";
import { planRoute } from "./routes.ts";
import {
  companionName,
  planWorker,
  SCRIPT_SETTINGS,
  scriptForm,
  scriptPath,
  uploadWorker,
  withPlanLimits,
} from "./worker.ts";

export interface WantedPreview {
  site: string;
  preview: string;
  /** Such as `*-preview.example.com/*`. Without one, previews are aliases on workers.dev. */
  route?: string;
  code: string;
  storage: Binding;
  /** Its alias is to be pinned anew, even if that is to the same build. */
  repins?: boolean;
  force: boolean;
}

export interface PreviewPlan {
  origin: string;
  /** Identifies what the preview's alias is pinned to, for the root to record. */
  build: string;
  /** Set if `apply` pins the alias: a time just before it does. */
  pinnedAt?: number;
  workerExists: boolean;
  /** Returns a sentence for each thing that it did. */
  apply(): Promise<string[]>;
  /** Pins the alias alone, and turns nothing on that the owner may have turned off. */
  pin(retries?: Call<unknown>["retries"]): Promise<void>;
}

/** Cloudflare gives no preview URLs to a Worker with a longer name. */
const MAX_ALIASED_NAME_LENGTH = 54;

/** A name that is too long is cut short enough to share one DNS label with the longest preview name. */
export function previewWorkerName(site: string, route: string | undefined): string {
  const maxLength = route ? MAX_LABEL_LENGTH : MAX_ALIASED_NAME_LENGTH;
  return companionName(site, "preview", maxLength, MAX_LABEL_LENGTH - MAX_PREVIEW_LENGTH - 1);
}

/** Previews run in a Worker of their own, which has the bucket and no secret. Changes nothing. */
export async function planPreview(
  account: Account,
  wanted: WantedPreview,
  root: Root | undefined,
): Promise<PreviewPlan> {
  const { preview, route, force } = wanted;
  const name = previewWorkerName(wanted.site, route);
  if (!route && `${preview}-${name}`.length > MAX_LABEL_LENGTH) {
    throw new UsageError(
      `"${preview}-${name}" is longer than the ${MAX_LABEL_LENGTH} characters of a DNS label. Shorten ${option("name")} or ${option("preview")}, or set ${option("preview-route")}.`,
    );
  }
  const hosts = route?.replace(/\/.*/, "") ?? `*-${name}.${await workersSubdomain(account)}`;
  if (root?.address && new URL(root.address.origin).hostname.endsWith(hosts.slice(1))) {
    throw new Failure(
      `${option("preview-route")} ${route ?? ""} would take over ${root.address.origin}. Use one such as *-preview.example.com/*.`,
    );
  }
  const bindings = [wanted.storage, { type: "plain_text", name: PREVIEWS_BINDING, text: hosts }];
  const script = { name, code: wanted.code, bindings, keepsOthers: false };
  const worker = await planWorker(account, script, force);
  const origin = `https://${previewHost(hosts, preview)}`;
  const routing = route
    ? await planRoute(route, origin, { account, worker: name, workerExists: worker.exists, force })
    : undefined;
  const isPinned = root?.mounts.some(
    (mount) => mount.preview === preview && mount.origin === origin && mount.build === worker.build,
  );

  const attaches = !route && (!isPinned || !worker.exists);
  const pins = attaches || (!route && wanted.repins === true);

  const pin: PreviewPlan["pin"] = (retries) => {
    // Those settings are the script's, and no part of a version.
    const own = Object.entries(worker.metadata).filter(([key]) => !SCRIPT_SETTINGS.includes(key));
    const metadata = { ...Object.fromEntries(own), annotations: { "workers/alias": preview } };
    return withPlanLimits(metadata, (allowed) =>
      account.api.call({
        method: "post",
        path: `${scriptPath(account, name)}/versions`,
        body: scriptForm(script.code, allowed),
        result: v.unknown(),
        doing: `add the alias ${preview}`,
        permission: "scripts",
        retries,
      }),
    );
  };
  const apply = async (): Promise<string[]> => {
    if (worker.isOutdated) {
      await uploadWorker(account, script, worker.metadata);
    }
    await routing?.attach?.();
    if (attaches) {
      await turnOnSubdomain(account, name, "preview URLs");
    }
    if (pins) {
      await pin();
    }
    return pins ? [worker.note, `Attached ${origin}.`] : [worker.note];
  };
  return {
    origin,
    build: worker.build,
    pinnedAt: pins ? Date.now() : undefined,
    workerExists: worker.exists,
    apply,
    pin,
  };
}
