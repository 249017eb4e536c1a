import { counted, someOf } from "../base/wording.ts";
import { option, switchOn } from "../options/naming.ts";
import type { Options } from "../options/table.ts";
import type { Release } from "../shared/format/release.ts";
import type { Root } from "../shared/format/root.ts";
import { baseOf, findMount, type Target } from "../shared/mounts.ts";
import { canonicalPath, encodePath } from "../shared/urls.ts";
import { baseAbove } from "../shared/versions/root-links.ts";
import { addressWarning } from "../site/own-address.ts";
import type { Site } from "../site/site.ts";
import type { Plan } from "../store/plan.ts";
import { explainChurn } from "./churn.ts";
import type { Connection } from "./context/connection.ts";
import { type DescribedMove, describeMove } from "./described-moves.ts";
import { siteWarnings, rulesThatHide } from "./site-warnings.ts";
import type { NewRelease } from "./publication.ts";
import { vanishedUrls } from "./vanished.ts";

/** Warns if feeds and canonical links name another address. A preview and the embedded edge are expected to differ. */
export function warnOfAddress(
  { host, reporter }: Connection,
  { site, root, target }: { site: Site; root: Root; target: Target },
  options: Pick<Options, "local" | "url">,
): void {
  const mount = findMount(root, target);
  if (!mount || options.local || target.preview !== undefined) {
    return;
  }
  const served = [root.address?.origin, options.url, host.origin]
    .filter((origin) => origin !== undefined)
    .map((origin) => new URL(origin).origin + encodePath(baseOf(mount)));
  const warning = addressWarning(site, served);
  if (warning) {
    reporter.warn(warning);
  }
}

export interface UrlChanges {
  vanished: string[];
  moves: DescribedMove[];
  unclearMoves: { from: string; candidates: string[] }[];
  /** How the release changes what URLs mean. */
  notes: string[];
}

/** Warns of what the site's owner would want to know of a new release. */
export async function warnOfRelease(
  { reader, reporter }: Connection,
  { plan, built, ref }: NewRelease,
): Promise<UrlChanges> {
  const { mount } = plan.config;
  const vanished = vanishedUrls({ ...plan, moves: built.moves });
  const unclearMoves = built.moves.unclear.map(([from, candidates]) => ({
    from: mount + canonicalPath(from),
    candidates: candidates.map((file) => mount + canonicalPath(file)),
  }));
  const hiding = rulesThatHide(plan, built.manifest);
  const warnings = [
    vanishedWarning(plan, vanished),
    unclearMoves.length > 0 &&
      `${counted(unclearMoves.length, "page")} may have moved to more than one place, and got no redirect: ${someOf(
        unclearMoves.map(({ from, candidates }) => `${from} (${candidates.join(" or ")})`),
        5,
      )}. Choose in _redirects.`,
    ...hiding.map(
      (note) => `${note} A rule wins even over a file, so narrow it if that is not meant.`,
    ),
    ...built.warnings,
    ...siteWarnings(plan, built),
    // Only advice: a failure to read the old page must not fail a deploy that is done.
    await explainChurn(plan, { ...built, ref }, reader).catch(() => undefined),
  ];
  for (const warning of warnings.filter((text) => typeof text === "string")) {
    reporter.warn(warning);
  }
  const rulesChanged =
    plan.live?.release.rules?.hash !== built.release.rules?.hash || plan.diff.added.length > 0;
  return {
    vanished,
    moves: built.moves.added.map((move) => describeMove(mount, move)),
    unclearMoves,
    notes: [...(rulesChanged ? hiding : []), ...notFoundNotes(plan, built.release)],
  };
}

function vanishedWarning({ live, config }: Plan, vanished: readonly string[]): string | undefined {
  const from = live?.ref.path ?? config.mount;
  if (from !== config.mount) {
    return `The site moved from ${from} to ${config.mount}, so links to its old URLs break. If you did not mean that, set ${option("base-path")} to ${config.isVersion ? baseAbove(from) : from}.`;
  }
  const following = config.settings.followMoves ? "" : `, or ${switchOn("follow-moves")}`;
  return vanished.length === 0
    ? undefined
    : `${counted(vanished.length, "URL")} vanished with no redirect: ${someOf(vanished)}. To keep links working, add rules to _redirects, or use redirect_from${following}.`;
}

function notFoundNotes({ live, config }: Plan, { notFoundIn = [] }: Release): string[] {
  const added = notFoundIn.filter((folder) => !live?.release.notFoundIn?.includes(folder));
  return added.length === 0
    ? []
    : [
        `The 404 pages of ${someOf(
          added.map((folder) => config.mount + folder),
          5,
        )} now answer for the missing paths in those folders, and are in no list.`,
      ];
}
