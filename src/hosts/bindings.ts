import type { Options } from "../options/table.ts";
import { datasetOf } from "../shared/format/analytics.ts";
import { REGIONS, replicaBinding } from "../shared/format/replicas.ts";
import type { Binding, Replica } from "../shared/format/root.ts";
import { FRONT_CACHE_BINDING, PRIVATE_BINDING } from "../shared/marker.ts";
import type { Account } from "./cloudflare/account.ts";
import { createNamespace, findNamespace } from "./cloudflare/kv.ts";
import { HUB_CLASS } from "./cloudflare/worker.ts";

export interface BindingsPlan {
  /** The bindings, except those whose resource `create` has yet to make. */
  bindings: Binding[];
  /** The names that an input turns off. */
  dropped: string[];
  /** Makes what is missing, and gives its bindings. */
  create?: () => Promise<Binding[]>;
}

export function bucketBinding(name: string, bucket: string, jurisdiction: string): Binding {
  return {
    type: "r2_bucket",
    name,
    bucket_name: bucket,
    ...(jurisdiction !== "default" && { jurisdiction }),
  };
}

/** A binding goes only when an input turns it off, never because a run did not mention it. Changes nothing. */
export async function planBindings(
  account: Account,
  { site, options, replicas }: { site: string; options: Options; replicas: readonly Replica[] },
  recorded: readonly Binding[],
): Promise<BindingsPlan> {
  const title = `${site}-jekyll-edge`;
  const kv = (id: string): Binding => ({ type: "kv_namespace", name: "KV", namespace_id: id });
  const namespace = options.kv ? await findNamespace(account, title) : undefined;
  const features: [isOn: boolean | undefined, binding: Binding][] = [
    [options.kv && namespace !== undefined, kv(namespace ?? "")],
    [options.frontCache, { type: "plain_text", name: FRONT_CACHE_BINDING, text: "on" }],
    [
      { all: true, none: false, "only-previews": false, previews: undefined }[
        options.private ?? "previews"
      ],
      { type: "plain_text", name: PRIVATE_BINDING, text: "on" },
    ],
    [options.live, { type: "durable_object_namespace", name: "HUB", class_name: HUB_CLASS }],
    [options.analytics, { type: "analytics_engine", name: "METRICS", dataset: datasetOf(site) }],
    ...REGIONS.map((region): [boolean | undefined, Binding] => {
      const replica = replicas.find((other) => other.region === region);
      const isOff = options.replicas === undefined ? undefined : false;
      return [
        replica ? true : isOff,
        bucketBinding(replicaBinding(region), replica?.bucket ?? "", options.jurisdiction),
      ];
    }),
  ];
  const bindings = new Map(recorded.map((binding) => [binding.name, binding]));
  for (const [isOn, binding] of features) {
    if (isOn) {
      bindings.set(binding.name, binding);
    } else if (isOn === false) {
      bindings.delete(binding.name);
    }
  }
  const isToCreate = options.kv === true && namespace === undefined;
  return {
    bindings: [...bindings.values()],
    dropped: features.flatMap(([isOn, { name }]) =>
      isOn === false && !(name === "KV" && isToCreate) ? [name] : [],
    ),
    create: isToCreate ? async () => [kv(await createNamespace(account, title))] : undefined,
  };
}
