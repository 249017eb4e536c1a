import type { Feature } from "../../store/feature.ts";
import type { ReleaseConfig } from "../../store/plan.ts";
import type { SiteAddress } from "./link.ts";

/** Themes that use `absolute_url` write whole URLs. */
function addressOf({ mount }: ReleaseConfig, origins: readonly string[]): SiteAddress {
  return { mount, hosts: [...new Set(origins.map((origin) => new URL(origin).host))] };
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
