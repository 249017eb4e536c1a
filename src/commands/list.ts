import { type Mount, siteMount } from "../format/root.ts";
import { readRoot } from "../release/root-store.ts";
import type { Context, Outcome } from "./context.ts";
import { urlOf, withSession } from "./session.ts";

const SHORT_COMMIT_LENGTH = 7;

interface ListedRelease {
  id: string;
  state: "live" | "earlier" | "undone";
  createdAt: string;
  commit: string | null;
}

export function list(context: Context): Promise<Outcome> {
  return withSession(context, { setsUpWorker: false }, async (session) => {
    const { root } = await readRoot(session.host.bucket);
    const mount = siteMount(root);
    const live = mount?.releases[0];
    const releases = mount ? releasesOf(mount) : [];
    const url = live ? urlOf(session, root, live.path) : null;
    const report = { name: root?.name ?? null, url, release: live?.id ?? null, releases };
    if (!root || !live) {
      return {
        report,
        headline: `Nothing has been deployed to bucket "${session.host.bucket.name}".`,
      };
    }
    const rows = releases.map(({ id, state, createdAt, commit }) => [
      id,
      state,
      createdAt.replace("T", " ").replace(/\..*/, ""),
      commit?.slice(0, SHORT_COMMIT_LENGTH) ?? "",
    ]);
    return {
      report,
      headline: `Release ${live.id} of "${root.name}" is live${url && session.host.isServing ? ` at ${url}` : "."}`,
      table: [["Release", "State", "Deployed (UTC)", "Commit"], ...rows],
    };
  });
}

/** The newest first. */
function releasesOf({ releases }: Mount): ListedRelease[] {
  return releases
    .toSorted((a, b) => b.createdAt - a.createdAt)
    .map((release) => {
      const past = release.undone ? "undone" : "earlier";
      return {
        id: release.id,
        state: release === releases[0] ? "live" : past,
        createdAt: new Date(release.createdAt).toISOString(),
        commit: release.commit ?? null,
      };
    });
}
