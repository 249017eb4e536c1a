import type { News } from "../../../src/format/live.ts";
import { findMount, tenureOf } from "../../../src/format/mounts.ts";
import type { Root } from "../../../src/format/root.ts";
import { siteTag } from "../../../src/format/tags.ts";
import { json, Refusal } from "../http/responses.ts";
import { applyEdit, type Edit } from "../provisional/edit.ts";
import { followedMounts } from "../provisional/following.ts";
import type { Tidings } from "../provisional/record.ts";
import { sync } from "../provisional/sync.ts";
import { purgeFront } from "../storage/front-cache.ts";
import { changeOverlay, currentOverlay } from "../storage/overlay.ts";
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

/** Set on a job's answer if it changed what is served. */
const CHANGED = "x-edge-changed";

/** To the hub, which takes one at a time and tells open pages. Without it, the job is done here. */
export async function dispatch(visit: Visit, job: Job): Promise<Response> {
  const hub = hubOf(visit);
  const answer = await (hub?.fetch(visit.url.origin, {
    method: "POST",
    body: JSON.stringify(job),
  }) ?? perform(visit, job, () => undefined));
  const response = new Response(await answer.text(), answer);
  if (response.headers.has(CHANGED)) {
    // The hub wrote it from elsewhere, and has no front cache of its own.
    const [root] = await Promise.all([currentRoot(visit), hub && currentOverlay(visit, 0)]);
    visit.keepAlive(purgeFront(visit, root ? [siteTag(root.name)] : []));
  }
  return response;
}

/** Gives whether there was any. Only the first to notice a release finds some, so only that one syncs. */
function dropOvertaken(visit: Visit, root: Root | undefined): Promise<boolean> {
  const tenures = root?.mounts.map(tenureOf) ?? [];
  return changeOverlay(visit, (overlay) => {
    const provisional = overlay.provisional?.filter(({ tenure }) => tenures.includes(tenure));
    return provisional?.length === overlay.provisional?.length
      ? undefined
      : { ...overlay, provisional };
  });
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
  const changes: Tidings[] = [];
  const note = (tidings: Tidings): Promise<void> => {
    changes.push(tidings);
    return tell(tidings);
  };
  const marked = (response: Response): Response => {
    if (changes.some(({ pages, fragments }) => pages.length + fragments.length > 0)) {
      response.headers.set(CHANGED, "true");
    }
    return response;
  };

  if (job.kind === "edit") {
    const mount = findMount(root, { version: job.version });
    if (!root || !mount) {
      throw new Refusal(404, "There is no such version.");
    }
    return marked(await applyEdit(visit, { root, mount }, job, note));
  }
  if (job.kind !== "sync") {
    await tell(
      job.kind === "news" ? { ...job, pages: [] } : { isRelease: true, pages: [], fragments: [] },
    );
  } else if (
    job.branch === undefined
      ? await dropOvertaken(visit, root)
      : !overlay.deliveries?.includes(job.delivery ?? "")
  ) {
    for (const followed of await followedMounts(visit, root)) {
      if ([undefined, followed.lane.branch].includes(job.branch)) {
        await sync(visit, followed, { delivery: job.delivery, tell: note });
      }
    }
  }
  return marked(json(200, { ok: true }));
}
