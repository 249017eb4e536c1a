import type { Derived, Feature } from "../../store/feature.ts";

export const links: Feature = {
  name: "links",
  listener: {
    revision: 2,
    setting: ({ brokenLinks, mount }) => (brokenLinks === "ignore" ? undefined : mount),
    load: async () => (await import("./listen.ts")).listenForLinks,
  },
  async plan(plan, run) {
    const isBesideVersions =
      run.target.version === undefined && run.root?.mounts.some(({ version }) => version) === true;
    return isBesideVersions && plan.config.brokenLinks !== "ignore"
      ? { ...plan, neighbours: await (await import("./neighbours.ts")).neighboursOf(run) }
      : plan;
  },
  async examine(site, config) {
    return { brokenLinks: await (await import("./unstored.ts")).brokenLinksOnDisk(site, config) };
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
