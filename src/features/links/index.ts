import type { Derived, Feature } from "../../store/feature.ts";

export const links: Feature = {
  name: "links",
  listener: {
    revision: 1,
    setting: ({ brokenLinks, mount }) => (brokenLinks === "ignore" ? undefined : mount),
    load: async () => (await import("./listen.ts")).listenForLinks,
  },
  async examine(site, { mount }) {
    return { brokenLinks: await (await import("./unstored.ts")).brokenLinksOnDisk(site, mount) };
  },
  async start(plan, store) {
    if (plan.config.brokenLinks === "ignore") {
      return undefined;
    }
    const { checkLinks } = await import("./derive.ts");
    let checking: Promise<Derived>;
    return {
      // It needs nothing of the other features, so it goes on while a thread works out search's signals.
      annotate({ manifest }) {
        checking = checkLinks(plan, manifest, store);
        checking.catch(() => undefined);
      },
      derive: () => checking,
    };
  },
};
