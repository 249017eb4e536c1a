import { sum } from "../base/batches.ts";
import type { Point } from "../shared/format/analytics.ts";
import type { Condition, Row, Select } from "../shared/selection.ts";

const TOP = 10;
/** How many of the top queries are compared with clicks, to find those with none. */
const COMPARED = 2000;
const HOUR_SECONDS = 3600;

export interface Counted {
  name: string;
  total: number;
}

export interface Stats {
  requests: number;
  /** How many requests came from agents, and the pages that agents read most. */
  agentRequests: number;
  agentPages: Counted[];
  /** The share that read neither R2 nor a source. */
  hitRate: number | null;
  /** In milliseconds, within the Worker. */
  latency: Pick<Row, "p50" | "p95" | "p99">;
  errors: number;
  searches: number;
  invalidations: number;
  regions: (Counted & { p95: number })[];
  pages: Counted[];
  topSearches: Counted[];
  emptySearches: Counted[];
  /** They had results, and nobody opened one. */
  unclickedSearches: Counted[];
  /** `redirect` is a line for `_redirects`. */
  missingUrls: (Counted & { redirect?: string })[];
  /** `name` is when each interval starts, in seconds since 1970. */
  timeline: Counted[];
}

const IS_READ: Condition = ["kind", "!=", "invalidation"];
const IS_SEARCH: Condition = ["kind", "=", "search"];
export const IS_PAGE: Condition[] = [
  ["kind", "=", "page"],
  ["path", "!=", ""],
];
export const IS_PERSON: Condition = ["crowd", ">=", 1];

const countedOf = ({ names: [name = ""], total }: Row): Counted => ({ name, total });

/** The dialog searches while a reader types, so a query that is a prefix of another is not counted. */
function unclicked(searched: Counted[], clicked: Counted[]): Counted[] {
  const isUnfinished = ({ name, total }: Counted): boolean =>
    searched.some(
      (other) => other.name !== name && other.name.startsWith(name) && other.total * 2 >= total,
    );
  return searched
    .filter((query) => !clicked.some(({ name }) => name === query.name) && !isUnfinished(query))
    .slice(0, TOP);
}

export async function readStats(select: Select, seconds: number): Promise<Stats> {
  const first = async (
    limit: number,
    field: keyof Point,
    ...where: Condition[]
  ): Promise<Counted[]> => (await select({ by: [field], where, limit }, seconds)).map(countedOf);
  const top = (field: keyof Point, ...where: Condition[]): Promise<Counted[]> =>
    first(TOP, field, ...where);
  const step = seconds > 48 * HOUR_SECONDS ? 24 * HOUR_SECONDS : HOUR_SECONDS;
  const [kinds, caches, failed, [latency], regions, timeline, clients] = await Promise.all([
    top("kind"),
    top("cache", IS_READ),
    top("kind", ["status", ">=", 500]),
    select({ by: [], where: [IS_READ], isTimed: true }, seconds),
    select({ by: ["colo"], where: [IS_READ], isTimed: true, limit: TOP }, seconds),
    select({ by: [step], where: [IS_READ] }, seconds),
    top("client", IS_READ),
  ]);
  const [pages, agentPages, topSearches, emptySearches, searched, clicked, missingUrls] =
    await Promise.all([
      top("path", ...IS_PAGE, ["client", "!=", "agent"]),
      top("path", ...IS_PAGE, ["client", "=", "agent"]),
      top("query", IS_SEARCH),
      top("query", IS_SEARCH, ["results", "=", 0]),
      first(COMPARED, "query", IS_SEARCH, IS_PERSON, ["results", ">=", 1]),
      first(COMPARED * 5, "query", ...IS_PAGE, ["query", "!=", ""]),
      top("missing", ["missing", "!=", ""]),
    ]);
  const totalOf = (rows: Counted[], wanted?: string): number =>
    sum(rows.filter(({ name }) => [undefined, name].includes(wanted)).map(({ total }) => total));
  const requests = totalOf(caches);
  const { p50 = 0, p95 = 0, p99 = 0 } = latency ?? {};
  return {
    requests,
    agentRequests: totalOf(clients, "agent"),
    agentPages,
    hitRate: requests > 0 ? 1 - totalOf(caches, "miss") / requests : null,
    latency: { p50, p95, p99 },
    errors: totalOf(failed),
    searches: totalOf(kinds, "search"),
    invalidations: totalOf(kinds, "invalidation"),
    regions: regions.map((row) => ({ ...countedOf(row), p95: row.p95 })),
    pages,
    topSearches,
    emptySearches,
    unclickedSearches: unclicked(searched, clicked),
    missingUrls,
    timeline: timeline.map(countedOf).sort((a, b) => Number(a.name) - Number(b.name)),
  };
}
