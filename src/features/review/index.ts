import { findMount } from "../../shared/mounts.ts";
import { unlessDamaged } from "../../store/blob-reader.ts";
import type { Feature } from "../../store/feature.ts";
import { loadRelease } from "../../store/manifest.ts";

/** Lists the pages that a preview changes from production, for the bar that the preview shows to reviewers. */
export const review: Feature = {
  name: "review",
  async plan(plan, { root, reader, target: { version, preview } }) {
    const live = plan.config.settings.previewBar
      ? findMount(root, { version })?.releases[0]
      : undefined;
    return {
      ...plan,
      preview,
      production: live && (await loadRelease(reader, live).catch(unlessDamaged)),
    };
  },
  start: (plan, { reader }) =>
    plan.config.settings.previewBar
      ? {
          async derive({ manifest }) {
            const { reviewOf } = await import("./changed-pages.ts");
            return { fields: { review: await reviewOf(plan, manifest, reader) } };
          },
        }
      : undefined,
};
