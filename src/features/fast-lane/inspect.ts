import { counted } from "../../base/wording.ts";
import { switchOn } from "../../options/naming.ts";
import { DEFAULT_SITE } from "../../options/table.ts";
import type { Site } from "../../site/site.ts";
import type { DeployRun } from "../../store/feature.ts";
import { planFastLane } from "./plan.ts";

/** Adds the planned fast lane to the site, and reports how many pages it can edit. */
export function withFastLane(site: Site, { options, env, reporter }: DeployRun): Site {
  const built = options.site ?? DEFAULT_SITE;
  const plan = planFastLane({ ...options, env, built, posts: site.stencilPosts }, site);
  const { lane: fastLane } = plan;
  const warnings = [...site.warnings, ...plan.warnings];
  if (!fastLane) {
    return { ...site, warnings };
  }
  const { posts } = fastLane;
  const editable = fastLane.maps.filter(([, { blocks }]) =>
    blocks.some(({ span, runs }) => span ?? runs),
  );
  reporter.info(
    `The fast lane can take edits to ${editable.length} of ${counted(fastLane.maps.length, "Markdown page")}${posts ? ", and new posts" : ""}.`,
  );
  if (!posts && fastLane.maps.some(([path]) => path.includes("_posts/"))) {
    reporter.info(
      `New posts wait for their build. For them to go ahead of it, run this program's build with ${switchOn("fast-lane")} too.`,
    );
  }
  // The specimen post that `build` renders proves syntax that no page of the site uses yet.
  const proven = [...new Set([fastLane.sources.proven ?? [], posts?.dialect.proven ?? []].flat())];
  const sources = { ...fastLane.sources, proven: proven.sort() };
  return { ...site, warnings, fastLane: { ...fastLane, sources } };
}
