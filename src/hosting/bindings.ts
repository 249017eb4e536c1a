import type { Account } from "../cloudflare/account.ts";
import { createNamespace, findNamespace } from "../cloudflare/kv.ts";
import { FRONT_CACHE_BINDING } from "../format/marker.ts";
import type { Binding } from "../format/root.ts";
import type { Options } from "../options/table.ts";

export interface BindingsPlan {
  /** But for those whose resource is yet to be made. */
  bindings: Binding[];
  /** The names that an input turns off. */
  dropped: string[];
  /** Makes what is missing, and gives its bindings. */
  create?: () => Promise<Binding[]>;
}

/** A binding goes only when an input turns it off, never because a run did not mention it. Changes nothing. */
export async function planBindings(
  account: Account,
  { site, options }: { site: string; options: Options },
  recorded: readonly Binding[],
): Promise<BindingsPlan> {
  const switches = { KV: options.kv, [FRONT_CACHE_BINDING]: options.frontCache };
  const dropped = Object.entries(switches).flatMap(([name, isOn]) =>
    isOn === false ? [name] : [],
  );
  const bindings = new Map(
    recorded
      .filter(({ name }) => !dropped.includes(name))
      .map((binding) => [binding.name, binding]),
  );
  if (options.frontCache) {
    bindings.set(FRONT_CACHE_BINDING, {
      type: "plain_text",
      name: FRONT_CACHE_BINDING,
      text: "on",
    });
  }

  const title = `${site}-jekyll-edge`;
  const kv = (id: string): Binding => ({ type: "kv_namespace", name: "KV", namespace_id: id });
  let create: BindingsPlan["create"];
  if (options.kv) {
    const id = await findNamespace(account, title);
    if (id === undefined) {
      bindings.delete("KV");
      create = async () => [kv(await createNamespace(account, title))];
    } else {
      bindings.set("KV", kv(id));
    }
  }
  return { bindings: [...bindings.values()], dropped, create };
}
