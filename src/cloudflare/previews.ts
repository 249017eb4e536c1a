import * as v from "valibot";
import { Failure, UsageError } from "../base/errors.ts";
import { MAX_LABEL_LENGTH, previewHost, PREVIEWS_BINDING } from "../format/preview-hosts.ts";
import type { Binding, Root } from "../format/root.ts";
import type { Account } from "./account.ts";
import { planRoute, workersSubdomain } from "./address.ts";
import {
  KEPT_SETTINGS,
  planWorker,
  scriptForm,
  scriptPath,
  SCRIPTS_PERMISSION,
  uploadWorker,
} from "./worker.ts";

export interface WantedPreview {
  site: string;
  preview: string;
  /** Such as `*-preview.example.com/*`. Without one, previews are aliases on workers.dev. */
  route?: string;
  code: string;
  storage: Binding;
  force: boolean;
}

export interface PreviewPlan {
  origin: string;
  /** Identifies what the preview's alias is pinned to, for the root to record. */
  build: string;
  /** Gives what it did. */
  apply(): Promise<string[]>;
}

/** Previews run in a Worker of their own, which has the bucket and no secret. Changes nothing. */
export async function planPreview(
  account: Account,
  wanted: WantedPreview,
  root: Root | undefined,
): Promise<PreviewPlan> {
  const { preview, route, force } = wanted;
  const name = `${wanted.site}-preview`;
  if (
    name.length > MAX_LABEL_LENGTH ||
    (!route && `${preview}-${name}`.length > MAX_LABEL_LENGTH)
  ) {
    throw new UsageError(
      `"${preview}-${name}" is longer than the ${MAX_LABEL_LENGTH} characters of a DNS label. Shorten name or preview, or set preview-route.`,
    );
  }
  const hosts = route?.replace(/\/.*/, "") ?? `*-${name}.${await workersSubdomain(account)}`;
  if (root?.address && new URL(root.address.origin).hostname.endsWith(hosts.slice(1))) {
    throw new Failure(
      `preview-route ${route ?? ""} would take over ${root.address.origin}. Use one such as *-preview.example.com/*.`,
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

  const apply = async (): Promise<string[]> => {
    const notes = [worker.note];
    if (worker.isOutdated) {
      await uploadWorker(account, script, worker.metadata);
    }
    await routing?.attach?.();
    if (!route && (!isPinned || !worker.exists)) {
      const request = {
        method: "post",
        result: v.unknown(),
        permission: SCRIPTS_PERMISSION,
      } as const;
      const path = scriptPath(account, name);
      // Those settings are the script's, and no part of a version.
      const own = Object.entries(worker.metadata).filter(([key]) => !KEPT_SETTINGS.includes(key));
      const form = scriptForm(script.code, {
        ...Object.fromEntries(own),
        annotations: { "workers/alias": preview },
      });
      await account.api.call({
        ...request,
        path: `${path}/subdomain`,
        body: { enabled: false, previews_enabled: true },
        doing: "turn on preview URLs",
      });
      await account.api.call({
        ...request,
        path: `${path}/versions`,
        body: form,
        doing: `add the alias ${preview}`,
      });
      notes.push(`Attached ${origin}.`);
    }
    return notes;
  };
  return { origin, build: worker.build, apply };
}
