import type { Root } from "../../../../src/shared/format/root.ts";
import type { News } from "../../../../src/shared/live.ts";
import { findMount, liveKeyOf } from "../../../../src/shared/mounts.ts";
import { siteTag } from "../../../../src/shared/tags.ts";
import { json, Refusal } from "../../http/responses.ts";
import { purgeFront } from "../../storage/front-cache.ts";
import { changeOverlay, currentOverlay } from "../../storage/overlay.ts";
import { currentRoot } from "../../storage/root.ts";
import type { Visit } from "../../visit.ts";
import { applyEdit, type Edit } from "../fast-lane/edit.ts";
import { followedMounts } from "../fast-lane/followed-mounts.ts";
import type { Changes } from "../fast-lane/record.ts";
import { sync } from "../fast-lane/sync.ts";

/** A change to make between deploys, or one to tell open pages of. Without `branch`, every followed branch is synced. */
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
    // The hub cannot purge the front cache, so that is done here, once this isolate has the hub's write.
    const [root] = await Promise.all([currentRoot(visit), hub && currentOverlay(visit, 0)]);
    visit.keepAlive(purgeFront(visit, root ? [siteTag(root.name)] : []));
  }
  return response;
}

/** Drops the provisional content of releases that are no longer live. Gives whether it found any, which only the first caller does. */
function dropOvertaken(visit: Visit, root: Root | undefined): Promise<boolean> {
  const liveKeys = root?.mounts.map(liveKeyOf) ?? [];
  return changeOverlay(visit, (overlay) => {
    const provisional = overlay.provisional?.filter(({ tenure }) => liveKeys.includes(tenure));
    return provisional?.length === overlay.provisional?.length
      ? undefined
      : { ...overlay, provisional };
  });
}

type Tell = (changes: Changes) => Promise<void>;

/** Does a job. `broadcast` tells open pages. */
export async function perform(
  visit: Visit,
  job: Job,
  broadcast: (news: News) => void,
): Promise<Response> {
  const [root, overlay] = await Promise.all([currentRoot(visit, 0), currentOverlay(visit, 0)]);
  const send = async (news: Omit<News, "serial">): Promise<void> => {
    broadcast({ ...news, serial: (await currentOverlay(visit)).serial ?? 0 });
  };
  const told: Changes[] = [];
  const tell: Tell = async (changes) => {
    if (changes.pages.length + changes.fragments.length > 0) {
      told.push(changes);
      await send(changes);
    }
  };
  let response = json(200, { ok: true });
  switch (job.kind) {
    case "edit": {
      const mount = findMount(root, { version: job.version });
      if (!root || !mount) {
        throw new Refusal(404, "There is no such version.");
      }
      response = await applyEdit(visit, { root, mount }, job, tell);
      break;
    }
    case "news":
      await send({ pages: [], fragments: job.fragments });
      break;
    case "release":
      await send({ isRelease: true, pages: [], fragments: [] });
      break;
    case "sync": {
      const isDue =
        job.branch === undefined
          ? await dropOvertaken(visit, root)
          : !overlay.deliveries?.includes(job.delivery ?? "");
      if (isDue) {
        await syncBranches(visit, root, job, tell);
      }
    }
  }
  if (told.length > 0) {
    response.headers.set(CHANGED, "true");
  }
  return response;
}

async function syncBranches(
  visit: Visit,
  root: Root | undefined,
  { branch, delivery }: Extract<Job, { kind: "sync" }>,
  tell: Tell,
): Promise<void> {
  for (const followed of await followedMounts(visit, root)) {
    if (branch === undefined || branch === followed.lane.branch) {
      await sync(visit, followed, { delivery, tell });
    }
  }
}
