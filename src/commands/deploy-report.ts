import { byteSize, counted } from "../base/wording.ts";
import { findMount } from "../format/mounts.ts";
import type { Diff } from "../release/diff.ts";
import type { BrokenLink } from "./check-links.ts";
import type { Context, Outcome } from "./context.ts";
import type { Collected } from "./gc.ts";
import type { Published, Skip } from "./publish.ts";
import type { Refreshed } from "./refresh.ts";
import { type Session, urlOf } from "./session.ts";

export interface Deployed extends Published, Refreshed {
  files: number;
  /** The id that was live at the start. */
  previous?: string;
  fragments: number;
  vanished: string[];
  brokenLinks?: BrokenLink[];
  gc?: Collected;
}

const MAX_LISTED_URLS = 1000;
const SKIPS: Record<Skip, string> = {
  "rolled-back":
    "the site was rolled back, and a scheduled run does not undo that. A new commit will.",
  "older-commit":
    "the live release is of a later commit than this. To deploy this one anyway, use the force option.",
  closed:
    "this preview was removed after this run was set off. To bring it back, use the force option.",
};

export function fileCounts({
  added,
  changed,
  removed,
  unchanged,
}: Diff): Record<keyof Diff, number> {
  return { added: added.length, changed: changed.length, removed: removed.length, unchanged };
}

export function describeFiles(counts: Record<keyof Diff, number>): string {
  return Object.entries(counts)
    .map(([state, count]) => `${count.toLocaleString("en")} ${state}`)
    .join(", ");
}

export function deployOutcome(session: Session, deployed: Deployed): Outcome {
  const { dryRun } = session.options;
  const { made, skipped: skip, root, uploaded, purged, warmed } = deployed;
  const live = findMount(root, session.target)?.releases[0];
  const report = {
    release: (dryRun ? deployed.previous : live?.id) ?? null,
    url: live ? urlOf(session, root, session.target) : null,
    ...session.target,
    changed: made !== undefined || (uploaded.objects > 0 && session.target.version !== undefined),
    files: fileCounts(
      made?.plan.diff ?? { added: [], changed: [], removed: [], unchanged: deployed.files },
    ),
    uploaded: dryRun ? { objects: 0, bytes: 0 } : uploaded,
    search: made?.built.search ?? { indexed: 0, shardsWritten: 0 },
    fragments: { rebuilt: deployed.fragments },
    purged,
    warmed,
    vanished: deployed.vanished.slice(0, MAX_LISTED_URLS),
    brokenLinks: deployed.brokenLinks?.slice(0, MAX_LISTED_URLS),
    warnings: session.warnings,
    ...(dryRun && { dryRun, planned: uploaded }),
    ...(skip && { skipped: skip }),
    ...(deployed.gc && { gc: deployed.gc }),
  };
  const table = [
    ["Step", dryRun ? "Would be" : "Result"],
    ["Files", describeFiles(report.files)],
    ["Uploaded", `${counted(uploaded.objects, "object")}, ${byteSize(uploaded.bytes)}`],
    [
      "Search",
      `${counted(report.search.indexed, "page")} indexed, ${counted(report.search.shardsWritten, "shard")} written`,
    ],
    ["Fragments", `${report.fragments.rebuilt} rebuilt`],
    [
      "Cache",
      `${counted(purged.urls, "URL")} and ${counted(purged.tags, "tag")} purged, ${counted(warmed, "page")} warmed`,
    ],
  ];
  if (skip) {
    session.reporter.notice(`Nothing was deployed: ${SKIPS[skip]}`);
  }
  return {
    report,
    headline: skip ? `Skipped: ${SKIPS[skip]}` : headline(session, report),
    table: made && table,
  };
}

function headline(
  { options, host, target }: Session,
  report: { release: string | null; url: string | null; changed: boolean },
): string {
  if (options.dryRun) {
    return `Dry run: nothing was changed. A deploy would ${report.changed ? "change the live site" : "find nothing to do"}.`;
  }
  const of = (["version", "preview"] as const).flatMap((kind) =>
    target[kind] === undefined ? [] : [` of ${kind} ${target[kind]}`],
  );
  const news = `${report.changed ? "Deployed." : "Nothing changed."} Release ${report.release ?? ""}${of.join(" and")} is live`;
  if (!host.isServing) {
    return `${news}. To see it at ${report.url ?? ""}, run: jekyll-edge serve --state ${options.state}`;
  }
  return report.url ? `${news} at ${report.url}` : `${news}.`;
}

/** For a run that stops before it has connected. */
export function skipped(
  { reporter }: Context,
  { reason, message }: { reason: string; message: string },
): Outcome {
  reporter.notice(`Nothing was deployed: ${message}.`);
  return {
    report: { release: null, url: null, changed: false, skipped: reason, warnings: [] },
    headline: `Skipped: ${message}.`,
  };
}
