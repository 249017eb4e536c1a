import type { Options } from "../options/table.ts";
import type { Root } from "../shared/format/root.ts";
import { FRONT_CACHE_BINDING } from "../shared/marker.ts";

/** The Worker's secrets that this run was given, by the names of their bindings. */
export function workerSecrets(options: Options): Record<string, string> {
  const secrets = {
    ADMIN_TOKEN: options.adminToken,
    SITE_PASSWORD: options.sitePassword,
    SESSION_SECRET: options.sessionSecret,
    GITHUB_WEBHOOK_SECRET: options.webhookSecret,
    GITHUB_TOKEN: options.webhookToken,
  };
  return Object.fromEntries(
    Object.entries(secrets).flatMap(([name, text]) => (text === undefined ? [] : [[name, text]])),
  );
}

export function isBound({ bindings }: Pick<Root, "bindings">, name: string): boolean {
  return bindings?.some((binding) => binding.name === name) ?? false;
}

export function hasFrontCache(root: Pick<Root, "bindings">): boolean {
  return isBound(root, FRONT_CACHE_BINDING);
}
