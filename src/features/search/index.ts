import { keysRange } from "../../shared/format/search/shard.ts";
import { listed } from "../../store/blobs.ts";
import type { Feature } from "../../store/feature.ts";
import { FIND_SIGNALS, INVERT } from "./tasks.ts";

/** An edit may merge a small shard, and so reads it whole. Of another it needs only to know where its pages lie. */
const MAX_SMALL_SHARD_BYTES = 128 * 1024;

export const search: Feature = {
  name: "search",
  reader: {
    revision: 1,
    setting: (_, config) => (config.search ? "" : undefined),
    digest: "outline",
    load: async () => (await import("./read.ts")).readForSearch,
  },
  start: async (plan, store) =>
    plan.config.search ? (await import("./derive.ts")).searchDeriver(plan, store) : undefined,
  blobs: ({ search: index }) =>
    (index?.shards ?? []).flatMap((shard) =>
      listed("search index", [shard.blob], {
        isReadInParts: true,
        isSelfManaged: true,
        isReadByEdits: shard.blob.size <= MAX_SMALL_SHARD_BYTES || keysRange(shard),
      }),
    ),
  tasks: [FIND_SIGNALS, INVERT],
};
