import { hasFrontCache, isBound } from "../../hosts/worker-env.ts";
import type { SetUpName } from "../../options/table.ts";
import type { Mount, Root } from "../../shared/format/root.ts";
import { findVersion } from "../../shared/mounts.ts";
import { productionVersions } from "../versions/changes.ts";

/**
 * The site's set-up as the root has it, with one version's labels. The return type forces a line here for each new
 * option of the `site` scope.
 */
export function setUpOf(root: Root, mount: Mount | undefined): Record<SetUpName, unknown> {
  const chosen = findVersion(productionVersions(root), root.defaultVersion);
  return {
    domain: root.address?.domain,
    route: root.address?.route,
    "preview-route": root.previewRoute,
    private: root.privacy?.mode,
    kv: isBound(root, "KV"),
    "front-cache": hasFrontCache(root),
    analytics: isBound(root, "METRICS"),
    replicas: root.replicas?.map(({ region, bucket }) => `${region}=${bucket}`),
    "alias-mode": root.servesAliases ? "serve" : undefined,
    aliases: mount?.aliases,
    default: chosen !== undefined && chosen === mount,
    title: mount?.title,
    hidden: mount?.hidden,
    deprecated: mount?.deprecated,
  };
}
