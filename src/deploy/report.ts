import type { Reporter } from "../base/reporter.ts";
import { byteSize, counted, grouped, someLines } from "../base/wording.ts";
import type { Host } from "../hosts/host.ts";
import type { Options } from "../options/table.ts";
import type { Root } from "../shared/format/root.ts";
import { findMount, type Target } from "../shared/mounts.ts";
import { MCP_ROUTE } from "../shared/routes.ts";
import type { Site } from "../site/site.ts";
import type { Diff } from "../store/diff.ts";
import type { Connection } from "./context/connection.ts";
import type { Outcome } from "./context/context.ts";
import type { Collected } from "./gc/collect-garbage.ts";
import type { BrokenLink } from "./links.ts";
import { linkTo } from "./previews/link.ts";
import { privacyNotes } from "./privacy/notes.ts";
import type { Published } from "./publication.ts";
import type { Purged } from "./refresh/purge.ts";
import type { UrlChanges } from "./release-warnings.ts";
import { settingsReport, type SetUpOptions } from "./settings-report.ts";
import { explainSkip } from "./skips.ts";
import { urlChanges } from "./versions/url-changes.ts";

export interface DeployResults {
  site: Site;
  /** The root as the deploy found it. */
  before: Root | undefined;
  published: Published;
  purged: Purged;
  warmed: number;
  urlChanges?: UrlChanges;
  brokenLinks?: BrokenLink[];
  gc?: Collected;
  /** A private preview's key, if no pull request has its link. */
  key?: string;
}

type ReportOptions = Pick<Options, "dryRun" | "state" | "agents"> & SetUpOptions;

const MAX_LISTED_URLS = 1000;

function fileCounts({ added, changed, removed, unchanged }: Diff): Record<keyof Diff, number> {
  return { added: added.length, changed: changed.length, removed: removed.length, unchanged };
}

function describeFiles(counts: Record<keyof Diff, number>): string {
  return Object.entries(counts)
    .map(([state, count]) => `${grouped(count)} ${state}`)
    .join(", ");
}

export function deployOutcome(
  connection: Connection,
  target: Target,
  results: DeployResults,
  options: ReportOptions,
): Outcome {
  const { dryRun } = options;
  const { published, purged, warmed } = results;
  const { newRelease, skipped: skip, root, uploaded } = published;
  const { credentials } = results.site;
  const previous = findMount(results.before, target)?.releases[0];
  const live = findMount(root, target)?.releases[0];
  const { moves = [], unclearMoves: unsure = [], notes: ofRelease = [] } = results.urlChanges ?? {};
  const notes = [
    ...(skip ? [] : urlChanges(results.before, root)),
    ...ofRelease,
    ...privacyNotes(results.before, root),
  ];
  const { changes, dropped, sentences: ofSettings } = settingsReport(published, target, options);
  const { whyNetlify, rules } = results.site;
  const sentences =
    whyNetlify === undefined
      ? ofSettings
      : [...ofSettings, `Rules and URLs work as on Netlify, since ${whyNetlify}.`];
  const mcp =
    live && options.agents && !dryRun && target.preview === undefined
      ? connection.edgeUrlOf(root)?.concat(MCP_ROUTE)
      : undefined;
  const report = {
    release: (dryRun ? previous : live)?.id ?? null,
    url: live ? linkTo(connection.urlOf(root, target), { key: results.key }) : null,
    private: root.privacy?.mode,
    ...target,
    mcp,
    dialect: rules?.dialect,
    changed:
      newRelease !== undefined ||
      changes.length + dropped > 0 ||
      (uploaded.objects > 0 && (target.version !== undefined || notes.length > 0)),
    ...(changes.length > 0 && { changedSettings: changes }),
    files: fileCounts(
      newRelease?.plan.diff ?? {
        added: [],
        changed: [],
        removed: [],
        unchanged: results.site.files.size,
      },
    ),
    uploaded: dryRun ? { objects: 0, bytes: 0 } : uploaded,
    search: newRelease?.built.search ?? { indexed: 0, shardsWritten: 0 },
    fragments: { rebuilt: newRelease?.affected.fragments.length ?? 0 },
    purged,
    warmed,
    vanished: results.urlChanges?.vanished.slice(0, MAX_LISTED_URLS) ?? [],
    ...(moves.length > 0 && { moves: moves.slice(0, MAX_LISTED_URLS) }),
    ...(unsure.length > 0 && { unclearMoves: unsure.slice(0, MAX_LISTED_URLS) }),
    ...(notes.length > 0 && { urlChanges: notes }),
    ...(credentials.length > 0 && { credentials: credentials.slice(0, MAX_LISTED_URLS) }),
    brokenLinks: results.brokenLinks?.slice(0, MAX_LISTED_URLS),
    warnings: connection.reporter.warnings,
    ...(dryRun && { dryRun, planned: uploaded }),
    ...(skip && { skipped: skip }),
    ...(results.gc && { gc: results.gc }),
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
    connection.reporter.notice(`Nothing was deployed: ${explainSkip(skip)}`);
  }
  return {
    report,
    headline: skip
      ? `Skipped: ${explainSkip(skip)}`
      : headline(connection.host, target, report, options),
    table: newRelease && table,
    notes:
      mcp === undefined
        ? [...sentences, ...notes]
        : [
            ...sentences,
            ...notes,
            `To add the site to an MCP client: ${JSON.stringify({ mcpServers: { [root.name]: { type: "http", url: mcp } } })}`,
          ],
    listing:
      moves.length > 0
        ? {
            title: "Moved pages, as lines for _redirects",
            lines: someLines(moves.map(({ rule }) => rule)),
          }
        : undefined,
  };
}

function headline(
  host: Host,
  target: Target,
  report: { release: string | null; url: string | null; changed: boolean },
  options: ReportOptions,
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
export function skippedOutcome(
  reporter: Reporter,
  { reason, message }: { reason: string; message: string },
): Outcome {
  reporter.notice(`Nothing was deployed: ${message}.`);
  return {
    report: { release: null, url: null, changed: false, skipped: reason, warnings: [] },
    headline: `Skipped: ${message}.`,
  };
}
