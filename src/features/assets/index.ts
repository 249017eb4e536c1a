import type { Feature } from "../../store/feature.ts";
import type { ReleaseConfig } from "../../store/plan.ts";
import type { SiteAddress } from "./link.ts";

/** Themes that use `absolute_url` write whole URLs. */
export function addressOf(
  { mount, isVersion }: ReleaseConfig,
  origins: readonly string[],
): SiteAddress {
  const hosts = [...new Set(origins.map((origin) => new URL(origin).host))];
  return { mount, hosts, ...(isVersion && { isVersion }) };
}

export const assets: Feature = {
  name: "assets",
  listener: {
    revision: 2,
    field: "assets",
    recordsOffsets: true,
    alsoReads: /^(?:text\/css|(?:text|application)\/javascript)/,
    setting: (config, origins) =>
      config.settings.immutableAssets ? JSON.stringify(addressOf(config, origins)) : undefined,
    load: async () => (await import("./listen.ts")).listenForAssets,
  },
  async start({ site, config, origins }) {
    if (!config.settings.immutableAssets) {
      return undefined;
    }
    const { nameAssetsIn } = await import("./annotate.ts");
    let names: Record<string, string> = {};
    return {
      annotate({ manifest }) {
        names = nameAssetsIn(manifest, site, addressOf(config, origins));
      },
      derive: () => ({ fields: { assets: { names } } }),
    };
  },
};
