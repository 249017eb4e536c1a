import { findMount } from "../../shared/mounts.ts";
import { unlessDamaged } from "../../store/blob-reader.ts";
import type { Feature } from "../../store/feature.ts";
import { loadRelease } from "../../store/manifest.ts";
import { reviewOf } from "./changed-pages.ts";

/** Lists the pages that a preview changes from production, for the bar that the preview shows to reviewers. */
export const review: Feature = {
  name: "review",
  async plan(plan, { root, reader, target: { version } }) {
    const live = plan.config.settings.previewBar
      ? findMount(root, { version })?.releases[0]
      : undefined;
    return { ...plan, production: live && (await loadRelease(reader, live).catch(unlessDamaged)) };
  },
  start: ({ config, production }) =>
    config.settings.previewBar
      ? { derive: ({ manifest }) => ({ fields: { review: reviewOf(manifest, production) } }) }
      : undefined,
};
