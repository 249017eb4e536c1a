import { markOn } from "../../../../../src/shared/invalidation.ts";
import { type Epoch, isSince } from "../../../invalidations.ts";
import { MEGABYTE, Memory } from "../../../storage/memory.ts";
import type { Visit } from "../../../visit.ts";

export type Profile = Record<string, unknown>;

/** How long a profile is cached. KV itself may lag by as much. */
const LIFETIME_MS = 60_000;
const MAX_PROFILE_LENGTH = 64 * 1024;

const profiles = new Memory<{ profile: Profile; at: number; epoch: Epoch; size: number }>(
  MEGABYTE,
  ({ size }) => size,
);

/** The JSON object under `profile/SUB` in KV. Empty if there is none, or KV fails. */
export async function profileOf(visit: Visit, id: string | undefined): Promise<Profile> {
  const { env, invalidations } = visit;
  if (!env.KV || id === undefined) {
    return {};
  }
  const known = profiles.get(id);
  const since = invalidations.since(() => [markOn.user(id)]);
  if (known && Date.now() - known.at < LIFETIME_MS && isSince(known.epoch, since)) {
    return known.profile;
  }
  try {
    const text = (await env.KV.get(`profile/${id}`)) ?? "{}";
    const profile = { ...(JSON.parse(text.length > MAX_PROFILE_LENGTH ? "{}" : text) as Profile) };
    profiles.set(id, { profile, at: Date.now(), epoch: invalidations.now, size: text.length });
    return profile;
  } catch {
    return known?.profile ?? {};
  }
}
