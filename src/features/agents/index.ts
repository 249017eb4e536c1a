import { markdownPath } from "../../shared/agents/agent-text.ts";
import { listed } from "../../store/blobs.ts";
import type { Feature } from "../../store/feature.ts";
import { FINISH_MARKDOWN } from "./tasks.ts";

export const agents: Feature = {
  name: "agents",
  listener: {
    revision: 2,
    field: "pointersAt",
    recordsOffsets: true,
    setting: ({ settings }) => (settings.agents ? "" : undefined),
    load: async () => (await import("./pointer-places.ts")).listenForPointerPlaces,
  },
  reader: {
    revision: 3,
    setting: (_, { settings }) => (settings.agents ? "" : undefined),
    needsTree: true,
    digest: "draft",
    load: async () => (await import("./read.ts")).readForAgents,
  },
  start: async (plan, store) =>
    plan.config.settings.agents
      ? (await import("./store.ts")).agentsDeriver(plan, store)
      : undefined,
  blobs: ({ agents: stored }, manifest) =>
    stored
      ? [
          ...[...manifest].flatMap(([path, { markdown }]) =>
            markdown ? { what: markdownPath(path, markdown), blob: markdown.blob } : [],
          ),
          ...listed("lists for agents", Object.values(stored.lists)),
          ...listed(
            "lists for agents",
            stored.full.map(({ blob }) => blob),
            { isReadInParts: true },
          ),
        ]
      : [],
  tasks: [FINISH_MARKDOWN],
};
