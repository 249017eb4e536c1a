import type { News } from "../../../src/format/live.ts";
import { findMount } from "../../../src/format/mounts.ts";
import { siteTag } from "../../../src/format/tags.ts";
import { json, Refusal } from "../http/responses.ts";
import { purgeFront } from "../invalidation/front-cache.ts";
import type { Edit } from "../provisional/edit.ts";
import { followedMounts } from "../provisional/following.ts";
import type { Tidings } from "../provisional/record.ts";
import { currentOverlay } from "../storage/overlay.ts";
import { currentRoot } from "../storage/root.ts";
import type { Visit } from "../visit.ts";

/** A change between deploys, or word of one. Without `branch`, every followed branch is synced. */
export type Job =
  | { kind: "sync"; branch?: string; delivery?: string }
  | ({ kind: "edit"; version?: string } & Edit)
  | { kind: "news"; fragments: string[] }
  | { kind: "release"; root: string };

export function hubOf({ env }: Visit): DurableObjectStub | undefined {
  return env.HUB?.get(env.HUB.idFromName("site"));
}

/** To the hub, which takes one at a time and tells open pages. Without it, the job is done here. */
export async function dispatch(visit: Visit, job: Job): Promise<Response> {
  const hub = hubOf(visit);
  if (!hub) {
    return perform(visit, job, () => undefined);
  }
  const answer = await hub.fetch(visit.url.origin, { method: "POST", body: JSON.stringify(job) });
  const text = await answer.text();
  // The hub wrote it from elsewhere, and whoever asked should see it here at once.
  await currentOverlay(visit, 0);
  return new Response(text, answer);
}

export async function perform(
  visit: Visit,
  job: Job,
  broadcast: (news: News) => void,
): Promise<Response> {
  const [root, overlay] = await Promise.all([currentRoot(visit, 0), currentOverlay(visit, 0)]);
  const tell = async (tidings: Tidings & Pick<News, "isRelease">): Promise<void> => {
    if (tidings.isRelease ?? tidings.pages.length + tidings.fragments.length > 0) {
      broadcast({ ...tidings, serial: (await currentOverlay(visit)).serial ?? 0 });
    }
  };
  const tellAndPurge = (tidings: Tidings): Promise<void> => {
    const hasChanged = root && tidings.pages.length + tidings.fragments.length > 0;
    visit.keepAlive(purgeFront(visit, hasChanged ? [siteTag(root.name)] : []));
    return tell(tidings);
  };

  if (job.kind === "edit") {
    const mount = findMount(root, { version: job.version });
    if (!root || !mount) {
      throw new Refusal(404, "There is no such version.");
    }
    // The parsers of YAML and Markdown are started only where they are used.
    return (await import("../provisional/edit.ts")).applyEdit(
      visit,
      { root, mount },
      job,
      tellAndPurge,
    );
  }
  if (job.kind !== "sync") {
    await tell(
      job.kind === "news" ? { ...job, pages: [] } : { isRelease: true, pages: [], fragments: [] },
    );
  } else if (job.delivery === undefined || !overlay.deliveries?.includes(job.delivery)) {
    const { sync } = await import("../provisional/sync.ts");
    for (const followed of await followedMounts(visit, root)) {
      if ([undefined, followed.lane.branch].includes(job.branch)) {
        await sync(visit, followed, { delivery: job.delivery, tell: tellAndPurge });
      }
    }
  }
  return json(200, { ok: true });
}
