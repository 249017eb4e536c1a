import { adviceOnMissingToken } from "../options/naming.ts";
import type { Options } from "../options/table.ts";
import type { Root } from "../shared/format/root.ts";
import { WORKERS_DEV } from "./cloudflare/route-host.ts";
import { linkWith, NEEDS, type Permission } from "./cloudflare/token-link.ts";
import { isBound } from "./worker-env.ts";

/**
 * The permissions that this run needs and, given the root, those that the site's other runs need: a new token must
 * serve them all.
 */
export function needsOf(options: Options, root: Partial<Root> = {}): Permission[] {
  const { domain, route, previewRoute, kv, analytics, popularity } = options;
  const hasZone = [domain, route, previewRoute, root.address?.zone, root.previewRoute].some(
    (address) => address !== undefined && address !== WORKERS_DEV,
  );
  const features: [Permission, boolean][] = [
    ["kv", kv ?? isBound(root, "KV")],
    ["analytics", popularity || (analytics ?? isBound(root, "METRICS"))],
  ];
  return [
    ...NEEDS[hasZone ? "domain" : "site"],
    ...features.flatMap(([permission, isUsed]) => (isUsed ? [permission] : [])),
  ];
}

/** The advice ends in a link, so no punctuation may follow it. */
export function adviceOnNoToken(options: Options): string {
  return `${adviceOnMissingToken()} Make a token at ${linkWith(needsOf(options))}`;
}
