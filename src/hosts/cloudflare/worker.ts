import { createHmac } from "node:crypto";
import { BaseScriptAndVersionSettings } from "cloudflare/resources/workers/scripts/script-and-version-settings";
import * as v from "valibot";
import { digestOf } from "../../base/digest.ts";
import { Failure } from "../../base/errors.ts";
import { PROGRAM_VERSION } from "../../base/program.ts";
import { option, switchOff, switchOn } from "../../options/naming.ts";
import type { Binding } from "../../shared/format/root.ts";
import { FRONT_CACHE_BINDING, MARKER_BINDING } from "../../shared/marker.ts";
import { COMPATIBILITY_DATE, COMPATIBILITY_FLAGS } from "../../shared/runtime.ts";
import type { Account } from "./account.ts";
import { Code, expecting, hasCode } from "./api.ts";

export const HUB_CLASS = "Hub";
const NAME_HASH_LENGTH = 6;
const MODULE = "worker.js";
/** Cloudflare never gives these values back, so they are kept by type and not sent again. */
const SECRET_TYPES = ["secret_text", "secret_key"];

const settingsSchema = v.looseObject({
  bindings: v.nullish(v.array(v.looseObject({ type: v.string(), name: v.string() })), []),
});
const markerSchema = v.pipe(
  v.string(),
  v.parseJson(),
  v.object({
    version: v.string(),
    build: v.string(),
    hasHub: v.optional(v.boolean()),
    seals: v.optional(v.record(v.string(), v.string())),
  }),
);
/** What the user may have set in the dashboard, and an upload would otherwise reset: of the script, and of each version. */
export const SCRIPT_SETTINGS = ["observability", "logpush", "tail_consumers", "tags"];
const VERSION_SETTINGS = ["limits", "placement"];
/** Cloudflare reports these about a placement, and does not take them. */
const REPORTED = ["status", "last_analyzed_at"];

export interface WantedWorker {
  name: string;
  code: string;
  /** If unset, those of the site's Worker. */
  flags?: string[];
  bindings: Binding[];
  /** Whether the secrets and bindings that the user has added stay. */
  keepsOthers: boolean;
  /** Bindings to remove even though `keepsOthers` is set. */
  dropped?: string[];
  /** Cloudflare never gives a secret back. So the marker holds an HMAC of each under `key`, by which a later run sees a change. */
  secrets?: { values: Record<string, string>; key: string };
}

export interface WorkerPlan {
  exists: boolean;
  isOutdated: boolean;
  build: string;
  /** What to upload with. */
  metadata: Record<string, unknown>;
  /** It now serves from another bucket, so it must not be replaced until the new one is filled. */
  movesBucket: boolean;
  note: string;
}

export function scriptPath(account: Account, name: string): string {
  return `/accounts/${account.id}/workers/scripts/${name}`;
}

/** Reads what is deployed, and decides what to upload. Changes nothing. */
export async function planWorker(
  account: Account,
  wanted: WantedWorker,
  force: boolean,
): Promise<WorkerPlan> {
  const { name, flags = COMPATIBILITY_FLAGS } = wanted;
  const settings = await account.api
    .call({
      send: (client) =>
        new BaseScriptAndVersionSettings(client).get(name, { account_id: account.id }),
      result: settingsSchema,
      doing: `read Worker "${name}"`,
      permission: "scripts",
    })
    .catch(expecting(Code.notFound, Code.noWorker));
  const present = settings?.bindings ?? [];
  const marker = v.safeParse(
    markerSchema,
    present.find((binding) => binding.name === MARKER_BINDING)?.text,
  );
  if (settings && !marker.success && !force) {
    throw new Failure(
      `A Worker named "${name}" exists, and jekyll-edge did not make it. Choose another ${option("name")}, ` +
        `use ${switchOff("worker")} if you deploy it yourself, or use ${switchOn("force")} to replace it.`,
    );
  }

  if (marker.success && isNewer(marker.output.version, PROGRAM_VERSION) && !force) {
    throw new Failure(
      `Worker "${name}" is from jekyll-edge ${marker.output.version}, and this is ${PROGRAM_VERSION}. ` +
        `Upgrade jekyll-edge, or use ${switchOn("force")} to go back to this version's Worker.`,
    );
  }

  const was = bucketOf(present);
  const now = bucketOf(wanted.bindings);
  if (marker.success && was !== undefined && was !== now && !force) {
    throw new Failure(
      `Worker "${name}" serves from bucket ${was}, and this run uses ${now ?? "none"}. Set ${option("bucket")} and ${option("jurisdiction")} ` +
        `as before, choose another ${option("name")} if this is another site, or use ${switchOn("force")} to move the Worker.`,
    );
  }

  const { dropped = [], secrets = { values: {}, key: "" } } = wanted;
  const has = (name: string): boolean => present.some((binding) => binding.name === name);
  const sealed = marker.success ? marker.output.seals : undefined;
  const seals = Object.entries(secrets.values).map(([name, text]): [string, string] => [
    name,
    createHmac("sha256", secrets.key).update(text).digest("base64url"),
  ]);
  const isBound =
    wanted.bindings.every((binding) => present.some((other) => isSameBinding(binding, other))) &&
    seals.every(([name, seal]) => has(name) && sealed?.[name] === seal) &&
    !dropped.some(has);
  const build = digestOf([wanted.code, COMPATIBILITY_DATE, flags]);
  // Once a Durable Object class has been declared, Cloudflare refuses an upload without it.
  const hasHub =
    (marker.success && marker.output.hasHub === true) ||
    wanted.bindings.some((binding) => binding.class_name === HUB_CLASS);
  const own = [
    ...wanted.bindings,
    ...Object.entries(secrets.values).map(([name, text]) => ({ type: "secret_text", name, text })),
    {
      type: "plain_text",
      name: MARKER_BINDING,
      text: JSON.stringify({
        name,
        bucket: bucketOf(wanted.bindings),
        version: PROGRAM_VERSION,
        build,
        hasHub: hasHub || undefined,
        seals: seals.length > 0 ? { ...sealed, ...Object.fromEntries(seals) } : sealed,
      }),
    },
  ];
  const isUsers = (binding: Binding): boolean =>
    !SECRET_TYPES.includes(binding.type) &&
    !dropped.includes(binding.name) &&
    !own.some((other) => other.name === binding.name);
  const bindings = [
    ...own,
    ...(marker.success && wanted.keepsOthers ? present.filter(isUsers) : []),
  ];
  const hasFrontCache = bindings.some((binding) => binding.name === FRONT_CACHE_BINDING);
  const metadata = {
    ...keptSettings(settings ?? {}),
    main_module: MODULE,
    compatibility_date: COMPATIBILITY_DATE,
    compatibility_flags: flags,
    bindings,
    ...(hasHub && { exports: { [HUB_CLASS]: { type: "durable-object", storage: "sqlite" } } }),
    // Workers Cache is turned on and off together with the binding that tells the Worker of it.
    ...((hasFrontCache || has(FRONT_CACHE_BINDING)) && {
      cache_options: { enabled: hasFrontCache },
    }),
    keep_bindings: wanted.keepsOthers ? SECRET_TYPES : [],
  };
  const plan = {
    exists: settings !== undefined,
    isOutdated: false,
    movesBucket: false,
    build,
    metadata,
  };

  if (marker.success && marker.output.build === build && isBound) {
    return { ...plan, note: `Worker "${name}" is up to date.` };
  }

  return {
    ...plan,
    isOutdated: true,
    movesBucket: plan.exists && was !== now,
    note: `Uploaded Worker "${name}".`,
  };
}

function keptSettings(settings: Record<string, unknown>): Record<string, unknown> {
  const ofScript = SCRIPT_SETTINGS.map((key): [string, unknown] => [key, settings[key]]);
  const ofVersion = VERSION_SETTINGS.map((key): [string, unknown] => {
    const fields = Object.entries(settings[key] ?? {}).filter(
      ([field, value]) => value !== null && !REPORTED.includes(field),
    );
    return [key, fields.length > 0 ? Object.fromEntries(fields) : undefined];
  });
  return Object.fromEntries(
    [...ofScript, ...ofVersion].filter(([, value]) => value !== null && value !== undefined),
  );
}

export function scriptForm(code: string, metadata: object): FormData {
  const form = new FormData();
  form.set(
    "metadata",
    new Blob([JSON.stringify(metadata)], { type: "application/json" }),
    "metadata.json",
  );
  form.set(MODULE, new Blob([code], { type: "application/javascript+module" }), MODULE);
  return form;
}

/** Makes a request with the metadata. An account that has gone back to the free plan can no longer have `limits`. */
export async function withPlanLimits(
  metadata: object,
  send: (allowed: object) => Promise<unknown>,
): Promise<void> {
  try {
    await send(metadata);
  } catch (error) {
    if (!hasCode(error, Code.limitsNotAllowed)) {
      throw error;
    }
    await send({ ...metadata, limits: undefined });
  }
}

export function uploadWorker(
  account: Account,
  { name, code }: WantedWorker,
  metadata: object,
): Promise<void> {
  return withPlanLimits(metadata, (allowed) =>
    account.api.call({
      method: "put",
      path: scriptPath(account, name),
      body: scriptForm(code, allowed),
      result: v.unknown(),
      doing: `upload Worker "${name}"`,
      permission: "scripts",
    }),
  );
}

/** The name of a Worker that works beside the site's. One that would be too long is cut, and gains a hash. */
export function companionName(
  site: string,
  role: string,
  maxLength: number,
  cutTo = maxLength,
): string {
  const name = `${site}-${role}`;
  const ending = `-${digestOf(site).slice(0, NAME_HASH_LENGTH)}-${role}`;
  return name.length <= maxLength
    ? name
    : site.slice(0, cutTo - ending.length).replace(/-+$/, "") + ending;
}

function isSameBinding(wanted: Binding, present: Binding): boolean {
  const jurisdiction = (binding: Binding): unknown => binding.jurisdiction ?? "default";
  return (
    Object.entries(wanted).every(([key, value]) => present[key] === value) &&
    jurisdiction(wanted) === jurisdiction(present)
  );
}

function bucketOf(bindings: readonly Binding[]): string | undefined {
  const site = bindings.find(({ name }) => name === "SITE");
  const jurisdiction =
    typeof site?.jurisdiction === "string" && site.jurisdiction !== "default"
      ? ` (${site.jurisdiction})`
      : "";
  return typeof site?.bucket_name === "string" ? site.bucket_name + jurisdiction : undefined;
}

/** A release is newer than its own pre-releases. */
function isNewer(version: string, than: string): boolean {
  const sortable = (text: string): string =>
    text.includes("-") ? text.replace("-", " a ") : `${text} b`;
  return sortable(version).localeCompare(sortable(than), "en", { numeric: true }) > 0;
}
