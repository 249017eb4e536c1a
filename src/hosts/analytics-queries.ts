import { groupBy, sum } from "../base/batches.ts";
import type { Point } from "../shared/format/analytics.ts";
import type { Condition, Row, Select } from "../shared/selection.ts";

const TOP = 10;
const HOUR_SECONDS = 3600;
export const DAY_SECONDS = 24 * HOUR_SECONDS;

export interface Counted {
  name: string;
  total: number;
}

/** All is of people alone, but for `requests`, `errors`, `invalidations` and what is named for others. */
export interface Stats extends Searches {
  requests: number;
  readerRequests: number;
  /** How many requests came from agents, and the pages that agents read most. */
  agentRequests: number;
  agentPages: Counted[];
  /** From robots, this program and prefetches. */
  otherRequests: number;
  pageViews: number;
  /** The page views that no link of the site's own led to. */
  visits: number;
  /** The share that read neither R2 nor a source. */
  hitRate: number | null;
  /** In milliseconds, within the Worker. */
  latency: Pick<Row, "p50" | "p95" | "p99">;
  errors: number;
  searches: number;
  invalidations: number;
  regions: (Counted & { p95: number })[];
  pages: Counted[];
  referrers: Counted[];
  countries: Counted[];
  versions: Counted[];
  /** `redirect` is a line for `_redirects`. */
  missingUrls: (Counted & { redirect?: string })[];
  /** Page views in every interval, the oldest first. `name` is when it starts, in seconds since 1970. */
  timeline: Counted[];
}

interface Searches {
  topSearches: Counted[];
  emptySearches: Counted[];
  /** They found nothing, or only loose matches. */
  gaps: Counted[];
  /** They had good results, and nobody opened one. */
  unclickedSearches: Counted[];
}

/** The commonest values of a field, other than "", among the points that meet the conditions. */
type Commonest = (limit: number, field: keyof Point, ...where: Condition[]) => Promise<Counted[]>;

export const IS_PAGE: Condition[] = [
  ["kind", "=", "page"],
  ["path", "!=", ""],
];
export const IS_PERSON: Condition = ["crowd", ">=", 1];
const IS_VIEW = [...IS_PAGE, IS_PERSON];
const IS_SEARCH: Condition[] = [["kind", "=", "search"], IS_PERSON];
/** How many of the top queries are compared with each other, and with clicks. */
const COMPARED = 2000;

const countedOf = ({ names: [name = ""], total }: Row): Counted => ({ name, total });

const totalOf = (rows: readonly { total: number }[]): number => sum(rows.map(({ total }) => total));

/** Adds up the rows of one name. The largest come first. */
function merged(rows: Counted[]): Counted[] {
  return [...groupBy(rows, ({ name }) => name)]
    .map(([name, same]) => ({ name, total: totalOf(same) }))
    .sort((a, b) => b.total - a.total);
}

async function readSearches(commonest: Commonest): Promise<Searches> {
  const searches = (...where: Condition[]): Promise<Counted[]> =>
    commonest(COMPARED, "query", ...IS_SEARCH, ...where);
  const [all, empty, poor, unjudged, answered, clicked] = await Promise.all([
    searches(),
    searches(["results", "=", 0]),
    searches(["fit", "=", "poor"]),
    // Older points have no `fit`.
    searches(["fit", "=", ""], ["results", "=", 0]),
    searches(["fit", "!=", "poor"], ["results", ">=", 1]),
    commonest(COMPARED * 5, "query", ...IS_VIEW),
  ]);
  // The dialog searches while a reader types, so a query is left out if many went on from it, with what `rest` matches.
  const finished = (queries: Counted[], rest = /./): Counted[] => {
    const others = [...all, ...queries];
    const isUnfinished = ({ name, total }: Counted): boolean =>
      others.some(
        (other) =>
          other.total * 2 >= total &&
          other.name.startsWith(name) &&
          rest.test(other.name.slice(name.length)),
      );
    return queries.filter((query) => !isUnfinished(query)).slice(0, TOP);
  };
  const opened = new Set(clicked.map(({ name }) => name));
  return {
    // "cache" may be the commonest search, though many go on to "cache key".
    topSearches: finished(all, /^\S/),
    emptySearches: finished(empty),
    gaps: finished(merged([...poor, ...unjudged])),
    unclickedSearches: finished(answered.filter(({ name }) => !opened.has(name))),
  };
}

/** A span of up to two days is counted by the hour, and a longer one by the day. */
export function stepFor(seconds: number): number {
  return seconds > 2 * DAY_SECONDS ? DAY_SECONDS : HOUR_SECONDS;
}

/** An interval with no point has no row, and is given one. */
async function readTimeline(select: Select, seconds: number): Promise<Counted[]> {
  const step = stepFor(seconds);
  const first = Math.floor((Date.now() / 1000 - seconds) / step) * step;
  const rows = await select({ by: [step], where: IS_VIEW }, seconds);
  const totals = new Map(rows.map(({ names: [start], total }) => [Number(start), total]));
  const last = Math.max(Date.now() / 1000, ...totals.keys());
  return Array.from({ length: Math.floor((last - first) / step) + 1 }, (_, index) => {
    const start = first + index * step;
    return { name: String(start), total: totals.get(start) ?? 0 };
  });
}

export async function readStats(all: Select, seconds: number, version?: string): Promise<Stats> {
  const within: Condition[] = version === undefined ? [] : [["version", "=", version]];
  const select: Select = (selection, span) =>
    all({ ...selection, where: [...selection.where, ...within] }, span);
  const rows = (by: (keyof Point)[], ...where: Condition[]): Promise<Row[]> =>
    select({ by, where }, seconds);
  const commonest: Commonest = async (limit, field, ...where) =>
    (await select({ by: [field], where: [...where, [field, "!=", ""]], limit }, seconds)).map(
      countedOf,
    );
  const top = (field: keyof Point, ...where: Condition[]): Promise<Counted[]> =>
    commonest(TOP, field, ...where);

  const [everyones, peoples, views, visits, failed, [latency], regions, timeline] =
    await Promise.all([
      rows(["kind", "client"]),
      rows(["kind", "cache"], IS_PERSON),
      rows([], ...IS_VIEW),
      rows([], ...IS_VIEW, ["arrival", "=", 1]),
      rows([], ["status", ">=", 500]),
      select({ by: [], where: [IS_PERSON], isTimed: true }, seconds),
      select({ by: ["colo"], where: [IS_PERSON], isTimed: true, limit: TOP }, seconds),
      readTimeline(select, seconds),
    ]);
  const [pages, agentPages, referrers, countries, versions, missingUrls] = await Promise.all([
    top("path", ...IS_VIEW),
    top("path", ...IS_PAGE, ["client", "=", "agent"]),
    top("referrer", ...IS_VIEW),
    top("country", ...IS_VIEW),
    top("version", ...IS_VIEW),
    top("missing"),
  ]);
  const having = (some: Row[], column: number, value: string): number =>
    totalOf(some.filter(({ names }) => names[column] === value));
  const invalidations = having(everyones, 0, "invalidation");
  const requests = totalOf(everyones) - invalidations;
  const readerRequests = totalOf(peoples);
  const agentRequests = having(everyones, 1, "agent");
  const { p50 = 0, p95 = 0, p99 = 0 } = latency ?? {};
  return {
    requests,
    readerRequests,
    agentRequests,
    agentPages,
    // Each query is sampled apart, so the parts can come to more than the whole.
    otherRequests: Math.max(requests - readerRequests - agentRequests, 0),
    pageViews: totalOf(views),
    visits: totalOf(visits),
    hitRate: readerRequests > 0 ? 1 - having(peoples, 1, "miss") / readerRequests : null,
    latency: { p50, p95, p99 },
    errors: totalOf(failed),
    searches: having(peoples, 0, "search"),
    invalidations,
    regions: regions.map((row) => ({ ...countedOf(row), p95: row.p95 })),
    pages,
    referrers,
    countries,
    versions,
    ...(await readSearches(commonest)),
    missingUrls,
    timeline,
  };
}
