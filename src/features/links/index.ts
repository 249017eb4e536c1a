import { listed } from "../../store/blobs.ts";
import type { Feature } from "../../store/feature.ts";

export const links: Feature = {
  name: "links",
  listener: {
    revision: 1,
    setting: ({ brokenLinks, mount }) => (brokenLinks === "ignore" ? undefined : mount),
    load: async () => (await import("./listen.ts")).listenForLinks,
  },
  async start(plan, store) {
    if (plan.config.brokenLinks === "ignore") {
      return undefined;
    }
    const { checkLinks } = await import("./derive.ts");
    return { derive: ({ manifest }) => checkLinks(plan, manifest, store) };
  },
  blobs: ({ linkCheck }) => listed("broken links", [linkCheck?.broken], { isReadByEdits: true }),
};
