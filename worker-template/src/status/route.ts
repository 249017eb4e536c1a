import type { ReleaseRef } from "../../../src/format/root.ts";
import { json } from "../http/responses.ts";
import type { View } from "../site/view.ts";
import type { LiveRelease } from "../storage/release.ts";
import type { Visit } from "../visit.ts";

function describe(ref: ReleaseRef | undefined): Record<string, string | null> {
  return {
    release: ref?.id ?? null,
    commit: ref?.commit ?? null,
    deployedAt: ref ? new Date(ref.createdAt).toISOString() : null,
    path: ref?.path ?? null,
  };
}

/** The root was read afresh for this, so that it shows the storage as it is now. */
export function status(
  visit: Visit,
  { view, live }: { view?: View; live?: LiveRelease } = {},
): Response {
  const body = {
    ok: live !== undefined && !visit.isStale,
    name: view?.name ?? null,
    ...describe(live?.ref),
    versions: Object.fromEntries(
      view?.versions.map(({ version, releases }) => [version, describe(releases[0])]) ?? [],
    ),
  };
  return json(visit.isStale ? 503 : 200, body);
}
