import { markdownPath } from "../../shared/agents/agent-text.ts";
import { LLMS_FILE, LLMS_FULL_FILE } from "../../shared/format/agents.ts";
import { isPattern } from "../../shared/patterns.ts";
import { EDGE } from "../../shared/routes.ts";
import { encodeOwnPaths, KEY, OwnPaths } from "../../shared/versions/root-links.ts";
import type { Manifest } from "../../store/manifest.ts";
import type { Plan } from "../../store/plan.ts";
import { hashesStyles } from "../assets/policy.ts";

/** Several features ask. */
const known = new WeakMap<Manifest, OwnPaths | undefined>();

/** Gives nothing unless the site is a version, and has links from the host's root. */
export function ownPathsOf(plan: Plan, manifest: Manifest): OwnPaths | undefined {
  if (plan.config.isVersion && !known.has(manifest)) {
    const hasLinks =
      [...manifest.values()].some(({ rootLinks }) => rootLinks?.at) ||
      Object.values(plan.site.edge.drafts).some(({ body = "" }) => /=["']\/(?!\/)/.test(body));
    const table = hasLinks ? encodeOwnPaths(keysOf(plan, manifest)) : undefined;
    known.set(manifest, table && new OwnPaths(table, plan.config.mount));
  }
  return known.get(manifest);
}

function* keysOf({ site, config, moves }: Plan, manifest: Manifest): Generator<string> {
  const { agents } = config.settings;
  let balance = 0;
  for (const [path, { page, rootLinks }] of manifest) {
    yield KEY.path(path);
    if (page && agents) {
      yield KEY.path(markdownPath(path));
    }
    yield* (rootLinks?.pinned ?? []).map(KEY.pinned);
    if (page && rootLinks?.at) {
      balance += rootLinks.usesMount ? -1 : 1;
    }
  }
  yield KEY.folder(EDGE);
  yield* (agents ? [LLMS_FILE, LLMS_FULL_FILE] : []).map(KEY.path);
  yield* moves.all.map(([from]) => KEY.path(from));
  for (const { from } of site.rules?.redirects ?? []) {
    const within = from.slice(1);
    yield isPattern(from) ? KEY.folder(within.replace(/[^/]*[*:].*/s, "")) : KEY.path(within);
  }
  if (site.rules?.headers.some(({ set }) => set.some((header) => hashesStyles(...header)))) {
    yield KEY.hashedStyles;
  }
  if (balance > 0) {
    yield KEY.ignoresBase;
  }
}
