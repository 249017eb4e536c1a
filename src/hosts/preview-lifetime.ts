// How long a preview lasts, and when its alias on workers.dev must be pinned anew to last as long.
// Cloudflare deletes a Worker's version, with its alias, once it is 30 days old and 100 others are newer.
import type { Mount, Root } from "../shared/format/root.ts";
import { findMount, type Target } from "../shared/mounts.ts";
import { WORKERS_DEV } from "./cloudflare/route-host.ts";

const HOUR_MS = 3_600_000;
const DAY_MS = 24 * HOUR_MS;
/**
 * How long an alias is sure to last. The extra hour is for the deploy itself, which pins first and sets the expiry
 * last.
 */
const PIN_LASTS_MS = 30 * DAY_MS + HOUR_MS;
/** Early enough that a weekly rebuild runs before the alias is deleted. */
const RENEW_AFTER_MS = 20 * DAY_MS;
/** An unchanged preview's expiry moves only if it would gain this share of its lifetime, which saves a write. */
const EXPIRY_STEP = 0.1;

/** When a preview that is deployed `now` expires. */
export function expiryAfterDeploy(mount: Mount | undefined, lifetime: number, now: number): number {
  const wanted = now + lifetime;
  const expiresAt = mount?.expiresAt ?? 0;
  return Math.abs(wanted - expiresAt) < lifetime * EXPIRY_STEP ? expiresAt : wanted;
}

export function isAlias(origin: string | undefined): boolean {
  return origin?.endsWith(`.${WORKERS_DEV}`) ?? false;
}

/** A preview has a mount for each version of the site, and one alias for them all. */
function pinOf(root: Root | undefined, preview: string | undefined): number {
  const mounts = root?.mounts.filter((mount) => mount.preview === preview) ?? [];
  return Math.max(0, ...mounts.map(({ pinnedAt = 0 }) => pinnedAt));
}

/** Whether a deploy of this preview would leave it to expire after its alias. */
export function outlivesPin(
  root: Root | undefined,
  target: Target,
  lifetime: number,
  now: number,
): boolean {
  const pinnedAt = pinOf(root, target.preview);
  const expiresAt = expiryAfterDeploy(findMount(root, target), lifetime, now);
  // If the preview would outlast even a fresh pin, pinning more than once a day gains nothing.
  const gainsNothing = expiresAt > now + PIN_LASTS_MS && now - pinnedAt < DAY_MS;
  return expiresAt > pinnedAt + PIN_LASTS_MS && !gainsNothing;
}

/** The previews whose aliases will soon be deleted though they have not expired. The oldest pin is first. */
export function previewsToRenew(root: Root | undefined, now: number): string[] {
  const due = root?.mounts.flatMap(({ preview, origin, build, expiresAt = 0 }) => {
    if (preview === undefined || build === undefined || !isAlias(origin) || expiresAt <= now) {
      return [];
    }
    const pinnedAt = pinOf(root, preview);
    return now - pinnedAt > RENEW_AFTER_MS && expiresAt > pinnedAt + PIN_LASTS_MS
      ? [{ preview, pinnedAt }]
      : [];
  });
  return [...new Set(due?.sort((a, b) => a.pinnedAt - b.pinnedAt).map(({ preview }) => preview))];
}
