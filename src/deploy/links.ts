import { counted, someOf } from "../base/wording.ts";
import {
  type BrokenLinks,
  brokenLinksOf,
  type BrokenTarget,
  byTargetUrl,
  describeBroken,
  refuseBrokenLinks,
} from "../store/broken-links.ts";
import type { Run } from "../hosts/github/run.ts";
import { findMount, type Target } from "../shared/mounts.ts";
import { loadReleaseAlone } from "../store/manifest.ts";
import type { Connection } from "./context/connection.ts";
import type { Context } from "./context/context.ts";
import { examined } from "./feature-steps.ts";
import type { Published } from "./publication.ts";
import { type BuiltSite, withSite } from "./read-site.ts";

export type BrokenLink = BrokenTarget<string>;

async function onDisk(built: BuiltSite): Promise<BrokenLinks> {
  return (await examined(built)).brokenLinks ?? [];
}

/** For a run that has no account. */
export function refuseLinksOnDisk(context: Context): Promise<void> {
  return withSite(context, async ({ ready }) => {
    const built = await ready;
    refuseBrokenLinks(await onDisk(built), built.config.mount);
  });
}

/** Gives nothing if links are not to be told of. A deploy that changes nothing tells of them only if it is asked to. */
export async function reportBrokenLinks(
  { reader, reporter }: Connection,
  built: BuiltSite,
  { published, target, run }: { published: Published; target: Target; run: Run },
): Promise<BrokenLink[] | undefined> {
  const { brokenLinks: mode, mount } = built.config;
  const { newRelease, root, skipped } = published;
  // A pull request's comment names the links that it breaks, so it is not told of the others.
  if (mode === "ignore" || (mode === undefined && (!newRelease || run.pull))) {
    return undefined;
  }
  const live = newRelease || skipped ? undefined : findMount(root, target)?.releases[0];
  const found =
    newRelease?.built.brokenLinks ??
    (live && (await brokenLinksOf(reader, await loadReleaseAlone(reader, live)))) ??
    (await onDisk(built));
  if (mode === "fail") {
    refuseBrokenLinks(found, mount);
  }
  const broken = byTargetUrl(found, mount);
  if (broken.length > 0) {
    reporter.warn(
      `${counted(broken.length, "link is", "links are")} broken: ${someOf(broken.map(describeBroken), 5)}. The report's brokenLinks lists them.`,
    );
  }
  return broken;
}
