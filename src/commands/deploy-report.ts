import { byteSize, counted } from "../base/wording.ts";
import { siteMount } from "../format/root.ts";
import type { Diff } from "../release/diff.ts";
import type { Outcome } from "./context.ts";
import type { Collected } from "./gc.ts";
import type { Published } from "./publish.ts";
import type { Refreshed } from "./refresh.ts";
import { type Session, urlOf } from "./session.ts";

export interface Deployed extends Published, Refreshed {
  files: number;
  /** The id that was live at the start. */
  previous?: string;
  fragments: number;
  vanished: string[];
  gc?: Collected;
}

const MAX_LISTED_URLS = 1000;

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
  const { made, status, root, uploaded, purged, warmed } = deployed;
  const live = siteMount(root)?.releases[0];
  const report = {
    release: (dryRun ? deployed.previous : live?.id) ?? null,
    url: urlOf(session, root, live?.path ?? "/"),
    changed: status === "published",
    files: fileCounts(
      made?.plan.diff ?? { added: [], changed: [], removed: [], unchanged: deployed.files },
    ),
    uploaded: dryRun ? { objects: 0, bytes: 0 } : uploaded,
    search: made?.built.search ?? { indexed: 0, shardsWritten: 0 },
    fragments: { rebuilt: deployed.fragments },
    purged,
    warmed,
    vanished: deployed.vanished.slice(0, MAX_LISTED_URLS),
    warnings: session.warnings,
    ...(dryRun && { dryRun, planned: made ? uploaded : { objects: 0, bytes: 0 } }),
    ...(status === "held" && { skipped: "rolled-back" }),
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
  return { report, headline: headline(session, status, report), table: made && table };
}

function headline(
  { options, host }: Session,
  status: Published["status"],
  report: { release: string | null; url: string | null },
): string {
  const where = report.url && host.isServing ? `is live at ${report.url}` : "is the live release";
  const serving = host.isServing
    ? ""
    : ` To see it, run: jekyll-edge serve --state ${options.state}`;
  if (status === "held") {
    return `Skipped: the site was rolled back, and a scheduled run does not undo that. A new commit will. ${report.release ?? ""} ${where}`;
  }
  if (options.dryRun) {
    return `Dry run: nothing was changed. A deploy would ${status === "published" ? "publish a new release" : "find nothing to do"}.`;
  }
  const news = status === "published" ? "Deployed." : "Nothing changed.";
  return `${news} Release ${report.release ?? ""} ${where}${serving && "."}${serving}`;
}
