import { findMount, versionPaths } from "../../shared/mounts.ts";
import { OWN_PATHS } from "../../shared/versions/root-links.ts";
import { encodeBlob } from "../../store/encoding.ts";
import type { Feature } from "../../store/feature.ts";
import { addressOf } from "../assets/index.ts";

/** Keeps a version whole although its links start from `/`. See `src/shared/versions/root-links.ts`. */
export const versions: Feature = {
  name: "versions",
  listener: {
    revision: 1,
    field: "rootLinks",
    recordsOffsets: true,
    alsoReads: /^text\/css/,
    setting: (config, origins) =>
      config.isVersion ? JSON.stringify(addressOf(config, origins)) : undefined,
    load: async () => (await import("./listen.ts")).listenForRootLinks,
  },
  plan(plan, { root, options }) {
    if (!plan.config.isVersion) {
      return Promise.resolve(plan);
    }
    const names = [...versionPaths(root).keys(), options.version ?? "", ...(options.aliases ?? [])];
    const hasSite = findMount(root, {}) !== undefined;
    return Promise.resolve({ ...plan, siblings: { names: [...new Set(names)].sort(), hasSite } });
  },
  async start(plan) {
    if (!plan.config.isVersion) {
      return undefined;
    }
    const { ownPathsOf } = await import("./own-paths.ts");
    return {
      derive({ manifest }) {
        const own = ownPathsOf(plan, manifest);
        return own ? { files: { [OWN_PATHS]: encodeBlob(own.bytes, false) } } : {};
      },
    };
  },
};
