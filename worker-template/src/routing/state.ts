import type { Overlay } from "../../../src/shared/format/overlay.ts";
import type { Root } from "../../../src/shared/format/root.ts";
import { AFTER_HEADER } from "../../../src/shared/live.ts";
import { STATUS_ROUTE } from "../../../src/shared/routes.ts";
import { noticeRelease } from "../features/live/route.ts";
import { Invalidations } from "../invalidations.ts";
import { currentOverlay } from "../storage/overlay.ts";
import { currentRoot } from "../storage/root.ts";
import type { Visit } from "../visit.ts";

/** How old a copy of the root may be when there is reason to look again. It bounds the reads that requests can cause. */
export const RECHECK_AGE_MS = 100;

/** Reads the root and the overlay, and stores what the request needs of them in the visit. */
export async function loadState(visit: Visit, path: string): Promise<Root | undefined> {
  const isStatus = path.endsWith(`/${STATUS_ROUTE}`);
  const isAfterNews = visit.env.HUB && visit.request.headers.has(AFTER_HEADER);
  const usualAge = isAfterNews ? RECHECK_AGE_MS : Infinity;
  const maxAge = isStatus ? 0 : usualAge;
  const [root, overlay] = await Promise.all([
    currentRoot(visit, maxAge),
    overlayFor(visit, maxAge),
  ]);
  visit.root = root;
  visit.overlay = overlay;
  visit.invalidations = new Invalidations(overlay.marks, root?.marks);
  noticeRelease(visit, root, { isAsked: isStatus });
  return root;
}

/** A browser that has heard of a change must not be answered from before it. */
async function overlayFor(visit: Visit, maxAge: number): Promise<Overlay> {
  const wanted = visit.env.HUB ? Number(visit.request.headers.get(AFTER_HEADER)) : 0;
  let overlay = await currentOverlay(visit, maxAge);
  for (const pause of [0, RECHECK_AGE_MS]) {
    if ((overlay.serial ?? 0) < wanted) {
      await scheduler.wait(pause);
      overlay = await currentOverlay(visit, RECHECK_AGE_MS);
    }
  }
  return overlay;
}
