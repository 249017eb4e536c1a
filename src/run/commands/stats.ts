import { counted, quoted } from "../../base/wording.ts";
import { analyticsOf } from "../../deploy/context/analytics.ts";
import type { Context, Outcome } from "../../deploy/context/context.ts";
import { withRedirects } from "../../deploy/context/missing-urls.ts";
import { type Counted, DAY_SECONDS, readStats, stepFor } from "../../hosts/analytics-queries.ts";
import { adviceOn } from "../monitoring/advice.ts";
import { countedVersion } from "../monitoring/counted-version.ts";

/** Analytics Engine keeps three months. A longer span would show the time before as days with no reader. */
const KEPT_SECONDS = 92 * DAY_SECONDS;

const figure = (count: number): string => Math.round(count).toLocaleString("en");

function countryName(code: string): string {
  return new Intl.DisplayNames("en", { type: "region" }).of(code) ?? code;
}

/** What readers typed is quoted, so that it cannot pass for anything else in a terminal. */
function ranking(title: string, unit: string, rows: Counted[], nameOf = quoted): string[][] {
  return [[title, unit], ...rows.map(({ name, total }) => [nameOf(name), figure(total)])];
}

export async function stats(context: Context): Promise<Outcome> {
  const seconds = Math.min(Math.max(context.options.since / 1000, 1), KEPT_SECONDS);
  const select = await analyticsOf(context);
  const version = await countedVersion(context, select, seconds);
  const recorded = await readStats(select, seconds, version);
  const found = { ...recorded, missingUrls: await withRedirects(context, recorded.missingUrls) };
  const advice = adviceOn(found, seconds);
  const { pageViews, hitRate, latency, timeline } = found;
  const start = new Date(Date.now() - seconds * 1000).toISOString().slice(0, 16);
  return {
    report: { ...found, version, seconds, advice, changed: false },
    table: [
      ["Figure", "Value"],
      ["Visits", figure(found.visits)],
      ["Page views", figure(pageViews)],
      ["Searches", figure(found.searches)],
      ["Requests", figure(found.requests)],
      ["From readers", figure(found.readerRequests)],
      ["From agents", figure(found.agentRequests)],
      ["From robots and deploys", figure(found.otherRequests)],
      ["Hit rate", hitRate === null ? "" : `${(hitRate * 100).toFixed(1)}%`],
      ["p50, p95, p99", `${[latency.p50, latency.p95, latency.p99].map(figure).join(", ")} ms`],
      ["Errors", figure(found.errors)],
      ["Invalidations", figure(found.invalidations)],
    ],
    rankings: [
      ranking("Page", "Views", found.pages, String),
      ranking("Came from", "Visits", found.referrers, String),
      ranking("Country", "Views", found.countries, countryName),
      ranking("Version", "Views", version === undefined ? found.versions : [], String),
      ranking("Search", "Count", found.topSearches),
      ranking("Search that found nothing good", "Count", found.gaps),
      ranking("Search with no click", "Count", found.unclickedSearches),
      ranking("Missing URL", "Count", found.missingUrls),
      ranking("Page read by agents", "Count", found.agentPages, String),
      ranking("Data centre", "Requests", found.regions, String),
    ].filter((rows) => rows.length > 1),
    listing:
      found.missingUrls.length > 0
        ? {
            title: "Lines for _redirects",
            lines: found.missingUrls.flatMap(({ redirect }) => redirect ?? []),
          }
        : undefined,
    chart:
      pageViews > 0
        ? {
            title: "Page views",
            unit: stepFor(seconds) === DAY_SECONDS ? "day" : "hour",
            bars: timeline.map(({ name, total }) => [Number(name) * 1000, total]),
          }
        : undefined,
    headline: [
      `${counted(pageViews, "page view")} by people${version === undefined ? "" : ` in ${version}`} since ${start}Z.`,
      ...advice,
    ].join("\n"),
  };
}
